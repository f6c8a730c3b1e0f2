/** The Wronskian along a route of Taylor steps, with a first-order bound on its error. Sizes are log₂. */
import * as exact from "../math/extended/index.ts";
import type { Big } from "../math/extended/index.ts";
import type { End, Step, Wave } from "../methods/taylor/march.ts";
import type { Route } from "../methods/taylor/wronskian.ts";
import type { Point } from "../spectrum/types.ts";
import { partialFractions, type EndWave } from "./fractions.ts";
import { applied, Frequency, growthOf, Link, type Matrix, type Range } from "./link.ts";
import type { Surroundings } from "./problem.ts";
import { lossAcross, lossBetween, type Profile } from "./profile.ts";

const { fromDouble, magnitude, negate, ONE, toDouble, toPoint } = exact;

/** The steps are checked against the formulas to within this many bits of their tolerance. */
const SLACK = 12;
/** Room round the box for the range of a massive field's k. */
const SPARE_REACH = 1.3;

export interface Reading {
  /** ln W, with its poles and its fast trend taken out. */
  log: number;
  phase: number;
  /** ln |W| with the poles left in. */
  bare: number;
  /** ln of its error over |W|; NaN if that was not asked for. */
  noise: number;
  profile?: Profile;
}

/** A step on the way from the left end to the right. Those of the right end's complex path run against that way. */
interface Place {
  step: Step;
  range: Range;
}

function sumOfSizes(sizes: number[]): number {
  const most = sizes.reduce((a, b) => Math.max(a, b), -Infinity);
  return most + Math.log2(sizes.reduce((total, size) => total + 2 ** (size - most), 0));
}

export class Chain {
  private readonly route: Route;
  private readonly reach: number;
  private readonly ends: ((omega: Big) => EndWave)[];
  private readonly places: Place[];
  /** The places of the real axis run from the first of these up to the second. */
  private readonly shores: [number, number];
  private readonly edges: number[];
  private links: Link[] = [];
  private finest: number = 0;
  /** Where known, the bits that each step loses at some ω. */
  private lossesAt: ((omega: Point) => number[]) | undefined;

  constructor(route: Route, { box, reach, poleDepth }: Surroundings) {
    this.route = route;
    this.reach = reach;
    this.ends = [route.left, route.right].map((end) => this.startOf(end, poleDepth));
    const axis: Range = { level: 0, reach };
    const [left, right] = [route.left, route.right].map(({ path }): Place[] => {
      if (!path) return [];
      const { level } = path;
      const sizes = box.re.flatMap((re) => box.im.map((im) => Math.hypot(re * re - im * im - level, 2 * re * im)));
      const range = level === 0 ? axis : { level, reach: SPARE_REACH * Math.sqrt(Math.max(...sizes)) };
      return path.steps.map((step) => ({ step, range }));
    });
    const middle = route.steps.map((step) => ({ step, range: axis }));
    this.places = [...left, ...middle, ...right.toReversed()];
    this.shores = [left.length, left.length + middle.length];
    const widths = this.places.map(({ step }) => (step.kind === "shell" ? 0 : exact.modulus(step.h)));
    this.edges = [widths.slice(0, left.length).reduce((x, width) => x - width, toDouble(route.left.x))];
    for (const [k, width] of widths.entries()) this.edges.push(this.edges[k] + width);
  }

  private startOf({ wave, tail, path }: End, poleDepth: number): (omega: Big) => EndWave {
    const { A, bits } = this.route;
    if (tail && tail.exponents.length > 1) return partialFractions(A, tail, bits, poleDepth);
    return (omega) => {
      const rate = path?.rate(omega);
      const start = rate ? { value: ONE, slope: negate(rate) } : wave(omega);
      const { re, im } = path && rate ? toPoint(A.mul(rate, path.y)) : { re: 0, im: 0 };
      return { wave: start, error: this.sizeOf(start) - bits, factor: { log: re, phase: im } };
    };
  }

  /**
   * Gives each step the `bits` for its edges and its growth. With a `tolerance`, one that is short of no more stays as
   * it is. Unless `isBusy`, the chain may be read only a few times.
   */
  grade(bits: (edges: number[], growth: number) => number, isBusy: boolean, tolerance?: number): void {
    const { route, links, edges } = this;
    this.links = this.places.map(({ step, range }, k) => {
      const wanted = bits([edges[k], edges[k + 1]], growthOf(step, range));
      const isEnough = tolerance !== undefined && (links[k].isFull || links[k].rounding >= wanted - tolerance);
      return isEnough ? links[k] : new Link(route.A, step, range, wanted, isBusy);
    });
    this.finest = this.links.reduce((most, { point }) => Math.max(most, point), 0);
  }

  /**
   * Lets a reading sum each step no further than its depth needs. The profiles are of the bottom and the top of `im`.
   * A loss is the greatest of some echoes', each in proportion to the depth, and so lies below the line between them.
   */
  expect(profiles: Profile[][], [bottom, top]: number[]): void {
    const { edges } = this;
    const losses = this.places.map((_, k) => profiles.map((some) => lossBetween(some, 1, edges.slice(k, k + 2), 0)));
    this.lossesAt = ({ im }) => losses.map(([low, high]) => low + ((high - low) * (im - bottom)) / (top - bottom));
  }

