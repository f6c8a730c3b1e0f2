/** The boxes to scan for a window. Only the right half-plane is searched. */
import { sortedDistinct } from "../../math/search.ts";
import { folded } from "../../potential/symmetry.ts";
import type { Reflectivity } from "../../potential/reflectivity.ts";
import type { Interval } from "../../potential/types.ts";
import type { Window } from "../../scene/types.ts";
import { gapAtLevel, type Cuts, type Threshold } from "../cuts.ts";
import type { Scannable } from "../determinant.ts";
import { singularParts } from "../ends/wall-survey.ts";
import type { Exclusion } from "../types.ts";

/** Half the side of the square left out round a branch point, in units of 1/length. */
const BRANCH_SQUARE = 1e-3;
/** Half the width of the strip left out along a cut, as a fraction of that. */
const BRANCH_STRIP = 1e-3;
/** Towards a threshold the search stops at this principal quantum number; on the ringing sheet, which has no levels, sooner. */
export const LAST_LEVEL = { bound: 24.5, ringing: 3.5 };

export interface Regions {
  boxes: Window[];
  excluded: Exclusion[];
}

export function intersection(a: Window, b: Window): Window | undefined {
  const re: [number, number] = [Math.max(a.re[0], b.re[0]), Math.min(a.re[1], b.re[1])];
  const im: [number, number] = [Math.max(a.im[0], b.im[0]), Math.min(a.im[1], b.im[1])];
  return re[0] < re[1] && im[0] < im[1] ? { re, im } : undefined;
}

/** What is left of a box without these parts, in columns that are as wide as they can be. */
function without(whole: Window, parts: Window[]): Window[] {
  const holes = parts.flatMap((part) => intersection(part, whole) ?? []);
  const edges = sortedDistinct([whole, ...holes].flatMap(({ re }) => re));
  const boxes: Window[] = [];
  for (let i = 1; i < edges.length; i++) {
    const covering = holes.filter(({ re }) => re[0] < edges[i] && re[1] > edges[i - 1]).map(({ im }) => im);
    let bottom = whole.im[0];
    for (const [low, high] of [...covering.toSorted((a, b) => a[0] - b[0]), [whole.im[1], Infinity]]) {
      const beside = boxes.find(({ re, im }) => re[1] === edges[i - 1] && im[0] === bottom && im[1] === low);
      if (beside) beside.re[1] = edges[i];
      else if (low > bottom) boxes.push({ re: [edges[i - 1], edges[i]], im: [bottom, low] });
      bottom = Math.max(bottom, high);
    }
  }
  return boxes;
}

const around = (centre: number, half: number): Interval => [centre - half, centre + half];

/** The square round a threshold and the strip along its cut, at Re ω > 0. */
function thresholdGaps(threshold: Threshold, least: number, pad: number): Exclusion[] {
  const { mu, sheet, coulomb } = threshold;
  const fromLevels = gapAtLevel(threshold, LAST_LEVEL[sheet]) * (1 - pad / 8);
  const half = Math.min(mu / 2, Math.max(fromLevels, 1e-11 * mu, coulomb === 0 ? (least * least) / mu : 0));
  return [
    { re: around(mu, half), im: around(0, half), reason: sheet === "bound" && coulomb < 0 ? "levels" : "mass-cut" },
    {
      re: sheet === "bound" ? [mu + half, Infinity] : [0, mu - half],
      im: around(0, BRANCH_STRIP * Math.min(half, least)),
      reason: "mass-cut",
    },
  ];
}

/** The parts that are not searched. */
function gapsOf({ axis, thresholds, wedge, law }: Cuts, least: number, depth: number, pad: number): Exclusion[] {
  const real = thresholds.flatMap((threshold) => thresholdGaps(threshold, least, pad));
  const gaps = [...real, ...real.map(({ re, ...gap }): Exclusion => ({ ...gap, re: [-re[1], 0 - re[0]] }))];
  if (wedge)
    return [
      ...gaps,
      { re: around(0, Math.max(wedge.floor, wedge.slope * depth)), im: [-Infinity, Infinity], reason: "distant" },
    ];
  if (!axis) return gaps;
  const reason = law?.hasCut ? "wall-cut" : "branch-cut";
  const strip = around(0, BRANCH_STRIP * least);
  gaps.push({ re: around(0, least), im: around(0, least), reason }, { re: strip, im: [-Infinity, -least], reason });
  if (law?.hasCut) gaps.push({ re: strip, im: [least, Infinity], reason });
  return gaps;
}

/** Boxes round the poles and cuts of a wall's formula that lie in this one, and their mirror images. */
export function wallGaps(law: Reflectivity, box: Window, least: number, pad: number): Exclusion[] {
  return singularParts(law, folded(box), least, 0.5 + pad).flatMap(({ re, im }): Exclusion[] => {
    const ranges: Interval[] = re[0] > 0 ? [re, [-re[1], -re[0]]] : [around(0, re[1])];
    return ranges.map((range) => ({ re: range, im, reason: "wall-singular" }));
  });
}

/**
 * The boxes reach `pad` / length beyond the window, so that a mode on its edge lies well inside a
 * contour. Another `pad` moves every side, for when one runs into a zero.
 */
export function regionsOf(determinant: Scannable, window: Window, pad: number): Regions {
  const margin = pad * Math.min(1 / determinant.length, determinant.reach / 4);
  const { re, im } = folded(window);
  // A side near the axis would pass close to every purely damped mode, so it goes well beyond it.
  const whole: Window = {
    re: [re[0] > 2 * margin ? re[0] - margin : -2 * margin, re[1] + margin],
    im: [im[0] - margin, im[1] + margin],
  };
  const { cuts } = determinant;
  if (!cuts) return { boxes: [whole], excluded: [] };

  // Towards a branch point every octave of distance needs a ray of its own, so pad that way no more than needed.
  const towards = (side: Interval, own: Interval, place: number): void => {
    if (own[0] > place) side[0] = Math.max(side[0], own[0] - pad * (own[0] - place));
    if (own[1] < place) side[1] = Math.min(side[1], own[1] + pad * (place - own[1]));
  };
  towards(whole.im, im, 0);
  if (cuts.axis) towards(whole.re, re, 0);
  for (const { mu } of cuts.thresholds) towards(whole.re, re, mu);
  const least = (BRANCH_SQUARE * (1 - pad)) / determinant.length;
  const gaps = gapsOf(cuts, least, -whole.im[0], pad);
  // A branch point at 0 lies in the square that is left out anyway.
  const isBeyond = ({ re, im }: Window): boolean => !cuts.axis || Math.max(...[...re, ...im].map(Math.abs)) > least;
  if (cuts.law) gaps.push(...wallGaps(cuts.law, whole, least, pad).filter(isBeyond));
  // The mirror images of what lies to the right of a cut.
  const images: Window[] = cuts.axis
    ? [
        { re: [-Infinity, 0], im: [-Infinity, 0] },
        { re: [-Infinity, cuts.law?.hasCut ? 0 : -least], im: [0, Infinity] },
      ]
    : [];
  return {
    boxes: without(whole, [...gaps, ...images]),
    excluded: gaps.flatMap((gap): Exclusion[] => {
      const overlap = intersection(gap, window);
      return overlap ? [{ ...overlap, reason: gap.reason }] : [];
    }),
  };
}
