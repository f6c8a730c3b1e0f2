/** Which of the header's dialogs is open. Apart from the dialogs, so that anything may open one. */
import { part } from "./part.ts";

export const DIALOG_NAMES = ["export", "share", "saved", "help"] as const;
export type DialogName = (typeof DIALOG_NAMES)[number];

export const useDialog = part<DialogName | undefined>("dialog", undefined);

export function openDialog(name: DialogName): void {
  useDialog.replace(name);
}

export function closeDialog(): void {
  useDialog.replace(undefined);
}

/** Whether "The paper" lies over the scene. link/address.ts keeps it in step with the address bar, both ways. */
export const usePaperShown = part("paperShown", false);
