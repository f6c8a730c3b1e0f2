/** Near a horizon, r and V are power series in z = e^(λx), with λ = f′ there. */
import { conjugate, magnitude, negate, realPart, scale, timesI, ZERO, type Big } from "../../math/extended/index.ts";
import { valueAtRadius, type Formula, type Precision } from "./precision.ts";
import { boundedStep, OutOfReach, stretched, sumAt, twoTo, type Series } from "./series.ts";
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

/** `guess` is the radius in double precision. */
export function horizonNear({ A, bits }: Precision, f: Formula, df: Formula, guess: Big): Horizon {
  const tape = f(A);
  let radius = guess;
  for (let good = 8; good < 2 * A.bits; good *= 2) {
    radius = A.sub(radius, A.div(valueAtRadius(tape, radius), valueAtRadius(df(A), radius)));
  }
  const rate = valueAtRadius(df(A), radius);
  const order = Math.ceil(bits / FALL) + 8;
  const r = [radius, rate.re > 0n ? radius : negate(radius)];
  const inputs = { x: [], r, f: [] };
  tape.term(0, inputs);
  tape.term(1, inputs);
  // λ z dr/dz = f(r). Order n of f is λ rₙ plus what it would be with rₙ = 0.
  for (let n = 2; n <= order; n++) {
    r[n] = ZERO;
    r[n] = A.div(tape.term(n, inputs), A.times(rate, n - 1));
    tape.term(n, inputs);
  }
  const limit = Math.min(-FALL, boundedStep(r, [2, order], magnitude(radius) + FALL, FALL, 1));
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
