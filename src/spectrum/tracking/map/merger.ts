/**
 * Locates one exceptional point. Two modes ω₁ and ω₂ have a square-root singularity there, but their sum and
 * D = (ω₁ − ω₂)² are smooth, so Newton's method solves Re D = Im D = 0 for the two numbers of the scene.
 */
import { buildPotential, halfOf } from "../../../potential/build.ts";
import { folded } from "../../../potential/symmetry.ts";
import type { Window } from "../../../scene/types.ts";
import { Cache } from "../../cache.ts";
import { buildDeterminant } from "../../determinant.ts";
import { withDetours } from "../../detours.ts";
import { depthLimit } from "../../layout.ts";
import { minus, modulus, plus, scaled, squareRoot, times } from "../../scan/arithmetic.ts";
import { contains, distance } from "../../scan/contour.ts";
import { localScale, polish } from "../../scan/polish.ts";
import { CHECK, MAIN, type Scheme } from "../../scheme.ts";
import type { Mode, Point } from "../../types.ts";
import { unlessRefused } from "../range.ts";
import { type MapPlan, sceneAt } from "./plan.ts";

/** A place as fractions of the two ranges, which keeps the search apart from the map's steps. */
export type Spot = [u: number, v: number];

export interface Pair {
  mean: Point;
  /** D. */
  square: Point;
}

/** A pair at a spot, and its derivatives by the spot's two coordinates. */
export interface Tangent extends Pair {
  spot: Spot;
  slopes: [Pair, Pair];
  parity: Mode["parity"];
}

export interface Merger extends Point {
  spot: Spot;
}

/** Derivatives are differences over this fraction of a range. */
export const NUDGE = 1e-6;
const MAX_ITERATIONS = 14;
const MAX_RETREATS = 3;
/** As fractions of a range. Below the first step the slopes are kept; the second ends the iteration. */
const NEAR = 1e-5;
const CONVERGED = 1e-12;
/** The second discretisation must put the point within this fraction of the ranges. */
const CONFIRMED = 1e-7;
/** In local scales: nearer to the imaginary axis, a mode meets its own mirror image. */
const OFF_AXIS = 1e-3;
/** Slopes of D whose angle has a smaller sine than this are parallel: the two numbers act as one. */
const PARALLEL = 1e-5;

export function pairOf(a: Point, b: Point): Pair {
  return { mean: scaled(plus(a, b), 0.5), square: times(minus(a, b), minus(a, b)) };
}

/** The step to where D vanishes, if D were linear. */
export function stepToZero(square: Point, [{ square: a }, { square: b }]: [Pair, Pair]): Spot | undefined {
  const cross = (p: Point, q: Point): number => p.re * q.im - p.im * q.re;
  const area = cross(a, b);
  if (!(Math.abs(area) > PARALLEL * modulus(a) * modulus(b))) return undefined;
  return [cross(b, square) / area, cross(square, a) / area];
}

export function forecast(tangent: Tangent, [u, v]: Spot): Pair {
  const { spot, slopes } = tangent;
  const along = (key: keyof Pair): Point =>
    plus(tangent[key], plus(scaled(slopes[0][key], u - spot[0]), scaled(slopes[1][key], v - spot[1])));
  return { mean: along("mean"), square: along("square") };
}

const lengthOf = (step: Spot): number => Math.max(Math.abs(step[0]), Math.abs(step[1]));
const clamped = (at: number): number => Math.min(1, Math.max(0, at));

export class MergerFinder {
  private readonly cache: Cache = new Cache();
  private readonly plan: MapPlan;
  /** The local scale at the last pair. */
  private scale: number = 0;

  constructor(plan: MapPlan) {
    this.plan = plan;
  }

