/**
 * A path into the complex ρ plane, as a row of segments on which V and dx/dρ are resolved. The segments grow in
 * proportion to their distance from the start, so one path serves every |ω|. They, and their blocks, are made on demand.
 */
import { Complex } from "complex.js";
import {
  chebyshevCoefficients,
  chebyshevGrid,
  chebyshevSum,
  rowTimes,
  type ChebyshevGrid,
} from "../../math/chebyshev.ts";
import { split, type Split } from "../../math/linear.ts";
import { interpolationError, isResolved } from "../../math/resolution.ts";
import type { Continuation, PowerTail } from "../../potential/ends.ts";
import { CUT_CAVEAT } from "../../potential/formulas.ts";
import { InputError } from "../../scene/errors.ts";
import { MAX_PHASE, MAX_POINTS } from "../blocks/block.ts";
import { eliminateComplex } from "./ray-block.ts";

const EPSILON = Number.EPSILON;
const MAX_SEGMENTS = 5_000;
/** A segment is at most this fraction of the way so far. A wave that still reaches it has decayed in proportion. */
const GROWTH = 0.33;
const SHRINK = 0.6;
/** A path towards a horizon ends where f has this much noise: V is as small there. */
const LAST_NOISE = 1e-6;

export interface Course {
  /** The direction of the next step in ρ, and its greatest length. */
  heading: (here: { rho: Complex; span: Complex; f: Complex; step: number }) => [angle: number, most: number];
  /** The first step tried, in ρ. */
  first: number;
  /** What has been taken from V, and has left its rounding. */
  level?: number;
}

export interface Link {
  /** Δx, and its size. */
  widthRe: number;
  widthIm: number;
  size: number;
  series: Float64Array;
}

export interface Segment {
  /** At its far end: ρ, f, V, and x and ∫ V dx from the start. */
  rho: Complex;
  f: Complex;
  V: Complex;
  span: Complex;
  area: Complex;
  /** |dV/dx| there. */
  slope: number;
  /** Δx, and its size. */
  width: Complex;
  size: number;
  /** The mean of V, and the greatest |V|. */
  mean: Complex;
  height: number;
  /** A bound on |δV|. */
  doubt: number;
  /** dx/dt and V at the nodes, and how many nodes they need. */
  stretch: Split;
  potential: Split;
  points: number;
  /** The real and imaginary parts of both, as Chebyshev series. */
  series: Float64Array[];
  /** By `Grade.key`. */
  links: (Link[] | undefined)[];
}

export interface Grade {
  key: number;
  pieces: number;
  points: number;
  terms: number;
}

const point = new Float64Array(5);
const stretch = split(MAX_POINTS);
const potential = split(MAX_POINTS);

export function relativeTail(grid: ChebyshevGrid, { re, im }: Split, size: number): number {
  return size > 0 ? Math.max(interpolationError(grid, re), interpolationError(grid, im)) / size : 0;
}

export function linksOf(segment: Segment, { key, pieces, points, terms }: Grade): Link[] {
  const built = segment.links[key];
  if (built) return built;
  const grid = chebyshevGrid(points);
  const series = pieces > 1 || points !== segment.stretch.re.length ? segment.series : undefined;
  const targets = [stretch.re, stretch.im, potential.re, potential.im];
  const sources = [segment.stretch.re, segment.stretch.im, segment.potential.re, segment.potential.im];
  return (segment.links[key] = Array.from({ length: pieces }, (_, piece): Link => {
    targets.forEach((target, k) => {
      for (let i = 0; i < points; i++)
        target[i] = series ? chebyshevSum(series[k], (piece + grid.nodes[i]) / pieces) : sources[k][i];
    });
    const widthRe = rowTimes(grid.once, points, stretch.re, points) / pieces;
    const widthIm = rowTimes(grid.once, points, stretch.im, points) / pieces;
    const size = Math.hypot(widthRe, widthIm);
    for (let i = 0; i < points; i++) {
      stretch.re[i] /= size * pieces;
      stretch.im[i] /= size * pieces;
      potential.re[i] *= size * size;
      potential.im[i] *= size * size;
    }
    return { widthRe, widthIm, size, series: eliminateComplex(grid, stretch, potential, terms) };
  }));
}

export class RayPath {
  readonly grid: ChebyshevGrid;
  private readonly segments: Segment[] = [];
  private readonly follow: Continuation;
  private readonly course: Course;
  private readonly blur: number;
  private readonly top: number;
  private last: Pick<Segment, "rho" | "f" | "V" | "span" | "area">;
  private step: number;
  private ended: boolean = false;

  /** `top` is the greatest |ω|. */
  constructor(
    tail: Pick<PowerTail, "continuation" | "blur">,
    start: number,
    course: Course,
    top: number,
    points: number,
  ) {
    [this.follow, this.course, this.blur, this.top, this.step] = [
      tail.continuation(),
      course,
      tail.blur ?? 0,
      top,
      course.first,
    ];
    this.grid = chebyshevGrid(points);
    this.last = { ...this.visit(new Complex(start)), span: Complex.ZERO, area: Complex.ZERO };
  }

