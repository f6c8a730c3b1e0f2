/** A determinant in extended precision that the main solver's scan can use, good for one box. */
import { toDouble } from "../math/extended/index.ts";
import type { End } from "../methods/taylor/march.ts";
import { BITS_APART } from "../methods/taylor/plan.ts";
import type { Window } from "../scene/types.ts";
import type { Value } from "../spectrum/chain.ts";
import type { Cuts } from "../spectrum/cuts.ts";
import { depthOf, type Detail, type Scannable } from "../spectrum/determinant.ts";
import type { Point } from "../spectrum/types.ts";
import { Chain } from "./chain.ts";
import { isOutOfReach, type Problem, type Surroundings } from "./problem.ts";
import { lossBetween, type Profile } from "./profile.ts";

/** Losses are first measured at this fraction of ω, which takes about as small a part of the bits. */
const PROBE = 0.25;
/** The bits by which such a forecast may fall short, as a faint echo sets in late. */
const FORECAST_ERROR = 20;
/** Without a forecast, the plan's estimate of the loss is raised by this factor, as a tail begins further out. */
const SPARE_LOSS = 1.4;
/** Fewer bits lost than this are not worth grading. */
const LEAST_GRADED = 96;
/** Bits for the rounding that gathers over the steps, and for a loss that is greater between the corners. */
const GUARD = 28;
/** The bits of a value on a contour, as in doubles. */
const ROUGH = 27;
/** Two determinants whose logarithms differ by less than this can use each other's slopes. */
const ALIKE = 0.1;

export interface Request {
  /** In the right half-plane. */
  box: Window;
  /** The bits wanted of the determinant. */
  target: number;
  /** Whether each step gets only the bits that it is measured to need. */
  isGraded: boolean;
  /** The determinant that this one is to confirm. */
  like?: DeepDeterminant;
}

const inside = ([low, high]: number[]): number[] => [0.0137, 0.9871].map((t) => low + t * (high - low));

/** Just inside the corners, where no pole or mode is likely to lie. They are at the bottom and the top by turns. */
function cornersOf({ re, im }: Window): Point[] {
  return inside(re).flatMap((x) => inside(im).map((y) => ({ re: x, im: y })));
}

/** Undefined if any reading is noise, which tells nothing. */
function profilesOf(chain: Chain, box: Window): Profile[] | undefined {
  const readings = cornersOf(box).map((corner) => chain.read(corner, true));
  return readings.every(({ noise }) => noise < -1) ? readings.flatMap(({ profile }) => profile ?? []) : undefined;
}

/** Of the same box at a fraction of its ω. `wanted` are the bits of the route that it stands for. */
function forecastOf(problem: Problem, { re, im }: Window, wanted: number): Profile[] | undefined {
  const near = problem.surroundings({ re: [PROBE * re[0], PROBE * re[1]], im: [PROBE * im[0], PROBE * im[1]] });
  // The ends move with every other precision.
  const target = BITS_APART * (2 - (Math.ceil(wanted / BITS_APART) % 2));
  try {
    const lost = problem.bitsFor(near.box, target) - target;
    const chain = new Chain(problem.route(near, target, SPARE_LOSS * lost), near);
    chain.grade(() => Infinity, false);
    return profilesOf(chain, near.box);
  } catch (error) {
    if (isOutOfReach(error)) return undefined;
    throw error;
  }
}

export class DeepDeterminant implements Scannable {
  readonly length: number;
  /** Its fast trend is already taken out. */
  readonly width: number = 0;
  readonly reach: number;
  readonly branchCut: boolean;
  readonly cuts: Cuts | undefined;
  normalisation: string = "own";
  readonly box: Window;
  onEvaluate: (() => void) | undefined;
  private readonly chain: Chain;
  private readonly wanted: number;
  /** Where its steps are graded. The confirming determinant needs no pilot then. */
  readonly measured: Profile[] | undefined;

