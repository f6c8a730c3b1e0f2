/** All that the checks take from the main solver: starting guesses, true modes to compare with, their order, and a safe path. */
import type { Detour } from "../potential/ends.ts";
import { InputError } from "../scene/errors.ts";
import type { Scene, Window } from "../scene/types.ts";
import { clearWedge } from "../spectrum/ends/distant.ts";
import { inOrder, toModes } from "../spectrum/modes.ts";
import { solve } from "../spectrum/solve.ts";
import type { Mode, Root, Spectrum } from "../spectrum/types.ts";

export function mainSpectrum(scene: Scene, onProgress?: (fraction: number) => void): Spectrum {
  return solve(scene, onProgress);
}

/** None if the window is past a limit. */
export function trueModesIn(scene: Scene, window: Window): Mode[] {
  try {
    return solve({ ...scene, window }).modes;
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** Whether V has no singularity between the real axis and a line at `angle`, from `start` and over this `length`. */
export function isClearWedge(detour: Detour, start: number, length: number, angle: number): boolean {
  return clearWedge(detour, start, length, angle) !== undefined;
}

/** Sorted, named and numbered as in every spectrum, with whatever else the roots carry. `nOf` gives a root's n. */
export function asModes<Carrier extends Root>(
  roots: Carrier[],
  nOf: (root: Carrier) => number | null,
): (Carrier & Mode)[] {
  // Sorted as if exact, since a bound may be wide only because few digits were asked for.
  const ordered = inOrder(roots.map((root: Carrier) => ({ ...root, error: 0, root }))) as (Root & { root: Carrier })[];
  return toModes(ordered.map((each) => ({ ...each, error: each.root.error }))).map(
    (mode: Mode, index: number): Carrier & Mode => ({
      ...mode,
      ...ordered[index].root,
      n: nOf(ordered[index].root),
    }),
  );
}
