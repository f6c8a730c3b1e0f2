/**
 * No polynomial follows a travelling front. But a front is all short waves, which hardly feel V. So a
 * bare problem with the same front is evolved on the same mesh, and its known error is taken off the result.
 */
import type { Shell } from "../../potential/types.ts";
import type { Start } from "./pulse.ts";

/** The left end of the domain. */
export interface Mirror {
  x: number;
  reflectivity: number;
}

export type Wave = (x: number, t: number) => number;

/** A problem with V = 0 whose solution is known along the characteristics. */
export interface BareProblem {
  initial: Start;
  shells: Shell[];
  reflectivity: number;
  /** How many times its error counts. */
  weight: number;
  exact: Wave;
}

/** Relative to the pulse's height; a weaker front is left to the mesh. */
export const FAINT_FRONT = 1e-9;

/** D'Alembert's solution with the wall's image. Unless the wall holds Ψ = 0, a constant keeps Ψ continuous. */
export function freeWave({ value, drift }: Start, { x: wall, reflectivity }: Mirror): Wave {
  const leftwards = (z: number): number => value(z) + drift(z);
  const rightwards = (z: number): number => value(z) - drift(z);
  const offset = reflectivity === -1 ? 0 : rightwards(wall) - reflectivity * leftwards(wall);
  const outgoing = (z: number): number => (z >= wall ? rightwards(z) : reflectivity * leftwards(2 * wall - z) + offset);
  return (x: number, t: number): number => (leftwards(x + t) + outgoing(x - t)) / 2;
}
