/** How far each mode lies from the pinned one that it was followed from: the Δ columns of the table. */
import type { Column } from "../../../../report/csv.ts";
import { trustedDigits } from "../../../../scene/digits.ts";
import type { Mode, Point } from "../../../../spectrum/types.ts";
import { pinnedModes } from "../../../state/sweep/pin.ts";
import { frequencyUnit, inUnit } from "../../../state/frequency.ts";
import type { Result } from "../../../state/result.ts";
import type { View } from "../../../state/view.ts";
import { type Origin, originOf } from "../../../state/link/origin.ts";
import { type Fact, linkText } from "../../../../report/facts.ts";
import { mathsCell } from "../../../../report/latex.ts";

export type Shift = Point & { error: number };

export interface Shifts {
  /** One for each mode, in the page's unit; undefined for a mode that is not among the pinned. */
  values: (Shift | undefined)[];
  from: Origin;
}

export const SHIFT = "the mode minus the pinned mode that it was followed from, in the same units";

export function shiftsOf(
  { scene, spectrum, ids }: Result,
  pinned: Result,
  choice: View["unit"],
  from: Origin = originOf(pinned.scene),
): Shifts {
  const unit = frequencyUnit(scene.background, choice);
  const before = pinnedModes(pinned, scene.background, choice);
  const shift = (mode: Mode, k: number): Shift | undefined => {
    const [now, then] = [inUnit(mode, unit), before.get(ids[k])];
    return then && { re: now.re - then.re, im: now.im - then.im, error: now.error + then.error };
  };
  return { values: spectrum.modes.map(shift), from };
}

export function shiftColumns({ values }: Shifts): Column[] {
  return (["re", "im", "error"] as const).map((part) => [`delta_${part}`, values.map((shift) => shift?.[part])]);
}

/** As on the page, a shift is cut to about six digits, to fit its column. */
export function shiftCells(shift: Shift | undefined): string[] {
  if (!shift) return ["--", "--"];
  return [shift.re, shift.im].map((part) =>
    mathsCell(trustedDigits(part, Math.max(shift.error, 5e-7 * Math.abs(part)))),
  );
}

export function shiftFacts({ from }: Shifts): Fact[] {
  return [
    ["delta", `delta is ${SHIFT}.`],
    ["pinned link", linkText(from)],
  ];
}
