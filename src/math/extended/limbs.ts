/**
 * Series of fixed-point numbers, each cut into signed limbs of 22 bits that are held in doubles. A sum of their products
 * is exact and allocates nothing, and the limbs that cannot reach the result are skipped. For a series whose terms fall
 * steadily that is most of them, which BigInt cannot exploit.
 */
import { big } from "./fixed.ts";

export const LIMB = 22;
const BASE = 2 ** LIMB;
/** Adding and taking away this rounds to a whole number. */
const ROUNDER = 1.5 * 2 ** 52;
/** Products are up to 2⁴² and of either sign, so a sum of them stays far below this, where doubles stop being exact. */
const EXACT = 2 ** 52;
const [PAIR, PAIR_MASK] = [big(2 * LIMB), BigInt(BASE * BASE - 1)];

export class LimbSeries {
  readonly limbs: number;
  readonly capacity: number;
  /** Limb i of term n is at i · capacity + n, the least limb first. A row of zeros follows the last. */
  readonly digits: Float64Array;
  /** For each limb, the last term in which it or a higher one is not 0. */
  readonly last: Int32Array;

  constructor(limbs: number, capacity: number) {
    this.limbs = limbs;
    this.capacity = capacity;
    this.digits = new Float64Array((limbs + 1) * capacity);
    this.last = new Int32Array(limbs).fill(-1);
  }

  static of(terms: bigint[], limbs: number): LimbSeries {
    const series = new LimbSeries(limbs, terms.length);
    const sum = new LimbSum(limbs, 0);
    for (const [n, term] of terms.entries()) {
      sum.set(term);
      sum.store(series, n, 1);
    }
    return series;
  }

  /** Terms must then be stored in order, from 0. */
  clear(): void {
    this.last.fill(-1);
  }
}

/** One number in the making, with a guard limb below its last. */
export class LimbSum {
  private readonly digits: Float64Array;
  /** The limbs below the point. */
  private readonly fraction: number;

  constructor(limbs: number, fraction: number) {
    this.digits = new Float64Array(2 * limbs + 2 - fraction);
    this.fraction = fraction;
  }

  set(value: bigint): void {
    writeLimbs(value, this.digits, 1, 1);
  }

  /** Adds Σⱼ pⱼ qₙ₋ⱼ. Two limbs of each are taken at a time, as reading them costs more than multiplying. */
  addProducts(p: LimbSeries, q: LimbSeries, n: number): void {
    const { digits, fraction } = this;
    const { digits: x, last, limbs, capacity } = p;
    const { digits: y, capacity: row } = q;
    for (let k = 0; k < limbs && q.last[k] >= 0; k += 2) {
      const first = Math.max(0, n - q.last[k]);
      const top = k * row + n - first;
      for (let i = Math.max(0, fraction - 2 - k); i < limbs && Math.min(n, last[i]) >= first; i += 2) {
        const stop = i * capacity + Math.min(n, last[i]);
        let low = 0;
        let middle = 0;
        let high = 0;
        for (let a = i * capacity + first, b = top; a <= stop; a++, b--) {
          const u = x[a];
          const U = x[a + capacity];
          const s = y[b];
          const S = y[b + row];
          low += u * s;
          middle += u * S + U * s;
          high += U * S;
        }
        const at = i + k + 1 - fraction;
        if (at >= 0) digits[at] += low;
        digits[at + 1] += middle;
        digits[at + 2] += high;
      }
    }
  }

  /** The same for complex series, as their two parts. This is the real part of the sum. */
  addComplexProducts({ digits: imaginary }: LimbSum, p: LimbSeries[], q: LimbSeries[], n: number): void {
    const { digits, fraction } = this;
    const { digits: xRe, last: lastRe, limbs, capacity } = p[0];
    const { digits: xIm, last: lastIm } = p[1];
    const { digits: yRe, capacity: row } = q[0];
    const yIm = q[1].digits;
    for (let k = 0; k < limbs; k += 2) {
      const newest = Math.max(q[0].last[k], q[1].last[k]);
      if (newest < 0) break;
      const first = Math.max(0, n - newest);
      const top = k * row + n - first;
      for (let i = Math.max(0, fraction - 2 - k); i < limbs; i += 2) {
        const end = Math.min(n, Math.max(lastRe[i], lastIm[i]));
        if (end < first) break;
        let lowRe = 0;
        let lowIm = 0;
        let middleRe = 0;
        let middleIm = 0;
        let highRe = 0;
        let highIm = 0;
        for (let a = i * capacity + first, b = top, stop = i * capacity + end; a <= stop; a++, b--) {
          const u = xRe[a];
          const v = xIm[a];
          const U = xRe[a + capacity];
          const V = xIm[a + capacity];
          const s = yRe[b];
          const t = yIm[b];
          const S = yRe[b + row];
          const T = yIm[b + row];
          lowRe += u * s - v * t;
          lowIm += u * t + v * s;
          middleRe += u * S - v * T + (U * s - V * t);
          middleIm += u * T + v * S + (U * t + V * s);
          highRe += U * S - V * T;
          highIm += U * T + V * S;
        }
        const at = i + k + 1 - fraction;
        if (at >= 0) {
          digits[at] += lowRe;
          imaginary[at] += lowIm;
        }
        digits[at + 1] += middleRe;
        imaginary[at + 1] += middleIm;
        digits[at + 2] += highRe;
        imaginary[at + 2] += highIm;
      }
    }
  }

