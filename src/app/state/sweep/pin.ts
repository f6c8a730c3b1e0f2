import type { BackgroundSpec } from "../../../scene/types.ts";
import type { Mode } from "../../../spectrum/types.ts";
import { frequencyUnit, inUnit } from "../frequency.ts";
import type { Result } from "../result.ts";
import type { View } from "../view.ts";

/** The pinned modes by identity, in the unit shown for this background: r_hω is taken with the r_h that was pinned. */
export function pinnedModes(
  { scene, spectrum, ids }: Result,
  background: BackgroundSpec,
  choice: View["unit"],
): Map<number, Mode> {
  const shown = frequencyUnit(background, choice);
  const own = frequencyUnit(scene.background, shown.id);
  const unit = own.id === shown.id ? own : shown;
  return new Map(spectrum.modes.map((mode: Mode, k: number): [number, Mode] => [ids[k], inUnit(mode, unit)]));
}
