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
const [SHIFT, MASK] = [big(LIMB), BigInt(BASE - 1)];

export class LimbSeries {
  readonly limbs: number;
  readonly capacity: number;
  /** Limb i of term n is at i · capacity + n, the least limb first. */
  readonly digits: Float64Array;
  /** For each limb, the last term in which it or a higher one is not 0. */
  readonly last: Int32Array;

  constructor(limbs: number, capacity: number) {
    this.limbs = limbs;
    this.capacity = capacity;
    this.digits = new Float64Array(limbs * capacity);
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
    this.digits = new Float64Array(2 * limbs + 1 - fraction);
    this.fraction = fraction;
  }

  set(value: bigint): void {
    const sign = value < 0n ? -1 : 1;
    for (let i = 1, rest = value < 0n ? -value : value; rest > 0n; i++, rest >>= SHIFT)
      this.digits[i] = sign * Number(rest & MASK);
  }

  /** Adds Σⱼ pⱼ qₙ₋ⱼ. */
  addProducts(p: LimbSeries, q: LimbSeries, n: number): void {
    const { digits, fraction } = this;
    const { digits: x, last, limbs, capacity } = p;
    const y = q.digits;
    for (let k = 0; k < limbs && q.last[k] >= 0; k++) {
      const first = Math.max(0, n - q.last[k]);
      const top = k * q.capacity + n - first;
      for (let i = Math.max(0, fraction - 1 - k); i < limbs && Math.min(n, last[i]) >= first; i++) {
        const stop = i * capacity + Math.min(n, last[i]);
        let a = i * capacity + first;
        let b = top;
        let even = 0;
        let odd = 0;
        // Two sums, so that an addition need not wait for the last.
        for (; a < stop; a += 2, b -= 2) {
          even += x[a] * y[b];
          odd += x[a + 1] * y[b - 1];
        }
        digits[i + k + 1 - fraction] += even + odd + (a === stop ? x[a] * y[b] : 0);
      }
    }
  }

  /** The same for complex series, as their two parts. This is the real part of the sum. */
  addComplexProducts(imaginary: LimbSum, p: LimbSeries[], q: LimbSeries[], n: number): void {
    const { digits, fraction } = this;
    const { digits: xRe, last: lastRe, limbs, capacity } = p[0];
    const { digits: xIm, last: lastIm } = p[1];
    const yRe = q[0].digits;
    const yIm = q[1].digits;
    for (let k = 0; k < limbs; k++) {
      const newest = Math.max(q[0].last[k], q[1].last[k]);
      if (newest < 0) break;
      const first = Math.max(0, n - newest);
      const top = k * q[0].capacity + n - first;
      for (let i = Math.max(0, fraction - 1 - k); i < limbs; i++) {
        const end = Math.min(n, Math.max(lastRe[i], lastIm[i]));
        if (end < first) break;
        let re = 0;
        let im = 0;
        for (let a = i * capacity + first, b = top, stop = i * capacity + end; a <= stop; a++, b--) {
          const u = xRe[a];
          const v = xIm[a];
          const s = yRe[b];
          const t = yIm[b];
          re += u * s - v * t;
          im += u * t + v * s;
        }
        digits[i + k + 1 - fraction] += re;
        imaginary.digits[i + k + 1 - fraction] += im;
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

  /** The sum of terms, which is then 0 again. */
  take(): bigint {
    const { digits } = this;
    let value = 0n;
    for (let i = digits.findLastIndex((digit) => digit !== 0); i > 0; i--) value = (value << SHIFT) + BigInt(digits[i]);
    digits.fill(0);
    return value;
  }
}
