/** det M over a window, for the picture under the modes. */
import { buildPotential } from "../potential/build.ts";
import type { Scene, Window } from "../scene/types.ts";
import { Cache } from "./cache.ts";
import { buildDeterminant } from "./determinant.ts";
import { withDetours } from "./detours.ts";
import { depthLimit } from "./layout.ts";
import { roughSample } from "./scan/contour.ts";
import { MAIN } from "./scheme.ts";
import type { DeterminantMap } from "./types.ts";
import { checkWork } from "./work.ts";

/** Successive passes, and successive scenes of a drag, share their blocks. */
const cache = new Cache();

function median(values: number[]): number {
  const finite = Float64Array.from(values.filter(Number.isFinite)).toSorted();
  return finite.length > 0 ? finite[finite.length >> 1] : 0;
}

export function mapDeterminant(scene: Scene, window: Window, columns: number, rows: number): DeterminantMap {
  const potential = withDetours(buildPotential(scene), window);
  checkWork(potential, window);
  const logModulus = new Float32Array(columns * rows).fill(NaN);
  const phase = new Float32Array(columns * rows);
  const bottom = Math.max(window.im[0], -depthLimit(potential).depth);
  if (bottom >= window.im[1]) return { window, columns, rows, logModulus, phase };

  cache.nextGeneration();
  const determinant = buildDeterminant(potential, { re: window.re, im: [bottom, window.im[1]] }, MAIN, cache);
  const logs = Array.from({ length: columns * rows }, (): number => NaN);
  for (let row = 0; row < rows; row++) {
    const im = window.im[0] + ((window.im[1] - window.im[0]) * (row + 0.5)) / rows;
    for (let column = 0; column < columns && im >= bottom; column++) {
      const re = window.re[0] + ((window.re[1] - window.re[0]) * (column + 0.5)) / columns;
      const sample = roughSample(determinant, re, im);
      // Times e^(iω · width), it tends to 2iω in the upper half-plane.
      const turned = sample.phase + re * determinant.width;
      if (sample.log > sample.logNoise) logs[row * columns + column] = sample.log - im * determinant.width;
      phase[row * columns + column] = Math.atan2(Math.sin(turned), Math.cos(turned));
    }
  }
  // Single precision could not hold the logarithm of a tall barrier and its ripples as well.
  const level = median(logs);
  logs.forEach((log: number, index: number): void => {
    logModulus[index] = log - level;
  });
  return { window, columns, rows, logModulus, phase };
}
