/** From a chart's values to the linear coordinates of its frame. */
import type { Interval } from "../../../potential/types.ts";
import type { ChartAxis } from "./types.ts";

/** Of the span, on each side. */
const PADDING = 0.06;
/** Relative to its size, a span below this is drawn as a constant. */
const FLAT = 1e-8;

/** NaN for a value that the axis cannot show. */
export function coordinate({ log, sign = 1, origin = 0 }: ChartAxis, value: number): number {
  if (!log) return value - origin;
  return sign * value > 0 ? Math.log10(sign * value) : NaN;
}

export function valueOf({ log, sign = 1, origin = 0 }: ChartAxis, at: number): number {
  return log ? sign * 10 ** at : at + origin;
}

export function extent(axis: ChartAxis, lists: ArrayLike<number>[]): Interval {
  let [low, high] = [Infinity, -Infinity];
  for (const list of axis.range ? [axis.range] : lists) {
    for (let k = 0; k < list.length; k++) {
      const at = coordinate(axis, list[k]);
      if (Number.isFinite(at)) [low, high] = [Math.min(low, at), Math.max(high, at)];
    }
  }
  if (low > high) return [0, 1];
  const size = Math.max(Math.abs(low), Math.abs(high));
  const padding = high - low > FLAT * size ? (axis.range ? 0 : PADDING * (high - low)) : PADDING * size || 1;
  return [low - padding, high + padding];
}
