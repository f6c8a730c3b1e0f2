/** A path into the upper half of the complex ρ plane, as a row of blocks. */
import { Complex } from "complex.js";
import { chebyshevGrid, rowTimes, type ChebyshevGrid } from "../../math/chebyshev.ts";
import { split } from "../../math/linear.ts";
import { interpolationError, isResolved } from "../../math/resolution.ts";
import { CUT_CAVEAT } from "../../potential/formulas.ts";
import type { Continuation, PowerTail, Side } from "../../potential/ends.ts";
import { InputError } from "../../scene/errors.ts";
import { MAX_PHASE, MAX_POINTS, pointsFor, termsFor } from "../blocks/block.ts";
import type { Cache } from "../cache.ts";
import type { Chain, EndValue } from "../chain.ts";
import type { Scheme } from "../scheme.ts";
import { eliminateComplex } from "./ray-block.ts";

const EPSILON = Number.EPSILON;
/** The incoming wave in the starting value is this small already; the ray must suppress it the rest of the way. */
const START_ERROR = 2e-3;
/** The ray ends only where |V/ω²| is below this, so that all rays normalise the wave nearly alike. */
const FAR = 0.02;
/** The ray for damped modes serves up to this arg ω. */
export const SECTOR_EDGE = Math.PI / 18;
const MAX_LINKS = 20_000;

interface Link {
  /** Δx, and its size. */
  widthRe: number;
  widthIm: number;
  size: number;
  series: Float64Array;
  doubt: number;
}

export interface Ray {
  links: Link[];
  end: {
    rho: Complex;
    /** In x, from the start. */
    span: Complex;
    f: Complex;
    V: Complex;
    /** |d ln V/dx|. */
    slope: number;
    /** ∫ V dx up to here; and from here on, if V goes on as the power of ρ that it follows here. */
    area: Complex;
    rest: Complex;
  };
}

export interface Course {
  /** The direction of the next step in ρ, and its greatest length. */
  heading: (here: { rho: Complex; span: Complex; f: Complex; step: number }) => [angle: number, most: number];
  /** The least decay of e^(iωx) across a span, per unit |ω|, over the directions of ω that the ray serves. */
  decay: (spanRe: number, spanIm: number) => number;
  /** In place of FAR. */
  far?: number;
  /** What has been taken from V, and has left its rounding. */
  level?: number;
  /** Set if V dies exponentially in the end, at this rate. */
  rate?: number;
}

const delta = new Float64Array(8);
const stretch = split(MAX_POINTS);
const potential = split(MAX_POINTS);
const point = new Float64Array(5);

interface Stretch {
  widthRe: number;
  widthIm: number;
  size: number;
  height: number;
  areaRe: number;
  areaIm: number;
  /** The relative Chebyshev tail of dx/dt and of V. */
  tail: number;
}

export function relativeTail(
  grid: ChebyshevGrid,
  { re, im }: { re: Float64Array; im: Float64Array },
  size: number,
): number {
  return size > 0 ? Math.max(interpolationError(grid, re), interpolationError(grid, im)) / size : 0;
}

/** Fills `stretch` and `potential` for the step from r to r + dr, in units of its size in x. */
function sample(
  continuation: Continuation,
  grid: ChebyshevGrid,
  re: number,
  im: number,
  stepRe: number,
  stepIm: number,
  level: number,
): Stretch {
  let height = 0;
  let longest = 0;
  for (let i = 0; i < grid.size; i++) {
    continuation(re + stepRe * grid.nodes[i], im + stepIm * grid.nodes[i], point);
    const square = point[0] * point[0] + point[1] * point[1];
    stretch.re[i] = (stepRe * point[0] + stepIm * point[1]) / square;
    stretch.im[i] = (stepIm * point[0] - stepRe * point[1]) / square;
    potential.re[i] = point[2];
    potential.im[i] = point[3];
    longest = Math.max(longest, Math.sqrt(stretch.re[i] ** 2 + stretch.im[i] ** 2));
    height = Math.max(height, Math.abs(point[2]) + Math.abs(point[3]));
  }
  const tail = Math.max(relativeTail(grid, stretch, longest), relativeTail(grid, potential, height + level));
  const widthRe = rowTimes(grid.once, grid.size, stretch.re, grid.size);
  const widthIm = rowTimes(grid.once, grid.size, stretch.im, grid.size);
  const size = Math.hypot(widthRe, widthIm);
  let [areaRe, areaIm] = [0, 0];
  for (let i = 0; i < grid.size; i++) {
    const weight = grid.once[grid.size * grid.size + i];
    areaRe += weight * (potential.re[i] * stretch.re[i] - potential.im[i] * stretch.im[i]);
    areaIm += weight * (potential.re[i] * stretch.im[i] + potential.im[i] * stretch.re[i]);
    stretch.re[i] /= size;
    stretch.im[i] /= size;
    potential.re[i] *= size * size;
    potential.im[i] *= size * size;
  }
  return { widthRe, widthIm, size, height, tail, areaRe, areaIm };
}

