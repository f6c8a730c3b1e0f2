import type { LinkFlags } from "../../scene/links.ts";

/** Written only by link/address.ts, and by the switch of projector mode. */
export interface LinkSlice {
  flags: LinkFlags;
  /** Why the link in the address bar was not opened. */
  linkProblem: string | undefined;
  /** False when the page was opened on a damaged link and no scene has been chosen since. */
  hasScene: boolean;
}

export function linkSlice(): LinkSlice {
  return { flags: { embed: false, projector: false }, linkProblem: undefined, hasScene: true };
}
