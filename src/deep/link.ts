/**
 * One Taylor step as a 2×2 map of (Ψ, Ψ′). As in the blocks of the main solver, ω enters only as ω², so the map is
 * summed once as a polynomial in λ = (ω / reach)², and then costs its degree, and not the square of Ψ's order.
 */
import { big, log2, shift } from "../math/extended/fixed.ts";
import { Arithmetic, fromDouble, modulus, ONE, ZERO, type Big } from "../math/extended/index.ts";
import { LIMB, LimbSeries, LimbSum } from "../math/extended/limbs.ts";
import { Polynomials, Powers } from "../math/extended/polynomials.ts";
import { advance, type Step, type Wave } from "../methods/taylor/march.ts";

type SeriesStep = Extract<Step, { kind: "series" }>;

/** Row by row. */
export type Matrix = [Big, Big, Big, Big];

/** A series is at its end after this many zero terms in a row. */
const QUIET_TERMS = 8;
/** The polynomials cost about as much as one direct crossing for each this many terms of V. */
const TERMS_PER_CROSSING = 20;

/** The wavenumbers that a run of steps serves: k² = ω² − level, with |k| up to `reach`. */
export interface Range {
  level: number;
  reach: number;
}

/** λ is k² times this double, which keeps it short. */
const unitOf = ({ reach }: Range): Big => fromDouble(1 / (reach * reach));

/** One k², with the powers of its λ. */
export class Frequency {
  readonly square: Big;
  /** Whether the polynomials hold there. */
  readonly isInRange: boolean;
  readonly powers: Powers;

  /** No link has a fixed point beyond `point`. */
  constructor(A: Arithmetic, omega: Big, range: Range, point: number) {
    this.square = A.sub(A.mul(omega, omega), fromDouble(range.level));
    const lambda = A.mul(this.square, unitOf(range));
    this.isInRange = modulus(lambda) <= 1;
    this.powers = new Powers(lambda, point / LIMB + 1);
  }
}

/** The same step in another fixed point. */
function withPoint(step: SeriesStep, point: number): SeriesStep {
  const [re, im] = [step.re, step.im].map((parts) => parts.map((part) => shift(part, point - step.point)));
  const isLost = (part: bigint = 0n): boolean => part === 0n || part === -1n;
  const length = Math.max(1, 1 + re.findLastIndex((part, k) => !isLost(part) || !isLost(im[k])));
  const kept = { re: re.slice(0, length), im: im.slice(0, length) };
  return { ...step, point, ...kept, sum: kept.im.map((part, k) => part + re[k]) };
}

/**
 * For the solutions that start as 1 and as t: the coefficients of λᵏ in the value and the slope at t = 1. With
 * Ψ = Σ aₙₖ tⁿ λᵏ, h²V = Σ qⱼ tʲ and s = (h · reach)², (n + 1)(n + 2) aₙ₊₂,ₖ = Σ qⱼ aₙ₋ⱼ,ₖ − s aₙ,ₖ₋₁.
 */
function columns({ point, re, im }: SeriesStep, s: Big, growth: number): Polynomials {
  const [sRe, sIm] = [s.re, s.im].map((part) => shift(part, s.exponent + point));
  const fraction = point / LIMB;
  // Before its division by (n + 1)(n + 2) a term takes up to two limbs more.
  const limbs = fraction + Math.ceil(growth / LIMB) + 3;
  const q = [re, re.map((_, j) => im[j] ?? 0n)].map((parts) => LimbSeries.of(parts, limbs));
  const factor = [sRe, sIm].map((part) => LimbSeries.of([-part], limbs));
  const parts = im.length === 0 && sIm === 0n ? [0] : [0, 1];
  const capacity = re.length + point + Math.ceil(4 * growth) + 2 * QUIET_TERMS;
  let [row, before] = [0, 1].map(() => parts.map(() => new LimbSeries(limbs, capacity)));
  const [term, value, slope] = [0, 1, 2].map(() => parts.map(() => new LimbSum(limbs, fraction)));
  const addProducts = (p: LimbSeries[], a: LimbSeries[], n: number): void =>
    parts.length === 1 ? term[0].addProducts(p[0], a[0], n) : term[0].addComplexProducts(term[1], p, a, n);

  const entries = [0, 1].flatMap((first) => {
    const sums = [0, 1].map(() => parts.map(() => new LimbSeries(limbs, capacity >> 1)));
    for (const series of before) series.clear();
    // Each power of λ is held from its first term, of order `start`.
    for (let start = first; ; start += 2, [row, before] = [before, row]) {
      for (const series of row) series.clear();
      const least = start === first ? re.length + 2 : 1 + Math.max(...before.map(({ last }) => last[0]));
      for (let m = 0, zeros = 0; zeros < QUIET_TERMS || m < least; m++) {
        const n = start + m;
        if (n === first) term[0].set(1n << big(point));
        if (m >= 2) addProducts(q, row, m - 2);
        addProducts(factor, before, m);
        zeros++;
        for (const part of parts) {
          if (term[part].store(row[part], m, Math.max(1, n * (n - 1)))) zeros = 0;
          value[part].addTerm(row[part], m, 1);
          slope[part].addTerm(row[part], m, n);
        }
      }
      if (row.every(({ last }) => last[0] < 0)) return sums;
      for (const [k, sum] of [value, slope].entries())
        for (const part of parts) sum[part].store(sums[k][part], (start - first) / 2, 1);
    }
  });
  return new Polynomials(parts.map((part) => entries.map((entry) => entry[part])));
}