  private sizeOf({ value, slope }: Wave): number {
    return Math.max(magnitude(value), magnitude(slope) - Math.log2(this.reach));
  }

  /** For Re ω ≥ 0. `wanted` are the bits that will do. */
  read(point: Point, withNoise: boolean, wanted: number = Infinity): Reading {
    const { route, links, places } = this;
    const { A } = route;
    const omega = fromDouble(point.re, point.im);
    const frequencies = new Map<Range, Frequency>();
    for (const { range } of places)
      if (!frequencies.has(range)) frequencies.set(range, new Frequency(A, omega, range, this.finest));
    const at = (k: number): Frequency => frequencies.get(places[k].range) as Frequency;
    const bits = this.lossesAt?.(point).map((loss) => wanted + Math.max(0, loss)) ?? links.map(() => Infinity);
    const matrices = withNoise ? links.map((link, k) => link.matrix(at(k), bits[k])) : [];
    const carried = (k: number, wave: Wave): Wave =>
      withNoise ? applied(A, matrices[k], wave) : links[k].carry(at(k), wave, bits[k]);

    // The two solutions meet where the right one comes down to the axis. Each one's slope is away from its own end.
    const [left, right] = this.ends.map((end) => end(omega));
    const [lefts, rights]: Wave[][] = [[left.wave], [...places, undefined].map(() => right.wave)];
    const meeting = this.shores[1];
    for (let k = 0; k < meeting; k++) lefts.push(carried(k, lefts[k]));
    for (let k = links.length - 1; k >= meeting; k--) rights[k] = carried(k, rights[k + 1]);
    const [a, b] = [lefts[meeting], rights[meeting]];
    const value = A.add(A.mul(a.value, b.slope), A.mul(a.slope, b.value));
    // A value of exactly 0 has no logarithm to measure its noise against.
    const size = Math.floor(Math.max(magnitude(value), this.sizeOf(a) + this.sizeOf(b) - 2 * A.bits));
    const { re, im } = toPoint(exact.scale(value, -size));
    const log = Math.LN2 * size + Math.log(Math.hypot(re, im) || 1);
    const length = toDouble(A.sub(route.right.x, route.left.x));
    const factors = [route.left.path ? left.factor.log : 0, route.right.path ? right.factor.log : 0];
    const reading = {
      log: log - point.im * length + left.factor.log + right.factor.log,
      phase: Math.atan2(im, re) + point.re * length + left.factor.phase + right.factor.phase,
      bare: log - point.im * length + factors[0] + factors[1],
    };
    if (!withNoise) return { ...reading, noise: NaN };
    const profile = this.profileOf(matrices, lefts, rights, log);
    const ends = [left.error - this.sizeOf(left.wave), right.error - this.sizeOf(right.wave)];
    const noise = Math.LN2 * sumOfSizes(this.errorsOf(matrices, bits, profile, ends));
    const isInRange = [...frequencies.values()].every((frequency) => frequency.isInRange);
    return { ...reading, noise: isInRange ? noise : Math.max(0, noise), profile };
  }

  /** Carries each solution on to the far end. `log` is ln |W|. */
  private profileOf(matrices: Matrix[], lefts: Wave[], rights: Wave[], log: number): Profile {
    const meeting = this.shores[1];
    // The inverse map, for a slope of the other sign.
    const back = ([a, b, c, d]: Matrix, wave: Wave): Wave => applied(this.route.A, [d, b, c, a], wave);
    for (let k = meeting; k < matrices.length; k++) lefts.push(back(matrices[k], lefts[k]));
    for (let k = meeting - 1; k >= 0; k--) rights[k] = back(matrices[k], rights[k + 1]);
    const against = log / Math.LN2 - Math.log2(this.reach);
    return {
      places: this.edges,
      lefts: lefts.map((wave) => this.sizeOf(wave) - against),
      rights: rights.map((wave) => this.sizeOf(wave)),
    };
  }

  /** An error δ in one solution changes W by δ times the other there. `atEnds` are the ends' relative errors. */
  private errorsOf(matrices: Matrix[], asked: number[], { lefts, rights }: Profile, atEnds: number[]): number[] {
    const { links, shores } = this;
    const count = links.length;
    const unit = Math.log2(this.reach);
    const errors = [0, count].map((k, side) => atEnds[side] + lefts[k] + rights[k] + SLACK);
    for (const [k, [a, b, c, d]] of matrices.entries()) {
      const { bits, rounding, growth } = links[k];
      const { ofV, ofRounding } = lossAcross(lefts.slice(k, k + 2), rights.slice(k, k + 2), growth);
      const norm = Math.max(magnitude(a), magnitude(d), magnitude(b) + unit, magnitude(c) - unit);
      const ofProduct = lefts[k] + norm + rights[k + 1];
      const ofSums = ofRounding - growth - links[k].summedTo(asked[k]);
      errors.push(Math.max(ofV - bits, ofRounding - rounding, ofSums, ofProduct - this.route.A.bits) + SLACK);
    }
    // A path is closed by a plain wave. What that gets wrong returns to the axis as much smaller as the wave grows.
    const [first, last] = shores;
    if (first > 0) errors.push(rights[first] - lefts[first] + 2 * lefts[0]);
    if (last < count) errors.push(lefts[last] - rights[last] + 2 * rights[count]);
    return errors;
  }
}
