/**
 * How far a small change of V inside a range can move a simple mode: δω = ∫ s δV dx, where s = δω/δV(x).
 *
 * Over all δV with |δV| ≤ ε the greatest |δω| is ε ∫ |s| dx, which is also the radius of the ε contour round the mode.
 * A real δV moves it furthest in the direction e^(iθ) when it is ε times the sign of Re(e^(−iθ) s).
 */
import { gaussRule } from "../../math/gauss.ts";
import { sortedDistinct } from "../../math/search.ts";
import { inRightHalf, isMirrorImage, mirrorOf } from "../../potential/symmetry.ts";
import type { Interval, Potential } from "../../potential/types.ts";
import { InputError } from "../../scene/errors.ts";
import { LIMITS, grouped } from "../../scene/limits.ts";
import type { LayerOf } from "../../scene/types.ts";
import type { Mode, Point } from "../../spectrum/types.ts";
import { modeFunction, plain } from "../wave/mode-function.ts";
import { rangeForLayer, rangeOnLine } from "./range.ts";

export interface Worst {
  /** Steps between +size and −size. */
  layer: LayerOf<"curve">;
  /** To first order. Of the two opposite shifts, this is the one towards less damping. */
  shift: Point;
}

/** In a cell of the wave function, across which s turns by half a cycle at most. */
const NODES = 8;
/** Directions tried in half a turn, before the best is polished. */
const DIRECTIONS = 24;
const POLISHES = 30;
/** Of the range's length: the steps' edges are short decimals to within this. */
const EDGE_DIGITS = 5;

interface Sample extends Point {
  x: number;
  weight: number;
}

interface Sensitivity {
  /** Of the cells, from one end of the range to the other. */
  edges: number[];
  /** The Gauss rule's samples of s between each two of these edges. */
  sampled: (edges: number[]) => Sample[];
}

function sensitivityOf(potential: Potential, mode: Mode, range: Interval): Sensitivity {
  const [low, high] = rangeOnLine(potential, range);
  const { at, cells } = modeFunction(potential, inRightHalf(mode), [low, high]);
  const { nodes, weights } = gaussRule(NODES);
  const between = (from: number, to: number): Sample[] =>
    Array.from(nodes, (t, i) => {
      const x = from + t * (to - from);
      const root = plain(at(x));
      const { re, im } = root.mul(root);
      return { x, re, im, weight: weights[i] * (to - from) };
    });
  return {
    edges: [...sortedDistinct([low, high, ...cells.map(({ to }) => to).filter((x) => x > low && x < high)])],
    sampled: (edges) => edges.slice(1).flatMap((to, k) => between(edges[k], to)),
  };
}

/** ∫ |δω/δV| dx over the range. Infinite for a multiple mode, which moves as a root of the change. */
export function conditionNumber(potential: Potential, mode: Mode, range: Interval): number {
  if (mode.multiplicity > 1) return Infinity;
  const { edges, sampled } = sensitivityOf(potential, mode, range);
  const total = sampled(edges).reduce((sum, { re, im, weight }) => sum + weight * Math.hypot(re, im), 0);
  // Only an overflow makes a NaN.
  return Number.isNaN(total) ? Infinity : total;
}

const along = (a: Point, b: Point): number => a.re * b.re + a.im * b.im;

function shiftBy(samples: Sample[], sign: (sample: Sample) => number): Point {
  const shift = { re: 0, im: 0 };
  for (const sample of samples) {
    const weight = sign(sample) * sample.weight;
    shift.re += weight * sample.re;
    shift.im += weight * sample.im;
  }
  return shift;
}

/** The best δV for a direction gives a shift, whose own direction is at least as good. */
function bestDirection(samples: Sample[]): Point {
  const towards = (direction: Point): Point => shiftBy(samples, (sample) => Math.sign(along(sample, direction)));
  const angles = Array.from({ length: DIRECTIONS }, (_, k) => (Math.PI * (k + 0.5)) / DIRECTIONS);
  let best = angles
    .map((angle) => towards({ re: Math.cos(angle), im: Math.sin(angle) }))
    .reduce((a, b) => (along(b, b) > along(a, a) ? b : a));
  for (let k = 0; k < POLISHES; k++) best = towards(best);
  return best.im < 0 ? { re: -best.re, im: -best.im } : best;
}

/** The real δV with max |δV| = size inside the range that moves the mode most. Throws `InputError` if there is none. */
export function worstPerturbation(potential: Potential, mode: Mode, range: Interval, size: number): Worst {
  if (mode.multiplicity > 1)
    throw new InputError("", "a change in V splits a multiple mode, so there is no one shift to make greatest");
  const { edges, sampled } = sensitivityOf(potential, mode, rangeForLayer(potential, range));
  const samples = sampled(edges);
  const direction = bestDirection(samples);
  if (!Number.isFinite(along(direction, direction)))
    throw new InputError("range", "the mode's wave grows past all bounds in this range; make the range shorter");
  const [low, high] = [edges[0], edges[edges.length - 1]];
  const grain = 10 ** (Math.floor(Math.log10(high - low)) - EDGE_DIGITS);
  const points: [number, number][] = [[low, along(samples[0], direction) < 0 ? -size : size]];
  for (let k = 1; k < samples.length; k++) {
    const [before, after] = [along(samples[k - 1], direction), along(samples[k], direction)];
    if (before < 0 === after < 0) continue;
    const crossing = samples[k - 1].x + ((samples[k].x - samples[k - 1].x) * before) / (before - after);
    const x = Number((Math.round(crossing / grain) * grain).toPrecision(15));
    if (x <= points[points.length - 1][0]) points[points.length - 1][1] *= -1;
    else if (x < high) points.push([x, after < 0 ? -size : size]);
  }
  if (points.length >= LIMITS.points)
    throw new InputError("range", `it would take more steps than the limit of ${grouped(LIMITS.points)}`);
  points.push([high, points[points.length - 1][1]]);
  // The shift is that of the steps as they are written.
  let step = 0;
  const shift = shiftBy(sampled([...sortedDistinct([...edges, ...points.map(([x]) => x)])]), ({ x }) => {
    while (step < points.length - 2 && x > points[step + 1][0]) step++;
    return points[step][1];
  });
  return { layer: { kind: "curve", join: "step", points }, shift: isMirrorImage(mode) ? mirrorOf(shift) : shift };
}
