/** The argument principle: the winding of det M round a box counts the zeros inside it. */
import type { Window } from "../../scene/types.ts";
import { branchScale, type Cuts } from "../cuts.ts";
import type { Detail, Scannable } from "../determinant.ts";
import type { Point } from "../types.ts";

/** ln det M at a point, and the logarithm of its noise. */
export interface Sample extends Point {
  log: number;
  phase: number;
  logNoise: number;
}

/** Samples along a side, in ascending order of the coordinate that varies. */
export type Edge = Sample[];

export interface Box extends Window {
  bottom: Edge;
  top: Edge;
  left: Edge;
  right: Edge;
}

/** Thrown when a contour meets a zero, or a place where the determinant is rounding noise. */
export class Untrusted extends Error {}

/** The first spacing, in units of 1/length: the trend alone turns the phase by this much a step. */
export const FIRST_STEP = 1.8;
const MAX_TURN = 2.2;
/**
 * The greatest change in the slope of ln det M from one step to the next, times the longer step.
 * Two zeros close to a side turn the phase by an invisible 2π, but bend ln |det M| by at least 2.2.
 */
const MAX_BEND = 1.3;
/** A sample counts when it stands this far above its noise bound. */
export const LOG_CLEARANCE = Math.log(8);
const LOG_ROUGH_CLEARANCE = Math.log(1e3);

export function sampleAt(determinant: Scannable, re: number, im: number, detail: Detail = "full"): Sample {
  const value = determinant.evaluate(re, im, detail);
  const scale = Math.abs(value.re) + Math.abs(value.im);
  const modulus = scale === 0 ? 0 : scale * Math.sqrt((value.re / scale) ** 2 + (value.im / scale) ** 2);
  return {
    re,
    im,
    log: Math.log(modulus) + value.exponent,
    phase: Math.atan2(value.im, value.re),
    logNoise: Math.log(value.noise) + value.exponent,
  };
}

export function isClear(sample: Sample): boolean {
  return sample.log > sample.logNoise + LOG_CLEARANCE && sample.log < Infinity;
}

/** A few digits are enough for a contour or a picture; all are taken only where the rough value lacks them. */
export function roughSample(determinant: Scannable, re: number, im: number): Sample {
  const rough = sampleAt(determinant, re, im, "rough");
  return rough.log > rough.logNoise + LOG_ROUGH_CLEARANCE ? rough : sampleAt(determinant, re, im);
}

export function clearSample(determinant: Scannable, re: number, im: number): Sample {
  const sample = roughSample(determinant, re, im);
  if (!isClear(sample)) throw new Untrusted();
  return sample;
}

/** The change of phase, taken in (−π, π]. */
export function turn(from: Sample, to: Sample): number {
  const change = to.phase - from.phase;
  return change > Math.PI ? change - 2 * Math.PI : change <= -Math.PI ? change + 2 * Math.PI : change;
}

function gap(from: Point, to: Point): number {
  return to.re - from.re + (to.im - from.im);
}

function bend(a: Sample, b: Sample, c: Sample): number {
  const first = gap(a, b);
  const second = gap(b, c);
  const real = (c.log - b.log) / second - (b.log - a.log) / first;
  const imaginary = turn(b, c) / second - turn(a, b) / first;
  return Math.sqrt(real * real + imaginary * imaginary) * Math.max(first, second);
}

/**
 * At a branch point the determinant diverges like ω⁻ˡ. Seen from afar that cancels the zeros beside
 * it, in modulus and in phase, so steps must shrink with the distance from it.
 */
function passesBranchPoint(cuts: Cuts, a: Point, b: Point): boolean {
  return gap(a, b) > Math.min(branchScale(cuts, a, gap(a, b)), branchScale(cuts, b, gap(a, b)));
}

/** Samples the side between two corners until its phase can be followed without doubt. */
export function traceEdge(determinant: Scannable, from: Sample, to: Sample): Edge {
  const at = (a: Point, b: Point, t: number): Sample =>
    clearSample(determinant, a.re + t * (b.re - a.re), a.im + t * (b.im - a.im));
  const halve = (a: Sample, b: Sample): Sample => {
    if (gap(a, b) < 16 * Number.EPSILON * (Math.abs(a.re) + Math.abs(a.im) + 1e-3 / determinant.length))
      throw new Untrusted();
    return at(a, b, 0.5);
  };
  const steps = Math.max(2, Math.ceil((gap(from, to) * determinant.length) / FIRST_STEP));
  // A short step at each end shows the slope there. The rest are uneven, so that no steady turning can alias.
  const waiting = [to, at(from, to, 1 - 0.12 / steps)];
  for (let i = steps - 1; i > 0; i--) waiting.push(at(from, to, (i + 0.08 * Math.sin(2.4 * i)) / steps));
  waiting.push(at(from, to, 0.12 / steps));

  const edge = [from];
  while (waiting.length > 0) {
    const next = waiting[waiting.length - 1];
    const last = edge[edge.length - 1];
    const before = edge.length > 1 ? edge[edge.length - 2] : undefined;
    if (Math.abs(turn(last, next)) > MAX_TURN || (determinant.cuts && passesBranchPoint(determinant.cuts, last, next)))
      waiting.push(halve(last, next));
    else if (!before || bend(before, last, next) <= MAX_BEND) edge.push(waiting.pop() as Sample);
    else if (gap(last, next) >= gap(before, last)) waiting.push(halve(last, next));
    else waiting.push(edge.pop() as Sample, halve(before, last));
  }
  return edge;
}

