/** Finds as many zeros in a box as its winding number says there are. */
import type { Window } from "../../scene/types.ts";
import type { Determinant } from "../determinant.ts";
import type { Point } from "../types.ts";
import { minus, scaled } from "./arithmetic.ts";
import { Untrusted, contains, distance, divideBox, momentsOf, traceBox, type Box } from "./contour.ts";
import { enclose, encloseByCircle, type Root } from "./enclose.ts";
import { localScale, polish } from "./polish.ts";

/** Where to cut a box, in order of preference. Never the middle: modes sit exactly on lines of symmetry. */
const CUTS = [0.47, 0.58, 0.36, 0.69];
const MAX_DIVISIONS = 80;
/** Known zeros within this many local scales of a guess are divided out, up to DEFLATED of them. */
const NEARBY = 8;
const DEFLATED = 6;

export interface Findings {
  roots: Root[];
  /** Zeros counted but not found; negative if more were found than counted. */
  missing: number;
}

function zerosIn(roots: Root[]): number {
  return roots.reduce((sum: number, root: Root): number => sum + root.multiplicity, 0);
}

class Search {
  readonly roots: Root[] = [];
  private readonly determinant: Determinant;
  private readonly bounds: Window;

  constructor(determinant: Determinant, bounds: Window) {
    this.determinant = determinant;
    this.bounds = bounds;
  }

  found(box: Window): number {
    let total = 0;
    for (const root of this.roots) if (contains(box, root)) total += root.multiplicity;
    return total;
  }

  /** Adds the zero beside a point, unless it is known. A cluster takes the place of its members. */
  private accept(at: Point): Root | undefined {
    const overlaps = (disc: Root): Root[] =>
      this.roots.filter((other: Root): boolean => distance(other, disc) <= other.error + disc.error);
    const isNew = (disc: Root): boolean => zerosIn(overlaps(disc)) < disc.multiplicity;
    let root = enclose(this.determinant, at);
    // The same zero again, or a second one within the first one's disc: a circle round both tells which.
    if (root && !isNew(root)) {
      const [other] = overlaps(root);
      root = encloseByCircle(this.determinant, root, 2 * (distance(other, root) + other.error + root.error));
    }
    if (!root || !isNew(root) || !contains(this.bounds, root)) return undefined;
    for (const other of overlaps(root)) this.roots.splice(this.roots.indexOf(other), 1);
    this.roots.push(root);
    return root;
  }

  private nearest(to: Point, within: number): Root[] {
    return this.roots
      .filter((root: Root): boolean => root !== to && Math.abs(root.re - to.re) < within && distance(root, to) < within)
      .toSorted((a: Root, b: Root): number => distance(a, to) - distance(b, to));
  }

  attempt(guess: Point): Root | undefined {
    if (!contains(this.bounds, guess)) return undefined;
    const scale = localScale(this.determinant, guess);
    const known = this.nearest(guess, NEARBY * scale).slice(0, DEFLATED);
    const onKnown = known.length > 0 && distance(known[0], guess) < 1e-6 * scale;
    const start = onKnown ? { re: guess.re + 1e-3 * scale, im: guess.im + 1e-3 * scale } : guess;
    const deflated = known.flatMap((root: Root): Point[] =>
      Array.from({ length: root.multiplicity }, (): Point => root),
    );
    const near = polish(this.determinant, start, deflated, this.bounds);
    return near && this.accept(near);
  }

  /** Modes come in nearly even rows, so two neighbours point to a third. */
  private followRow(root: Root, wanted: number): void {
    const [neighbour] = this.nearest(root, 3 * NEARBY * localScale(this.determinant, root));
    if (!neighbour) return;
    let missing = wanted - this.found(this.bounds);
    for (let [behind, ahead] of [
      [neighbour, root],
      [root, neighbour],
    ]) {
      while (missing > 0) {
        const guess = minus(scaled(ahead, 2), behind);
        if (this.nearest(guess, distance(ahead, behind) / 3).length > 0) break;
        const next = this.attempt(guess);
        if (!next) break;
        missing -= next.multiplicity;
        [behind, ahead] = [ahead, next];
      }
    }
  }

  /** `wanted` is the count of the whole search. */
  within(box: Box, wanted: number, divisions: number): void {
    const { windingNumber, sum } = momentsOf(box);
    for (;;) {
      const missing = windingNumber - this.found(box);
      if (missing <= 0) return;
      let rest = sum;
      for (const root of this.roots) if (contains(box, root)) rest = minus(rest, scaled(root, root.multiplicity));
      const mean = scaled(rest, 1 / missing);
      const centre = { re: 0.47 * box.re[0] + 0.53 * box.re[1], im: 0.53 * box.im[0] + 0.47 * box.im[1] };
      const root = this.attempt(contains(box, mean) ? mean : centre);
      if (!root) break;
      this.followRow(root, wanted);
    }
    if (divisions >= MAX_DIVISIONS) return;
    for (const fraction of CUTS) {
      try {
        for (const half of divideBox(this.determinant, box, fraction)) this.within(half, wanted, divisions + 1);
        return;
      } catch (error) {
        if (!(error instanceof Untrusted)) throw error;
      }
    }
  }
}

/** The zeros in a box. `seeds` are tried first. Throws `Untrusted` when the box's own count fails. */
export function searchBox(determinant: Determinant, bounds: Window, seeds: Point[]): Findings {
  const box = traceBox(determinant, bounds);
  const { windingNumber } = momentsOf(box);
  const search = new Search(determinant, bounds);
  let missing = windingNumber;
  for (const seed of seeds) if (missing > 0) missing -= search.attempt(seed)?.multiplicity ?? 0;
  search.within(box, windingNumber, 0);
  return { roots: search.roots, missing: windingNumber - search.found(bounds) };
}
