/** Lasting ids for modes, by matching each spectrum to the one before. Right for small steps only. */
import type { Point } from "../../spectrum/types.ts";

export interface Identified {
  modes: readonly Point[];
  ids: readonly number[];
}

function distance(a: Point, b: Point): number {
  return Math.hypot(a.re - b.re, a.im - b.im);
}

function nearest(to: Point, among: readonly Point[]): number {
  let best = -1;
  let least = Infinity;
  for (let k = 0; k < among.length; k++) {
    const squared = (among[k].re - to.re) ** 2 + (among[k].im - to.im) ** 2;
    if (squared < least) [best, least] = [k, squared];
  }
  return best;
}

/** A mode keeps the id of an earlier one when each is the other's nearest, and no farther than `reach`. */
export function identify(modes: readonly Point[], before: Identified | undefined, reach: number): number[] {
  if (!before) return modes.map((_: Point, index: number): number => index);
  // Ids just vacated stay unused for a step, or a newcomer would inherit a trail and a selection.
  const taken = new Set(before.ids);
  let free = 0;
  return modes.map((mode: Point, index: number): number => {
    const match = nearest(mode, before.modes);
    const earlier = before.modes[match];
    if (earlier && nearest(earlier, modes) === index && distance(mode, earlier) <= reach) return before.ids[match];
    while (taken.has(free)) free++;
    return free++;
  });
}
