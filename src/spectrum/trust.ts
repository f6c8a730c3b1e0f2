/** How deep into the lower half-plane the determinant can be believed. */
import { folded } from "../potential/symmetry.ts";
import type { Window } from "../scene/types.ts";
import type { Determinant } from "./determinant.ts";
import { LOG_CLEARANCE, sampleAt } from "./scan/contour.ts";

const PROBES = 12;
const BISECTIONS = 9;
/** Beyond a contour's own clearance: between the probes, and beside zeros, the determinant dips lower. */
const LOG_HEADROOM = Math.log(100);

function bottomIsClear(determinant: Determinant, window: Window): boolean {
  const { re, im } = folded(window);
  for (let k = 0; k < PROBES; k++) {
    // Crowded towards the axis, where the noise is worst.
    const sample = sampleAt(determinant, re[0] + (re[1] - re[0]) * ((k + 0.2) / (PROBES - 0.8)) ** 2, im[0]);
    if (!(sample.log > sample.logNoise + LOG_CLEARANCE + LOG_HEADROOM)) return false;
  }
  return true;
}

/** A bottom edge above the window's own on which the determinant stands well clear of its noise. */
export function trustedBottom(build: (window: Window) => Determinant, window: Window): number {
  let deep = window.im[0];
  let shallow = Math.min(0, window.im[1]);
  for (let step = 0; step < BISECTIONS || (shallow === 0 && step < 4 * BISECTIONS); step++) {
    const trial: Window = { re: window.re, im: [(deep + shallow) / 2, window.im[1]] };
    if (bottomIsClear(build(trial), trial)) shallow = trial.im[0];
    else deep = trial.im[0];
  }
  return shallow;
}
