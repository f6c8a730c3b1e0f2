/** The modes that decide the late signal. They belong to the potential, so no window that a user chose has a say. */
import { InputError } from "../scene/errors.ts";
import type { Scene } from "../scene/types.ts";
import { solve } from "../spectrum/solve.ts";
import type { Mode, Spectrum } from "../spectrum/types.ts";

export interface LeadingModes {
  /** The greatest Im ω of a growing mode, if one was found. */
  growth: number | undefined;
  /** The least damped ringing mode, if it is known. */
  fundamental: Mode | undefined;
  /** All that were found. */
  modes: Mode[];
}

/** The solver's own window starts at the top of the plane, and reaches above every bound state. */
function lowLying({ version, background, layers }: Scene): Spectrum | undefined {
  try {
    return solve({ version, background, layers });
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function leadingModes(scene: Scene): LeadingModes {
  const modes = lowLying(scene)?.modes ?? [];
  return {
    modes,
    growth: modes.find(({ kind }) => kind === "growing")?.im,
    fundamental: modes.find(({ n, re }) => n === 0 && re > 0),
  };
}

/** From the background's least damped mode to the scene's, as a fraction of the first. */
export function shiftOfFundamental(
  { fundamental: now }: LeadingModes,
  { fundamental: before }: LeadingModes,
): number | undefined {
  if (!now || !before) return undefined;
  const distance = Math.hypot(now.re - before.re, now.im - before.im);
  return distance > now.error + before.error ? distance / Math.hypot(before.re, before.im) : 0;
}