export function applied(A: Arithmetic, [a, b, c, d]: Matrix, { value, slope }: Wave): Wave {
  return { value: A.add(A.mul(a, value), A.mul(b, slope)), slope: A.add(A.mul(c, value), A.mul(d, slope)) };
}

/** In bits, how far the terms of a step's sums rise. The wave may fall by as much. */
export function growthOf(step: Step, { reach }: Range): number {
  if (step.kind !== "series") return 0;
  const { h, re, im, point } = step;
  const height = re.reduce((sum, part, j) => sum + 2 ** (Math.max(log2(part), log2(im[j] ?? 0n)) - point), 0);
  return Math.LOG2E * Math.sqrt((modulus(h) * reach) ** 2 + Math.SQRT2 * height);
}

export class Link {
  /** Its V is good to 2^−bits, and its sums to 2^−rounding before they grow. */
  readonly bits: number = Infinity;
  readonly rounding: number = Infinity;
  readonly growth: number;
  readonly point: number = 0;
  /** Whether it holds all that its step knows. */
  readonly isFull: boolean = true;
  private readonly A: Arithmetic;
  private readonly step: Step;
  private readonly range: Range;
  /** How many more direct crossings it takes before its polynomials are made. */
  private patience: number = 0;
  private polynomials: Polynomials | undefined;
  /** 1/h, to no more bits than the polynomials have. */
  private inverse: Big | undefined;

  /** Unless `isBusy`, it may be crossed too seldom to repay its polynomials. */
  constructor(A: Arithmetic, step: Step, range: Range, bits: number, isBusy: boolean) {
    this.A = A;
    this.range = range;
    this.step = step;
    this.growth = growthOf(step, range);
    if (step.kind !== "series") return;
    const most = step.bits + 2 * this.growth;
    // A short step has bits of its own for Ψ′.
    const extra = step.point - step.bits;
    this.point = LIMB * Math.ceil((Math.min(bits, most) + extra) / LIMB);
    this.rounding = this.point - extra;
    this.bits = Math.min(step.bits, this.rounding);
    this.isFull = this.rounding >= most;
    this.step = withPoint(step, this.point);
    if (!isBusy) this.patience = this.step.re.length / TERMS_PER_CROSSING;
  }

  /** The limbs that can be dropped from its sums, if those are to be good to 2^−bits. */
  private spare(bits: number): number {
    return Math.max(0, Math.floor((this.rounding - bits) / LIMB));
  }

  /** What its matrix is good to, when asked for these `bits`. This error does not grow. */
  summedTo(bits: number): number {
    return this.step.kind === "series" ? this.rounding - LIMB * this.spare(bits) : Infinity;
  }

  carry(at: Frequency, wave: Wave, bits: number): Wave {
    const isDirect = this.step.kind !== "series" || this.patience-- > 0;
    return isDirect ? advance(this.A, this.step, at.square, wave) : applied(this.A, this.matrix(at, bits), wave);
  }

  matrix(at: Frequency, bits: number): Matrix {
    const { A, step } = this;
    if (step.kind !== "series" || (this.patience -= 2) >= 0) {
      const left = advance(A, step, at.square, { value: ONE, slope: ZERO });
      const right = advance(A, step, at.square, { value: ZERO, slope: ONE });
      return [left.value, right.value, left.slope, right.slope];
    }
    const { h, point } = step;
    this.polynomials ??= columns(step, A.div(A.mul(h, h), unitOf(this.range)), this.growth);
    const dropped = this.spare(bits);
    const parts = this.polynomials.at(at.powers, dropped);
    const [a, c, b, d] = [0, 2, 4, 6].map((k) => A.make(parts[k], parts[k + 1], LIMB * (dropped - 1) - point));
    return [a, A.mul(b, h), A.mul(c, (this.inverse ??= new Arithmetic(point + 2 * this.growth + LIMB).div(ONE, h))), d];
  }
}
