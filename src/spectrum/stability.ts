/** An instability matters wherever the window is, so growing modes are counted outside it too. */
import type { Potential } from "../potential/types.ts";
import { InputError } from "../scene/errors.ts";
import type { Window } from "../scene/types.ts";
import type { Determinant } from "./determinant.ts";
import { scalesOf } from "./scales.ts";
import { Untrusted, momentsOf, traceBox } from "./scan/contour.ts";
import type { Mode, Spectrum } from "./types.ts";

/** Growth slower than this, in units of 1/length, is not looked for. */
const SLOWEST = 1e-3;
/** Nor growth faster than this, in the same units: the work goes as its square, and is a few tenths of a second here. */
const FASTEST = 1000;

export interface Unseen {
  count: number;
  /** Set if a mode could grow faster than this, where none was looked for. */
  searchedTo?: number;
}

/** Growing modes are bound states: they lie on the positive imaginary axis, below √(−min V). */
export function growingModesOutside(
  potential: Potential,
  { window, modes }: Spectrum,
  build: (window: Window) => Determinant,
): Unseen {
  const { growth, length } = scalesOf(potential);
  const top = Math.min(1.1 * growth, FASTEST / length);
  const bottom = SLOWEST * (length > 0 ? 1 / length : growth);
  const covered = window.re[0] <= 0 && window.re[1] >= 0 && window.im[0] <= bottom && window.im[1] >= growth;
  if (top <= bottom || covered) return { count: 0 };
  const side = Math.min(top, bottom / SLOWEST) / 2;
  const axis: Window = { re: [-side, side], im: [bottom, top] };
  try {
    const listed = modes.filter(({ kind, im }: Mode): boolean => kind === "growing" && im > bottom && im < top).length;
    const count = Math.max(0, momentsOf(traceBox(build(axis), axis)).windingNumber - listed);
    return top < growth ? { count, searchedTo: top } : { count };
  } catch (error) {
    // The answer for the window stands without this.
    if (error instanceof Untrusted || error instanceof InputError) return { count: 0, searchedTo: 0 };
    throw error;
  }
}
