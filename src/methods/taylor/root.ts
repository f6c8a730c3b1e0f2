/** Finds a zero with one Wronskian, and tests it with another. */
import { fromDouble, isZero, magnitude, scale, type Arithmetic, type Big } from "../../math/extended/index.ts";
import { twoTo } from "./series.ts";
import type { Wronskian } from "./wronskian.ts";

/** A zero counts as confirmed within a radius if |W| is 2^CONTRAST times greater at that distance. */
export const CONTRAST = 12;
/** A triple root is approached only linearly. */
const MAX_ITERATIONS = 80;
/** So many iterations without a smaller |W| mean that it has sunk into its noise. */
const PATIENCE = 4;
/** Offsets go this way, which meets neither the imaginary axis nor its poles. */
const ASKEW = fromDouble(0.8, 0.6);

interface Sample {
  omega: Big;
  value: Big;
}

const offset = (A: Arithmetic, omega: Big, size: number): Big => A.add(omega, A.mul(ASKEW, twoTo(size)));

/** By the secant through two samples, or Muller's parabola through three, which also serves a double root. */
function correction(A: Arithmetic, [latest, before, oldest]: Sample[]): Big {
  const slopeOf = (a: Sample, b: Sample): Big => A.div(A.sub(a.value, b.value), A.sub(a.omega, b.omega));
  const secant = slopeOf(latest, before);
  if (!oldest) return A.div(latest.value, secant);
  const bend = A.div(A.sub(secant, slopeOf(before, oldest)), A.sub(latest.omega, oldest.omega));
  const slope = A.add(secant, A.mul(bend, A.sub(latest.omega, before.omega)));
  const root = A.sqrt(A.sub(A.mul(slope, slope), scale(A.mul(bend, latest.value), 2)));
  const [plus, minus] = [A.add(slope, root), A.sub(slope, root)];
  return A.div(scale(latest.value, 1), magnitude(plus) > magnitude(minus) ? plus : minus);
}

/**
 * The best point found from `start`, or undefined if the search strays. Sizes are log₂: `spread` of the first samples,
 * the `tolerance` at a point, and the greatest distance, `leash`.
 */
export function search(
  { A, at }: Wronskian,
  start: Big,
  { spread, tolerance, leash }: { spread: number; tolerance: (omega: Big) => number; leash: number },
): Big | undefined {
  const sample = (omega: Big): Sample => ({ omega, value: at(omega) });
  let samples = [sample(offset(A, start, spread - 8)), sample(offset(A, start, spread))];
  let [best] = samples;
  for (let count = 0, idle = 0; count < MAX_ITERATIONS && idle < PATIENCE && !isZero(best.value); count++) {
    let change: Big;
    try {
      change = correction(A, samples);
    } catch (error) {
      // Two samples have become equal.
      if (error instanceof RangeError) break;
      throw error;
    }
    const omega = A.sub(samples[0].omega, change);
    if (magnitude(change) < tolerance(omega)) return omega;
    if (magnitude(A.sub(omega, start)) > leash) return undefined;
    samples = [sample(omega), ...samples.slice(0, 2)];
    if (magnitude(samples[0].value) < magnitude(best.value)) [best, idle] = [samples[0], 0];
    else idle++;
  }
  return best.omega;
}

/** Whether W has a zero within 2^radius of ω. Noise cannot pass: it is as large at ω as beside it. */
export function confirmer({ A, at }: Wronskian, omega: Big): (radius: number) => boolean {
  // Not at ω itself, which may be exactly a pole that has been multiplied out.
  return (radius: number): boolean =>
    magnitude(at(offset(A, omega, radius))) - magnitude(at(offset(A, omega, radius - 2 * CONTRAST))) >= CONTRAST;
}
