/**
 * The end at flat infinity. The steps go on into complex r, where the outgoing wave dies away, so that a plain wave
 * may close the path.
 */
import { fromDouble, magnitude, toPoint, type Big } from "../../math/extended/index.ts";
import type { Point } from "../../spectrum/types.ts";
import { taylorStep, type Step } from "./march.ts";
import type { RayPlan } from "./plan.ts";
import { formulaOf, type Formula, type Precision } from "./precision.ts";
import { OutOfReach, sumAt } from "./series.ts";
import { complexStep } from "./stepper.ts";

const MAX_STEPS = 20_000;

export interface Path {
  steps: Step[];
  end: Big;
}

const along = (length: number, angle: number): Big =>
  fromDouble(2 ** length * Math.cos(angle), 2 ** length * Math.sin(angle));

/** A function that gives the path as far as ω needs for its wave to die by so many e-folds. `bumps` are the sech² ones. */
export function buildRay(
  precision: Precision,
  reach: number,
  { metric, slant, slantLength, angle }: RayPlan,
  bumps: Formula[],
  start: { x: Big; r: Big },
): (omega: Point, folds: number) => Path {
  const { A } = precision;
  const [f, V] = [formulaOf(metric.f), formulaOf(metric.V)];
  const steps: Step[] = [];
  const ends: Big[] = [];
  let { x, r } = start;
  let slanted = 0;
  const extend = (): void => {
    const { re, im } = toPoint(r);
    const isSlanting = slanted < slantLength;
    // Straight up first, which keeps clear of the metric's singularities.
    const heading = im < Math.abs(re) && re > 0 ? Math.min(angle, Math.PI / 2) : angle;
    const aim = (length: number, slope: Big): Big =>
      along(length, isSlanting ? slant : heading - Math.atan2(toPoint(slope).im, toPoint(slope).re));
    const medium = { f, formulas: isSlanting ? [V, ...bumps] : [V], reach };
    const step = complexStep(precision, medium, { x, r, polynomial: [] }, magnitude(r) - 1, aim);
    if (steps.push(taylorStep(precision, reach, step.h, step.V)) > MAX_STEPS)
      throw new OutOfReach("The ray is too long.");
    if (isSlanting) slanted += 2 ** magnitude(step.h);
    r = sumAt(A, step.r, step.h);
    ends.push((x = A.add(x, step.h)));
  };
  return (omega: Point, folds: number): Path => {
    for (let count = 1; ; count++) {
      if (count > steps.length) extend();
      const { re, im } = toPoint(A.sub(ends[count - 1], start.x));
      if (2 * (omega.re * im + omega.im * re) > folds) return { steps: steps.slice(0, count), end: ends[count - 1] };
    }
  };
}
