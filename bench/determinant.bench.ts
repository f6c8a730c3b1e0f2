/** The solver's determinant against a dense LU of the paper's matrix, at the same frequencies across the window. */
import { buildPotential } from "../src/potential/build.ts";
import { getNumber } from "../src/scene/paths.ts";
import { presetScene } from "../src/scene/presets.ts";
import { buildDeterminant } from "../src/spectrum/determinant.ts";
import { solve } from "../src/spectrum/solve.ts";
import type { Point } from "../src/spectrum/types.ts";
import { denseDeterminant } from "./dense-determinant.ts";
import { type Figure, timeTogether } from "./support.ts";

type Evaluate = (re: number, im: number) => Point;

const PAPER_POINTS = 31;
/** Frequencies along each side of the window. */
const SIDE = 8;

/** How far a simple zero is from the point: |det| over its slope. */
function distanceToZero(evaluate: Evaluate, { re, im }: Point): number {
  const step = 1e-4;
  const here = { ...evaluate(re, im) };
  const near = evaluate(re + step, im);
  return (step * Math.hypot(here.re, here.im)) / Math.hypot(near.re - here.re, near.im - here.im);
}

export default function determinantCost(): Figure[] {
  const scene = presetScene("outer-cut");
  const { modes, window } = solve(scene);
  const dense = denseDeterminant(PAPER_POINTS, getNumber(scene, "layers.0.at.r"));
  const blocks = buildDeterminant(buildPotential(scene), window);

  const along = ([low, high]: [number, number], index: number): number => low + ((high - low) * (index + 0.5)) / SIDE;
  // Keeping the results stops the compiler from dropping the work.
  const results = new Float64Array(SIDE * SIDE);
  const overWindow = (evaluate: Evaluate) => (): void => {
    for (let at = 0; at < results.length; at++) {
      results[at] = evaluate(along(window.re, at % SIDE), along(window.im, Math.floor(at / SIDE))).re;
    }
  };
  const [denseTime, blockTime] = timeTogether([overWindow(dense), overWindow(blocks.evaluate.bind(blocks))]);
  return [
    { name: "dense matrix's zero, from the fundamental mode", value: distanceToZero(dense, modes[0]), atMost: 1e-10 },
    { name: `dense LU, ${PAPER_POINTS} points`, value: (1000 * denseTime) / results.length, unit: "µs" },
    { name: "block elimination", value: (1000 * blockTime) / results.length, unit: "µs" },
    { name: "dense LU over block elimination", value: denseTime / blockTime, unit: "×", atLeast: 15 },
  ];
}
