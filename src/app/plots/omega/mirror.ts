/** With ω, −ω̄ is a mode too. On request these mirror images are shown, though the window may not hold them. */
import type { Window } from "../../../scene/types.ts";
import type { Mode, Spectrum } from "../../../spectrum/types.ts";

/** Undefined when the spectrum lists it already, as it does for a mode on the imaginary axis. */
export function mirrorImage(mode: Mode, { window }: Spectrum): Mode | undefined {
  const re = -mode.re;
  return re >= window.re[0] && re <= window.re[1] ? undefined : { ...mode, re };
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
