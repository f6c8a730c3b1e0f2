/** Where waves stop with no wall: at a centre, at an anti-de Sitter boundary, and below a field's mass. */
import { OUTWARDS, SIDES, type Side } from "../potential/ends.ts";
import type { Potential } from "../potential/types.ts";
import { closureOf } from "../spectrum/ends/index.ts";

/** With y the distance from it, V → pole / y² and Ψ → y^power. */
export interface Stop {
  x: number;
  /** The sign of x into the line. */
  inwards: number;
  pole: number;
  power: number;
}

export function stopOf({ ends, wall }: Potential, side: Side): Stop | undefined {
  const { stop, pole = 0 } = closureOf(ends[side], side);
  if (stop === undefined || (side === "left" && wall)) return undefined;
  return { x: stop, inwards: -OUTWARDS[side], pole, power: 0.5 + Math.sqrt(Math.max(0, 0.25 + pole)) };
}

export function stopsOf(potential: Potential): Stop[] {
  return SIDES.flatMap((side) => stopOf(potential, side) ?? []);
}

/** Of the extent: nearer to a stop than this, taking the pole off V would leave rounding. */
const TOO_NEAR = 1e-3;

/** V without its poles, which neither trap a wave nor make one grow. */
export function withoutPoles(potential: Potential): (x: number) => number {
  const { value, extent, range } = potential;
  const stops = stopsOf(potential);
  const least = TOO_NEAR * (extent[1] - extent[0]);
  if (stops.length === 0) return value;
  return (x) =>
    x < range[0] || stops.some((stop) => stop.inwards * (x - stop.x) < least)
      ? 0
      : stops.reduce((rest, stop) => rest - stop.pole / (x - stop.x) ** 2, value(x));
}

/** The field's mass μ: below this ω no wave travels far out. 0 without one. */
export function thresholdOf({ ends }: Pick<Potential, "ends">): number {
  return Math.max(...SIDES.map((side) => closureOf(ends[side], side).threshold?.mu ?? 0));
}
