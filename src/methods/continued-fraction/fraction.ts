/**
 * The continued fraction of a three-term recurrence, inverted k times:
 * βₖ − αₖ₋₁γₖ / (βₖ₋₁ − … β₀) − αₖγₖ₊₁ / (βₖ₊₁ − …). Every inversion has the same roots, and the k-th has its poles
 * furthest from the k-th overtone.
 */
import type { Point } from "../../spectrum/types.ts";
import { DOUBLES, type Field } from "../roots/field.ts";
import type { Recurrence, Row } from "./recurrences.ts";

/** Some ten seconds an evaluation in extended precision. */
const MAX_DEPTH = 400_000;

/** The finite part, and the row at which it ends. */
function head<T>({ sub, mul, div }: Field<T>, next: Recurrence<T>, inversions: number): { value: T; row: Row<T> } {
  let row = next();
  let value = row.beta;
  for (let n = 1; n <= inversions; n++) {
    const { alpha } = row;
    row = next();
    value = sub(row.beta, div(mul(alpha, row.gamma), value));
  }
  return { value, row };
}

/** Summed from the bottom, `depth` rows below the inversion. */
export function fraction<T>(field: Field<T>, next: Recurrence<T>, inversions: number, depth: number): T {
  const { sub, mul, div } = field;
  const { value, row } = head(field, next, inversions);
  const numerators: T[] = [];
  const denominators: T[] = [];
  for (let n = 0, { alpha } = row; n < depth; n++) {
    const below = next();
    numerators.push(mul(alpha, below.gamma));
    denominators.push(below.beta);
    alpha = below.alpha;
  }
  let tail = field.number(0);
  for (let n = depth - 1; n >= 0; n--) tail = div(numerators[n], sub(denominators[n], tail));
  return sub(value, tail);
}

/**
 * The depth at which the fraction has settled to each number of digits, as far as `MAX_DEPTH` reaches. Steed's
 * algorithm gives the change from one depth to the next as a product, so doubles follow it far below their rounding.
 */
export function depthsByDigits(next: Recurrence<Point>, inversions: number, most: number): number[] {
  const { sub, mul, div, number, magnitude } = DOUBLES;
  head(DOUBLES, next, inversions);
  let above = next();
  let reciprocal = div(number(1), above.beta);
  let octaves = 0;
  const depths: number[] = [];
  for (let depth = 2; depth <= MAX_DEPTH && depths.length <= most; depth++) {
    const below = next();
    const product = mul(mul(above.alpha, below.gamma), reciprocal);
    reciprocal = div(number(1), sub(below.beta, product));
    const ratio = mul(product, reciprocal);
    octaves += Math.log2(Math.hypot(ratio.re, ratio.im));
    // What is still to come is about a geometric series with this ratio.
    const digits = (magnitude(sub(number(1), ratio)) - octaves) * Math.log10(2);
    while (depths.length <= Math.min(digits, most)) depths.push(depth);
    above = below;
  }
  return depths;
}
