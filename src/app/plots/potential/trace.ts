/** V as a polyline. */
import type { Interval, Potential, Term } from "../../../potential/types.ts";
import type { Abscissa } from "./abscissa.ts";

/** What a potential and a bare background have in common. */
export type Shape = Pick<Potential, "value" | "terms"> & Partial<Pick<Potential, "junctions" | "wall">>;

/** Relative to x and the range: the distance at which V's limit from the left is read. */
const JUST_BEFORE = 1e-13;

/** place, V, place, V, …: even samples, every narrow feature, and both sides of every jump at one place. */
export function trace(shape: Shape, abscissa: Abscissa, [low, high]: Interval, samples: number): number[] {
  const from = Math.max(abscissa.toX(low), shape.wall?.x ?? -Infinity);
  const to = abscissa.toX(high);
  const junctions = new Set(shape.junctions);
  const xs = [...junctions, ...shape.terms.flatMap((term: Term): number[] => term.landmarks ?? [])];
  for (let k = 0; k <= samples; k++) xs.push(k === samples ? to : abscissa.toX(low + ((high - low) * k) / samples));
  const points: number[] = [];
  for (const x of Float64Array.from(new Set(xs)).toSorted()) {
    if (x < from || x > to) continue;
    const place = abscissa.fromX(x);
    if (junctions.has(x) && x > from) points.push(place, valueBefore(shape, x, to - from));
    points.push(place, shape.value(x));
  }
  return points;
}

export function valueBefore(shape: Shape, x: number, length: number): number {
  return shape.value(x - JUST_BEFORE * Math.max(Math.abs(x), length));
}
