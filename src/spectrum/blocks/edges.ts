import type { Potential } from "../../potential/types.ts";
import type { Window } from "../../scene/types.ts";
import { Cache } from "../cache.ts";
import { Determinant, layoutFor } from "../determinant.ts";
import { withDetours } from "../detours.ts";
import { closuresOf } from "../layout.ts";
import { MAIN } from "../scheme.ts";
import { buildMesh } from "./mesh.ts";

export interface BlockEdges {
  /** Ascending, and one more than there are blocks. A shell may be a block of no width. */
  edges: number[];
  /** What closes each side, in words. */
  left: string;
  right: string;
}

/** The blocks whose 2×2 maps the determinant multiplies in this window. A run of short or of equal blocks is one. */
export function blockEdges(potential: Potential, window: Window): BlockEdges {
  const cache = new Cache();
  const layout = layoutFor(withDetours(potential, window), window, MAIN);
  const { reach } = new Determinant(layout, window, MAIN, cache);
  const edges = [layout.from];
  for (const { width, repeat } of buildMesh(layout, reach, MAIN, cache).blocks)
    edges.push(edges[edges.length - 1] + (width * repeat) / reach);
  const [left, right] = closuresOf(layout);
  return { edges, left: left.label, right: right.label };
}
