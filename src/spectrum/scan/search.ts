/** Finds as many zeros in a box as its winding number says there are. */
import type { Window } from "../../scene/types.ts";
import type { Scannable } from "../determinant.ts";
import type { Point, Root } from "../types.ts";
import { minus, scaled } from "./arithmetic.ts";
import { Untrusted, contains, distance, divideBox, momentsOf, traceBox, type Box } from "./contour.ts";
import { enclose, encloseByCircle } from "./enclose.ts";
import { localScale, polish } from "./polish.ts";
import { RootSet, zerosIn } from "./root-set.ts";

/** Where to cut a box, in order of preference. Never the middle: modes sit exactly on lines of symmetry. */
const CUTS = [0.47, 0.58, 0.36, 0.69];
const MAX_DIVISIONS = 80;
/** Known zeros within this many local scales of a guess are divided out, up to DEFLATED of them. */
const NEARBY = 8;
const DEFLATED = 6;

/** How to start from a guess, in local scales: which known zeros to divide out, and how far off to take the slope. */
interface Approach {
  nearby: number;
  offset: number;
}

const BLIND: Approach = { nearby: NEARBY, offset: 3e-3 };
/** A guess from a row or from the last scene is closer to its own zero than to others. */
const INFORMED: Approach = { nearby: 1, offset: 1e-4 };

export interface Findings {
  roots: Root[];
  /** Zeros counted but not found; negative if more were found than counted. */
  missing: number;
}

class Search {
  readonly roots: RootSet;
  private readonly determinant: Scannable;
  private readonly bounds: Window;
  /** The count of the whole search. */
  private readonly wanted: number;

  constructor(determinant: Scannable, bounds: Window, wanted: number) {
    this.determinant = determinant;
    this.bounds = bounds;
    this.wanted = wanted;
    this.roots = new RootSet(NEARBY / determinant.length);
  }

  private overlapping(disc: Root): Root[] {
    return this.roots
      .near(disc, disc.error + 1 / this.determinant.length)
      .filter((other: Root): boolean => distance(other, disc) <= other.error + disc.error);
  }

  /** Adds a zero, unless it is known. A cluster takes the place of its members. */
  private accept(found: Root): Root | undefined {
    let root: Root | undefined = found;
    let known = this.overlapping(root);
    if (zerosIn(known) >= root.multiplicity) {
      // The same zero again, or a second one within the first one's disc: a circle round both tells which.
      root = encloseByCircle(this.determinant, root, 2 * (distance(known[0], root) + known[0].error + root.error));
      known = root ? this.overlapping(root) : [];
    }
    if (!root || zerosIn(known) >= root.multiplicity || !contains(this.bounds, root)) return undefined;
    for (const other of known) this.roots.delete(other);
    this.roots.add(root);
    return root;
  }

  attempt(guess: Point, { nearby, offset }: Approach = BLIND): Root | undefined {
    if (!contains(this.bounds, guess)) return undefined;
    const scale = localScale(this.determinant, guess);
    const known = this.roots.near(guess, nearby * scale).slice(0, DEFLATED);
    const onKnown = known.length > 0 && distance(known[0], guess) < 1e-6 * scale;
    const start = onKnown ? { re: guess.re + 1e-3 * scale, im: guess.im + 1e-3 * scale } : guess;
    const deflated: Point[] = [];
    for (const root of known) for (let copy = 0; copy < root.multiplicity; copy++) deflated.push(root);
    const reached = polish(this.determinant, start, deflated, this.bounds, offset);
    const root = reached && ("error" in reached ? reached : enclose(this.determinant, reached));
    return root && this.accept(root);
  }

  /** Modes come in nearly even rows, so the last few point to the next. */
  private followRow(root: Root): void {
    const neighbour = this.roots.near(root, NEARBY * localScale(this.determinant, root)).at(0);
    if (!neighbour) return;
    for (const row of [
      [neighbour, root],
      [root, neighbour],
    ]) {
      while (this.roots.total < this.wanted) {
        const [ahead, behind, before] = [row[row.length - 1], row[row.length - 2], row.at(-3)];
        const step = minus(ahead, behind);
        const straight = minus(scaled(ahead, 2), behind);
        const curved = before ? minus(scaled(step, 3), scaled(before, -1)) : straight;
        const guess = distance(curved, straight) < distance(ahead, behind) / 4 ? curved : straight;
        if (this.roots.near(guess, distance(ahead, behind) / 3).length > 0) break;
        const next = this.attempt(guess, INFORMED);
        if (!next) break;
        row.push(next);
      }
    }
  }

  within(box: Box, divisions: number): void {
    const { windingNumber, sum } = momentsOf(box);
    for (;;) {
      const known = this.roots.inside(box);
      const missing = windingNumber - zerosIn(known);
      if (missing <= 0) return;
      const rest = known.reduce((left: Point, root: Root): Point => minus(left, scaled(root, root.multiplicity)), sum);
      const mean = scaled(rest, 1 / missing);
      const centre = { re: 0.47 * box.re[0] + 0.53 * box.re[1], im: 0.53 * box.im[0] + 0.47 * box.im[1] };
      const root = this.attempt(contains(box, mean) ? mean : centre);
      if (!root) break;
      this.followRow(root);
    }
    if (divisions >= MAX_DIVISIONS) return;
    for (const fraction of CUTS) {
      try {
        for (const half of divideBox(this.determinant, box, fraction)) this.within(half, divisions + 1);
        return;
      } catch (error) {
        if (!(error instanceof Untrusted)) throw error;
      }
    }
  }
}

/** The zeros in a box. Those `known` are taken as they are, and `seeds` are tried first. Throws `Untrusted` when the box's own count fails. */
export function searchBox(determinant: Scannable, bounds: Window, seeds: Point[], known: Root[] = []): Findings {
  return searchWithin(determinant, traceBox(determinant, bounds), seeds, known);
}

/** The same, in a box whose sides are traced. */
export function searchWithin(determinant: Scannable, box: Box, seeds: Point[], known: Root[]): Findings {
  const { windingNumber } = momentsOf(box);
  const search = new Search(determinant, box, windingNumber);
  for (const root of known) if (contains(box, root)) search.roots.add(root);
  for (const seed of seeds) if (search.roots.total < windingNumber) search.attempt(seed, INFORMED);
  search.within(box, 0);
  return { roots: [...search.roots.all], missing: windingNumber - search.roots.total };
}
