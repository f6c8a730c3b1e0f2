/** The range of ω on show, in the scene's own units. */
import { MAX_PHASE } from "../../../observables/transmission/curve.ts";
import type { Interval, Potential } from "../../../potential/types.ts";
import { LIMITS } from "../../../scene/limits.ts";
import type { Window } from "../../../scene/types.ts";
import { scalesOf } from "../../../spectrum/scales.ts";
import { folded } from "../../../potential/symmetry.ts";
import type { Mode } from "../../../spectrum/types.ts";
import { span } from "../../plots/base/frame.ts";
import { rounded } from "../../ui/numbers.ts";

/** Relative to its place, a narrower range has too few doubles in it to draw. */
export const NARROWEST = 1e-12;
/** Times √V at its greatest: by this ω nearly everything passes. */
const OVER_THE_TOP = 1.5;
/** A peak is shown with this many half-widths on each side. */
const FLANKS = 8;
/** Relative to its place, a narrower range has its ticks counted from an origin. */
const OFFSET_BELOW = 1e-3;

/** Moved clear of negative ω, widened to what can be drawn, and rounded to well under a pixel. */
export function tidied([from, to]: Interval): Interval {
  const width = Math.max(to - from, 2 * NARROWEST * to);
  const start = Math.max(0, (from + to - width) / 2);
  return [rounded(start, width / 500), rounded(Math.min(start + width, LIMITS.magnitude), width / 500)];
}

export function isShowable([from, to]: Interval): boolean {
  return from >= 0 && to <= LIMITS.magnitude && to - from >= NARROWEST * to && to > 1 / LIMITS.magnitude;
}

export function zoomed([from, to]: Interval, magnification: number): Interval {
  const half = (to - from) / 2 / magnification;
  return tidied([(from + to) / 2 - half, (from + to) / 2 + half]);
}

export function aroundPeak({ re, im }: Mode): Interval {
  return tidied([Math.max(0, re - FLANKS * Math.abs(im)), re + FLANKS * Math.abs(im)]);
}

/** From 0 to past both the window and the top of the barrier, as far as the limit allows. */
export function fullRange(potential: Potential, window: Window | undefined): Interval {
  const { wavenumber, length } = scalesOf(potential);
  const [low, high] = window ? folded(window).re : [0, 0];
  const top = Math.max(high, OVER_THE_TOP * wavenumber) || 1 / potential.background.scale;
  const widest = MAX_PHASE / 2 / length;
  if (top <= widest) return [0, top === high ? top : Number(top.toPrecision(2))];
  const from = high <= widest ? 0 : low;
  return tidied([from, from + widest]);
}

export function originOf(range: Interval): number | undefined {
  return span(range) < OFFSET_BELOW * range[1] ? rounded((range[0] + range[1]) / 2, span(range) / 10) : undefined;
}