  /** Throws `OutOfReach` or `RangeError` where the scene cannot be followed. */
  constructor(problem: Problem, { box, target, isGraded, like }: Request) {
    const near: Surroundings = problem.surroundings(box);
    this.box = near.box;
    this.length = near.length;
    this.reach = near.reach;
    this.cuts = near.cuts;
    this.branchCut = near.cuts?.axis ?? false;
    const wanted = target + GUARD;
    // A confirming determinant has more bits for the sake of other steps, and need not be summed to them.
    const summed = (this.wanted = like?.wanted ?? wanted);
    const allowed = problem.bitsFor(box, wanted) - wanted;
    const isPiloted = isGraded && allowed >= LEAST_GRADED && !like?.measured;
    const forecast = isPiloted ? forecastOf(problem, box, wanted) : like?.measured;
    const [factor, doubt] = isPiloted ? [1 / PROBE, FORECAST_ERROR] : [1, 0];
    // The plan's estimate is of an echo from end to end. One from a barrier in the middle loses only half as many bits.
    const peaks = forecast?.flatMap(({ lefts, rights }) => lefts.map((size, k) => factor * (size + rights[k])));
    const lost = peaks ? peaks.reduce((a, b) => Math.max(a, b), 0) + doubt : SPARE_LOSS * allowed;
    let route = problem.route(near, wanted, lost);
    // The ends of a Gaussian lie further out than the pilot's, and so lose more.
    const atEnds = [route.left, route.right].map(({ x }) =>
      forecast ? lossBetween(forecast, factor, [toDouble(x), toDouble(x)], 0) : 0,
    );
    // A pole that the tail leaves out may still have a mode right beside it.
    const lacksPoles = ({ tail }: End): boolean => tail !== undefined && tail.complete < 2 * depthOf(near.box);
    const needed = Math.max(...atEnds, [route.left, route.right].some(lacksPoles) ? SPARE_LOSS * allowed : 0);
    if (wanted + needed > route.bits + GUARD / 2) route = problem.route(near, wanted, needed + FORECAST_ERROR);
    const chain = (this.chain = new Chain(route, near));
    if (forecast) {
      chain.grade((edges, growth) => summed + doubt + lossBetween(forecast, factor, edges, growth), true);
      const measured = (this.measured = profilesOf(chain, near.box));
      chain.grade(
        (edges, growth) => (measured ? summed + lossBetween(measured, 1, edges, growth) : Infinity),
        true,
        GUARD,
      );
      const level = (half: number): Profile[] => measured?.filter((_, k) => k % 2 === half) ?? [];
      if (measured) chain.expect([level(0), level(1)], inside(near.box.im));
    } else chain.grade(() => Infinity, !like);
    if (like) this.normalisation = this.isAlike(like) ? like.normalisation : "another";
  }

  evaluate(re: number, im: number, detail: Detail = "full"): Value {
    this.onEvaluate?.();
    const at = { re: Math.abs(re), im };
    let { log, phase, noise } = this.chain.read(
      at,
      detail !== "bare",
      detail === "rough" ? ROUGH + GUARD : this.wanted,
    );
    // Before a wall whose R starts from −1, ω = 0 is no mode: divide by −iω.
    if (this.cuts?.law?.startsAsDirichlet) {
      if (re === 0 && im === 0) noise = 0;
      else [log, phase] = [log - Math.log(Math.hypot(re, im)), phase - Math.atan2(-at.re, im)];
    }
    const size = Math.max(0, noise || 0);
    // det M(−ω̄) is the conjugate of det M(ω).
    const [x, y] = [Math.cos(phase), Math.sin(re < 0 ? -phase : phase)].map((part) => part * Math.exp(-size));
    return { re: x, im: y, exponent: log + size, noise: Math.exp(noise - size) };
  }

  /** How fast ln |W| grows downwards. It is twice the length of an echo where that outweighs the direct wave. */
  descent({ re, im }: Point): number {
    const step = 0.5 / this.length;
    const [below, above] = [im, im + step].map((y) => this.chain.read({ re, im: y }, false).bare);
    return (below - above) / step;
  }

  private isAlike(other: DeepDeterminant): boolean {
    const corners = cornersOf(this.box);
    return [corners[0], corners[3]].every((corner) => {
      const [own, theirs] = [this, other].map(({ chain }) => chain.read(corner, false));
      return Math.abs(own.log - theirs.log) < ALIKE;
    });
  }
}
