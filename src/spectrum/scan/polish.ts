/** Muller's iteration towards one zero of the determinant. */
import type { Window } from "../../scene/types.ts";
import { branchScale, realCutDistance } from "../cuts.ts";
import type { Detail, Scannable } from "../determinant.ts";
import type { Point, Root } from "../types.ts";
import { minus, modulus, over, plus, relative, scaled, squareRoot, times } from "./arithmetic.ts";
import { contains, distance, sampleAt, type Sample } from "./contour.ts";

const MAX_ITERATIONS = 40;
/** The longest step, in units of the local scale: a parabola says nothing of the determinant further off. */
const MAX_STEP = 2.5;
/** After a step this short, in the same units, the next may be the last. */
const NEARLY_THERE = 2e-4;
/** How much two rays may differ in their normalisation. */
export const RAY_MISMATCH = 1e-2;
/** A zero's slope is tested this many error bounds away, and the value there may be off by half a bound. */
const RISE = 8;
const RISE_MISMATCH = 0.5 / RISE;
const CLOSER = 1 / 30;
const ONE: Point = { re: 1, im: 0 };

/** Not by a spread: V8 gives each spread that adds fields a shape of its own, and all that reads a point then slows down. */
export function rootAt({ re, im }: Point, error: number, multiplicity: number, slope?: Root["slope"]): Root {
  return { re, im, error, multiplicity, slope };
}

/** The distance over which the determinant is nearly a parabola. A branch point or a cut shortens it. */
export function localScale(determinant: Scannable, at: Point): number {
  const { cuts, length, reach } = determinant;
  const scale = Math.min(1 / length, reach / 4);
  return cuts ? Math.min(branchScale(cuts, at, scale), realCutDistance(cuts, at)) : scale;
}

/** The step from a point to a simple zero very close by. `error` is the zero's noise, which the probe must clear;
 * a probe of `least` local scales gives more digits, if no other zero is that near. */
export function newtonStep(determinant: Scannable, at: Point, error: number, least: number = 1e-5): Point {
  const scale = localScale(determinant, at);
  const probe = Math.min(scale, Math.max(least * scale, 100 * error));
  const beside = sampleAt(determinant, at.re, at.im + probe, "bare");
  const here = relative(sampleAt(determinant, at.re, at.im, "bare"), beside.log);
  return times(over(here, minus(relative(beside, beside.log), here)), { re: 0, im: -probe });
}

/**
 * Whether the determinant rises from a zero with this slope (divided by e^log), just outside the zero's error. A slope
 * from points on either side of a tight cluster of 3, 5, … zeros is that of the cubic term, and shows no curvature; it
 * would pass for a simple zero, with a bound as much too small as the slope is too steep. `step` led to the zero.
 */
export function risesLinearly(determinant: Scannable, root: Root, slope: Point, log: number, step: Point): boolean {
  // Onwards, where a value that the step has not changed cannot pass for the rise.
  const im = root.im + (step.im < 0 ? -RISE : RISE) * root.error;
  const ratio = over(
    relative(sampleAt(determinant, root.re, im, "bare"), log),
    times(slope, { re: 0, im: im - root.im }),
  );
  return distance(ratio, ONE) < RISE_MISMATCH;
}

interface Parabola {
  /** From the last point to the nearer zero. */
  step: Point;
  /** The slope at that zero. */
  slope: Point;
  /** |f″ / 2f′|: one over the distance to the other zero. */
  bend: number;
}

export function parabola(z: Point[], f: Point[]): Parabola {
  const later = over(minus(f[2], f[1]), minus(z[2], z[1]));
  const curvature = over(minus(later, over(minus(f[1], f[0]), minus(z[1], z[0]))), minus(z[2], z[0]));
  const here = plus(later, times(curvature, minus(z[2], z[1])));
  const root = squareRoot(minus(times(here, here), scaled(times(curvature, f[2]), 4)));
  const slope = here.re * root.re + here.im * root.im >= 0 ? root : scaled(root, -1);
  return { step: over(scaled(f[2], -2), plus(here, slope)), slope, bend: modulus(curvature) / modulus(slope) };
}

