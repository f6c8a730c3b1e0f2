/** The function whose zeros are the modes: the left solution, carried to the right end and set against the wave there. */
import * as exact from "../../math/extended/index.ts";
import type { Arithmetic, Big } from "../../math/extended/index.ts";
import { recent } from "../../math/recent.ts";
import type { Potential } from "../../potential/types.ts";
import type { Scene } from "../../scene/types.ts";
import type { Point } from "../../spectrum/types.ts";
import { wallRow } from "../wall.ts";
import { axisSteps } from "./axis.ts";
import { advance, type Step, type Wave } from "./march.ts";
import { buildModel, clip, type Model, type Term } from "./model.ts";
import type { AxisPlan, Plan } from "./plan.ts";
import { precisionOf, type Formula } from "./precision.ts";
import { buildRay, type Path } from "./ray.ts";
import { buildTail, outgoingWave, poleBeside, type Tail } from "./tail.ts";

const { compare, fromDouble, timesI } = exact;

/** How many precisions, and sets of steps, are kept for the next modes. */
const KEPT = 16;
/** In octaves of z: how much farther out every other precision begins its tails. */
const STAGGER = 0.7;

export interface Wronskian {
  A: Arithmetic;
  at: (omega: Big) => Big;
}

interface Course {
  model: Model;
  left: Tail;
  right: Tail;
  steps: Step[];
  /** The sech² bumps that a ray must carry on. */
  bumps: Formula[];
}

function buildCourse(model: Model, plan: AxisPlan, hasRay: boolean): Course {
  const { A } = model.precision;
  const terms = model.terms.flatMap((term: Term): Term[] => {
    if (term.kind !== "bump" || term.bump.shape !== "gaussian") return [term];
    const range = A.times(term.bump.width, plan.gaussianRange);
    return clip([term], A.sub(term.bump.centre, range), A.add(term.bump.centre, range));
  });
  const edges = [
    ...terms.flatMap(({ from, to }: Term): (Big | undefined)[] => [from, to]),
    ...model.shells.map(({ x }: { x: Big }): Big => x),
    model.wall?.x,
    plan.right === undefined ? undefined : fromDouble(plan.right),
  ]
    .filter((x: Big | undefined): x is Big => x !== undefined)
    .toSorted(compare);
  const endless = (side: "from" | "to"): Term[] => terms.filter((term: Term): boolean => !term[side]);
  const margin = STAGGER * plan.stagger;
  const left = buildTail(model, endless("from"), -1, model.wall?.x ?? edges.at(0), margin);
  const right = buildTail(model, hasRay ? [] : endless("to"), 1, edges.at(-1) ?? left.x, margin);
  return {
    model,
    left,
    right,
    steps: axisSteps(model, clip(terms, left.x, right.x), left.x, right.x, plan.reach),
    bumps: endless("to").flatMap((term: Term): Formula[] => (term.kind === "bump" ? [term.formula] : [])),
  };
}

function atWall(A: Arithmetic, reflectivity: Big, omega: Big): Wave {
  const { value, slope, rate } = wallRow(A, reflectivity);
  return { value, slope: A.sub(slope, timesI(A.mul(omega, rate))) };
}

/** For one scene: the Wronskian by a plan, good near that plan's ω. */
export function wronskians(scene: Scene, potential: Potential): (plan: Plan, near: Point) => Wronskian {
  const [models, courses] = [recent<Model>(KEPT), recent<Course>(KEPT)];
  const rays = recent<ReturnType<typeof buildRay>>(KEPT);
  return ({ axis, ray, folds }: Plan, near: Point): Wronskian => {
    const key = JSON.stringify(axis);
    const build = (): Model => buildModel(scene, precisionOf(axis.bits), potential.background);
    const { model, left, right, steps, bumps } = courses(key, (): Course =>
      buildCourse(models(String(axis.bits), build), axis, ray !== undefined),
    );
    const { precision, hole, wall } = model;
    const { A } = precision;
    let path: Path = { steps: [], end: right.x };
    if (ray && hole) {
      const follow = rays(key + JSON.stringify(ray), (): ReturnType<typeof buildRay> =>
        buildRay(precision, axis.reach, ray, bumps, { x: right.x, r: hole.radial.radius(right.x) }),
      );
      path = follow(near, folds);
    }
    const all = [...steps, ...path.steps];
    const length = A.sub(path.end, left.x);
    const poles = [left, right].flatMap(
      (tail: Tail): Big | Big[] => poleBeside(A, tail, fromDouble(near.re, near.im)) ?? [],
    );
    const at = (omega: Big): Big => {
      const square = A.mul(omega, omega);
      let wave = wall ? atWall(A, wall.reflectivity, omega) : outgoingWave(A, left, omega);
      for (const step of all) wave = advance(A, step, square, wave);
      const end = outgoingWave(A, right, omega);
      const mismatch = A.add(A.mul(wave.value, end.slope), A.mul(wave.slope, end.value));
      const value = A.mul(mismatch, A.exp(timesI(A.mul(omega, length))));
      return poles.reduce((product: Big, pole: Big): Big => A.mul(product, A.sub(omega, pole)), value);
    };
    return { A, at };
  };
}
