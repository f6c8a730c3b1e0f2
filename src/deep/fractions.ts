/**
 * The outgoing wave of an exponential tail (methods/taylor/tail.ts) in partial fractions. Each amplitude a_μ is rational
 * in u = 2iω, with simple poles at the exponents up to μ. So Σ a_μ = 1 + Σ Rₚ / (μₚ − u), and Σ μ a_μ likewise, with
 * residues that are found once.
 */
import { big, log2, shift } from "../math/extended/fixed.ts";
import * as exact from "../math/extended/index.ts";
import type { Arithmetic, Big } from "../math/extended/index.ts";
import { LIMB, LimbSeries, LimbSum, sizeOfTerm, termOf } from "../math/extended/limbs.ts";
import type { Tail, Wave } from "../methods/taylor/march.ts";
import { convolve, padded } from "../methods/taylor/series.ts";

const { magnitude, ONE, scale, timesI, toDouble, ZERO } = exact;

/** Exponents that agree in all but this many bits are one. */
const SAME = 24;
/** Bits for the residues' sums beyond those of their result. */
const GUARD = 16;

/** In bits: amplitudes this large may be held in limbs. */
const ROOM = 88;

/** In fixed point, and in units of the least exponent. */
interface Residue {
  value: bigint;
  slope: bigint;
  /** log₂ of the terms that it was summed from. */
  size: number;
}

interface Pole extends Residue {
  mu: bigint;
  isRemoved: boolean;
}

export interface EndWave {
  /** Without its factor e^(−iωy). The slope is inwards. */
  wave: Wave;
  /** log₂ of the error of its value; its slope's is |ω| times that. */
  error: number;
  /** ln of a factor that it still lacks. For a tail, the Π (1 − u/μ) that cancels its poles. */
  factor: { log: number; phase: number };
}

/**
 * Whether the wave has a pole at the exponents `members`. A residue that cancels in half its bits is taken to vanish,
 * and to multiply that pole out would make a false mode. It may be tiny all the same, so this runs in floating point.
 */
function isPresent(A: Arithmetic, { exponents }: Tail, members: number[], bits: number): boolean {
  const pole = exponents[members[0]].mu;
  const a = [padded(A, ONE)];
  let [residue, size] = [ZERO, -Infinity];
  for (let index = 1; index <= Math.max(...members); index++) {
    const { mu, sources, lower } = exponents[index];
    const isMember = members.includes(index);
    a.push(ZERO);
    if (!isMember && exact.compare(mu, pole) > 0) continue;
    const below = lower.map((each) => a[each]);
    const last = sources.length - 1;
    const sum = convolve(A, sources, below, last, 0, last);
    if (isMember) {
      residue = A.add(residue, sum);
      size = Math.max(size, ...sources.map((source, k) => magnitude(source) + magnitude(below[last - k])));
    } else if (sum !== ZERO) a[index] = padded(A, A.div(sum, A.mul(mu, A.sub(mu, pole))));
  }
  return magnitude(residue) > size - bits / 2;
}

/**
 * Where the exponents are 0, 1, 2, …, as at a horizon: the residue at μ = p. Its sums are then plain convolutions of
 * falling series, which limbs make several times as quick. `sources` begins with V₁.
 */
function wholeResidue(sources: LimbSeries, p: number, point: number): Residue {
  const { limbs, capacity: last } = sources;
  const fraction = point / LIMB;
  const [a, sums] = [last + 1, 2].map((capacity) => new LimbSeries(limbs, capacity));
  const [term, value, slope] = [0, 1, 2].map(() => new LimbSum(limbs, fraction));
  let size = 0;
  term.set(1n << big(point));
  term.store(a, 0, 1);
  // Below the pole the amplitudes at u = p; from it on, their residues, in a series that starts afresh.
  for (let n = 1; n <= last; n++) {
    const place = n < p ? n : n - p;
    term.addProducts(sources, a, (place || p) - 1);
    if (n === p) a.clear();
    term.store(a, place, n * (n - p || 1));
    size = Math.max(size, sizeOfTerm(a, place) - point);
    if (n < p) continue;
    value.addTerm(a, place, 1);
    slope.addTerm(a, place, n);
  }
  for (const [k, sum] of [value, slope].entries()) sum.store(sums, k, 1);
  return { value: termOf(sums, 0), slope: termOf(sums, 1), size };
}