/**
 * How far the path rises before it turns towards the left. Rising keeps |r| growing, which clears the
 * singularities near the hole and keeps the centrifugal barrier from costing 2ˡ in accuracy.
 */
function rise(tail: PowerTail, start: number): number {
  tail.continuation()(start, 0, point);
  return start < 3 * tail.start || Math.abs(point[2]) * start * start > 30 ? start : 0;
}

/** The path towards flat infinity for damped modes, or for growing ones. */
export function sectorCourse(tail: PowerTail, start: number, growing: boolean, scheme: Scheme): Course {
  const angle = scheme.rayAngles[growing ? 1 : 0];
  const corner = growing ? 0 : rise(tail, start);
  return {
    heading: ({ rho }) => (rho.im < corner * (1 - 1e-9) ? [Math.PI / 2, corner - rho.im] : [angle, Infinity]),
    decay: (spanRe, spanIm) =>
      Math.min(Math.sin(SECTOR_EDGE) * spanRe + Math.cos(SECTOR_EDGE) * spanIm, growing ? spanRe : -spanRe),
  };
}

/** Serves |ω| from half of `top` up to it. */
export function buildRay(
  tail: Pick<PowerTail, "key" | "scale" | "continuation" | "blur">,
  start: number,
  course: Course,
  top: number,
  accuracy: number,
  scheme: Scheme,
  cache: Cache,
): Ray {
  const { far = FAR, level = 0, rate } = course;
  const continuation = tail.continuation();
  const links: Link[] = [];
  let [re, im, spanRe, spanIm, areaRe, areaIm, decay, height] = [start, 0, 0, 0, 0, 0, 0, Infinity];
  const first = (rate === undefined ? start : tail.scale) / 4;
  let step = first;
  // The incoming wave is suppressed by twice the e-folds that the outgoing one decays.
  while (2 * decay < Math.log(START_ERROR / accuracy) || height > (far * top * top) / 4) {
    if (rate !== undefined) continuation(re, im, point);
    const f = new Complex(point[0], point[1]);
    // Towards a horizon f is a difference of numbers that do not shrink with it, and V ends by being negligible.
    const blur = (tail.blur ?? 0) + (rate === undefined ? 0 : point[4]);
    if (rate !== undefined && (blur > 1e-6 || height < accuracy * Math.exp(2 * decay) * top * top)) break;
    const [angle, most] = course.heading({ rho: new Complex(re, im), span: new Complex(spanRe, spanIm), f, step });
    // Errors are suppressed by the decay between here and the start, so far blocks may be coarse.
    const tolerance = Math.min(1e-8, 0.1 * accuracy * Math.exp(1.6 * Math.max(0, decay)));
    const grid = chebyshevGrid(Math.min(scheme.points, pointsFor(MAX_PHASE, tolerance) + 2));
    const length = Math.min(step, most);
    const stepRe = length * Math.cos(angle);
    const stepIm = length * Math.sin(angle);
    const block = sample(continuation, grid, re, im, stepRe, stepIm, level);
    const phase = block.size * Math.sqrt(top * top + block.height);
    if (links.length > MAX_LINKS || step < (rate === undefined ? 1e-9 : 1e-14) * first) {
      throw new InputError(
        "background",
        `the metric cannot be followed to infinity in complex r. With an outer cut it can be solved, ${CUT_CAVEAT}`,
      );
    }
    const smooth = isResolved({ error: block.tail, size: 2.5, allowance: 100 * tolerance + blur });
    if (!(phase <= MAX_PHASE && smooth)) {
      // Walk back, so that the continuation keeps its branch.
      for (let i = grid.size - 1; i >= 0; i--)
        continuation(re + stepRe * grid.nodes[i], im + stepIm * grid.nodes[i], point);
      step = smooth ? (length * 0.9 * MAX_PHASE) / phase : length * 0.6;
      continue;
    }
    const terms = termsFor(MAX_PHASE, tolerance);
    const series = cache.get(`${tail.key}|${re},${im},${stepRe},${stepIm},${grid.size},${terms}`, (): Float64Array =>
      eliminateComplex(grid, stretch, potential, terms),
    );
    const doubt =
      block.size * (block.height * (4 * EPSILON + block.tail + tolerance + blur) + level * (EPSILON + block.tail));
    links.push({ widthRe: block.widthRe, widthIm: block.widthIm, size: block.size, series, doubt });
    re += stepRe;
    im += stepIm;
    areaRe += block.areaRe;
    areaIm += block.areaIm;
    spanRe += block.widthRe;
    spanIm += block.widthIm;
    height = block.height;
    // Under the barrier the wave does not travel, and the two solutions are not told apart.
    const slowing = Math.sqrt(Math.max(0, 1 - (4 * height) / (top * top)));
    const gained = course.decay(spanRe, spanIm) - course.decay(spanRe - block.widthRe, spanIm - block.widthIm);
    decay += (top / 2) * gained * (gained > 0 ? slowing : 2);
    const growth = block.tail < 10 * tolerance + 4 * EPSILON + blur / 4 ? 1.5 : 1.1;
    step = Math.min(step * growth, (0.98 * MAX_PHASE * length) / phase);
  }
  const rho = new Complex(re, im);
  continuation(re, im, point);
  const [f, V] = [new Complex(point[0], point[1]), new Complex(point[2], point[3])];
  continuation(1.01 * re, 1.01 * im, point);
  const measured = Math.log(V.abs() / Math.hypot(point[2], point[3])) / Math.log(1.01);
  const power = measured > 1.2 ? measured : 2;
  const slope =
    rate === undefined ? (Math.min(power, 1e3) * f.abs()) / rho.abs() : rate + 2 / Math.hypot(spanRe, spanIm);
  const rest = V.mul(rho).div(f.mul(power - 1));
  return {
    links,
    end: { rho, span: new Complex(spanRe, spanIm), f, V, slope, area: new Complex(areaRe, areaIm), rest },
  };
}