/**
 * The zero that the iteration reaches from a guess, with those in `known` divided out. It comes with
 * its error where the last steps show a clean simple zero, and else as a bare point close to it.
 * The other two starting points are `offset` local scales away. Undefined if the iteration leaves `bounds` or does not settle.
 */
export function polish(
  determinant: Scannable,
  guess: Point,
  known: Point[],
  bounds: Window,
  offset: number,
): Root | Point | undefined {
  const unit = localScale(determinant, guess);
  // Positions are in this unit, from the guess.
  const z: Point[] = [];
  const f: Point[] = [];
  let reference = NaN;
  let divisor: Point = ONE;
  const visit = (at: Point, detail: Detail): Sample => {
    const sample = sampleAt(determinant, at.re, at.im, detail);
    if (!Number.isFinite(reference)) reference = sample.log;
    divisor = ONE;
    for (const zero of known) divisor = times(divisor, scaled(minus(at, zero), 1 / unit));
    if (z.length === 3) {
      z.shift();
      f.shift();
    }
    z.push(scaled(minus(at, guess), 1 / unit));
    f.push(over(relative(sample, reference), divisor));
    return sample;
  };

  const span = Math.min(unit, bounds.re[1] - bounds.re[0], bounds.im[1] - bounds.im[0]);
  // Along Im ω, so that they never straddle a branch cut; a little askew, so that the iteration can leave the axis.
  for (const side of [offset * span, -offset * span])
    visit({ re: guess.re + (guess.re === 0 ? side / 3 : 0), im: guess.im + side }, "bare");
  let here = guess;
  let previous = offset;
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    // The noise is needed only when the end may be near.
    const sample = visit(here, previous < NEARLY_THERE || iteration > 3 ? "full" : "bare");
    const { step, slope, bend } = parabola(z, f);
    const length = modulus(step);
    // However exact the determinant, ω is a double.
    const noise = Math.max(
      Math.exp(sample.logNoise - reference) / (modulus(slope) * modulus(divisor)),
      roundingOf(here) / (16 * unit),
    );
    const [far, near] = [distance(z[0], z[2]), distance(z[1], z[2])];
    // What the step leaves: by the cubic term, by the noise in the slope, and by a change of ray among the points.
    const rounding = (4 * Number.EPSILON * (far + modulus(z[2]))) / near;
    const left =
      length *
      (length * length +
        far * near * (1 + bend) ** 2 +
        noise / near +
        rounding +
        (determinant.cuts ? RAY_MISMATCH : 0));
    const isAlone = known.every((zero: Point): boolean => distance(zero, here) > 1e-3 * unit);
    if (left < 0.1 * noise && noise < 0.01 * near && noise * (1 + bend) < 1e-5 && far * bend < 0.1 && isAlone) {
      const root = plus(here, scaled(step, unit));
      const whole = scaled(times(slope, divisor), 1 / unit);
      const error = (1.02 * noise + left) * unit + roundingOf(root);
      const zero = rootAt(root, error, 1, { re: whole.re, im: whole.im, log: reference });
      if (risesLinearly(determinant, zero, whole, reference, step)) return zero;
      // A cluster: go on from points close enough to see into it.
      for (const side of [1, -1])
        visit({ re: here.re + side * CLOSER * near * unit, im: here.im + CLOSER * near * unit }, "bare");
      continue;
    }
    if (sample.log < sample.logNoise || sample.log === -Infinity) return { re: here.re, im: here.im };
    if (!(length < Infinity)) return undefined;
    const longest = (MAX_STEP * localScale(determinant, here)) / unit;
    here = plus(here, scaled(step, unit * Math.min(1, longest / length)));
    if (!contains(bounds, here, unit / 4) || modulus(here) > determinant.reach) return undefined;
    if (length * unit < roundingOf(here) || length < Number.EPSILON ** 2) return here;
    previous = length;
  }
  return undefined;
}

/** A zero cannot be held more exactly than this. */
export function roundingOf(at: Point): number {
  return 2 * Number.EPSILON * modulus(at);
}
