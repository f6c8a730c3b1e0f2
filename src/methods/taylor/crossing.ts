/** Finds a kink: the place in a step at which the argument of abs, sign or a root changes sign. */
import { big, shift } from "../../math/extended/fixed.ts";
import { magnitude, scale, toDouble, type Big } from "../../math/extended/index.ts";
import type { Series } from "./series.ts";

/** Two zeros closer than 2^−LEVELS of a step count as a touch. Double precision could not part them. */
const LEVELS = 26;
const ROUNDING = 4 * Number.EPSILON;

const horner = (p: number[], t: number): number =>
  p.reduceRight((sum: number, term: number): number => sum * t + term, 0);

/** The first point of [0, 1] at which a polynomial of size 1 is plainly negative. */
function firstDip(p: number[]): number | undefined {
  const value = (t: number): number => horner(p, t);
  // At b, this series bounds |p″| on all of [0, b].
  const bends = p.map((term: number, k: number): number => k * (k - 1) * Math.abs(term)).slice(2);
  const search = (a: number, b: number, atA: number, atB: number, level: number): number | undefined => {
    if (Math.min(atA, atB) - (horner(bends, b) * (b - a) ** 2) / 8 >= -ROUNDING) return undefined;
    if (level === LEVELS) return atB < -ROUNDING ? b : undefined;
    const middle = (a + b) / 2;
    const atMiddle = value(middle);
    return search(a, middle, atA, atMiddle, level + 1) ?? search(middle, b, atMiddle, atB, level + 1);
  };
  return search(0, 1, p[0], value(1), 0);
}

/** The t in (0, 1], at most 2^−bits past the zero, at which side · series(t) first turns negative. */
export function firstCrossing(series: Series, side: number, bits: number): Big | undefined {
  const size = Math.ceil(Math.max(...series.map(magnitude)));
  if (size === -Infinity) return undefined;
  const point = big(bits);
  const fixed = series.map((term: Big): bigint =>
    shift(side < 0 ? -term.re : term.re, term.exponent - size + 2 * bits),
  );
  const isNegative = (t: bigint): boolean =>
    fixed.reduceRight((sum: bigint, term: bigint): bigint => ((sum * t) >> point) + term, 0n) < 0n;
  const dip = firstDip(series.map((term: Big): number => side * toDouble(scale(term, -size)))) ?? 1;
  let [before, after] = [0n, shift(BigInt(dip * 2 ** LEVELS), bits - LEVELS)];
  if (!isNegative(after)) return undefined;
  while (after - before > 1n) {
    const middle = (before + after) >> 1n;
    if (isNegative(middle)) after = middle;
    else before = middle;
  }
  return { re: after, im: 0n, exponent: -bits };
}