/** Appends the ray's blocks to the chain, in their order for an end on this side. */
export function appendRay(ray: Ray, re: number, im: number, reach: number, chain: Chain, side: Side): void {
  const { links } = ray;
  for (let k = 0; k < links.length; k++) {
    const link = links[side === "right" ? k : links.length - 1 - k];
    const { series } = link;
    const size = link.size * reach;
    const muRe = (im * im - re * re) * size * size;
    const muIm = -2 * re * im * size * size;
    for (let entry = 0; entry < 8; entry += 2) {
      let sumRe = 0;
      let sumIm = 0;
      for (let at = series.length - 8 + entry; at >= 0; at -= 8) {
        const nextRe = sumRe * muRe - sumIm * muIm + series[at];
        sumIm = sumRe * muIm + sumIm * muRe + series[at + 1];
        sumRe = nextRe;
      }
      const unit = entry === 2 ? size : entry === 4 ? 1 / size : 1;
      // Crossed the other way, a map has its diagonal exchanged.
      const to = side === "left" && entry % 6 === 0 ? 6 - entry : entry;
      delta[to] = sumRe * unit;
      delta[to + 1] = sumIm * unit;
    }
    chain.push(link.widthRe * reach, link.widthIm * reach, delta, link.doubt / reach);
  }
}

/** Writes the outgoing wave at the ray's far end, beyond which V has the integral `rest`. */
export function plainStart({ end }: Ray, rest: Complex, re: number, im: number, reach: number, out: EndValue): void {
  // To first order in V: Ψ = exp(iωx − ∫V dx / 2iω), and dΨ/dx − iωΨ = V Ψ / 2iω.
  const overRe = -im / (2 * (re * re + im * im));
  const overIm = -re / (2 * (re * re + im * im));
  const phase = reach * (re * end.span.re - im * end.span.im) - (rest.re * overIm + rest.im * overRe) / reach;
  out.exponent = -reach * (im * end.span.re + re * end.span.im) - (rest.re * overRe - rest.im * overIm) / reach;
  const defectRe = -(end.V.re * overRe - end.V.im * overIm) / (reach * reach);
  const defectIm = -(end.V.re * overIm + end.V.im * overRe) / (reach * reach);
  out.psiRe = Math.cos(phase);
  out.psiIm = Math.sin(phase);
  out.defectRe = defectRe * out.psiRe - defectIm * out.psiIm;
  out.defectIm = defectRe * out.psiIm + defectIm * out.psiRe;
  out.psiNoise = 0;
  const nextOrder = FAR + end.slope / (reach * Math.sqrt(re * re + im * im));
  out.defectNoise = (Math.abs(defectRe) + Math.abs(defectIm)) * nextOrder;
}
