/**
 * An end that is reached through complex x: flat infinity, an extremal horizon, or a horizon that lies very far away.
 * Along the path the outgoing wave dies away, so that a plain wave may start at its far end.
 */
import { Complex } from "complex.js";
import * as exact from "../../math/extended/index.ts";
import type { Big } from "../../math/extended/index.ts";
import type { Point } from "../../spectrum/types.ts";
import type { RayPlan } from "./exits.ts";
import { advance, reversed, taylorStep, type End, type Path, type Step, type Wave } from "./march.ts";
import { formulaOf, type Formula, type Precision } from "./precision.ts";
import { OutOfReach, sumAt } from "./series.ts";
import type { Metric } from "./spacetime.ts";
import { complexStep } from "./stepper.ts";

const { fromDouble, magnitude, negate, ONE, timesI, toPoint } = exact;

const MAX_STEPS = 20_000;

export interface RayStart {
  x: Big;
  r: Big;
  outwards: number;
  metric: Metric;
  /** The sech² bumps that it must carry on. */
  bumps: Formula[];
}

/** A step, turned to run inwards; its length; the distance y to its far end; and V less its limit. */
interface Leg {
  step: Step;
  h: Complex;
  y: Big;
  V: Complex;
}

const complexOf = (z: Big): Complex => new Complex(toPoint(z));

/** The arithmetic stays, as the formulas remember their branches in it. */
function relieved(precision: Precision, { relief }: RayPlan, y: Big | undefined): Precision {
  if (!relief || !y) return precision;
  const shed = Math.max(0, Math.floor(relief.rate * complexOf(y).mul(relief.k).im));
  const bits = Math.max(relief.least, precision.bits - shed);
  return { ...precision, bits, order: Math.ceil((precision.order * bits) / precision.bits) };
}

/** A function that gives each leg of the path, made as it is first asked for. */
function pathOf(precision: Precision, plan: RayPlan, start: RayStart): (index: number) => Leg {
  const { A } = precision;
  const { reach, level, slant, slantLength, angle, turn, far } = plan;
  const { outwards, metric, bumps } = start;
  const [f, V] = [formulaOf(metric.f), formulaOf(metric.V)];
  const legs: Leg[] = [];
  let { x, r } = start;
  let slanted = 0;
  /** ln u, followed along the path. */
  let log = Complex.ZERO;
  const extend = (): void => {
    const isSlanting = slanted < slantLength;
    let limit = Math.log2(plan.scale + exact.modulus(A.sub(x, start.x)));
    let direction = (_slope: Big): number => turn * (isSlanting ? slant : angle);
    if (far) {
      const { origin, sign, power } = far;
      const u = complexOf(A.sub(r, fromDouble(origin))).mul(sign / plan.scale);
      log = log.add(u.div(log.exp()).log());
      limit = Math.log2(plan.scale) + (power * log.re) / Math.LN2 - 1;
      // Straight up first, which keeps clear of the metric's singularities.
      const heading = turn * (turn * power * log.im < Math.PI / 4 ? Math.min(angle, Math.PI / 2) : angle);
      if (!isSlanting)
        direction = (slope) =>
          heading -
          (power - 1) * log.im -
          complexOf(slope)
            .mul(sign * outwards * power)
            .arg();
    }
    const aim = (length: number, slope: Big): Big => {
      const [size, towards] = [outwards * 2 ** length, direction(slope)];
      return fromDouble(size * Math.cos(towards), size * Math.sin(towards));
    };
    const own = relieved(precision, plan, legs.at(-1)?.y);
    // A step with fewer bits keeps its length.
    const medium = {
      f,
      formulas: isSlanting ? [V, ...bumps] : [V],
      reach: reach + Math.log2(own.bits / precision.bits),
    };
    const found = complexStep(own, medium, { x, r: [r], polynomial: [fromDouble(-level)] }, limit, aim);
    const h = A.times(found.h, outwards);
    if (isSlanting) slanted += 2 ** magnitude(h);
    r = sumAt(A, found.r, found.h);
    x = A.add(x, found.h);
    const step = reversed(taylorStep(own, reach, found.h, found.V), h);
    const leg = { step, h: complexOf(h), y: A.times(A.sub(x, start.x), outwards), V: complexOf(found.V[0]) };
    if (legs.push(leg) > MAX_STEPS) throw new OutOfReach("The ray is too long.");
  };
  return (index) => {
    while (index >= legs.length) extend();
    return legs[index];
  };
}

/**
 * A function that gives the end for wavenumbers beside `near`, from as far out as the wave needs to die by so many
 * e-folds. It is analytic in ω wherever the wave still dies along the path.
 */
export function buildRay(precision: Precision, plan: RayPlan, start: RayStart): (near: Point, folds: number) => End {
  const { A } = precision;
  const legAt = pathOf(precision, plan, start);
  const squareAt = (omega: Big): Big => A.sub(A.mul(omega, omega), fromDouble(plan.level));
  return (near, folds) => {
    const k = new Complex(near);
    const legs: Leg[] = [];
    // A massive field's 1/r tail can keep the wave oscillating far beyond 1/|k|, so the local rate must agree.
    for (let plain = 0, local = 0; Math.min(plain, plan.level > 0 ? local : Infinity) <= folds;) {
      const leg = legAt(legs.length);
      const phase = k.mul(leg.h);
      plain += 2 * phase.im;
      local = Math.max(0, local + 2 * phase.mul(Complex.ONE.sub(leg.V.div(k.mul(k))).sqrt()).im);
      legs.push(leg);
    }
    const path: Path = {
      steps: legs.toReversed().map(({ step }) => step),
      level: plan.level,
      y: legs[legs.length - 1].y,
      rate: (omega) => {
        const root = plan.level > 0 ? A.sqrt(squareAt(omega)) : omega;
        return timesI(plan.level > 0 && complexOf(root).div(k).re < 0 ? negate(root) : root);
      },
    };
    return {
      x: start.x,
      path,
      wave: (omega) => {
        const [square, rate] = [squareAt(omega), path.rate(omega)];
        let wave: Wave = { value: ONE, slope: negate(rate) };
        for (const step of path.steps) wave = advance(A, step, square, wave);
        const phase = A.exp(A.mul(rate, path.y));
        return { value: A.mul(wave.value, phase), slope: A.mul(wave.slope, phase) };
      },
    };
  };
}
