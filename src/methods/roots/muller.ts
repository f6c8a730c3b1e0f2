/** Muller's iteration. Only its steps are doubles, so the root may be carried in any precision. */
import Complex from "complex.js";
import type { Point } from "../../spectrum/types.ts";
import type { LogFunction } from "./plane.ts";

const MAX_STEPS = 60;
/** After this many steps that do not lower |F|, it is taken to be rounding noise. */
const PATIENCE = 5;

export interface Search<Omega> {
  start: Omega;
  shift: (omega: Omega, step: Point) => Omega;
  /** How far apart the first two samples lie. */
  spacing: number;
  /** A step this short ends the search. */
  tolerance: number;
  /** No step is longer. */
  stride: number;
}

export interface Found<Omega> {
  root: Omega;
  /** The last step; where noise stopped the search, the size of its wandering. */
  error: number;
  /** ln |F′| there, if the search converged. */
  logSlope?: number;
}

/** Offsets are from the newest sample, in units of the spacing. */
interface Sample {
  offset: Complex;
  log: Point;
}

/** To the nearer zero of the parabola through three samples, or of the line through two; the newest is first. */
function nextStep(samples: Sample[]): Complex {
  const level = Math.max(...samples.map(({ log }: Sample): number => log.re));
  const [f0, f1, f2] = samples.map(({ log }: Sample): Complex => new Complex(log.re - level, log.im).exp());
  const chord = f1.sub(f0).div(samples[1].offset);
  if (samples.length === 2) return f0.div(chord).neg();
  const curvature = f2.sub(f1).div(samples[2].offset.sub(samples[1].offset)).sub(chord).div(samples[2].offset);
  const slope = chord.sub(curvature.mul(samples[1].offset));
  const newton = f0.div(slope);
  return newton.mul(-2).div(Complex.ONE.sub(newton.mul(curvature).div(slope).mul(4)).sqrt().add(1));
}

export function muller<Omega>(logF: LogFunction<Omega>, search: Search<Omega>): Found<Omega> {
  const { start, shift, spacing, tolerance, stride } = search;
  let samples: Sample[] = [{ offset: Complex.I, log: logF(shift(start, { re: 0, im: spacing })) }];
  let omega = start;
  let best = { root: start, level: Infinity, error: Infinity, age: 0 };
  for (let count = 0; count < MAX_STEPS && best.age < PATIENCE; count++) {
    const log = logF(omega);
    if (log.re === -Infinity) return { root: omega, error: 0 };
    samples = [{ offset: Complex.ZERO, log }, ...samples.slice(0, 2)];
    const full = nextStep(samples);
    const length = Math.hypot(full.re, full.im) * spacing;
    if (!Number.isFinite(length)) break;
    const step = full.mul(Math.min(1, stride / length));
    // The start is no candidate: in noise it could win by chance, and the guess would pass for a result.
    best =
      count > 0 && log.re < best.level
        ? { root: omega, level: log.re, error: length, age: 0 }
        : { ...best, error: Math.max(best.error, length), age: best.age + 1 };
    omega = shift(omega, { re: step.re * spacing, im: step.im * spacing });
    // The first chord says nothing of a double root, towards which it steps too short.
    if (length <= tolerance && count > 0) return { root: omega, error: length, logSlope: log.re - Math.log(length) };
    if (length === 0) return { root: omega, error: 0 };
    samples = samples.map(({ offset, log: value }: Sample): Sample => ({ offset: offset.sub(step), log: value }));
  }
  return { root: best.root, error: best.error };
}
