/** The function whose zeros are the modes: the left solution, carried to the right end and set against the wave there. */
import * as exact from "../../math/extended/index.ts";
import type { Arithmetic, Big } from "../../math/extended/index.ts";
import { recent } from "../../math/recent.ts";
import { OUTWARDS, SIDES, type Side } from "../../potential/ends.ts";
import type { Potential } from "../../potential/types.ts";
import type { Scene } from "../../scene/types.ts";
import type { Mode, Point } from "../../spectrum/types.ts";
import { reflectivityAt, wallRow } from "../wall.ts";
import { axisSteps } from "./axis.ts";
import { advance, type End, type Step, type Wave } from "./march.ts";
import { buildModel, type Model } from "./model.ts";
import type { AxisPlan, Plan } from "./plan.ts";
import { precisionOf } from "./precision.ts";
import { buildRay } from "./ray.ts";
import { regularEnd } from "./regular.ts";
import { tailEnd } from "./tail.ts";
import { clip, type Term } from "./terms.ts";

const { compare, fromDouble, magnitude, negate, timesI, ZERO } = exact;

/** How many precisions, and sets of steps, are kept for the next modes. */
const KEPT = 16;
/** In octaves of z: how much farther out every other precision begins its tails. */
const STAGGER = 0.3;

type Parity = NonNullable<Mode["parity"]>;

export interface Wronskian {
  A: Arithmetic;
  at: (omega: Big) => Big;
}

/** A Wronskian in its parts, each good to 2^−bits. */
export interface Route {
  A: Arithmetic;
  bits: number;
  left: End;
  steps: Step[];
  right: End;
}

interface Course {
  model: Model;
  /** Where a ray leaves, this is only its start. */
  ends: Record<Side, End>;
  steps: Step[];
}

const endless = (terms: Term[], side: Side): Term[] => terms.filter(({ from, to }) => !(side === "left" ? from : to));

function buildCourse(model: Model, { gaussianRange, formulaRange, stops, stagger, reach }: AxisPlan): Course {
  const { precision, space, wall } = model;
  const { A } = precision;
  const terms = model.terms.flatMap((term: Term): Term[] => {
    if (term.kind === "formula" && !(term.from && term.to))
      return formulaRange
        ? clip([term], term.from ?? fromDouble(formulaRange[0]), term.to ?? fromDouble(formulaRange[1]))
        : [];
    if (term.kind !== "bump" || term.bump.shape !== "gaussian") return [term];
    const range = A.times(term.bump.width, gaussianRange);
    return clip([term], A.sub(term.bump.centre, range), A.add(term.bump.centre, range));
  });
  const limits = { left: wall ? undefined : space?.from, right: space?.to };
  const marks = [
    ...terms.flatMap(({ from, to }) => [from, to]),
    ...model.shells.map(({ x }) => x),
    wall?.x,
    ...SIDES.flatMap((side) => [limits[side], stops[side] && fromDouble(stops[side].x)]),
  ].filter((x) => x !== undefined);

  const closed = SIDES.map((side): End | undefined => {
    if (wall && side === "left")
      return { x: wall.x, wave: (omega) => atWall(A, reflectivityAt(wall.reflectivity, omega), omega) };
    const [x, cap] = [limits[side], space?.ends[side].capped?.cap];
    if (!x || !cap) return undefined;
    const room = marks.reduce(
      (least, mark) => (compare(mark, x) === 0 ? least : Math.min(least, magnitude(A.sub(mark, x)) - 1)),
      1 - reach,
    );
    return regularEnd(precision, terms, { cap, x, inwards: -OUTWARDS[side], widest: room - stagger });
  });
  const edges = [...marks, ...closed.flatMap((end) => end?.x ?? [])].toSorted(compare);
  const open = (side: Side, edge: Big | undefined): End =>
    tailEnd(model, stops[side]?.isRay ? [] : endless(terms, side), OUTWARDS[side], edge, STAGGER * stagger);
  const left = closed[0] ?? open("left", edges.at(0));
  const right = closed[1] ?? open("right", edges.at(-1) ?? left.x);
  const steps = axisSteps(model, clip(terms, left.x, right.x), left.x, right.x, reach);
  return { model, ends: { left, right }, steps };
}