export function traceBox(determinant: Scannable, { re, im }: Window, trace: typeof traceEdge = traceEdge): Box {
  const bottomLeft = clearSample(determinant, re[0], im[0]);
  const bottomRight = clearSample(determinant, re[1], im[0]);
  const topLeft = clearSample(determinant, re[0], im[1]);
  const topRight = clearSample(determinant, re[1], im[1]);
  return {
    re,
    im,
    bottom: trace(determinant, bottomLeft, bottomRight),
    top: trace(determinant, topLeft, topRight),
    left: trace(determinant, bottomLeft, topLeft),
    right: trace(determinant, bottomRight, topRight),
  };
}

/** Divides a side at a new sample, which both parts keep. */
function divideEdge(edge: Edge, at: Sample): [Edge, Edge] {
  const index = edge.findIndex((sample: Sample): boolean => gap(at, sample) > 0);
  return [
    [...edge.slice(0, index), at],
    [at, ...edge.slice(index)],
  ];
}

/** Cuts a box across its longer direction, this fraction of the way along. */
export function divideBox(determinant: Scannable, box: Box, fraction: number): [Box, Box] {
  const { re, im } = box;
  if (re[1] - re[0] >= im[1] - im[0]) {
    const at = re[0] + fraction * (re[1] - re[0]);
    if (!(at > re[0] && at < re[1])) throw new Untrusted();
    const cut = traceEdge(determinant, clearSample(determinant, at, im[0]), clearSample(determinant, at, im[1]));
    const bottom = divideEdge(box.bottom, cut[0]);
    const top = divideEdge(box.top, cut[cut.length - 1]);
    return [
      { ...box, re: [re[0], at], bottom: bottom[0], top: top[0], right: cut },
      { ...box, re: [at, re[1]], bottom: bottom[1], top: top[1], left: cut },
    ];
  }
  const at = im[0] + fraction * (im[1] - im[0]);
  if (!(at > im[0] && at < im[1])) throw new Untrusted();
  const cut = traceEdge(determinant, clearSample(determinant, re[0], at), clearSample(determinant, re[1], at));
  const left = divideEdge(box.left, cut[0]);
  const right = divideEdge(box.right, cut[cut.length - 1]);
  return [
    { ...box, im: [im[0], at], left: left[0], right: right[0], top: cut },
    { ...box, im: [at, im[1]], left: left[1], right: right[1], bottom: cut },
  ];
}

export interface Moments {
  windingNumber: number;
  /** The sum of the zeros, (1/2πi) ∮ ω d ln det M, by the midpoint rule: good enough for a first guess. */
  sum: Point;
}

export function momentsOf(box: Box): Moments {
  let turned = 0;
  let re = 0;
  let im = 0;
  for (const [edge, sign] of [
    [box.bottom, 1],
    [box.right, 1],
    [box.top, -1],
    [box.left, -1],
  ] as const) {
    for (let i = 1; i < edge.length; i++) {
      const phase = sign * turn(edge[i - 1], edge[i]);
      const log = sign * (edge[i].log - edge[i - 1].log);
      const middleRe = (edge[i].re + edge[i - 1].re) / 2;
      const middleIm = (edge[i].im + edge[i - 1].im) / 2;
      turned += phase;
      re += middleRe * phase + middleIm * log;
      im += middleIm * phase - middleRe * log;
    }
  }
  return { windingNumber: Math.round(turned / (2 * Math.PI)), sum: { re: re / (2 * Math.PI), im: im / (2 * Math.PI) } };
}

export function contains({ re, im }: Window, point: Point, slack: number = 0): boolean {
  return (
    point.re >= re[0] - slack && point.re <= re[1] + slack && point.im >= im[0] - slack && point.im <= im[1] + slack
  );
}

export function distance(a: Point, b: Point): number {
  return Math.sqrt((a.re - b.re) ** 2 + (a.im - b.im) ** 2);
}
