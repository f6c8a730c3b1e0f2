/** Where each mode has been. Mutable and outside React, because it changes with every frame of a drag. */
import type { Tracked } from "../../spectrum/tracking/tracker.ts";
import type { Point } from "../../spectrum/types.ts";

/** Points a trail. Only bends take points, so this is many times across the plot. */
export const TRAIL_LENGTH = 160;
/** Trails kept of modes that have left the window. */
export const MAX_DEPARTED = 64;

/** In units of `resolution`: across a longer step the path is not known, and no line is drawn. */
const LONGEST_STEP = 80;

export interface Trail {
  id: number;
  /** re, im, re, im, …, oldest first. A pair of NaN is a gap. */
  points: number[];
  /** Where the mode is, unless it has left. */
  head: Point | undefined;
  /** The unit vector along which the last segment set out. */
  heading: Point | undefined;
  /** The values of the changing number for which the trail is drawn already. */
  covered: [number, number];
}

/** The values of the one number that a step changed. */
export interface Step {
  from: number;
  to: number;
}

/** Stretches the last segment while it stays within `resolution` of its heading: a quarter of that off the curve. */
function append(trail: Trail, re: number, im: number, resolution: number): void {
  const { points, heading } = trail;
  const n = points.length;
  const [stepRe, stepIm] = [re - points[n - 2], im - points[n - 1]];
  const step = Math.hypot(stepRe, stepIm);
  if (step === 0) return;
  const [chordRe, chordIm] = [re - points[n - 4], im - points[n - 3]];
  const isShort = Math.hypot(points[n - 2] - points[n - 4], points[n - 1] - points[n - 3]) < resolution;
  const isStraight =
    heading !== undefined &&
    stepRe * heading.re + stepIm * heading.im > 0 &&
    Math.abs(chordRe * heading.im - chordIm * heading.re) < resolution;
  if (step > LONGEST_STEP * resolution) {
    points.push(NaN, NaN);
    trail.heading = undefined;
  } else if (isShort) {
    points.length -= 2;
    const chord = Math.hypot(chordRe, chordIm);
    trail.heading = chord > 0 ? { re: chordRe / chord, im: chordIm / chord } : undefined;
  } else if (isStraight) points.length -= 2;
  else trail.heading = step > 0 ? { re: stepRe / step, im: stepIm / step } : undefined;
  points.push(re, im);
}

/** Leads the trail from its head along `way`. Ground that the same number has covered is not drawn twice. */
function lead(trail: Trail, way: readonly number[], resolution: number, step: Step | undefined): void {
  const { points, head, covered } = trail;
  if (step && step.to >= covered[0] && step.to <= covered[1]) return;
  if (points.length > 0 && (head?.re !== points.at(-2) || head?.im !== points.at(-1))) {
    points.push(NaN, NaN);
    trail.heading = undefined;
  }
  if (head) append(trail, head.re, head.im, resolution);
  for (let k = 0; k < way.length; k += 2) append(trail, way[k], way[k + 1], resolution);
  const start = head ? step?.from : step?.to;
  trail.covered =
    step && start !== undefined
      ? [Math.min(covered[0], start, step.to), Math.max(covered[1], start, step.to)]
      : nowhere();
  if (points.length <= 2 * TRAIL_LENGTH) return;
  points.splice(0, points.length - 2 * TRAIL_LENGTH);
  trail.covered = nowhere();
}

function nowhere(): [number, number] {
  return [Infinity, -Infinity];
}

export class Trails {
  /** Changes whenever a trail may have. */
  version: number = 0;
  /** Those of departed modes are in the order of their leaving. */
  private readonly trails: Map<number, Trail> = new Map();

  all(): Trail[] {
    return [...this.trails.values()];
  }

  clear(): void {
    this.trails.clear();
    this.version++;
  }

  /** Moves every trail to ω · factor. */
  scale(factor: number): void {
    for (const trail of this.trails.values()) {
      trail.points = trail.points.map((part: number): number => part * factor);
      trail.head &&= { re: trail.head.re * factor, im: trail.head.im * factor };
    }
    this.version++;
  }

  /** Says that another number changes from now on. */
  uncover(): void {
    for (const trail of this.trails.values()) trail.covered = nowhere();
  }

  /** Takes the modes to their new places by their `ways`. `resolution` is about a pixel. */
  extend(
    modes: readonly Point[],
    ids: readonly number[],
    resolution: number,
    ways: Tracked["ways"] = [],
    step?: Step,
  ): void {
    const between = new Map(ways.map(({ id, points }: Tracked["ways"][number]): [number, number[]] => [id, points]));
    const present = new Set(ids);
    for (const trail of this.all()) {
      if (!trail.head || present.has(trail.id)) continue;
      const way = between.get(trail.id);
      // It left before the step's end, so the step does not count as covered.
      const { covered } = trail;
      if (way) lead(trail, way, resolution, step);
      Object.assign(trail, { covered, head: undefined });
      this.trails.delete(trail.id);
      if (trail.points.length > 2) this.trails.set(trail.id, trail);
    }
    for (const [index, { re, im }] of modes.entries()) {
      const id = ids[index];
      const trail = this.trails.get(id) ?? { id, points: [], head: undefined, heading: undefined, covered: nowhere() };
      const isStill = trail.head?.re === re && trail.head.im === im;
      if (!isStill) lead(trail, [...(between.get(id) ?? []), re, im], resolution, step);
      trail.head = { re, im };
      this.trails.set(id, trail);
    }
    for (const { id, head } of this.trails.values()) {
      if (this.trails.size <= present.size + MAX_DEPARTED) break;
      if (!head) this.trails.delete(id);
    }
    this.version++;
  }
}

export const trails: Trails = new Trails();
