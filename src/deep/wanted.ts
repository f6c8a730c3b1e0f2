/** What the deep stage is asked and answers, as plain values. Light enough for the page's own thread. */
import type { Window } from "../scene/types.ts";
import { subjectOf } from "../spectrum/caveats.ts";
import type { Exclusion, Mode, Root, Spectrum } from "../spectrum/types.ts";

/** A bound is poor above this fraction of |ω|; where a part of the window is deepened anyway, above the second. */
const POOR = { alone: 1e-9, besideDepth: 1e-11 };

export interface Tile {
  /** In the right half-plane. */
  box: Window;
  /**
   * A `band` has not been searched, or not surely. A `patch` holds modes that are listed, with poor bounds. A `strip`
   * lies beside the imaginary axis, where a distant horizon has its own.
   */
  kind: "band" | "patch" | "strip";
  seeds: Root[];
  /** The bits wanted of the determinant. */
  target: number;
  /** An estimate, for progress. */
  cost: number;
}

export interface Deepening {
  /** Bands come from the top down. */
  tiles: Tile[];
  /** Why the deep part is left alone, as the end of a sentence. */
  cause?: string;
  /** What the bands leave out, in the right half-plane. */
  skipped?: Exclusion;
}

/** Every zero in a tile, counted and confirmed. */
export interface Harvest {
  roots: Root[];
  excluded: Exclusion[];
}

const isTooDeep = ({ excluded }: Spectrum): boolean => excluded.some(({ reason }) => reason === "untrusted");

/** A static mode has no size to measure its bound by, and is measured by the window's. */
export function isPoor({ re, im, error, multiplicity }: Mode, spectrum: Spectrum): boolean {
  const size = Math.hypot(re, im) || Math.hypot(...spectrum.window.re, ...spectrum.window.im);
  return multiplicity > 1 || error > POOR[isTooDeep(spectrum) ? "besideDepth" : "alone"] * size;
}

/** Whether doubles have left anything that more digits could mend. */
export function wantsDeepening(spectrum: Spectrum): boolean {
  return (
    spectrum.excluded.some(({ reason }) => reason === "untrusted" || reason === "distant") ||
    spectrum.warnings.some((warning) => subjectOf(warning) === "doubt") ||
    spectrum.modes.some((mode) => isPoor(mode, spectrum))
  );
}

/** A square round a zero's disc, in the right half-plane. */
export function discOf({ re, im, error }: Root): Window {
  return { re: [Math.max(0, Math.abs(re) - error), Math.abs(re) + error], im: [im - error, im + error] };
}

export function hull(boxes: Window[]): Window {
  const side = (key: "re" | "im"): [number, number] => [
    Math.min(...boxes.map((box) => box[key][0])),
    Math.max(...boxes.map((box) => box[key][1])),
  ];
  return { re: side("re"), im: side("im") };
}

export function encloses(outer: Window, inner: Window): boolean {
  return (["re", "im"] as const).every((key) => outer[key][0] <= inner[key][0] && inner[key][1] <= outer[key][1]);
}

/** The share of the work that is left to the survey for `n`. */
const SURVEY_SHARE = 0.1;

/** The fraction of all the work that is done, with the tiles before one finished and a fraction of that one. */
export function fractionsOf({ tiles }: Deepening): (index: number, fraction: number) => number {
  const costOf = (count: number): number => tiles.slice(0, count).reduce((sum, { cost }) => sum + cost, 0);
  return (index, fraction) =>
    ((1 - SURVEY_SHARE) * (costOf(index) + fraction * tiles[index].cost)) / costOf(tiles.length);
}