function polesOf(A: Arithmetic, tail: Tail, unit: Big, point: number, bits: number, depth: number): Pole[] {
  const down = big(point);
  const fixed = (z: Big): bigint => shift(z.re, z.exponent + point);
  const inverse = A.div(ONE, A.mul(unit, unit));
  const terms = tail.exponents.map(({ mu, sources, lower }) => ({
    mu: fixed(A.div(mu, unit)),
    sources: sources.map((source) => fixed(A.mul(source, inverse))),
    lower: lower.toReversed(),
  }));
  const order = [...terms.keys()].slice(1).toSorted((i, j) => Math.sign(Number(terms[i].mu - terms[j].mu)));
  const tolerance = point - Math.min(point, A.bits) + SAME;
  const isWhole = terms.every(({ mu, lower }, n) => lower.length === n && log2(mu - (big(n) << down)) < tolerance);
  const last = terms[terms.length - 1].sources;
  const height = Math.max(0, ...last.map((source) => log2(source) - point));
  const cut = isWhole && LimbSeries.of(last, Math.ceil((point + height + ROOM) / LIMB));

  /** Of the pole that the exponents from this rank up to that share. */
  const residueOf = (from: number, to: number): Residue => {
    try {
      if (cut) return wholeResidue(cut, to, point);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
    const pole = terms[order[from]].mu;
    const [regular, singular] = [terms.map(() => 0n).with(0, 1n << down), terms.map(() => 0n)];
    let [value, slope, size] = [0n, 0n, 0];
    for (const [rank, index] of order.entries()) {
      const { mu, sources, lower } = terms[index];
      const a = rank < to ? regular : singular;
      let sum = 0n;
      for (let k = 0; k < sources.length; k++) if (a[lower[k]] !== 0n) sum += sources[k] * a[lower[k]];
      const term = sum / (rank < from || rank >= to ? (mu * (mu - pole)) >> down : mu);
      size = Math.max(size, log2(term) - point);
      if (rank < from) regular[index] = term;
      else {
        value += singular[index] = term;
        slope += mu * term;
      }
    }
    return { value, slope: slope >> down, size };
  };

  const poles: Pole[] = [];
  for (let from = 0, to = 0; from < order.length; from = to) {
    const { mu } = terms[order[from]];
    while (to < order.length && log2(terms[order[to]].mu - mu) < tolerance) to++;
    const isNear = toDouble(tail.exponents[order[from]].mu) <= 2 * depth;
    poles.push({ mu, ...residueOf(from, to), isRemoved: isNear && isPresent(A, tail, order.slice(from, to), bits) });
  }
  return poles;
}

/** For a tail that is good to 2^−bits. Its poles down to Im ω = −depth are multiplied out. */
export function partialFractions(A: Arithmetic, tail: Tail, bits: number, depth: number): (omega: Big) => EndWave {
  const unit = tail.exponents
    .slice(1)
    .map(({ mu }) => mu)
    .reduce((least, mu) => (exact.compare(mu, least) < 0 ? mu : least));
  const point = LIMB * Math.ceil((bits + GUARD) / LIMB);
  const poles = polesOf(A, tail, unit, point, bits, depth);
  const cube = 1n << big(3 * point);
  const down = big(point);
  return (omega) => {
    const u = A.div(scale(timesI(omega), 1), unit);
    const re = shift(u.re, u.exponent + point);
    // On a pole itself, step aside by a rounding error, which the factor then cancels.
    const im = shift(u.im, u.exponent + point) || 1n;
    const [square, rough] = [im * im, toDouble({ re: im, im: 0n, exponent: -point })];
    let [valueRe, valueIm, slopeRe, slopeIm, size] = [0n, 0n, 0n, 0n, 1];
    const factor = { log: 0, phase: 0 };
    for (const { mu, value, slope, isRemoved, size: terms } of poles) {
      const gap = mu - re;
      const inverse = cube / (gap * gap + square);
      const [ofValue, ofSlope] = [(value * inverse) >> down, (slope * inverse) >> down];
      valueRe += ofValue * gap;
      valueIm += ofValue;
      slopeRe += ofSlope * gap;
      slopeIm += ofSlope;
      const logDistance = (point - log2(inverse)) / 2;
      size += 2 ** (terms - logDistance);
      if (!isRemoved) continue;
      factor.log += Math.LN2 * (logDistance - log2(mu) + point);
      factor.phase -= Math.atan2(rough, toDouble({ re: gap, im: 0n, exponent: -point }));
    }
    const value = A.add(ONE, A.make(valueRe, valueIm * im, -2 * point));
    const defect = A.mul(unit, A.make(slopeRe, slopeIm * im, -2 * point));
    const wave = { value, slope: A.sub(defect, A.mul(timesI(omega), value)) };
    return { wave, error: Math.log2(size) - bits, factor };
  };
}
