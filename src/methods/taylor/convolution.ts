/**
 * `convolve` for complex series that are used again and again, as a tape's are. Each term is cut into limbs once, and the
 * products of limbs that cannot reach the result are skipped.
 */
import { shift } from "../../math/extended/fixed.ts";
import { ZERO, type Arithmetic, type Big } from "../../math/extended/index.ts";
import { LIMB, carryAlong, joined, writeLimbs } from "../../math/extended/limbs.ts";
import { convolve, type Series } from "./series.ts";

/** With fewer products than this, cutting and joining would cost more than they save. */
const FEWEST = 8;
/** So many products of limbs can be added exactly, whatever their signs. */
const EXACT_PRODUCTS = 1000;
/** In bits: what the skipped products can add up to, over the lowest limb that is kept. */
const SKIPPED = LIMB + 4;

interface Cut {
  of: Big;
  /** The real and the imaginary digit of each limb, the least first. That one counts 2^(LIMB · low). */
  digits: Float64Array;
  low: number;
}

export class Convolver {
  private readonly A: Arithmetic;
  private readonly limbs: number;
  private readonly cuts: Map<Series, Cut[]> = new Map();
  private readonly sum: Float64Array;

  constructor(A: Arithmetic) {
    this.A = A;
    this.limbs = Math.ceil((A.bits + 2) / LIMB) + 1;
    this.sum = new Float64Array(2 * (2 * this.limbs + 4));
  }

  /** Σ a[k] b[n − k] for k from `first` to `last`, to `bits` of its greatest product. The terms must be `padded`. */
  convolve(a: Series, b: Series, n: number, first: number, last: number, bits: number): Big {
    const { A, limbs, sum } = this;
    const [from, to] = [Math.max(first, n + 1 - b.length), Math.min(last, a.length - 1)];
    const batch = Math.floor(EXACT_PRODUCTS / (4 * limbs));
    let [top, count] = [-Infinity, 0];
    for (let k = from; k <= to; k++) {
      if (a[k] === ZERO || b[n - k] === ZERO) continue;
      top = Math.max(top, a[k].exponent + b[n - k].exponent);
      count++;
    }
    // One real product is as quick in BigInt.
    if (count < FEWEST || batch < 1 || (a[to].im === 0n && b[n - from].im === 0n))
      return convolve(A, a, b, n, first, last);
    const lowest = Math.floor((top + 2 * A.bits - bits - SKIPPED) / LIMB);
    const length = 2 * (Math.floor(top / LIMB) + 2 * limbs + 1 - lowest);
    sum.fill(0, 0, length);
    const [left, right] = [this.cutsOf(a, from, to), this.cutsOf(b, n - to, n - from)];
    // In a square each product comes twice.
    const isSquare = a === b && from + to === n;
    for (let k = from; k <= (isSquare ? n >> 1 : to); k++) {
      if (a[k] !== ZERO && b[n - k] !== ZERO) this.add(left[k], right[n - k], lowest, isSquare && 2 * k < n ? 2 : 1);
      if ((k + 1 - from) % batch === 0) carryAlong(sum, length, 2);
    }
    return A.make(joined(sum, 0, length, 2), joined(sum, 1, length, 2), LIMB * lowest);
  }

  /** Two diagonals of the table of products at a time, as reading the limbs costs more than multiplying them. */
  private add(p: Cut, q: Cut, lowest: number, factor: number): void {
    const { sum } = this;
    const x = p.digits;
    const y = q.digits;
    const end = 2 * (this.limbs - 1);
    const offset = 2 * (p.low + q.low - lowest);
    for (let diagonal = Math.max(0, -offset); diagonal <= 2 * end; diagonal += 4) {
      const top = Math.min(diagonal, end);
      const stop = Math.min(diagonal + 2, end);
      let re = 0;
      let im = 0;
      let nextRe = 0;
      let nextIm = 0;
      let aboveRe = top < end ? y[top + 2] : 0;
      let aboveIm = top < end ? y[top + 3] : 0;
      for (let i = diagonal - top, j = top; i <= stop; i += 2, j -= 2) {
        const u = x[i];
        const v = x[i + 1];
        nextRe += u * aboveRe - v * aboveIm;
        nextIm += u * aboveIm + v * aboveRe;
        if (j < 0) break;
        aboveRe = y[j];
        aboveIm = y[j + 1];
        re += u * aboveRe - v * aboveIm;
        im += u * aboveIm + v * aboveRe;
      }
      const at = diagonal + offset;
      sum[at] += factor * re;
      sum[at + 1] += factor * im;
      sum[at + 2] += factor * nextRe;
      sum[at + 3] += factor * nextIm;
    }
  }

  private cutsOf(series: Series, from: number, to: number): Cut[] {
    const cuts = this.cuts.get(series) ?? [];
    this.cuts.set(series, cuts);
    while (cuts.length <= to) cuts.push({ of: ZERO, digits: new Float64Array(2 * this.limbs), low: 0 });
    for (let k = from; k <= to; k++) {
      const [cut, term] = [cuts[k], series[k]];
      if (cut.of === term) continue;
      cut.of = term;
      cut.low = Math.floor(term.exponent / LIMB);
      writeLimbs(shift(term.re, term.exponent - LIMB * cut.low), cut.digits, 0, 2);
      writeLimbs(shift(term.im, term.exponent - LIMB * cut.low), cut.digits, 1, 2);
    }
    return cuts;
  }
}
