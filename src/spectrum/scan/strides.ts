/**
 * A side of a contour, with few determinants. Far from every zero one wave outweighs the rest, and ln det M is nearly a
 * straight line. A stretch counts as such if its slopes at both ends foretell its whole change: a zero beside it, or a
 * row of them across it, would set the three apart.
 */
import type { Scannable } from "../determinant.ts";
import type { Point } from "../types.ts";
import { modulus } from "./arithmetic.ts";
import { FIRST_STEP, clearSample, distance, traceEdge, turn, type Edge, type Sample } from "./contour.ts";

/** In a contour's ordinary steps: the longest stride, and the shortest that is worth its slopes. */
const LONGEST = 24;
const SHORTEST = 5;
/** The slope is taken over this part of such a step. */
const PROBE = 0.12;
/** The most by which the slope at either end may miss the change in ln det M. */
const MISS = 0.6;

interface Post {
  sample: Sample;
  /** Of ln det M, along the side. */
  slope: Point;
}

const wrapped = (phase: number): number => phase - 2 * Math.PI * Math.round(phase / (2 * Math.PI));

export function strideEdge(determinant: Scannable, from: Sample, to: Sample): Edge {
  const step = FIRST_STEP / determinant.length;
  const length = distance(from, to);
  if (length < 2 * SHORTEST * step) return traceEdge(determinant, from, to);
  const along = { re: (to.re - from.re) / length, im: (to.im - from.im) / length };
  const moved = ({ re, im }: Point, by: number): Point => ({ re: re + by * along.re, im: im + by * along.im });
  const sampled = ({ re, im }: Point): Sample => clearSample(determinant, re, im);
  const postAt = (sample: Sample): Post => {
    const by = (sample === to ? -PROBE : PROBE) * step;
    const beside = sampled(moved(sample, by));
    return { sample, slope: { re: (beside.log - sample.log) / by, im: turn(sample, beside) / by } };
  };

  /** The samples after the first post's, up to the second's. */
  const between = (a: Post, b: Post): Edge => {
    const gap = distance(a.sample, b.sample);
    const foretold = (gap * (a.slope.im + b.slope.im)) / 2;
    const change = {
      re: b.sample.log - a.sample.log,
      im: foretold + wrapped(b.sample.phase - a.sample.phase - foretold),
    };
    const foretells = ({ slope }: Post): boolean =>
      modulus({ re: gap * slope.re - change.re, im: gap * slope.im - change.im }) < MISS;
    if (gap <= LONGEST * step && foretells(a) && foretells(b)) {
      const count = Math.ceil(Math.max(gap / step, Math.abs(change.im) / FIRST_STEP));
      const line = Array.from({ length: count - 1 }, (_, k): Sample => {
        const t = (k + 1) / count;
        const { log, phase, logNoise } = a.sample;
        const { re, im } = moved(a.sample, t * gap);
        return { re, im, log: log + t * change.re, phase: wrapped(phase + t * change.im), logNoise };
      });
      return [...line, b.sample];
    }
    if (gap < 2 * SHORTEST * step) return traceEdge(determinant, a.sample, b.sample).slice(1);
    const middle = postAt(sampled(moved(a.sample, 0.48 * gap)));
    return [...between(a, middle), ...between(middle, b)];
  };
  return [from, ...between(postAt(from), postAt(to))];
}
