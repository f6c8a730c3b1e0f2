/** The horizontal coordinate of the potential plot: x, or r where there is one. */
import type { Potential } from "../../../potential/types.ts";
import type { Chart } from "../../../scene/chart.ts";
import { type Handle, reachable } from "../../../scene/handles.ts";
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
  // The far side of a throat has no place on this axis, and goes to the shaded part.
  const fromX =
    chart.names[0] === "throat" ? (x: number): number => (x < 0 ? 2 * chart.inner - radius(x) : radius(x)) : radius;
  return { name: "r", fromX, toX };
}

export function abscissaOf({ background: { chart } }: { background: { chart?: Chart } }, wanted: "x" | "r"): Abscissa {
  return wanted === "r" && chart ? radialAbscissa(chart) : TORTOISE;
}

/** A pasted throat lies on the edge of the chart, where no layer may. */
export function xOfHandle({ layer, position, value }: Handle, { locate, background: { chart } }: Potential): number {
  return layer === undefined && chart ? chart.tortoise(value) : locate(position);
}

/** The pixel row of Ψ = 0: high enough for the wave to swing both ways, and clear of most knobs. */
export function axisOfWave({ area }: Frame): number {
  return area.top + 0.45 * area.height;
}
