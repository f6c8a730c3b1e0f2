/** The solver as the library offers it: at any depth, from a guess or for a window, and by any method. */
import { solveWith, type MethodSpectrum, type SolveOptions as MethodChoice } from "../methods/index.ts";
import type { Scene } from "../scene/types.ts";
import type { Point } from "../spectrum/types.ts";
import { solveNear } from "./near.ts";
import { solveDeeply } from "./solve.ts";

export interface SolveOptions extends MethodChoice {
  /** A guess at ω. Only the mode nearest to it is found, and the scene's window is ignored. */
  near?: Point;
}

/** Throws `InputError`. */
export function solveScene(scene: Scene, { near, ...choice }: SolveOptions = {}): MethodSpectrum {
  if (near === undefined) return solveWith(scene, choice, solveDeeply);
  return solveWith(scene, choice, (whole, onProgress) => solveNear(whole, near, onProgress));
}
