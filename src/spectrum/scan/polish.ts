/** Muller's iteration towards one zero of the determinant. */
import type { Window } from "../../scene/types.ts";
import type { Determinant } from "../determinant.ts";
import type { Point } from "../types.ts";
import { minus, modulus, over, plus, relative, scaled, squareRoot, times } from "./arithmetic.ts";
import { contains, sampleAt, type Sample } from "./contour.ts";

const MAX_ITERATIONS = 40;
/** The longest step, in units of the local scale: a parabola says nothing of the determinant further off. */
const MAX_STEP = 2.5;

/** The distance over which the determinant is nearly a parabola. A branch point at 0 shortens it. */
export function localScale(determinant: Determinant, at: Point): number {
  const scale = Math.min(1 / determinant.length, determinant.reach / 4);
  return determinant.branchCut ? Math.min(scale, modulus(at)) : scale;
}

/** The step from a point to a simple zero very close by. `error` is the zero's noise, which the probe must clear. */
export function newtonStep(determinant: Determinant, at: Point, error: number): Point {
  const scale = localScale(determinant, at);
  const probe = Math.min(scale, Math.max(1e-5 * scale, 100 * error));
  const beside = sampleAt(determinant, at.re, at.im + probe);
  const here = relative(sampleAt(determinant, at.re, at.im), beside.log);
  return times(over(here, minus(relative(beside, beside.log), here)), { re: 0, im: -probe });
}

/** The step from z[2] to the nearer zero of the parabola through three values; positions are in any one unit. */
function parabolaStep(z: Point[], f: Point[]): Point {
  const earlier = over(minus(f[1], f[0]), minus(z[1], z[0]));
  const later = over(minus(f[2], f[1]), minus(z[2], z[1]));
  const curvature = over(minus(later, earlier), minus(z[2], z[0]));
  const slope = plus(later, times(curvature, minus(z[2], z[1])));
  const root = squareRoot(minus(times(slope, slope), scaled(times(curvature, f[2]), 4)));
  const sum = plus(slope, root);
  const difference = minus(slope, root);
  return over(scaled(f[2], -2), modulus(sum) >= modulus(difference) ? sum : difference);
}

/**
 * A point close enough to a zero for one more Newton step to finish, or undefined if the iteration
 * leaves `bounds` or does not settle. The zeros in `known` are divided out, so it finds another.
 */
export function polish(determinant: Determinant, guess: Point, known: Point[], bounds: Window): Point | undefined {
  const unit = localScale(determinant, guess);
  const z: Point[] = [];
  const f: Point[] = [];
  let reference = NaN;
  const visit = (at: Point): Sample => {
    const sample = sampleAt(determinant, at.re, at.im);
    if (Number.isNaN(reference)) reference = Math.max(sample.log, sample.logNoise);
    let value = relative(sample, reference);
    for (const zero of known) value = over(value, scaled(minus(at, zero), 1 / unit));
    if (z.length === 3) {
      z.shift();
      f.shift();
    }
    z.push(scaled(minus(at, guess), 1 / unit));
    f.push(value);
    return sample;
  };

  const span = Math.min(unit, bounds.re[1] - bounds.re[0], bounds.im[1] - bounds.im[0]);
  visit({ re: guess.re + 0.01 * span, im: guess.im + 0.003 * span });
  let here = guess;
  let previous = 1;
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const sample = visit(here);
    if (sample.log < sample.logNoise) return here;
    let step = z.length === 2 ? over(times(f[1], minus(z[0], z[1])), minus(f[1], f[0])) : parabolaStep(z, f);
    const length = modulus(step);
    if (!(length < Infinity)) return undefined;
    const longest = (MAX_STEP * localScale(determinant, here)) / unit;
    if (length > longest) step = scaled(step, longest / length);
    here = plus(here, scaled(step, unit));
    if (!contains(bounds, here, unit / 4) || modulus(here) > determinant.reach) return undefined;
    // Convergence is faster than linear only at a simple zero; there the next error is below the product of the steps.
    if (iteration > 0 && length < 1e-3 * previous && length * previous < 1e-9) return here;
    if (length * unit < 2 * Number.EPSILON * modulus(here)) return here;
    previous = length;
  }
  return undefined;
}
