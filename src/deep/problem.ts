/** One scene as the deep stage sees it: what a box needs, and the Taylor method's route for it. */
import { wavenumber } from "../methods/taylor/exits.ts";
import { BITS_APART, plannerOf, type Plan, type Planner } from "../methods/taylor/plan.ts";
import { OutOfReach } from "../methods/taylor/series.ts";
import { routes, type Route } from "../methods/taylor/wronskian.ts";
import { halfOf } from "../potential/build.ts";
import { SIDES } from "../potential/ends.ts";
import type { Potential } from "../potential/types.ts";
import type { Scene, Window } from "../scene/types.ts";
import { branchScale, cutsOf, type Cuts } from "../spectrum/cuts.ts";
import { depthOf } from "../spectrum/determinant.ts";
import { withDetours } from "../spectrum/detours.ts";
import { closuresOf, depthLimit, layOut, opticalLength } from "../spectrum/layout.ts";
import { MAIN } from "../spectrum/scheme.ts";
import type { Mode, Point } from "../spectrum/types.ts";

/** Room round a box for the contour and the root finder, in units of 1/length; towards a branch point, as a fraction. */
const MARGIN = 0.25;
/** Poles are multiplied out to this far below a box, in the same units, as in doubles. */
const POLE_MARGIN = 2.5;
/** A complex path may take a phase of this much for each bit: some hundreds of steps. */
const MAX_PHASE = 20;

export interface Surroundings {
  /** With its margin. */
  box: Window;
  length: number;
  reach: number;
  poleDepth: number;
  cuts: Cuts | undefined;
}

/** Whether an error says that the Taylor steps cannot follow the scene there. */
export const isOutOfReach = (error: unknown): boolean => error instanceof OutOfReach || error instanceof RangeError;

export class Problem {
  /** About a throat, its right half. */
  readonly potential: Potential;
  readonly parity: Mode["parity"];
  readonly cuts: Cuts | undefined;
  private readonly planner: Planner;
  private readonly routeBy: (plan: Plan) => Route;

  constructor(scene: Scene, whole: Potential, parity?: Mode["parity"]) {
    this.potential = parity ? halfOf(whole, parity) : whole;
    this.parity = parity;
    this.cuts = cutsOf(closuresOf(this.potential));
    this.planner = plannerOf(this.potential);
    this.routeBy = routes(scene, whole, parity);
  }

  /** The potential with a detour at those horizons that the route for this box leaves through complex x. */
  private asRouted(box: Window): Potential {
    const { potential } = this;
    const { ends } = withDetours(potential, box);
    if (ends === potential.ends) return potential;
    try {
      const { departures } = this.plan({ box }, BITS_APART);
      const [left, right] = SIDES.map((side) => (departures[side] ? ends : potential.ends)[side]);
      return { ...potential, ends: { left, right } };
    } catch (error) {
      if (isOutOfReach(error)) return potential;
      throw error;
    }
  }

  /** The determinant varies on the scale of one over this. */
  lengthFor(box: Window): number {
    const depth = Math.min(depthOf(box), depthLimit(this.potential).depth / 2);
    const optical = opticalLength(layOut(this.asRouted(box), depth, MAIN));
    const centre = { re: (box.re[0] + box.re[1]) / 2, im: (box.im[0] + box.im[1]) / 2 };
    // Beside a branch point a short scale keeps the margins small, and with them the range that one path must serve.
    const least = this.cuts ? 1 / branchScale(this.cuts, centre, 1 / optical) : 0;
    return Math.max(optical, least) || 1 / Math.hypot(box.re[1], ...box.im);
  }

  surroundings(inner: Window): Surroundings {
    const { cuts } = this;
    const length = this.lengthFor(inner);
    const margin = (place: number, isInwards: boolean): number =>
      Math.min(MARGIN / length, cuts?.axis && isInwards ? MARGIN * Math.abs(place) : Infinity);
    const { re, im } = inner;
    const box: Window = {
      re: [Math.max(0, re[0] - margin(re[0], true)), re[1] + margin(re[1], false)],
      im: [im[0] - margin(im[0], im[0] > 0), im[1] + margin(im[1], im[1] < 0)],
    };
    const reach = Math.hypot(box.re[1], Math.max(-box.im[0], box.im[1])) + MARGIN / length;
    return { box, length, reach, poleDepth: depthOf(box) + POLE_MARGIN / length, cuts };
  }

  private plan({ box }: Pick<Surroundings, "box">, target: number): Plan {
    const far = { re: box.re[1], im: box.im[0] < 0 ? box.im[0] : box.im[1] };
    return this.planner.plan(far, BITS_APART * Math.ceil(target / BITS_APART), { re: box.re[0], im: box.im[0] });
  }

  /** The bits of the most exact step, known before any is made. Infinity where there is no plan. */
  bitsFor(box: Window, target: number): number {
    try {
      return this.plan(this.surroundings(box), target).axis.bits;
    } catch (error) {
      if (isOutOfReach(error)) return Infinity;
      throw error;
    }
  }

  /**
   * One route for the whole box, so that the determinant is one analytic function there. `lost` is in bits, where
   * that is known better than the plan's estimate.
   */
  route(near: Surroundings, target: number, lost?: number): Route {
    const { re, im } = near.box;
    const plan = this.plan(near, target);
    if (lost !== undefined) plan.axis.bits = BITS_APART * Math.ceil((target + lost) / BITS_APART);
    // A step's polynomials cost the cube of their order, so the steps suit the box more closely than to an octave.
    plan.axis.reach = Math.round(2 * Math.log2(near.reach)) / 2;
    const corners = re.flatMap((x) => im.map((y): Point => ({ re: x, im: y })));
    // What the wave must die by along a complex path goes as the depth.
    const foldsAt = (omega: Point): number =>
      plan.folds + (omega.im < 0 ? omega.im / im[0] : 0) * (Math.LN2 * plan.axis.bits - plan.folds);
    const departures = { ...plan.departures };
    for (const side of SIDES) {
      const [departure, end] = [departures[side], this.potential.ends[side]];
      if (!departure) continue;
      const ray = departure.ray.level > 0 ? departure.ray : { ...departure.ray, reach: plan.axis.reach };
      const { angle, turn } = ray;
      const needs = corners.map((omega) => {
        const k = wavenumber(omega, end.kind === "power" ? end.mass : undefined);
        const share = foldsAt(omega) / plan.folds;
        const rate = (turn * k.re * Math.sin(angle) + k.im * Math.cos(angle)) / share;
        return { k: { re: k.re / share, im: k.im / share }, rate };
      });
      const slowest = needs.reduce((a, b) => (a.rate < b.rate ? a : b));
      const phase = (near.reach * plan.folds) / (2 * slowest.rate);
      if (!(phase > 0 && phase < MAX_PHASE * plan.axis.bits) && ray.level === 0)
        throw new OutOfReach("No one path serves the whole box.");
      const relief = { k: slowest.k, rate: (2 * plan.axis.bits) / plan.folds, least: Math.min(plan.axis.bits, target) };
      departures[side] = { ...departure, ray: ray.level > 0 ? ray : { ...ray, relief }, k: slowest.k };
    }
    return this.routeBy({ ...plan, departures });
  }
}
