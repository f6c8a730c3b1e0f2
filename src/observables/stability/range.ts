/** The range of x in which V may be changed. */
import type { Interval, Potential } from "../../potential/types.ts";
import { InputError } from "../../scene/errors.ts";
import { LIMITS } from "../../scene/limits.ts";

/** Of its place: a narrower range has too few digits in its width. */
const NARROWEST = 1e-9;

/** The part of it that is on the line. Throws `InputError` if there is none. */
export function rangeOnLine({ range: [first, last] }: Pick<Potential, "range">, range: Interval): Interval {
  const isPlace = (x: unknown): boolean => typeof x === "number" && Math.abs(x) <= LIMITS.magnitude;
  if (!Array.isArray(range) || range.length !== 2 || !range.every(isPlace))
    throw new InputError("range", `must be two numbers, no greater in size than ${LIMITS.magnitude}`);
  if (range[0] > range[1]) throw new InputError("range", "the range is reversed: give the lower end first");
  const isEmpty = ([low, high]: Interval): boolean =>
    !(high - low > Math.max(NARROWEST * Math.max(-low, high), 1 / LIMITS.magnitude));
  if (isEmpty(range)) throw new InputError("range", "the range is empty: its two ends are equal, or nearly so");
  const inside: Interval = [Math.max(first, range[0]), Math.min(last, range[1])];
  if (!isEmpty(inside)) return inside;
  const [verb, edge] = range[0] <= first ? ["begins", first] : ["ends", last];
  throw new InputError("range", `the range lies off the line, which ${verb} at x = ${Number(edge.toPrecision(6))}`);
}

/** Of the range: a layer's edge may not lie on a centre or a boundary itself. */
const INSET = 1e-6;

/** The part of it that a layer may take. */
export function rangeForLayer(potential: Potential, range: Interval): Interval {
  const [low, high] = rangeOnLine(potential, range);
  const [first, last] = potential.background.range ?? [-Infinity, Infinity];
  const inset = INSET * (high - low);
  return [Math.max(low, first + inset), Math.min(high, last - inset)];
}
