/** The horizontal coordinate of the potential plot: x, or r where there is one. */
import type { Potential } from "../../../potential/types.ts";
import type { Chart } from "../../../scene/chart.ts";
import { reachable } from "../../../scene/handles.ts";
import { clamp, type Frame } from "../base/frame.ts";

export interface Abscissa {
  name: "x" | "r";
  fromX: (x: number) => number;
  /** A place behind a horizon gives the x just outside it. */
  toX: (place: number) => number;
}

const TORTOISE: Abscissa = { name: "x", fromX: (x: number): number => x, toX: (x: number): number => x };

function radialAbscissa(chart: Chart): Abscissa {
  const { radius, tortoise } = chart;
  const toX = (r: number): number => tortoise(clamp(r, ...reachable(chart)));
  return { name: "r", fromX: radius, toX };
}

export function abscissaOf({ background: { chart } }: Potential, wanted: "x" | "r"): Abscissa {
  return wanted === "r" && chart ? radialAbscissa(chart) : TORTOISE;
}

/** The pixel row of Ψ = 0: high enough for the wave to swing both ways, and clear of most knobs. */
export function axisOfWave({ area }: Frame): number {
  return area.top + 0.45 * area.height;
}
