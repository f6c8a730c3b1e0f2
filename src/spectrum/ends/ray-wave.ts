/**
 * The outgoing wave along a `RayPath`, for one ω. It starts as the WKB wave √(ω/p) e^(i∫p dx), with p² = ω² − V, at the
 * first place from which that wave's error dies out on the way back. Its phase is counted from infinity, so that a
 * change of that place hardly changes its size.
 */
import type { Side } from "../../potential/ends.ts";
import { MAX_PHASE, termsFor } from "../blocks/block.ts";
import type { Chain, EndValue } from "../chain.ts";
import type { Point } from "../types.ts";
import { linksOf, type Grade, type Link, type RayPath, type Segment } from "./ray-path.ts";

const EPSILON = Number.EPSILON;
/** Where |V/ω²| is below FAINT, and the phase of second order in it below SECOND_ORDER, first order gives the phase. */
const FAINT = 0.1;
const SECOND_ORDER = 0.05;
/** The WKB wave may start only where its error is below this. */
const ADIABATIC = 0.02;
/** By this factor the WKB estimate of the decay may be out. */
const MARGIN = 10;
/** A block whose error has decayed on the way back needs only these terms and points, and may be wider. */
const LEAN = { terms: 12, points: 15, phase: 8 };

const factorial = (n: number): number => (n < 2 ? 1 : n * factorial(n - 1));
const LAST_TERM = 1 / factorial(2 * LEAN.terms);
const LAST_POINT = 1 / (factorial(LEAN.points) * 4 ** LEAN.points);

/** By squaring, which is several times as quick as `**`. */
function raised(base: number, exponent: number): number {
  let result = 1;
  for (let rest = exponent, square = base; rest > 0; rest >>= 1, square *= square) if (rest & 1) result *= square;
  return result;
}

/** Of a lean block across which the wave has this phase. */
const leanError = (phase: number): number =>
  LAST_TERM * raised(phase, 2 * LEAN.terms) + LAST_POINT * raised(phase, LEAN.points);
const FULL_TERMS = termsFor(MAX_PHASE);

/** ∫ (p − ω) dx from infinity to the end of a segment at which V is faint. */
export type FarPhase = (segment: Segment, omega: Point) => Point;

/** Where V has the integral `total` from the start of the path on. */
export function firstOrderPhase(total: number): FarPhase {
  return ({ area }, { re, im }) => {
    const half = 0.5 / (re * re + im * im);
    return { re: ((total - area.re) * re - area.im * im) * half, im: (-area.im * re - (total - area.re) * im) * half };
  };
}

export interface Plan {
  /** From the start of the path to where V is faint. The blocks cover the first `used`. */
  segments: Segment[];
  used: number;
  links: Link[];
  /** For each link, a bound on ∫ |δV| dx. */
  doubts: number[];
}

/** p: each call takes the root nearer to the last. */
const p = { re: 0, im: 0 };

function followRoot({ re, im }: Point, vRe: number, vIm: number): void {
  const a = re * re - im * im - vRe;
  const b = 2 * re * im - vIm;
  const larger = Math.sqrt((Math.sqrt(a * a + b * b) + Math.abs(a)) / 2);
  const smaller = larger > 0 ? b / (2 * larger) : 0;
  const rootRe = a >= 0 ? larger : smaller;
  const rootIm = a >= 0 ? smaller : larger;
  const sign = rootRe * p.re + rootIm * p.im < 0 ? -1 : 1;
  p.re = sign * rootRe;
  p.im = sign * rootIm;
}

/** The part of the other wave in the WKB wave at the end of a segment, where p is. */
function startError({ slope }: Segment): number {
  const square = p.re * p.re + p.im * p.im;
  return slope / (4 * square * Math.sqrt(square));
}

const gains: number[] = [];
const errors: number[] = [];

function addLinks(plan: Plan, segment: Segment, modulus: number, tolerance: number, points: number): void {
  const whole = segment.size * Math.sqrt(modulus * modulus + segment.height);
  for (let level = 0, pieces = 1; ; level++, pieces *= 2) {
    const phase = whole / pieces;
    const lean = phase < LEAN.phase ? leanError(phase) : Infinity;
    const isFull = phase <= MAX_PHASE && (lean > tolerance || segment.links[2 * level + 1] !== undefined);
    if (!isFull && lean > tolerance) continue;
    const grade: Grade = isFull
      ? { key: 2 * level + 1, pieces, points, terms: FULL_TERMS }
      : { key: 2 * level, pieces, points: Math.max(LEAN.points + points - 20, segment.points), terms: LEAN.terms };
    const rounding = phase > MAX_PHASE ? EPSILON * Math.exp(2 * (phase - MAX_PHASE)) : 0;
    for (const link of linksOf(segment, grade)) {
      plan.links.push(link);
      plan.doubts.push(link.size * (segment.doubt + segment.height * ((isFull ? 0 : 4 * lean) + rounding)));
    }
    return;
  }
}

