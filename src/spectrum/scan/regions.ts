/** The boxes to scan for a window. Only the right half-plane is searched. */
import { folded } from "../../potential/symmetry.ts";
import type { Window } from "../../scene/types.ts";
import type { Determinant } from "../determinant.ts";
import type { Exclusion } from "../types.ts";

/** Half the side of the square left out round the branch point, in units of 1/length. */
const BRANCH_SQUARE = 1e-3;
/** Half the width of the strip left out along the cut, as a fraction of that. */
const BRANCH_STRIP = 1e-3;

export interface Regions {
  boxes: Window[];
  excluded: Exclusion[];
}

export function intersection(a: Window, b: Window): Window | undefined {
  const re: [number, number] = [Math.max(a.re[0], b.re[0]), Math.min(a.re[1], b.re[1])];
  const im: [number, number] = [Math.max(a.im[0], b.im[0]), Math.min(a.im[1], b.im[1])];
  return re[0] < re[1] && im[0] < im[1] ? { re, im } : undefined;
}

/**
 * The boxes reach `pad` / length beyond the window, so that a mode on its edge lies well inside a
 * contour. Another `pad` moves every side, for when one runs into a zero.
 */
export function regionsOf(determinant: Determinant, window: Window, pad: number): Regions {
  const margin = pad * Math.min(1 / determinant.length, determinant.reach / 4);
  const { re, im } = folded(window);
  // A side near the axis would pass close to every purely damped mode, so it goes well beyond it.
  const whole: Window = {
    re: [re[0] > 2 * margin ? re[0] - margin : -2 * margin, re[1] + margin],
    im: [im[0] - margin, im[1] + margin],
  };
  if (!determinant.branchCut) return { boxes: [whole], excluded: [] };

  // Towards the branch point every octave of |ω| needs a ray of its own, so pad that way no more than needed.
  if (re[0] > 0) whole.re[0] = Math.max(re[0] - margin, re[0] * (1 - pad));
  if (im[1] < 0) whole.im[1] = Math.min(im[1] + margin, im[1] * (1 - pad));
  if (im[0] > 0) whole.im[0] = Math.max(im[0] - margin, im[0] * (1 - pad));
  const square = (BRANCH_SQUARE * (1 - pad)) / determinant.length;
  const strip = BRANCH_STRIP * square;
  const parts: Window[] =
    whole.im[1] < -square
      ? [{ re: [strip, Infinity], im: [-Infinity, 0] }]
      : whole.im[0] > square
        ? [whole]
        : [
            { re: [square, Infinity], im: [-Infinity, Infinity] },
            { re: [strip, square], im: [-Infinity, -square] },
            { re: [-square, square], im: [square, Infinity] },
          ];
  const gaps: Window[] = [
    { re: [-square, square], im: [-square, square] },
    { re: [-strip, strip], im: [-Infinity, -square] },
  ];
  return {
    boxes: parts.flatMap((part: Window): Window[] | Window => intersection(part, whole) ?? []),
    excluded: gaps.flatMap((gap: Window): Exclusion[] => {
      const overlap = intersection(gap, window);
      return overlap ? [{ ...overlap, reason: "branch-cut" }] : [];
    }),
  };
}
