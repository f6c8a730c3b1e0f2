/** Near a horizon, r and V are power series in z = e^(λx), with λ = f′ there. */
import { conjugate, magnitude, realPart, scale, timesI, ZERO, type Big } from "../../math/extended/index.ts";
import type { Formula, Precision } from "./precision.ts";
import { boundedStep, convolve, OutOfReach, padded, stretched, sumAt, twoTo, type Series } from "./series.ts";
import type { Tape } from "./tape.ts";

/** A series in z is used only where its terms fall by this many bits an order. */
export const FALL = 3;

export interface Horizon {
  /** λ; negative at a cosmological horizon. */
  rate: Big;
  /** r(z), with z scaled so that the series serves up to z = 1. */
  r: Series;
}

/** The greatest z up to 2^limit that is well short of anything the tape's series cannot see. */
function safeRange(tape: Tape, order: number, bits: number, limit: number): Big {
  return twoTo(magnitude(tape.untilKink(order, twoTo(Math.min(limit, tape.longestStep(order, bits)) + 0.1))) - 0.1);
}

/** `speed` is f to this `power`. `start` has the horizon's radius, and a length with the sign of the static side. */
export function horizonAt({ A, bits }: Precision, speed: Formula, power: 1 | 2, start: [Big, Big]): Horizon {
  const tape = speed(A);
  const order = Math.ceil(bits / FALL) + 8;
  const r: Series = start.map((term) => padded(A, term));
  const [, unit] = r;
  const inputs = { x: [], r, f: [] };
  const leading = Array.from({ length: power + 1 }, (_, n) => tape.term(n, inputs))[power];
  const rate = A.div(power === 1 ? leading : A.sqrt(leading), unit);
  // λ z dr/dz = f(r). Order n of f is λ rₙ plus what it would be with rₙ = 0, and order n + 1 of f² has 2λ² r₁ rₙ.
  const f = [ZERO, padded(A, A.mul(rate, unit))];
  for (let n = 2; n <= order; n++) {
    r[n] = ZERO;
    let rest = tape.term(n, inputs);
    if (power === 2) rest = A.div(A.sub(tape.term(n + 1, inputs), convolve(A, f, f, n + 1, 2, n - 1)), scale(f[1], 1));
    r[n] = A.div(rest, A.times(rate, n - 1));
    f[n] = padded(A, A.mul(rate, A.times(r[n], n)));
    tape.term(n, inputs);
  }
  const limit = Math.min(-FALL, boundedStep(r, [2, order], magnitude(unit) + FALL, FALL, 1));
  return { rate, r: stretched(A, r, safeRange(tape, order, bits, limit)) };
}

/** V as a series in e^(rate·y), which is 1 where z is, and log₂ of the value up to which it falls by FALL bits an order. */
export interface HorizonPotential {
  rate: Big;
  series: Series;
  range: number;
}

/** log₂ of the z up to which V's terms fall fast enough, from a size that leaves Ψ's series tame. */
export const fallingRange = (series: Series, rate: Big): number =>
  boundedStep(series, [1, series.length - 1], 2 * magnitude(rate) + FALL, FALL);

/**
 * A V that goes as √f, as a Dirac field's does, or is 0/0 at the horizon, has a series in √z. Its terms come from
 * Cauchy's formula on a circle, which shrinks until they fall and agree with V nearer the horizon.
 */
function bySampling({ A, bits }: Precision, rate: Big, r: Series, f: Series, tape: Tape): HorizonPotential {
  // Odd, so that no sample falls on the negative real axis of z.
  const count = r.length | 1;
  const turn = A.over(timesI(A.pi()), count / 2);
  const circle = Array.from({ length: count }, (_: unknown, j: number): Big => A.exp(A.times(turn, j)));
  const value = (root: Big): Big => {
    const z = A.mul(root, root);
    return tape.term(0, { x: [], r: [sumAt(A, r, z)], f: [sumAt(A, f, z)] });
  };
  for (let range = 0; range > -bits / 4; range--) {
    const samples = circle.map((point: Big): Big => value(scale(point, range)));
    const series = circle.map((point: Big, k: number): Big =>
      scale(realPart(A.over(sumAt(A, samples, conjugate(point)), count)), -k * range),
    );
    const near = twoTo(range - 4);
    const misfit = magnitude(A.sub(value(near), sumAt(A, series.with(0, ZERO), near)));
    if (fallingRange(series, rate) >= range && misfit < 2 * magnitude(rate) - bits) return { rate, series, range };
  }
  throw new OutOfReach("V has no series at the horizon.");
}

export function potentialNear(precision: Precision, { rate, r }: Horizon, V: Formula): HorizonPotential {
  const { A, bits } = precision;
  const tape = V(A);
  const f = r.map((term: Big, n: number): Big => A.mul(rate, A.times(term, n)));
  try {
    const series = r.map((_: Big, n: number): Big => tape.term(n, { x: [], r, f }));
    const range = magnitude(safeRange(tape, r.length - 1, bits, Math.min(0, fallingRange(series, rate))));
    // A range this short is rounding, which has moved a branch point off the horizon.
    if (range > -bits / 2) return { rate: A.abs(rate), series, range };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  return bySampling(precision, scale(A.abs(rate), -1), r, f, tape);
}
