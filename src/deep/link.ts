/**
 * One Taylor step as a 2×2 map of (Ψ, Ψ′). As in the blocks of the main solver, ω enters only as ω², so the map is
 * summed once as a polynomial in λ = (ω / reach)², and then costs its degree, and not the square of Ψ's order.
 */
import { big, log2, shift } from "../math/extended/fixed.ts";
import { fromDouble, modulus, ONE, ZERO, type Arithmetic, type Big } from "../math/extended/index.ts";
import { LIMB, LimbSeries, LimbSum } from "../math/extended/limbs.ts";
import { advance, type Step, type Wave } from "../methods/taylor/march.ts";

type SeriesStep = Extract<Step, { kind: "series" }>;

/** Row by row. */
export type Matrix = [Big, Big, Big, Big];

/** Complex numbers in fixed point. `im` is empty where all are real. */
interface Row {
  re: bigint[];
  im: bigint[];
}

/** With re + im, for a complex product in three real ones. */
type Summed = Row & { sums: bigint[] };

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

/** One k², with the powers of its λ in each fixed point that is asked for. */
export class Frequency {
  readonly square: Big;
  /** Whether the polynomials hold there. */
  readonly isInRange: boolean;
  private readonly lambda: Big;
  private readonly finest: Row & { point: number };
  private readonly rows: Map<number, Summed> = new Map();

  /** No link has a fixed point beyond `point`. */
  constructor(A: Arithmetic, omega: Big, range: Range, point: number) {
    this.square = A.sub(A.mul(omega, omega), fromDouble(range.level));
    this.lambda = A.mul(this.square, unitOf(range));
    this.isInRange = modulus(this.lambda) <= 1;
    this.finest = { point, re: [1n << big(point)], im: [0n] };
  }

  powers(point: number, count: number): Summed {
    const { finest } = this;
    const { re, im, exponent } = this.lambda;
    for (let k = finest.re.length; k < count; k++) {
      const [a, b] = [finest.re[k - 1], finest.im[k - 1]];
      finest.re.push(shift(a * re - b * im, exponent));
      finest.im.push(shift(a * im + b * re, exponent));
    }
    const row = this.rows.get(point) ?? { re: [], im: [], sums: [] };
    this.rows.set(point, row);
    for (let k = row.re.length; k < count; k++) {
      row.re.push(shift(finest.re[k], point - finest.point));
      row.im.push(shift(finest.im[k], point - finest.point));
    }
    return row;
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
function columns({ point, re, im }: SeriesStep, s: Big, growth: number): Row[] {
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

  return [0, 1].flatMap((first) => {
    const sums: Row[] = [0, 1].map(() => ({ re: [], im: [] }));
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
        for (const part of parts) sums[k][part === 0 ? "re" : "im"].push(sum[part].take());
    }
  });
}

function sumAt(A: Arithmetic, { re, im, sums }: Summed, powers: Summed, point: number): Big {
  let x = 0n;
  let y = 0n;
  if (im.length === 0) {
    for (let k = re.length - 1; k >= 0; k--) {
      x += re[k] * powers.re[k];
      y += re[k] * powers.im[k];
    }
    return A.make(x, y, -2 * point);
  }
  // Gauss's three products.
  let both = 0n;
  for (let k = re.length - 1; k >= 0; k--) {
    x += re[k] * powers.re[k];
    y += im[k] * powers.im[k];
    both += sums[k] * (powers.sums[k] ??= powers.re[k] + powers.im[k]);
  }
  return A.make(x - y, both - x - y, -2 * point);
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
  private polynomials: Summed[] | undefined;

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

  carry(at: Frequency, wave: Wave): Wave {
    const isDirect = this.step.kind !== "series" || this.patience-- > 0;
    return isDirect ? advance(this.A, this.step, at.square, wave) : applied(this.A, this.matrix(at), wave);
  }

  matrix(at: Frequency): Matrix {
    const { A, step } = this;
    if (step.kind !== "series" || (this.patience -= 2) >= 0) {
      const left = advance(A, step, at.square, { value: ONE, slope: ZERO });
      const right = advance(A, step, at.square, { value: ZERO, slope: ONE });
      return [left.value, right.value, left.slope, right.slope];
    }
    const { h, point } = step;
    if (!this.polynomials) {
      const s = A.div(A.mul(h, h), unitOf(this.range));
      this.polynomials = columns(step, s, this.growth).map(({ re, im }) => ({
        re,
        im,
        sums: im.map((part, k) => part + re[k]),
      }));
    }
    const powers = at.powers(point, Math.max(...this.polynomials.map(({ re }) => re.length)));
    const [a, c, b, d] = this.polynomials.map((row) => sumAt(A, row, powers, point));
    return [a, A.mul(b, h), A.div(c, h), d];
  }
}
