/** An instability matters wherever the window is, so growing modes are counted outside it too. */
import type { Potential } from "../potential/types.ts";
import { InputError } from "../scene/errors.ts";
import type { Window } from "../scene/types.ts";
import { scalesOf } from "./default-window.ts";
import type { Determinant } from "./determinant.ts";
import { Untrusted, momentsOf, traceBox } from "./scan/contour.ts";
import type { Mode, Spectrum } from "./types.ts";

/** Growth slower than this, in units of 1/length, is not looked for. */
const SLOWEST = 1e-3;

/** Growing modes are bound states: they lie on the positive imaginary axis, below √(−min V). */
export function growingModesOutside(
  potential: Potential,
  { window, modes }: Spectrum,
  build: (window: Window) => Determinant,
): number {
  const { growth, length } = scalesOf(potential);
  const top = 1.1 * growth;
  const bottom = SLOWEST * (length > 0 ? 1 / length : growth);
  const covered = window.re[0] <= 0 && window.re[1] >= 0 && window.im[0] <= bottom && window.im[1] >= growth;
  if (top <= bottom || covered) return 0;
  const side = Math.min(top, bottom / SLOWEST) / 2;
  const axis: Window = { re: [-side, side], im: [bottom, top] };
  try {
    const listed = modes.filter((mode: Mode): boolean => mode.kind === "growing" && mode.im > bottom).length;
    return Math.max(0, momentsOf(traceBox(build(axis), axis)).windingNumber - listed);
  } catch (error) {
    // This is a courtesy; the answer for the window stands without it.
    if (error instanceof Untrusted || error instanceof InputError) return 0;
    throw error;
  }
}
