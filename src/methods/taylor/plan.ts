/**
 * The free choices for one ω: the precision, where bumps are dropped, and the complex path. The double-precision
 * potential guides them, and lends no number to the answer.
 */
import type { Potential, Term } from "../../potential/types.ts";
import type { Point } from "../../spectrum/types.ts";
import { metricOf, type Metric } from "./formulas.ts";
import { OutOfReach } from "./series.ts";
import { transientsOf } from "./transients.ts";

/** Precisions are multiples of this, so that neighbouring modes share their steps. */
export const BITS_APART = 32;
/** Here one mode takes minutes. */
const MAX_BITS = 1280;
/** Angles at which a path may leave a sech² bump behind. The bump's poles lie at 90°. */
const SLANTS = [0, 1, 2, 3].map((k: number): number => (k * Math.PI) / 8);
/** A transient that is still felt at this many times the ray's safe start will always be. */
const FURTHEST = 1e4;

export interface RayPlan {
  metric: Metric;
  /** First it goes at `slant` in x until the sech² bumps have died, then on at `angle` in r. */
  slant: number;
  slantLength: number;
  angle: number;
}

export interface AxisPlan {
  bits: number;
  /** log₂ of the greatest |ω|. */
  reach: number;
  /** In widths from its centre, where each Gaussian is dropped. */
  gaussianRange: number;
  /** The steps on the real axis go at least this far. */
  right: number | undefined;
  /** 0 or 1, by turns from one precision to the next. It moves the ends. */
  stagger: number;
}

export interface Plan {
  axis: AxisPlan;
  ray: RayPlan | undefined;
  /** What is dropped is below e^−folds, even as an echo. */
  folds: number;
}

export interface Planner {
  /** A typical frequency of the scene; 0 if it has no length. */
  frequency: number;
  hasBranchCut: boolean;
  /** For Re ω ≥ 0, and an error of about 2^−target. */
  plan: (omega: Point, target: number) => Plan;
}

type Hump = { centre: number; width: number };

const roundUp = (value: number, ratio: number): number =>
  value > 0 ? ratio ** Math.ceil(Math.log(value) / Math.log(ratio)) : 0;
const greatest = (values: number[]): number =>
  values.reduce((a: number, b: number): number => Math.max(a, b), -Infinity);

/** The cheapest way from x past the sech² bumps, and the e-folds by which an echo grows along it. */
function slantPast(
  bumps: Hump[],
  x: number,
  omega: Point,
  folds: number,
): { slant: number; slantLength: number; growth: number } {
  let best = { slant: 0, slantLength: 0, growth: Infinity, cost: Infinity };
  for (const slant of SLANTS) {
    const rate = Math.max(0, -2 * (omega.re * Math.sin(slant) + omega.im * Math.cos(slant)));
    const lengths = bumps.map(({ centre, width }: Hump): number => {
      const net = (2 * Math.cos(slant)) / width - rate;
      return net > 0 ? (folds - (2 / width + 2 * Math.min(0, omega.im)) * (x - centre)) / net : Infinity;
    });
    const slantLength = roundUp(Math.max(0, ...lengths), 1.25);
    const cost = slantLength * (folds + rate * slantLength) ** 3;
    if (cost < best.cost) best = { slant, slantLength, growth: rate * slantLength, cost };
  }
  return best;
}

export function plannerOf({ terms, junctions, background, ends }: Potential): Planner {
  const { chart } = background;
  const humps = (isGaussian: boolean): Hump[] =>
    terms.flatMap(({ decay }: Term): Hump[] => (decay && (decay.rate === Infinity) === isGaussian ? [decay] : []));
  const [gaussians, sechs] = [humps(true), humps(false)];
  const far = ends.right.kind === "power" ? ends.right : undefined;
  const metric = metricOf(background.written());
  const transients = far && metric ? transientsOf(metric, far.scale) : undefined;

  const marks = [...junctions];
  for (const { centre, width } of [...gaussians, ...sechs]) marks.push(centre - 3 * width, centre + 3 * width);
  if (chart) {
    const gap = 0.1 * Math.min(chart.inner, chart.outer - chart.inner);
    if (terms.some((term: Term): boolean => term.from === -Infinity)) marks.push(chart.tortoise(chart.inner + gap));
    if (far) marks.push(chart.tortoise(far.start));
    else if (chart.outer < Infinity && terms.some((term: Term): boolean => term.to === Infinity)) {
      marks.push(chart.tortoise(chart.outer - 0.1 * (chart.outer - chart.inner)));
    }
  } else if (background.terms.length > 0) marks.push(-1.5 * background.scale, 1.5 * background.scale);
  const [first, last] = marks.length > 0 ? [-greatest(marks.map((x: number): number => -x)), greatest(marks)] : [0, 0];
  const frequency = last > first ? 1 / (last - first) : 0;

  const plan = (omega: Point, target: number): Plan => {
    const folds = target * Math.LN2;
    const depth = Math.max(0, -omega.im);
    const stagger = Math.round(target / BITS_APART) % 2;
    const spread = 2 * depth * Math.max(0, ...gaussians.map(({ width }: Hump): number => width));
    const gaussianRange = gaussians.length > 0 ? Math.ceil(spread + Math.sqrt(spread ** 2 + 2 * folds)) : 0;
    const from = Math.min(first, ...gaussians.map(({ centre, width }: Hump): number => centre - gaussianRange * width));
    let to = Math.max(last, ...gaussians.map(({ centre, width }: Hump): number => centre + gaussianRange * width));
    let growth = 0;
    let ray: RayPlan | undefined;
    if (far && transients) {
      const tortoise = far.place;
      let r = far.start * (1.2 + 0.15 * stagger);
      while (transients.folds(r) < folds + 2 * depth * (tortoise(r) - first)) {
        if ((r *= 1.1) > FURTHEST * far.start)
          throw new OutOfReach("The metric's exponential tail outweighs the rest.");
      }
      to = Math.max(to, tortoise(r));
      const { slant, slantLength, growth: onSlant } = slantPast(sechs, to, omega, folds);
      const argument = Math.atan2(omega.im, omega.re);
      const angle = (Math.PI / 4) * (argument > Math.PI / 8 ? 1 : argument > -Math.PI / 6 ? 2 : 3);
      ray = { metric: transients.heldAt(r), slant, slantLength, angle };
      growth = onSlant;
    }
    // Rounding at one end returns from the other as an echo, amplified by e^(2|Im ω|L).
    growth += 2 * depth * (to - from);
    const bits = target + BITS_APART * Math.round(growth / Math.LN2 / BITS_APART);
    if (!(bits <= MAX_BITS)) throw new OutOfReach("The mode lies too deep.");
    const reach = Math.ceil(Math.log2(Math.max(Math.hypot(omega.re, omega.im), Number.EPSILON * frequency) || 1));
    // A metric's V may switch itself off for good; the steps must pass that kink.
    const isSwitchedOff = chart?.outer === Infinity && background.terms.at(-1)?.to !== Infinity;
    const right = ray ? to : isSwitchedOff ? last + background.scale / 8 : undefined;
    return { axis: { bits, reach, gaussianRange, right, stagger }, ray, folds };
  };
  return { frequency, hasBranchCut: far !== undefined, plan };
}
