/** One pass over a window: count, find and confirm its zeros. */
import { mirrorOf, withMirror } from "../../potential/symmetry.ts";
import type { Window } from "../../scene/types.ts";
import type { Scannable } from "../determinant.ts";
import type { Exclusion, Point, Root } from "../types.ts";
import { modulus } from "./arithmetic.ts";
import { Untrusted, contains, distance, sampleAt } from "./contour.ts";
import { enclose } from "./enclose.ts";
import { localScale, newtonStep } from "./polish.ts";
import { regionsOf } from "./regions.ts";
import { searchBox } from "./search.ts";
import { sketchBox } from "./sketch.ts";

/** Margins to try round the window, in units of 1/length. They have no pattern for a row of modes to share. */
export const PADS = [0.0731, 0.1173, 0.0419];
/** The two discretisations agree when they differ by no more than this many error bounds, or in the 9th digit. */
const AGREEMENT = 100;

export interface Scan {
  /** The zeros in the window, mirror images included. */
  roots: Root[];
  /** Every zero met with Re ω ≥ 0, also just outside the window: the seeds for the next scene. */
  seeds: Root[];
  missing: number;
  /** Zeros that the second discretisation did not confirm. */
  unconfirmed: number;
  excluded: Exclusion[];
}

/** How far the second discretisation puts its own zero from this one. */
function disagreement(main: Scannable, check: Scannable, root: Root): number {
  const scale = localScale(check, root);
  if (root.slope && main.normalisation === check.normalisation) {
    // The two differ only by e^(−iω · width), so the slope need not be measured again.
    const log = root.slope.log + root.im * (check.width - main.width);
    const shift = Math.exp(sampleAt(check, root.re, root.im, "bare").log - log) / modulus(root.slope);
    if (shift < root.error) return shift;
  }
  if (root.multiplicity === 1 && root.error < 0.1 * scale) {
    const shift = modulus(newtonStep(check, root, root.error, 0));
    if (shift < 10 * root.error) return shift;
  }
  const other = enclose(check, root);
  return other ? distance(other, root) : Infinity;
}

/** A zero whose disc holds its own mirror image is on the axis; one that also holds 0 is static. */
function snapped(root: Root): Root {
  if (Math.abs(root.re) > root.error) return root;
  const atOrigin = modulus(root) <= root.error;
  const moved = atOrigin ? modulus(root) : root.multiplicity > 1 ? Math.abs(root.re) : 0;
  return { ...root, re: 0, im: atOrigin ? 0 : root.im, error: root.error + moved };
}

/**
 * Undefined when no contour round the window stands clear of the rounding noise. Without a `check` the scan is a sketch,
 * and nothing confirms it.
 */
export function scanWindow(
  determinant: Scannable,
  check: (() => Scannable) | undefined,
  window: Window,
  seeds: Point[],
): Scan | undefined {
  for (const pad of PADS) {
    const { boxes, excluded } = regionsOf(determinant, window, pad);
    const scan: Scan = { roots: [], seeds: [], missing: 0, unconfirmed: 0, excluded };
    const found: Root[] = [];
    try {
      for (const box of boxes) {
        const { roots, missing } = (check ? searchBox : sketchBox)(determinant, box, seeds);
        for (const root of roots) found.push(root);
        scan.missing += missing;
      }
    } catch (error) {
      if (error instanceof Untrusted) continue;
      throw error;
    }
    let second: Scannable | undefined;
    for (const unchecked of found) {
      scan.seeds.push(unchecked);
      if (unchecked.re < -unchecked.error) {
        // It is listed through its mirror image, which must therefore have been found.
        const mirror = mirrorOf(unchecked);
        const isMirrored = found.some(
          (other: Root): boolean => distance(other, mirror) <= 2 * (other.error + unchecked.error),
        );
        if (!isMirrored && boxes.some((box: Window): boolean => contains(box, mirror))) scan.missing++;
        continue;
      }
      const scale = localScale(determinant, unchecked);
      const slack = unchecked.error + 1e-3 * scale;
      if (!contains(window, unchecked, slack) && !contains(window, mirrorOf(unchecked), slack)) continue;
      const shift = check ? disagreement(determinant, (second ??= check()), unchecked) : 0;
      if (!(shift <= AGREEMENT * unchecked.error + 1e-9 * scale)) scan.unconfirmed++;
      const root = snapped({
        re: unchecked.re,
        im: unchecked.im,
        error: unchecked.error + 2 * Math.min(shift, scale),
        multiplicity: unchecked.multiplicity,
        slope: unchecked.slope,
      });
      for (const each of withMirror(root)) {
        if (contains(window, each, each.error)) scan.roots.push(each);
      }
    }
    return scan;
  }
  return undefined;
}
