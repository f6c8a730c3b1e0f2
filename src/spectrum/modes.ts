/** Sorting, naming and numbering the zeros of the determinant. */
import { areMirrors } from "../potential/symmetry.ts";
import type { Mode, Root } from "./types.ts";

function kindOf({ re, im, error }: Root): Mode["kind"] {
  if (re !== 0) return im > error ? "growing" : "ringing";
  return im > 0 ? "growing" : im < 0 ? "damped" : "static";
}

/**
 * A mode off the axis grows only before a wall that gives energy: within the bound, Im ω > 0 there is taken for rounding.
 * So is damping far smaller than the bound, and it must not decide the order.
 */
function isUndamped({ re, im, error }: Root): boolean {
  return re !== 0 && im <= error && im > -0.2 * error;
}

/** Least damped first; of a mirror pair, Re ω > 0 first. */
export function inOrder(roots: Root[]): Root[] {
  return roots
    .map((root: Root): Root => (isUndamped(root) ? { ...root, im: 0, error: root.error + Math.abs(root.im) } : root))
    .toSorted((a: Root, b: Root): number => b.im - a.im || Math.abs(a.re) - Math.abs(b.re) || b.re - a.re);
}

/** `roots` are in order. `n` takes a search of its own, and is left unknown. */
export function toModes(roots: Root[]): Mode[] {
  let overtone = -1;
  return roots.map((root: Root, index: number): Mode => {
    const { re, im, error, multiplicity, parity } = root;
    const kind = kindOf(root);
    if (kind === "ringing" && !areMirrors(roots[index - 1], root)) overtone++;
    return {
      re,
      im: im + 0,
      error,
      multiplicity,
      kind,
      overtone: kind === "ringing" ? overtone : null,
      n: null,
      ...(parity && { parity }),
    };
  });
}
