import type { Potential } from "../../potential/types.ts";

/** A discretisation, as the potential plot shows it. */
export interface GridOverlay {
  /** What it was made for. */
  potential: Potential;
  /** In x. A point at a horizon or at infinity is infinite. */
  points: number[];
  edges: number[];
}

/** Written only by method/, and set only while its tab is open. */
export interface MethodSlice {
  gridOverlay: GridOverlay | undefined;
}

export function methodSlice(): MethodSlice {
  return { gridOverlay: undefined };
}
