/** Projector mode: whether it is on, which panels it shows, and how far it magnifies them. */
import { type Lab, useLab } from "../../state/store.ts";
import { part } from "../../state/part.ts";

export interface Panels {
  scene: boolean;
  tabs: boolean;
}

export const usePanels = part<Panels>("panels", { scene: false, tabs: false });

/** An embed has no room to be magnified in. */
export function isProjecting({ flags }: Lab): boolean {
  return flags.projector && !flags.embed;
}

export function toggleProjector(): void {
  const { flags } = useLab.getState();
  if (!flags.embed) useLab.setState({ flags: { ...flags, projector: !flags.projector } });
}
