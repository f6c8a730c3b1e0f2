/** A mode's overtone number n: how many ringing modes with Re ω > 0 are less damped, inside the window or not. */
import { wallLaw } from "../potential/ends.ts";
import { inRightHalf } from "../potential/symmetry.ts";
import type { Potential } from "../potential/types.ts";
import { InputError } from "../scene/errors.ts";
import type { Window } from "../scene/types.ts";
import type { Scannable } from "./determinant.ts";
import { hasGain, hasSingularity } from "./ends/wall-survey.ts";
import { clearance, ringingLimit } from "./ringing-limit.ts";
import { scalesOf } from "./scales.ts";
import { Untrusted, distance } from "./scan/contour.ts";
import { regionsOf } from "./scan/regions.ts";
import { PADS } from "./scan/scan.ts";
import { searchBox } from "./scan/search.ts";
import type { Mode, Root } from "./types.ts";

/** The search outside the window may have room for this many modes: few while a hand waits for the answer. */
export const SPARE_MODES = { live: 150, patient: 1000 };
/** Or for this many times the window's own. */
const SPARE_FACTOR = 3;
/** The search widens by this factor while modes lie near its right edge. */
const WIDER = 1.6;

export interface Survey {
  potential: Potential;
  /** Every zero that is known. */
  known: Root[];
  /** A box whose zeros are all among them, and which needs no second contour. */
  searched?: Window;
  build: (window: Window) => Scannable;
}

/** Every zero in a box; undefined if they cannot all be found. */
export function zerosWithin(box: Window, { known, searched, build }: Omit<Survey, "potential">): Root[] | undefined {
  const holds = (side: keyof Window): boolean =>
    searched !== undefined && searched[side][0] <= box[side][0] && box[side][1] <= searched[side][1];
  if (holds("re") && holds("im")) return known;
  for (const pad of PADS) {
    try {
      const determinant = build(box);
      const { boxes, excluded } = regionsOf(determinant, box, pad);
      if (excluded.some(({ reason }) => reason === "levels" || reason === "wall-singular")) return undefined;
      const found = boxes.map((part) => searchBox(determinant, part, [], known));
      return found.every(({ missing }) => missing === 0) ? found.flatMap(({ roots }) => roots) : undefined;
    } catch (error) {
      if (error instanceof InputError) return undefined;
      if (!(error instanceof Untrusted)) throw error;
    }
  }
  return undefined;
}

/** Null where another mode's damping equals this one's to within their bounds. */
export function rank(mode: Mode, ringing: Root[]): number | null {
  const twin = inRightHalf(mode);
  let above = 0;
  for (const other of ringing) {
    const doubt = other.error + mode.error;
    if (other.im > mode.im + doubt) above += other.multiplicity;
    else if (other.im >= mode.im - doubt && distance(other, twin) > doubt) return null;
  }
  return above;
}

/** `ringingLimit` takes a wall to give back no more than it gets, and a survey takes no mode to grow. */
export function isNumberable(potential: Potential, length: number): boolean {
  const law = wallLaw(potential);
  if (!law) return true;
  const mayGrow = scalesOf(potential).growth > 0 || hasGain(law, length, 1) || hasGain(law, length, -1);
  return !mayGrow && !hasSingularity(law, length);
}

/** Sets `n`, down to the depth at which the modes outside the window become too many or too noisy to find. */
export function numberOvertones(modes: Mode[], window: Window, survey: Survey, spareModes: number): void {
  const ringing = modes.filter((mode) => mode.kind === "ringing");
  if (ringing.length === 0) return;
  const length = scalesOf(survey.potential).length || 1 / Math.hypot(ringing[0].re, ringing[0].im);
  if (!isNumberable(survey.potential, length)) return;
  const widest = Math.max((spareModes * Math.PI) / length, SPARE_FACTOR * (window.re[1] - window.re[0]));
  const limitAt = ringingLimit(survey.potential, widest);
  const clearOf = clearance(survey.potential, length);
  for (let count = ringing.length; count > 0; count = Math.floor(0.7 * count)) {
    const numbered = ringing.slice(0, count);
    const depth = Math.max(...numbered.map((mode) => mode.error - mode.im));
    let others: Root[] | undefined;
    for (
      let right = Math.max(limitAt(depth), (1 + 1e-6) * clearOf(numbered.map(inRightHalf)));
      right <= widest && !others;
      right *= WIDER
    ) {
      // No mode off the axis grows, and the top keeps clear of those that hardly decay.
      const zeros = zerosWithin({ re: [0, right], im: [-depth, 0.5 / length] }, survey);
      if (!zeros) break;
      const above = zeros.filter((zero) => zero.re > zero.error && zero.im + zero.error >= -depth);
      if (clearOf(above) <= right) others = above;
    }
    if (!others) continue;
    for (const mode of ringing) if (mode.error - mode.im <= depth) mode.n = rank(mode, others);
    return;
  }
}
