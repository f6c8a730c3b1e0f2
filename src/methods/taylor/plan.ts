/**
 * The free choices for one ω: the precision, where bumps are dropped, and the complex paths. The double-precision
 * potential guides them, and lends no number to the answer.
 */
import { OUTWARDS, reachesEnd, SIDES, type Side } from "../../potential/ends.ts";
import type { Potential, Term } from "../../potential/types.ts";
import type { Point } from "../../spectrum/types.ts";
import { exitOf, type Departure, type Hump } from "./exits.ts";
import { OutOfReach } from "./series.ts";
import { outermost, spacetimeOf } from "./spacetime.ts";

/** Precisions are multiples of this, so that neighbouring modes share their steps. */
export const BITS_APART = 32;
/** Here one mode takes minutes. It leaves room for 100 digits of the deepest mode that a window may hold. */
const MAX_BITS = 2560;
/** A line to a horizon is steep past 70°, and the real axis may then take this many times its bits. */
const STEEP = (70 * Math.PI) / 180;
const DIRECT = 3;

export interface AxisPlan {
  bits: number;
  /** log₂ of the greatest |ω|. */
  reach: number;
  /** In widths from its centre, where each Gaussian is dropped. */
  gaussianRange: number;
  /** The range of x outside which formulas without an edge are dropped. */
  formulaRange?: number[];
  /** The steps on the real axis go at least this far. */
  stops: Partial<Record<Side, { x: number; isRay: boolean }>>;
  /** 0 or 1, by turns from one precision to the next. It moves the ends. */
  stagger: number;
}

export interface Plan {
  axis: AxisPlan;
  departures: Partial<Record<Side, Departure>>;
  /** What is dropped is below e^−folds, even as an echo. */
  folds: number;
}

export interface Planner {
  /** A typical frequency of the scene; 0 if it has no length. */
  frequency: number;
  hasBranchCut: boolean;
  /** For Re ω ≥ 0, and an error of about 2^−target. Its paths also serve a smaller ω, as far round as `steepest`. */
  plan: (omega: Point, target: number, steepest?: Point) => Plan;
}

/** The greatest distance outwards on each side, in the order of SIDES. */
const outmost = (places: number[]): number[] =>
  SIDES.map((side) => places.reduce((most, x) => Math.max(most, OUTWARDS[side] * x), -Infinity));

export function plannerOf(potential: Potential): Planner {
  const { terms, junctions, background } = potential;
  const spacetime = spacetimeOf(background);
  const humps = (isGaussian: boolean): Hump[] =>
    terms.flatMap(({ decay, typed }: Term): Hump[] =>
      decay && !typed && (decay.rate === Infinity) === isGaussian ? [decay] : [],
    );
  const [gaussians, sechs] = [humps(true), humps(false)];
  const exits = SIDES.map((side) => exitOf(potential, spacetime, side, sechs));
  const [start, end] = potential.range;
  const flanks = (bumps: Hump[], widths: number): number[] =>
    bumps
      .flatMap(({ centre, width }) => [centre - widths * width, centre + widths * width])
      .map((x) => Math.min(end, Math.max(start, x)));

  const features = [
    ...junctions,
    ...flanks([...gaussians, ...sechs, ...terms.flatMap(({ typed, decay }) => (typed && decay) ?? [])], 3),
  ];
  if (!spacetime && background.terms.length > 0) features.push(-1.5 * background.scale, 1.5 * background.scale);
  const marks = exits.flatMap(({ mark }, k) => (mark === undefined ? [] : OUTWARDS[SIDES[k]] * mark));
  const extent = features.length + marks.length > 0 ? outmost([...features, ...marks]) : [0, 0];
  const frequency = extent[0] + extent[1] > 0 ? 1 / (extent[0] + extent[1]) : 0;
  // A metric's V may switch itself off for good; the steps must pass that kink.
  const isSwitchedOff = SIDES.map(
    (side) =>
      spacetime !== undefined &&
      spacetime.edges[outermost(spacetime, side).edge].order > 1 &&
      !background.terms.some((term) => reachesEnd(term, side)),
  );

  const planTo = (omega: Point, target: number, steepest: Point): Plan => {
    const folds = target * Math.LN2;
    const stagger = Math.round(target / BITS_APART) % 2;
    const spread = 2 * Math.max(0, -omega.im) * Math.max(0, ...gaussians.map(({ width }: Hump): number => width));
    const gaussianRange = gaussians.length > 0 ? Math.ceil(spread + Math.sqrt(spread ** 2 + 2 * folds)) : 0;
    const felt = terms.flatMap(({ typed, decay }) => {
      const distance = typed && (decay?.distance(Math.max(0, -omega.im), folds) ?? Infinity);
      if (distance === Infinity) throw new OutOfReach("A formula's tail cannot be dropped.");
      return decay && distance ? flanks([{ centre: decay.centre, width: distance }], 1) : [];
    });
    const formulaRange =
      felt.length > 0 ? outmost(felt).map((distance, k) => OUTWARDS[SIDES[k]] * distance) : undefined;
    const layers = outmost([...features, ...felt, ...flanks(gaussians, gaussianRange)]);
    const reached = layers.map((distance, k) => Math.max(distance, exits[k].mark ?? extent[k]));
    const stops: AxisPlan["stops"] = {};
    const departures: Plan["departures"] = {};
    let [depth, growth] = [Math.max(0, -omega.im), 0];
    for (const [k, side] of SIDES.entries()) {
      const departure = exits[k].leave({
        omega,
        steepest,
        folds,
        stagger,
        nearest: layers[k],
        opposite: -reached[1 - k],
      });
      if (departure) {
        [departures[side], reached[k]] = [departure, departure.distance];
        depth = Math.max(depth, -departure.k.im);
        growth += departure.growth;
        stops[side] = { x: OUTWARDS[side] * departure.distance, isRay: true };
      } else if (isSwitchedOff[k])
        stops[side] = { x: OUTWARDS[side] * (extent[k] + background.scale / 8), isRay: false };
    }
    // Rounding at one end returns from the other as an echo, amplified by e^(2|Im ω|L).
    growth += 2 * depth * Math.max(0, reached[0] + reached[1]);
    const bits = target + BITS_APART * Math.round(growth / Math.LN2 / BITS_APART);
    if (!(bits <= MAX_BITS)) throw new OutOfReach("The mode lies too deep.");
    const reach = Math.ceil(Math.log2(Math.max(Math.hypot(omega.re, omega.im), Number.EPSILON * frequency) || 1));
    return { axis: { bits, reach, gaussianRange, formulaRange, stops, stagger }, departures, folds };
  };
  // A steep line to a horizon is long. The real axis, which serves Re ω = 0 too, is better unless it costs far more bits.
  const plan = (omega: Point, target: number, steepest: Point = omega): Plan => {
    const first = planTo(omega, target, steepest);
    if (!Object.values(first.departures).some(({ ray }) => !ray.far && ray.angle > STEEP)) return first;
    try {
      const direct = planTo(omega, target, { re: 0, im: steepest.im });
      return steepest.im < -steepest.re && direct.axis.bits <= DIRECT * first.axis.bits ? direct : first;
    } catch (error) {
      if (error instanceof OutOfReach) return first;
      throw error;
    }
  };
  return { frequency, hasBranchCut: exits.some(({ hasCut }) => hasCut), plan };
}
