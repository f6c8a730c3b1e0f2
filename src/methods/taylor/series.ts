/** Taylor series with floating coefficients, which suit any unit of length and any step. */
import { log2, shift } from "../../math/extended/fixed.ts";
import {
  fromDouble,
  isZero,
  magnitude,
  ONE,
  scale,
  ZERO,
  type Arithmetic,
  type Big,
} from "../../math/extended/index.ts";

export type Series = Big[];

/** The scene is past what the method can follow. */
export class OutOfReach extends Error {}

/** So many of a series' last terms must be small for it to count as converged. */
const LAST_TERMS = 5;

/** With a mantissa of full length, so that its exponent tells its size. `convolve` needs that. */
export function padded(A: Arithmetic, z: Big): Big {
  if (isZero(z)) return ZERO;
  const by = A.bits - Math.floor(z.im === 0n ? log2(z.re) : magnitude(z) - z.exponent);
  return by === 0 ? z : { re: shift(z.re, by), im: shift(z.im, by), exponent: z.exponent - by };
}

/** Σ a[k] b[n − k] for k from `first` to `last`, rounded once. */
export function convolve(A: Arithmetic, a: Series, b: Series, n: number, first: number, last: number): Big {
  const [from, to] = [Math.max(first, n + 1 - b.length), Math.min(last, a.length - 1)];
  let top = -Infinity;
  for (let k = from; k <= to; k++) {
    if (a[k] !== ZERO && b[n - k] !== ZERO) top = Math.max(top, a[k].exponent + b[n - k].exponent);
  }
  if (top === -Infinity) return ZERO;
  let re = 0n;
  let im = 0n;
  // In a square each product comes twice.
  const isSquare = a === b && from + to === n;
  for (let k = from; k <= (isSquare ? n >> 1 : to); k++) {
    const p = a[k];
    const q = b[n - k];
    const by = p.exponent + q.exponent - top + (isSquare && 2 * k < n ? 1 : 0);
    if (p === ZERO || q === ZERO || by < -2 * A.bits) continue;
    if (p.im === 0n && q.im === 0n) re += shift(p.re * q.re, by);
    else {
      re += shift(p.re * q.re - p.im * q.im, by);
      im += shift(p.re * q.im + p.im * q.re, by);
    }
  }
  return A.make(re, im, top);
}

export function sumAt(A: Arithmetic, series: Series, t: Big): Big {
  return series.reduceRight((sum: Big, term: Big): Big => A.add(A.mul(sum, t), term), ZERO);
}

/** The series of the same function in t/h, times `factor`. */
export function stretched(A: Arithmetic, series: Series, h: Big, factor: Big = ONE): Series {
  let power = factor;
  return series.map((term: Big, k: number): Big => A.mul(term, k === 0 ? power : (power = A.mul(power, h))));
}

/** The same polynomial about t. */
export function recentred(A: Arithmetic, polynomial: Series, t: Big): Series {
  const result = [...polynomial];
  for (let i = 1; i < result.length; i++) {
    for (let k = result.length - 1; k >= i; k--) result[k - 1] = A.add(result[k - 1], A.mul(result[k], t));
  }
  return result;
}

/** Where a series that is monotonic about `start` takes this value, by Newton's iteration. */
export function invert(A: Arithmetic, series: Series, value: Big, start: Big): Big {
  const slope = series.slice(1).map((term: Big, k: number): Big => A.times(term, k + 1));
  let t = start;
  for (let left = 6 + Math.log2(A.bits); left > 0; left--) {
    t = A.add(t, A.div(A.sub(value, sumAt(A, series, t)), sumAt(A, slope, t)));
  }
  return t;
}

export const twoTo = (power: number): Big => scale(fromDouble(2 ** (power - Math.floor(power))), Math.floor(power));

/** log₂ of the greatest h at which the last terms, up to `order`, are below 2^tolerance · h^power. */
export function convergentStep(series: Series, order: number, tolerance: number, power: number): number {
  let step = Infinity;
  for (let k = Math.min(order, series.length - 1); k > order - LAST_TERMS; k--) {
    if (!isZero(series[k])) step = Math.min(step, (tolerance - magnitude(series[k])) / (k - power));
  }
  return step;
}

/** log₂ of the greatest h at which every term k from `first` to `order` is below 2^(size − fall·k) · h^power. */
export function boundedStep(
  series: Series,
  [first, order]: [number, number],
  size: number,
  fall: number,
  power: number = 0,
): number {
  let step = Infinity;
  for (let k = first; k <= order && k < series.length; k++) {
    step = Math.min(step, (size - fall * k - magnitude(series[k])) / (k - power));
  }
  return step;
}
