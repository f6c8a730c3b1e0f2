/** A δ has no height, so its arrow takes a share of the room on its side that grows with its strength. */
import type { Shell } from "../../../potential/types.ts";
import { clamp, type Frame } from "../base/frame.ts";
import { rounded } from "../../ui/numbers.ts";

/** The shares of the weakest and the strongest shell; one of strength 1/length is half-way. */
const SHORTEST = 0.2;
const LONGEST = 0.95;
/** A drag stays this far inside them, which is from 4e-4 to 2,400. */
const MARGIN = 0.02;

export function arrowFoot(frame: Frame): number {
  return clamp(frame.py(0), frame.area.top, frame.bottom);
}

export function arrowTip(strength: number, frame: Frame, length: number): number {
  const foot = arrowFoot(frame);
  const size = Math.sqrt(Math.abs(strength) * length);
  const share = SHORTEST + ((LONGEST - SHORTEST) * size) / (1 + size);
  return foot + share * ((strength > 0 ? frame.area.top : frame.bottom) - foot);
}

/** The inverse of `arrowTip`, to two digits or three. */
export function strengthAt(py: number, frame: Frame, length: number): number {
  const foot = arrowFoot(frame);
  const sign = py <= foot ? 1 : -1;
  const share = (py - foot) / ((sign > 0 ? frame.area.top : frame.bottom) - foot) || 0;
  const part = clamp((share - SHORTEST) / (LONGEST - SHORTEST), MARGIN, 1 - MARGIN);
  const strength = (part / (1 - part)) ** 2 / length;
  return sign * rounded(strength, strength / 20);
}

/** The shells to draw. At a star's surface rounding leaves one of next to no strength, which is not. */
export function realShells({ shells }: { shells?: Shell[] }): Shell[] {
  return shells?.filter(({ strength, doubt = 0 }) => Math.abs(strength) > doubt) ?? [];
}