  /** "unconfirmed" for a point that the noise leaves uncertain. No step is longer than `reach` in either coordinate. */
  locate(start: Tangent, reach: Spot): Merger | "unconfirmed" | undefined {
    let here = start;
    let length = Infinity;
    for (let iteration = 0; iteration < MAX_ITERATIONS && length > CONVERGED; iteration++) {
      this.cache.nextGeneration();
      const step = stepToZero(here.square, here.slopes);
      if (!step) return undefined;
      length = lengthOf(step);
      const next = this.descend(here, step, Math.min(1, 1 / lengthOf([step[0] / reach[0], step[1] / reach[1]])));
      // D has stopped falling: in the noise, at the map's edge, or with no zero near.
      if (!next) break;
      const slopes = length < NEAR ? here.slopes : this.slopesAt(next);
      if (!slopes) return undefined;
      here = { ...next, slopes };
    }
    const rest = stepToZero(here.square, here.slopes);
    if (!rest || lengthOf(rest) > NEAR || here.mean.re < OFF_AXIS * this.scale) return undefined;
    const isOnMap = here.spot.every((at, k) => Math.abs(at + rest[k] - clamped(at + rest[k])) < CONFIRMED);
    if (!isOnMap || !contains(folded(this.plan.scene.window), here.mean)) return undefined;
    const second = this.pairAt(here.spot, here, here.parity, CHECK);
    const miss = second && stepToZero(second.square, here.slopes);
    if (!miss || Math.max(lengthOf(miss), lengthOf(rest)) > CONFIRMED) return "unconfirmed";
    // At the point itself each zero has only half its digits, so the mean is taken from either side.
    const [left, right] = [-NEAR, NEAR].map((aside) => {
      const spot: Spot = [here.spot[0] + aside, here.spot[1]];
      return this.pairAt(spot, forecast(here, spot), here.parity, MAIN)?.mean;
    });
    return { spot: here.spot, ...(left && right ? scaled(plus(left, right), 0.5) : here.mean) };
  }

  /** As much of the step as makes |D| fall. The slopes are still the old ones. */
  private descend(from: Tangent, step: Spot, most: number): Tangent | undefined {
    const retreats = lengthOf(step) < NEAR ? 0 : MAX_RETREATS;
    for (let retreat = 0, fraction = most; retreat <= retreats; retreat++, fraction /= 2) {
      const spot = from.spot.map((at, k) => clamped(at + fraction * step[k])) as Spot;
      const pair = this.pairAt(spot, forecast(from, spot), from.parity, MAIN);
      if (pair && modulus(pair.square) < (1 - fraction / 4) * modulus(from.square)) return { ...from, ...pair, spot };
    }
    return undefined;
  }

  private slopesAt(here: Tangent): [Pair, Pair] | undefined {
    const [first, second] = here.spot.map((at, k): Pair | undefined => {
      const nudge = at < 0.5 ? NUDGE : -NUDGE;
      const spot = here.spot.with(k, at + nudge) as Spot;
      const pair = this.pairAt(spot, forecast(here, spot), here.parity, MAIN);
      const slope = (key: keyof Pair): Point => scaled(minus(pair![key], here[key]), 1 / nudge);
      return pair && { mean: slope("mean"), square: slope("square") };
    });
    return first && second && [first, second];
  }

  /** The two zeros of the determinant nearest to those expected. */
  private pairAt([u, v]: Spot, { mean, square }: Pair, parity: Mode["parity"], scheme: Scheme): Pair | undefined {
    const { plan } = this;
    return unlessRefused((): Pair | undefined => {
      const whole = buildPotential(sceneAt(plan, [u * plan.x.steps, v * plan.y.steps]));
      const potential = parity && whole.isEven ? halfOf(whole, parity) : whole;
      const box = boxAround(plan.scene.window, mean, square, depthLimit(potential).depth);
      if (!box) return undefined;
      const determinant = buildDeterminant(withDetours(potential, box), box, scheme, this.cache);
      const scale = (this.scale = localScale(determinant, mean));
      const half = scaled(squareRoot(square), 0.5);
      const offset = Math.min(3e-3, Math.max(1e-5, (0.1 * modulus(half)) / scale));
      const first = polish(determinant, plus(mean, half), [], box, offset);
      if (!first) return undefined;
      // The first is divided out, so the search for the second must not begin on it.
      const opposite = minus(scaled(mean, 2), first);
      const isApart = distance(opposite, first) > 1e-3 * scale;
      const guess = isApart ? opposite : { re: first.re + 1e-3 * scale, im: first.im };
      const second = polish(determinant, guess, [first], box, 1e-4);
      return second && pairOf(first, second);
    });
  }
}

/** Room for a pair to be searched in, in coarse steps so that one iteration's blocks serve the next. */
function boxAround(window: Window, mean: Point, square: Point, depthLimit: number): Window | undefined {
  const { re, im } = folded(window);
  const size = Math.max(re[1] - re[0], im[1] - im[0]);
  const gap = Math.sqrt(modulus(square));
  if (mean.re <= 0 || mean.im < -depthLimit || gap > 2 * size || !contains({ re, im }, mean, size / 2))
    return undefined;
  const unit = 2 ** Math.floor(Math.log2(Math.min(modulus(mean), size) / 8));
  const span = (at: number, least: number): [number, number] => [
    Math.max(least, unit * Math.floor((at - gap) / unit - 0.5)),
    unit * Math.ceil((at + gap) / unit + 0.5),
  ];
  return { re: span(mean.re, mean.re / 8), im: span(mean.im, -depthLimit) };
}
