/** A path into the upper half of the complex ρ plane, as a row of blocks. */
import { chebyshevGrid, rowTimes, type ChebyshevGrid } from "../../math/chebyshev.ts";
import { split } from "../../math/linear.ts";
import { interpolationError, isResolved } from "../../math/resolution.ts";
import { CUT_CAVEAT } from "../../potential/formulas.ts";
import type { Continuation, PowerTail } from "../../potential/ends.ts";
import { InputError } from "../../scene/errors.ts";
import { MAX_PHASE, MAX_POINTS, pointsFor, termsFor } from "../blocks/block.ts";
import type { Cache } from "../cache.ts";
import type { Scheme } from "../scheme.ts";
import { eliminateComplex } from "./ray-block.ts";

const EPSILON = Number.EPSILON;
/** The incoming wave in the starting value is this small already; the ray must suppress it the rest of the way. */
const START_ERROR = 2e-3;
/** The ray ends only where |V/ω²| is below this, so that all rays normalise the wave nearly alike. */
export const FAR = 0.02;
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
  /** From the start to the far end, in x. */
  spanRe: number;
  spanIm: number;
  /** V at the far end, its logarithmic slope in x, and its integral from there on. */
  endRe: number;
  endIm: number;
  endSlope: number;
  restRe: number;
  restIm: number;
}

const stretch = split(MAX_POINTS);
const potential = split(MAX_POINTS);
const point = new Float64Array(4);

interface Stretch {
  widthRe: number;
  widthIm: number;
  size: number;
  height: number;
  /** The relative Chebyshev tail of dx/dt and of V. */
  tail: number;
}

function relativeTail(grid: ChebyshevGrid, { re, im }: { re: Float64Array; im: Float64Array }, size: number): number {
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
  const tail = Math.max(relativeTail(grid, stretch, longest), relativeTail(grid, potential, height));
  const widthRe = rowTimes(grid.once, grid.size, stretch.re, grid.size);
  const widthIm = rowTimes(grid.once, grid.size, stretch.im, grid.size);
  const size = Math.hypot(widthRe, widthIm);
  for (let i = 0; i < grid.size; i++) {
    stretch.re[i] /= size;
    stretch.im[i] /= size;
    potential.re[i] *= size * size;
    potential.im[i] *= size * size;
  }
  return { widthRe, widthIm, size, height, tail };
}

/** The least decay rate of e^(iωx) over the sector's directions of ω, times the span, per unit |ω|. */
function decayAcross(spanRe: number, spanIm: number, growing: boolean): number {
  const atEdge = Math.sin(SECTOR_EDGE) * spanRe + Math.cos(SECTOR_EDGE) * spanIm;
  return Math.min(atEdge, growing ? spanRe : -spanRe);
}

/**
 * How far the path rises before it turns towards the left. Rising keeps |r| growing, which clears the
 * singularities near the hole and keeps the centrifugal barrier from costing 2ˡ in accuracy.
 */
function rise(tail: PowerTail, start: number): number {
  tail.continuation()(start, 0, point);
  return start < 3 * tail.start || Math.abs(point[2]) * start * start > 30 ? start : 0;
}

export function buildRay(
  tail: PowerTail,
  start: number,
  top: number,
  growing: boolean,
  accuracy: number,
  scheme: Scheme,
  cache: Cache,
): Ray {
  const continuation = tail.continuation();
  const angle = scheme.rayAngles[growing ? 1 : 0];
  const corner = growing ? 0 : rise(tail, start);
  const links: Link[] = [];
  let [re, im, spanRe, spanIm, decay, height] = [start, 0, 0, 0, 0, Infinity];
  let step = start / 4;
  // The incoming wave is suppressed by twice the e-folds that the outgoing one decays.
  while (2 * decay < Math.log(START_ERROR / accuracy) || height > (FAR * top * top) / 4) {
    const rising = im < corner;
    // Errors are suppressed by the decay between here and the start, so far blocks may be coarse.
    const tolerance = Math.min(1e-8, 0.1 * accuracy * Math.exp(1.6 * Math.max(0, decay)));
    const grid = chebyshevGrid(Math.min(scheme.points, pointsFor(MAX_PHASE, tolerance) + 2));
    const length = rising ? Math.min(step, corner - im) : step;
    const stepRe = rising ? 0 : length * Math.cos(angle);
    const stepIm = rising ? length : length * Math.sin(angle);
    const block = sample(continuation, grid, re, im, stepRe, stepIm);
    const phase = block.size * Math.sqrt(top * top + block.height);
    if (links.length > MAX_LINKS || step < 1e-9 * start) {
      throw new InputError(
        "background",
        `the metric cannot be followed to infinity in complex r. With an outer cut it can be solved, ${CUT_CAVEAT}`,
      );
    }
    const smooth = isResolved({ error: block.tail, size: 2.5, allowance: 100 * tolerance });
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
    const doubt = block.size * block.height * (4 * EPSILON + block.tail + tolerance);
    links.push({ widthRe: block.widthRe, widthIm: block.widthIm, size: block.size, series, doubt });
    re += stepRe;
    im = rising && length < step ? corner : im + stepIm;
    spanRe += block.widthRe;
    spanIm += block.widthIm;
    height = block.height;
    // Under the barrier the wave does not travel, and the two solutions are not told apart.
    const slowing = Math.sqrt(Math.max(0, 1 - (4 * height) / (top * top)));
    const gained =
      decayAcross(spanRe, spanIm, growing) - decayAcross(spanRe - block.widthRe, spanIm - block.widthIm, growing);
    decay += (top / 2) * gained * (gained > 0 ? slowing : 2);
    const growth = block.tail < 10 * tolerance + 4 * EPSILON ? 1.5 : 1.1;
    step = Math.min(step * growth, (0.98 * MAX_PHASE * length) / phase);
  }
  return { links, spanRe, spanIm, ...farEnd(continuation, re, im) };
}

/** V is taken to go on as the power r⁻ᵖ that it follows here. */
function farEnd(continuation: Continuation, re: number, im: number): Omit<Ray, "links" | "spanRe" | "spanIm"> {
  continuation(re, im, point);
  const [f, , endRe, endIm] = point;
  continuation(1.01 * re, 1.01 * im, point);
  const measured = Math.log(Math.hypot(endRe, endIm) / Math.hypot(point[2], point[3])) / Math.log(1.01);
  const power = measured > 1.2 ? measured : 2;
  const share = 1 / (f * (power - 1));
  return {
    endRe,
    endIm,
    endSlope: Math.min(power, 1e3) / Math.hypot(re, im),
    restRe: share * (endRe * re - endIm * im),
    restIm: share * (endRe * im + endIm * re),
  };
}
