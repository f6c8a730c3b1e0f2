/** V as a polyline. */
import { sortedDistinct } from "../../../math/search.ts";
import type { Interval, Potential } from "../../../potential/types.ts";
import type { Abscissa } from "./abscissa.ts";

/** What a potential and a bare background have in common. */
export type Shape = Pick<Potential, "value" | "terms"> & Partial<Pick<Potential, "junctions" | "wall" | "range">>;

/** Relative to x and the range: the distance at which V's limit from the left is read. */
const JUST_BEFORE = 1e-13;
/** Of the range: the curve stops this short of a centre or a boundary, where V may be infinite. */
const END_GAP = 1e-6;

/** place, V, place, V, …: even samples, every narrow feature, and both sides of every jump at one place. */
export function trace(shape: Shape, abscissa: Abscissa, [low, high]: Interval, samples: number): number[] {
  const [first, last] = shape.range ?? [-Infinity, Infinity];
  const gap = END_GAP * (abscissa.toX(high) - abscissa.toX(low));
  const from = Math.max(abscissa.toX(low), shape.wall?.x ?? first + gap);
  const to = Math.min(abscissa.toX(high), last - gap);
  const { junctions = [] } = shape;
  const xs = [...junctions, ...(first > -Infinity ? [from] : [])];
  for (const { landmarks } of shape.terms) if (landmarks) xs.push(...landmarks);
  for (let k = 0; k <= samples; k++) xs.push(k === samples ? to : abscissa.toX(low + ((high - low) * k) / samples));
  const points: number[] = [];
  let next = 0;
  for (const x of sortedDistinct(xs)) {
    if (x < from || x > to) continue;
    const place = abscissa.fromX(x);
    while (junctions[next] < x) next++;
    if (junctions[next] === x && x > from) points.push(place, valueBefore(shape, x, to - from));
    points.push(place, shape.value(x));
  }
  return points;
}

/** In pixels: the width of a column, less than the finest screen shows. */
const COLUMN = 0.5;

/** Of a graph in pixels, each column's first, highest, lowest and last point. They paint the same picture. */
export function envelope(points: number[]): number[] {
  const kept: number[] = [];
  for (let first = 0, last = 0; first < points.length; first = last += 2) {
    let [low, high] = [first, first];
    while (points[last + 2] - points[first] < COLUMN) {
      last += 2;
      if (points[last + 1] < points[low + 1]) low = last;
      if (points[last + 1] > points[high + 1]) high = last;
    }
    // With so few points there is nothing to save, and a jump stays upright when printed large.
    if (last - first <= 6) {
      for (let k = first; k <= last + 1; k++) kept.push(points[k]);
      continue;
    }
    let previous = -1;
    for (const k of [first, Math.min(low, high), Math.max(low, high), last]) {
      if (k !== previous) kept.push(points[k], points[k + 1]);
      previous = k;
    }
  }
  return kept;
}

export function valueBefore(shape: Shape, x: number, length: number): number {
  return shape.value(x - JUST_BEFORE * Math.max(Math.abs(x), length));
}