  /** Undefined past the end of a path that has come as far as it can. The wave's noise then tells. */
  at(index: number): Segment | undefined {
    while (index >= this.segments.length && !this.ended) this.extend();
    return this.segments[index];
  }

  private visit(rho: Complex): Pick<Segment, "rho" | "f" | "V"> {
    this.follow(rho.re, rho.im, point);
    return { rho, f: new Complex(point[0], point[1]), V: new Complex(point[2], point[3]) };
  }

  private extend(): void {
    const { grid, follow, course, last } = this;
    const { level = 0 } = course;
    const { size: count, nodes, once } = grid;
    const samples = { stretch: split(count), potential: split(count) };
    const oneBlock = (0.98 * MAX_PHASE) / Math.sqrt(this.top ** 2 + last.V.abs());
    this.step = Math.min(this.step, Math.max(oneBlock, GROWTH * last.span.abs()) * last.f.abs());
    for (let parentError = Infinity; ; this.step *= SHRINK) {
      if (!(this.step > 1e-9 * Math.min(course.first, last.rho.abs(), oneBlock * last.f.abs())))
        throw new InputError(
          "background",
          `the metric cannot be followed to its end in complex r. With a cut it can be solved, ${CUT_CAVEAT}`,
        );
      const [angle, most] = course.heading({ rho: last.rho, span: last.span, f: last.f, step: this.step });
      const length = Math.min(this.step, most);
      const chord = new Complex({ abs: length, arg: angle });
      let [height, longest, noise] = [0, 0, 0];
      for (let i = 0; i < count; i++) {
        point[4] = 0;
        follow(last.rho.re + chord.re * nodes[i], last.rho.im + chord.im * nodes[i], point);
        const square = point[0] * point[0] + point[1] * point[1];
        samples.stretch.re[i] = (chord.re * point[0] + chord.im * point[1]) / square;
        samples.stretch.im[i] = (chord.im * point[0] - chord.re * point[1]) / square;
        samples.potential.re[i] = point[2];
        samples.potential.im[i] = point[3];
        longest = Math.max(longest, length / Math.sqrt(square));
        height = Math.max(height, Math.abs(point[2]) + Math.abs(point[3]));
        noise = Math.max(noise, point[4]);
      }
      const tail = Math.max(
        relativeTail(grid, samples.stretch, longest),
        relativeTail(grid, samples.potential, height + level),
      );
      const blur = this.blur + noise;
      if (!isResolved({ error: tail, size: 2.5, allowance: blur, parentError, plateauSize: 100 })) {
        // Walk back, so that the continuation keeps its branch.
        for (let i = count - 1; i >= 0; i--)
          follow(last.rho.re + chord.re * nodes[i], last.rho.im + chord.im * nodes[i], point);
        [parentError, this.step] = [tail, length];
        continue;
      }
      const { stretch: J, potential: V } = samples;
      const width = new Complex(rowTimes(once, count, J.re, count), rowTimes(once, count, J.im, count));
      let [areaRe, areaIm] = [0, 0];
      for (let i = 0; i < count; i++) {
        areaRe += once[count * count + i] * (V.re[i] * J.re[i] - V.im[i] * J.im[i]);
        areaIm += once[count * count + i] * (V.re[i] * J.im[i] + V.im[i] * J.re[i]);
      }
      const floors = [longest, longest, height + level, height + level].map((each) => each * (8 * EPSILON + 2 * tail));
      const series = [J.re, J.im, V.re, V.im].map((part) => chebyshevCoefficients(grid, part));
      const degree = Math.max(...series.map((each, k) => each.findLastIndex((c) => Math.abs(c) > floors[k])));
      const end = this.visit(last.rho.add(chord));
      const segment: Segment = {
        rho: end.rho,
        f: end.f,
        V: end.V,
        stretch: J,
        potential: V,
        span: last.span.add(width),
        area: last.area.add(areaRe, areaIm),
        slope: (2 * end.V.sub(last.V).abs()) / width.abs(),
        width,
        size: width.abs(),
        mean: new Complex(areaRe, areaIm).div(width),
        height,
        doubt: height * (4 * EPSILON + tail + blur) + level * (EPSILON + tail),
        points: Math.min(count, degree + 3),
        series,
        links: [],
      };
      this.segments.push((this.last = segment));
      // Where a formula cancels, its noise stops the halving, and the shorter step gained nothing.
      const isNoise = !isResolved({ error: tail, size: 2.5, allowance: blur });
      this.step *= isNoise ? 1.15 / SHRINK : degree < count - 5 ? 1.5 : 1.15;
      this.ended = noise > LAST_NOISE || this.segments.length === MAX_SEGMENTS;
      return;
    }
  }
}
