/** Projector mode: whether it is on, which panels it shows, and how far it magnifies them. */
import { create } from "zustand";
import { type Lab, useLab } from "../../state/store.ts";

export interface Panels {
  scene: boolean;
  tabs: boolean;
}

export const usePanels = create<Panels>((): Panels => ({ scene: false, tabs: false }));

/** An embed has no room to be magnified in. */
export function isProjecting({ flags }: Lab): boolean {
  return flags.projector && !flags.embed;
}

export function toggleProjector(): void {
  const { flags } = useLab.getState();
  if (!flags.embed) useLab.setState({ flags: { ...flags, projector: !flags.projector } });
}
