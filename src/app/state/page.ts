import { create } from "zustand";

/** Whether "The paper" lies over the scene. address.ts keeps it in step with the address bar, both ways. */
export const usePaperShown = create<boolean>((): boolean => false);