/** The blocks that give the wave to this relative accuracy. */
export function planFor(path: RayPath, omega: Point, accuracy: number): Plan {
  const square = omega.re * omega.re + omega.im * omega.im;
  const modulus = Math.sqrt(square);
  const wanted = Math.log(MARGIN) - Math.log(accuracy);
  const segments: Segment[] = [];
  // Errors die by twice the e-folds of the wave. Outwards, these are counted as if the barrier only slowed it.
  for (let folds = 0, segment = path.at(0); segment; segment = path.at(segments.length)) {
    segments.push(segment);
    const { height, width, size, slope } = segment;
    const ratio = height / square;
    const gain = 2 * (omega.re * width.im + omega.im * width.re);
    folds += gain > 0 ? gain * Math.sqrt(Math.max(0, 1 - ratio)) : gain;
    const error = slope / (4 * square * modulus);
    if (
      ratio < FAINT &&
      3 * ratio * ratio * modulus * size < SECOND_ORDER &&
      error < ADIABATIC &&
      folds - Math.log(error) > wanted
    )
      break;
  }
  Object.assign(p, omega);
  for (let k = segments.length - 1; k >= 0; k--) {
    const { V, mean, width } = segments[k];
    followRoot(omega, V.re, V.im);
    errors[k] = startError(segments[k]);
    followRoot(omega, mean.re, mean.im);
    gains[k] = 2 * (p.re * width.im + p.im * width.re);
  }
  const lastLoss = segments.findLastIndex((_, k) => gains[k] < 0);
  const plan: Plan = { segments, used: 0, links: [], doubts: [] };
  let left = 0;
  for (let k = 0, folds = 0; k < segments.length; k++) {
    addLinks(
      plan,
      segments[k],
      modulus,
      Math.min(1e-6, 0.1 * accuracy * Math.exp(0.8 * Math.max(0, folds))),
      path.grid.size,
    );
    plan.used++;
    folds += gains[k];
    left = MARGIN * errors[k] * Math.exp(-folds);
    if (k >= lastLoss && errors[k] < ADIABATIC && left < accuracy) break;
  }
  // What is left of the other wave at the start of the path is what a shell of this strength would reflect.
  plan.doubts[0] += left * Math.sqrt(square + segments[0].height);
  return plan;
}

const delta = new Float64Array(8);

/** Appends the blocks to the chain, in their order for an end on this side. ω is in units of `reach`. */
export function appendLinks(
  { links, doubts }: Plan,
  re: number,
  im: number,
  reach: number,
  chain: Chain,
  side: Side,
): void {
  for (let k = 0; k < links.length; k++) {
    const index = side === "right" ? k : links.length - 1 - k;
    const link = links[index];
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
    chain.push(link.widthRe * reach, link.widthIm * reach, delta, doubts[index] / reach);
  }
}

/** Writes the WKB wave where the blocks end. */
export function writeStart(
  { segments, used }: Plan,
  path: RayPath,
  farPhase: FarPhase,
  omega: Point,
  reach: number,
  out: EndValue,
): void {
  const { size, once } = path.grid;
  let { re: phaseRe, im: phaseIm } = farPhase(segments[segments.length - 1], omega);
  Object.assign(p, omega);
  for (let k = segments.length - 1; k >= used; k--) {
    const { stretch, potential } = segments[k];
    for (let i = size - 1; i >= 0; i--) {
      followRoot(omega, potential.re[i], potential.im[i]);
      const weight = once[size * size + i];
      phaseRe -= weight * ((p.re - omega.re) * stretch.re[i] - (p.im - omega.im) * stretch.im[i]);
      phaseIm -= weight * ((p.re - omega.re) * stretch.im[i] + (p.im - omega.im) * stretch.re[i]);
    }
  }
  const last = segments[used - 1];
  const { V, span } = last;
  followRoot(omega, V.re, V.im);
  const turned = Math.atan2(p.im * omega.re - p.re * omega.im, p.re * omega.re + p.im * omega.im);
  const phase = phaseRe + omega.re * span.re - omega.im * span.im - turned / 2;
  const modulus = Math.sqrt(p.re * p.re + p.im * p.im);
  out.exponent =
    -phaseIm - omega.re * span.im - omega.im * span.re - Math.log(modulus / Math.hypot(omega.re, omega.im)) / 2;
  out.psiRe = Math.cos(phase);
  out.psiIm = Math.sin(phase);
  // The defect is i (ω − p) Ψ, and ω − p = V / (ω + p).
  const [sumRe, sumIm] = [omega.re + p.re, omega.im + p.im];
  const inverse = 1 / (reach * (sumRe * sumRe + sumIm * sumIm));
  const defectRe = (V.re * sumIm - V.im * sumRe) * inverse;
  const defectIm = (V.re * sumRe + V.im * sumIm) * inverse;
  out.defectRe = defectRe * out.psiRe - defectIm * out.psiIm;
  out.defectIm = defectRe * out.psiIm + defectIm * out.psiRe;
  out.psiNoise = 0;
  // The plan counts the first order. As a noise here, it would pass for one in the size of the wave, which is harmless.
  out.defectNoise = (2 * modulus * startError(last) ** 2) / reach;
}