  /** Adds a whole multiple of one term. */
  addTerm({ digits, limbs, capacity, last }: LimbSeries, n: number, factor: number): void {
    for (let i = 0; i < limbs && last[i] >= n; i++) this.digits[i + 1] += factor * digits[i * capacity + n];
  }

  /** Moves the sum, over a whole divisor, into a series. Says whether it is not 0. Throws a RangeError if it is too large. */
  store(series: LimbSeries, n: number, divisor: number): boolean {
    const { digits } = this;
    const { limbs, capacity, last } = series;
    let top = 0;
    for (let i = 0, carry = 0; i < digits.length; i++) {
      const digit = digits[i] + carry;
      if (!(Math.abs(digit) < EXACT)) throw new RangeError("A sum of limbs overflows.");
      carry = digit / BASE + ROUNDER - ROUNDER;
      if ((digits[i] = digit - carry * BASE) !== 0) top = i;
    }
    if (top > limbs || n >= capacity) throw new RangeError("A series outgrows its limbs.");
    const inverse = 1 / divisor;
    let isBegun = false;
    for (let i = limbs - 1, rest = 0; i >= 0; i--) {
      rest = rest * BASE + digits[i + 1];
      const digit = rest * inverse + ROUNDER - ROUNDER;
      rest -= digit * divisor;
      series.digits[i * capacity + n] = digit;
      if ((isBegun ||= digit !== 0)) last[i] = n;
      digits[i + 1] = 0;
    }
    digits[0] = 0;
    return isBegun;
  }
}

/** Term n of a series. */
export function termOf({ digits, limbs, capacity }: LimbSeries, n: number): bigint {
  return joined(
    Float64Array.from({ length: limbs }, (_, i) => digits[i * capacity + n]),
    0,
    limbs,
    1,
  );
}

/** log₂ of the size of term n, from its two highest limbs. */
export function sizeOfTerm({ digits, limbs, capacity }: LimbSeries, n: number): number {
  let i = limbs - 1;
  while (i > 1 && digits[i * capacity + n] === 0) i--;
  return LIMB * (i - 1) + Math.log2(Math.abs(digits[i * capacity + n] * BASE + digits[(i - 1) * capacity + n]));
}

/** Cuts a number into every `stride`th of these digits, from `first` on. They must have room for it. */
export function writeLimbs(value: bigint, digits: Float64Array, first: number, stride: number): void {
  let rest = value < 0n ? -value : value;
  const sign = value < 0n ? -1 : 1;
  for (let at = first, pair = 0, isLow = true; at < digits.length; at += stride, isLow = !isLow) {
    if (isLow && rest !== 0n) {
      pair += sign * Number(rest & PAIR_MASK);
      rest >>= PAIR;
    }
    const carry = pair / BASE + ROUNDER - ROUNDER;
    digits[at] = pair - carry * BASE;
    pair = carry;
  }
}

/** Brings the limbs of `stride` interleaved numbers back within range, but for the highest. */
export function carryAlong(digits: Float64Array, stop: number, stride: number): void {
  for (let at = 0; at + stride < stop; at++) {
    const carry = digits[at] / BASE + ROUNDER - ROUNDER;
    digits[at] -= carry * BASE;
    digits[at + stride] += carry;
  }
}

/** The number whose limbs, not yet carried, are every `stride`th of these from `first` up to `stop`. They are overwritten. */
export function joined(digits: Float64Array, first: number, stop: number, stride: number): bigint {
  let carry = 0;
  let at = first;
  // Two limbs fit in a double, which halves the work in BigInt.
  for (; at < stop; at += 2 * stride) {
    const low = digits[at] + carry;
    const middle = low / BASE + ROUNDER - ROUNDER;
    const high = (at + stride < stop ? digits[at + stride] : 0) + middle;
    if (!(Math.abs(low) < EXACT && Math.abs(high) < EXACT)) throw new RangeError("A sum of limbs overflows.");
    carry = high / BASE + ROUNDER - ROUNDER;
    digits[at] = low - middle * BASE + (high - carry * BASE) * BASE;
  }
  let value = carry === 0 ? 0n : BigInt(carry);
  for (at -= 2 * stride; at >= first; at -= 2 * stride)
    if (value !== 0n || digits[at] !== 0) value = (value << PAIR) + BigInt(digits[at]);
  return value;
}
