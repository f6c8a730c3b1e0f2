/** Near a horizon, r and V are power series in z = e^(λx), with λ = f′ there. */
import { magnitude, negate, ZERO, type Big } from "../../math/extended/index.ts";
import { valueAtRadius, type Formula, type Precision } from "./precision.ts";
import { boundedStep, stretched, twoTo, type Series } from "./series.ts";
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

/** V(z), and log₂ of the z up to which it is V's series. */
export function potentialNear(
  { A, bits }: Precision,
  { rate, r }: Horizon,
  V: Formula,
): { series: Series; range: number } {
  const tape = V(A);
  const inputs = { x: [], r, f: r.map((term: Big, n: number): Big => A.mul(rate, A.times(term, n))) };
  const series = r.map((_: Big, n: number): Big => tape.term(n, inputs));
  const order = r.length - 1;
  const limit = Math.min(0, boundedStep(series, [1, order], 2 * magnitude(rate) + FALL, FALL));
  return { series, range: magnitude(safeRange(tape, order, bits, limit)) };
}
