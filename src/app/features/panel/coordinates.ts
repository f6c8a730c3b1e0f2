/** A position given in the other coordinate. */
import type { Radial } from "../../../potential/types.ts";
import type { Position } from "../../../scene/types.ts";

/** Relative to rh or to x: a layer that moves by less than this has not moved. */
const UNMOVED = 1e-10;
/** From a decimal that hides rounding, to all that a double has. */
const DIGITS = [14, 17];

/** The same place. Undefined for an x so near a horizon that r has too few digits to hold it. */
export function switched(at: Position, { rh, tortoise, radius }: Radial): Position | undefined {
  const x = "r" in at ? tortoise(at.r) : at.x;
  const exact = "r" in at ? x : radius(x);
  const value = DIGITS.map((digits: number): number => Number(exact.toPrecision(digits))).find(
    (each: number): boolean => Math.abs(("r" in at ? each : tortoise(each)) - x) <= UNMOVED * Math.max(rh, Math.abs(x)),
  );
  if (value === undefined) return undefined;
  return "r" in at ? { x: value } : { r: value };
}
