/** With ω, −ω̄ is a mode too. On request these mirror images are shown, though the window may not hold them. */
import * as v from "valibot";
import { mirrorOf } from "../../potential/symmetry.ts";
import type { Interval } from "../../potential/types.ts";
import type { Window } from "../../scene/types.ts";
import type { Mode, Spectrum } from "../../spectrum/types.ts";
import type { View } from "./view.ts";

/** Undefined when the spectrum lists it already, as it does for a mode on the imaginary axis. */
export function mirrorImage(mode: Mode, { window }: Spectrum): Mode | undefined {
  const image = mirrorOf(mode);
  return image.re >= window.re[0] && image.re <= window.re[1] ? undefined : image;
}

/** A mode, and its image if that is wanted. */
export function withImage(mode: Mode, spectrum: Spectrum, mirror: boolean): Mode[] {
  const image = mirror ? mirrorImage(mode, spectrum) : undefined;
  return image ? [mode, image] : [mode];
}

/** The least rectangle that holds a window and its image. */
export function symmetric({ re, im }: Window): Window {
  const reach = Math.max(-re[0], re[1]);
  return { re: [-reach, reach], im };
}

/** The window that, with its image, covers this range of Re ω. Its margin left of the imaginary axis is kept. */
export function folded([low, high]: Interval, { re }: Window): Interval {
  if (low >= 0) return [low, high];
  if (high <= 0) return [Math.abs(high), -low];
  const reach = Math.max(-low, high);
  return [Math.min(0, Math.max(re[0], -reach)), reach];
}

const acrossSchema = v.strictTuple([v.number(), v.number()]);

/**
 * What the plane shows of a window. With mirror modes that is both sides, or else `view.across`, the range of Re ω to
 * which it was panned, for as long as the window is the one that this range asked for.
 */
export function planeOf(window: Window, { mirror, across }: View): Window {
  if (!mirror) return window;
  const isCurrent = v.is(acrossSchema, across) && String(folded(across, window)) === String(window.re);
  return isCurrent ? { re: across, im: window.im } : symmetric(window);
}
