/** Overtone numbers for a frame of a drag, which has no time to search outside the window. */
import type { Spectrum } from "../types.ts";

export interface Listed {
  spectrum: Spectrum;
  /** `ids[i]` is the identity of `spectrum.modes[i]`. */
  ids: number[];
}

/**
 * Down to the first mode that had another above it outside the window, n is the rank. Below that a mode keeps its n only
 * while it keeps its rank, for the one outside may just have come in.
 */
export function carryNumbers(before: Listed, now: Listed): void {
  const known = new Map(before.spectrum.modes.map((mode, index) => [before.ids[index], mode]));
  const ringing = before.spectrum.modes.filter(({ overtone }) => overtone !== null);
  const gap = ringing.length === 0 ? 0 : (ringing.find(({ overtone, n }) => n !== overtone)?.overtone ?? Infinity);
  for (const [index, mode] of now.spectrum.modes.entries()) {
    const old = known.get(now.ids[index]);
    if (mode.overtone !== null)
      mode.n = mode.overtone < gap ? mode.overtone : old?.overtone === mode.overtone ? old.n : null;
  }
}
