/** The argument principle, by following ln F round a rectangle. */
import Complex from "complex.js";
import type { Window } from "../../scene/types.ts";
import type { Point } from "../../spectrum/types.ts";
import { type LogFunction, distance } from "./plane.ts";

/** How far ln F may lie from its forecast: far below the π of a zero stepped over, or the dip beside a pair. */
const ALLOWED_MISS = 0.4;
/** As fractions of a side. The first step has no forecast, so it is too short for any phase to turn in. */
const STEP = { first: 1e-5, longest: 0.25, shortest: 1e-11 };
/** A side that needs more samples than this, some twenty for every mode allowed, is noise. */
const MAX_SAMPLES = 100_000;

interface Sample {
  omega: Complex;
  log: Complex;
}

export interface Winding {
  zeros: number;
  /** Roughly their mean. */
  centre: Point;
}

/** By the polynomial through the last samples, newest first. ln F is analytic, so this also goes round a corner. */
function forecast([a, b, c]: Sample[], omega: Complex): Complex {
  if (!b) return a.log;
  const chord = (p: Sample, q: Sample): Complex => p.log.sub(q.log).div(p.omega.sub(q.omega));
  const slope = chord(a, b);
  const bend = c ? slope.sub(chord(b, c)).mul(omega.sub(b.omega).div(a.omega.sub(c.omega))) : Complex.ZERO;
  return a.log.add(slope.add(bend).mul(omega.sub(a.omega)));
}

/** Undefined where F is noise on the rectangle, or vanishes there. */
export function winding(logF: LogFunction, { re, im }: Window): Winding | undefined {
  const corners = [0, 1, 2, 3, 0].map((k: number) => new Complex(re[k === 1 || k === 2 ? 1 : 0], im[k < 2 ? 0 : 1]));
  const first: Sample = { omega: corners[0], log: new Complex(logF(corners[0])) };
  let trail = [first];
  let moment = Complex.ZERO;
  let step = STEP.first * (re[1] - re[0]);
  for (let side = 0; side < 4; side++) {
    const length = distance(corners[side], corners[side + 1]);
    const along = corners[side + 1].sub(corners[side]);
    for (let done = 0, samples = 0; done < 1; samples++) {
      if (samples > MAX_SAMPLES || step < STEP.shortest * Math.min(re[1] - re[0], im[1] - im[0])) return undefined;
      const fraction = Math.min(step / length, STEP.longest);
      // What is left is shared out evenly, since a sliver at the corner would spoil the next forecast.
      const next = fraction >= 1 - done ? 1 : done + (1 - done) / Math.ceil((1 - done) / fraction);
      const omega = corners[side].add(along.mul(next));
      const expected = forecast(trail, omega);
      const value = logF(omega);
      const turns = Math.round((expected.im - value.im) / (2 * Math.PI));
      const log = new Complex(value.re, value.im + 2 * Math.PI * turns);
      const miss = distance(log, expected);
      step = (next - done) * length;
      if (!(miss <= ALLOWED_MISS)) {
        step /= 2;
        continue;
      }
      // The miss goes as the cube of the step; aim at half of what is allowed.
      step *= Math.min(miss < 1e-3 ? 4 : 2, Math.cbrt(ALLOWED_MISS / 2 / miss));
      moment = moment.add(omega.add(trail[0].omega).mul(log.sub(trail[0].log)));
      trail = [{ omega, log }, ...trail.slice(0, 2)];
      done = next;
    }
  }
  const zeros = Math.round((trail[0].log.im - first.log.im) / (2 * Math.PI));
  return { zeros, centre: moment.div(new Complex(0, 4 * Math.PI * (zeros || 1))) };
}
