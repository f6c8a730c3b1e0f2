/** Piecewise-linear functions as a curve layer stores them: x ascends, a repeated x is a jump, and 0 lies outside. */
import { lastAtMost } from "../../../math/search.ts";
import type { Side } from "../../../potential/ends.ts";
import type { LayerOf } from "../../../scene/types.ts";

export type Point = [number, number];

function between([x0, y0]: Point, [x1, y1]: Point, x: number): number {
  if (x === x0) return y0;
  return x === x1 ? y1 : y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
}

/** The index of the last point at or before x, or −1. */
export function indexAt(points: Point[], x: number): number {
  return lastAtMost(points.length, (k: number): number => points[k][0], x);
}

/** The limit from one side. */
export function valueAt(points: Point[], x: number, side: Side): number {
  let k = indexAt(points, x);
  if (side === "left") while (k >= 0 && points[k][0] === x) k--;
  return k < 0 || k === points.length - 1 ? 0 : between(points[k], points[k + 1], x);
}

/** The same function without repeated points, the middles of jumps and of level runs. */
export function pruned(points: Point[]): Point[] {
  const kept: Point[] = [];
  for (const point of points) {
    const [before, last] = [kept.at(-2), kept.at(-1)];
    const inLine = (axis: number): boolean => before?.[axis] === point[axis] && last?.[axis] === point[axis];
    if (inLine(0) || inLine(1)) kept.pop();
    if (kept.at(-1)?.[0] !== point[0] || kept.at(-1)?.[1] !== point[1]) kept.push(point);
  }
  return kept;
}

/** The same function without the jumps and zeros at its ends. Empty if it is 0 everywhere. */
export function trimmed(points: Point[]): Point[] {
  const idle = (a: Point, b: Point): boolean => a[0] === b[0] || (a[1] === 0 && b[1] === 0);
  let [first, last] = [0, points.length - 1];
  while (first < last && idle(points[first], points[first + 1])) first++;
  while (first < last && idle(points[last], points[last - 1])) last--;
  return first < last ? points.slice(first, last + 1) : [];
}

/** `points` with `patch` in place of the stretch that it covers. `round` shortens the values made at the seams. */
export function spliced(points: Point[], patch: Point[], round: (value: number) => number = Number): Point[] {
  const [from, to] = [patch[0][0], patch[patch.length - 1][0]];
  const before = points.filter(([x]: Point): boolean => x < from);
  const after = points.filter(([x]: Point): boolean => x > to);
  const seam = (x: number, side: Side): Point => {
    const value = valueAt(points, x, side);
    return [x, points[indexAt(points, x)]?.[0] === x ? value : round(value)];
  };
  if (before.length > 0) {
    if (before.length === points.length) before.push([points[points.length - 1][0], 0]);
    before.push(seam(from, "left"));
  }
  if (after.length > 0) {
    if (after.length === points.length) after.unshift([points[0][0], 0]);
    after.unshift(seam(to, "right"));
  }
  return pruned(before.concat(patch, after));
}

/** Douglas and Peucker's simplification. `miss` is how far a point lies from a chord. */
export function simplified(
  points: Point[],
  tolerance: number,
  miss: (point: Point, start: Point, end: Point) => number,
): Point[] {
  const keep = new Uint8Array(points.length);
  keep[0] = keep[points.length - 1] = 1;
  const spans: [number, number][] = [[0, points.length - 1]];
  for (let span = spans.pop(); span; span = spans.pop()) {
    const [start, end] = span;
    let [worst, at] = [tolerance, -1];
    for (let k = start + 1; k < end; k++) {
      const distance = miss(points[k], points[start], points[end]);
      if (distance > worst) [worst, at] = [distance, k];
    }
    if (at < 0) continue;
    keep[at] = 1;
    spans.push([start, at], [at, end]);
  }
  // A chord parallel to a plateau splits it in the middle, where no point is needed.
  const kept = [...points.keys()].filter((k: number): boolean => keep[k] === 1);
  const needed = kept.slice(0, 1);
  for (let n = 1; n < kept.length; n++) {
    const [start, end] = [needed[needed.length - 1], kept.at(n + 1)];
    const strays = (point: Point): boolean => miss(point, points[start], points[end ?? start]) > tolerance;
    if (end === undefined || points.slice(start + 1, end).some(strays)) needed.push(kept[n]);
  }
  return needed.map((k: number): Point => points[k]);
}

/** For a function: it keeps both ends of a jump that is taller than the tolerance. */
export function verticalMiss([x, y]: Point, start: Point, end: Point): number {
  return start[0] === end[0] ? 0 : Math.abs(y - between(start, end, x));
}

/** For a path in pixels. */
export function nearestMiss([x, y]: Point, [x0, y0]: Point, [x1, y1]: Point): number {
  const [dx, dy] = [x1 - x0, y1 - y0];
  const t = Math.min(1, Math.max(0, ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy) || 0));
  return Math.hypot(x - x0 - t * dx, y - y0 - t * dy);
}

/** A curve's points, with its steps spelt out as jumps. */
export function cornersOf({ points, join }: LayerOf<"curve">): Point[] {
  if (join !== "step") return points;
  return pruned(points.slice(1).flatMap(([x]: Point, k: number): Point[] => [points[k], [x, points[k][1]]]));
}
