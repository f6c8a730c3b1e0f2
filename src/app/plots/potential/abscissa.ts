/** The horizontal coordinate of the potential plot: x, or r where there is one. */
import type { Potential, Radial } from "../../../potential/types.ts";
import { HORIZON_GAP } from "../../../scene/fields.ts";
import { clamp, type Frame } from "../base/frame.ts";

export interface Abscissa {
  name: "x" | "r";
  fromX: (x: number) => number;
  /** A place behind a horizon gives the x just outside it. */
  toX: (place: number) => number;
}

const TORTOISE: Abscissa = { name: "x", fromX: (x: number): number => x, toX: (x: number): number => x };

function radialAbscissa({ rh, outer, radius, tortoise }: Radial): Abscissa {
  const toX = (r: number): number => tortoise(clamp(r, rh * (1 + HORIZON_GAP), outer * (1 - HORIZON_GAP)));
  return { name: "r", fromX: radius, toX };
}

export function abscissaOf({ background: { radial } }: Potential, wanted: "x" | "r"): Abscissa {
  return wanted === "r" && radial ? radialAbscissa(radial) : TORTOISE;
}

/** The pixel row of Ψ = 0: high enough for the wave to swing both ways, and clear of most knobs. */
export function axisOfWave({ area }: Frame): number {
  return area.top + 0.45 * area.height;
}
