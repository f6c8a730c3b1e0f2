/** The zeros found so far, in square buckets, so that a search among thousands of them stays linear. */
import type { Window } from "../../scene/types.ts";
import type { Point, Root } from "../types.ts";
import { contains, distance } from "./contour.ts";

/** Bucket rows are this far apart in the one number that names a bucket. */
const ROW = 2 ** 24;

export function zerosIn(roots: Iterable<Root>): number {
  let total = 0;
  for (const root of roots) total += root.multiplicity;
  return total;
}

export class RootSet {
  readonly all: Set<Root> = new Set();
  /** With multiplicity. */
  total: number = 0;
  private readonly buckets: Map<number, Root[]> = new Map();
  private readonly side: number;

  /** `side` is the greatest distance that `near` will be asked for. */
  constructor(side: number) {
    this.side = side;
  }

  private keyOf({ re, im }: Point): number {
    return Math.floor(re / this.side) + ROW * Math.floor(im / this.side);
  }

  add(root: Root): void {
    const key = this.keyOf(root);
    this.buckets.set(key, [...(this.buckets.get(key) ?? []), root]);
    this.all.add(root);
    this.total += root.multiplicity;
  }

  delete(root: Root): void {
    const bucket = this.buckets.get(this.keyOf(root)) as Root[];
    bucket.splice(bucket.indexOf(root), 1);
    this.all.delete(root);
    this.total -= root.multiplicity;
  }

  /** The others within this distance, nearest first. */
  near(to: Point, within: number): Root[] {
    const found: Root[] = [];
    const centre = this.keyOf(to);
    for (let row = centre - ROW; row <= centre + ROW; row += ROW) {
      for (let key = row - 1; key <= row + 1; key++) {
        for (const root of this.buckets.get(key) ?? [])
          if (root !== to && distance(root, to) <= within) found.push(root);
      }
    }
    return found.length < 2 ? found : found.toSorted((a: Root, b: Root): number => distance(a, to) - distance(b, to));
  }

  inside(box: Window): Root[] {
    return [...this.all].filter((root: Root): boolean => contains(box, root));
  }
}
