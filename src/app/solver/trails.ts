/** Where each mode has been. Mutable and outside React, because it changes with every frame of a drag. */
import type { Point } from "../../spectrum/types.ts";

/** Points a trail. With `resolution` about a pixel, this is a few times across the plot. */
export const TRAIL_LENGTH = 400;
/** Trails kept of modes that have left the window. */
const MAX_DEPARTED = 24;

/** In units of `resolution`: across a longer step the path is not known, and no line is drawn. */
const LONGEST_STEP = 80;

export interface Trail {
  id: number;
  /** re, im, re, im, …, oldest first. A pair of NaN is a gap. */
  points: number[];
}

export class Trails {
  /** Changes whenever a trail does. */
  version: number = 0;
  private present: Map<number, Trail> = new Map();
  private departed: Trail[] = [];

  all(): Trail[] {
    return [...this.departed, ...this.present.values()];
  }

  clear(): void {
    this.present.clear();
    this.departed = [];
    this.version++;
  }

  /** A trail always ends at its mode; points closer than `resolution` are not kept on the way. */
  extend(modes: readonly Point[], ids: readonly number[], resolution: number): void {
    const present = new Map<number, Trail>();
    for (const [index, { re, im }] of modes.entries()) {
      const id = ids[index];
      const trail = this.present.get(id) ?? { id, points: [] };
      const { points } = trail;
      const n = points.length;
      if (n >= 4 && Math.hypot(points[n - 2] - points[n - 4], points[n - 1] - points[n - 3]) < resolution)
        points.length -= 2;
      if (Math.hypot(re - points[points.length - 2], im - points[points.length - 1]) > LONGEST_STEP * resolution)
        points.push(NaN, NaN);
      points.push(re, im);
      points.splice(0, Math.max(0, points.length - 2 * TRAIL_LENGTH));
      present.set(id, trail);
    }
    for (const trail of this.present.values())
      if (!present.has(trail.id) && trail.points.length > 4) this.departed.push(trail);
    this.departed = this.departed.slice(-MAX_DEPARTED);
    this.present = present;
    this.version++;
  }
}

export const trails: Trails = new Trails();