function atWall(A: Arithmetic, reflectivity: Big, omega: Big): Wave {
  const { value, slope, rate } = wallRow(A, reflectivity);
  return { value, slope: A.sub(slope, timesI(A.mul(omega, rate))) };
}

/** What lies right of a throat, with the wall there that keeps one parity. */
function halved(model: Model, parity: Parity): Model {
  const shells = model.shells
    .filter(({ x }) => compare(x, ZERO) >= 0)
    .map(({ x, strength }) => ({ x, strength: exact.isZero(x) ? exact.scale(strength, -1) : strength }));
  const wall = { x: ZERO, reflectivity: fromDouble(parity === "even" ? 1 : -1) };
  return { ...model, terms: clip(model.terms, ZERO, undefined), shells, wall };
}

/** For one scene: the route by a plan. With a `parity`, the plans are for the right half. */
export function routes(scene: Scene, potential: Potential, parity?: Parity): (plan: Plan) => Route {
  const [models, courses] = [recent<Model>(KEPT), recent<Course>(KEPT)];
  const rays = recent<ReturnType<typeof buildRay>>(KEPT);
  return ({ axis, departures, folds }: Plan): Route => {
    const key = JSON.stringify(axis);
    const build = (): Model => {
      const whole = buildModel(scene, precisionOf(axis.bits), potential.background);
      return parity ? halved(whole, parity) : whole;
    };
    const { model, ends, steps } = courses(key, (): Course => buildCourse(models(String(axis.bits), build), axis));
    const { precision, space } = model;
    const { A } = precision;
    const [left, right] = SIDES.map((side): End => {
      const departure = departures[side];
      if (!departure || !space) return ends[side];
      const { ray, k } = departure;
      const { x } = ends[side];
      const bumps = endless(model.terms, side).flatMap((term) =>
        term.kind === "bump" && term.bump.shape !== "gaussian" ? [term.formula] : [],
      );
      // One path serves both sides of a throat, if they are alike.
      const isImage =
        potential.background.isEven && bumps.length === 0 && compare(ends.left.x, negate(ends.right.x)) === 0;
      const along = isImage ? "right" : side;
      const follow = rays(key + along + JSON.stringify(ray), () =>
        buildRay(precision, ray, {
          x: ends[along].x,
          r: space.radius(x),
          outwards: OUTWARDS[along],
          metric: space.ends[along].rescaled(ray.metric()),
          bumps,
        }),
      );
      return { ...follow(k, folds), x };
    });
    return { A, bits: axis.bits, left, steps, right };
  };
}

/** For one scene: the Wronskian by a plan, good near that plan's ω. */
export function wronskians(scene: Scene, potential: Potential): (plan: Plan, near: Point) => Wronskian {
  const routeBy = routes(scene, potential);
  return (plan, near) => {
    const { A, left, steps, right } = routeBy(plan);
    const length = A.sub(right.x, left.x);
    const poles = [left, right].flatMap((end) => end.poleBeside?.(fromDouble(near.re, near.im)) ?? []);
    const at = (omega: Big): Big => {
      const square = A.mul(omega, omega);
      let wave = left.wave(omega);
      for (const step of steps) wave = advance(A, step, square, wave);
      const end = right.wave(omega);
      const mismatch = A.add(A.mul(wave.value, end.slope), A.mul(wave.slope, end.value));
      const value = A.mul(mismatch, A.exp(timesI(A.mul(omega, length))));
      return poles.reduce((product: Big, pole: Big): Big => A.mul(product, A.sub(omega, pole)), value);
    };
    return { A, at };
  };
}
