/** A position given in the other coordinate. */
import type { Chart } from "../../../scene/chart.ts";
import type { Position } from "../../../scene/types.ts";

/** Relative to the chart's scale or to x: a layer that moves by less than this has not moved. */
const UNMOVED = 1e-10;
/** From a decimal that hides rounding, to all that a double has. */
const DIGITS = [14, 17];

/** The same place. Undefined for an x so near a horizon that r has too few digits to hold it. */
export function switched(at: Position, { scale, tortoise, radius }: Chart): Position | undefined {
  const x = "r" in at ? tortoise(at.r) : at.x;
  const exact = "r" in at ? x : radius(x);
  const value = DIGITS.map((digits: number): number => Number(exact.toPrecision(digits))).find(
    (each: number): boolean =>
      Math.abs(("r" in at ? each : tortoise(each)) - x) <= UNMOVED * Math.max(scale, Math.abs(x)),
  );
  if (value === undefined) return undefined;
  return "r" in at ? { x: value } : { r: value };
}
