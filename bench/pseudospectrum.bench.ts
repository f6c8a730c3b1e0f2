/** A point of the pseudospectrum, with its share of the setting up, beside a cold solve of the same scene. */
import { readFileSync } from "node:fs";
import { pseudospectrum } from "../src/observables/stability/pseudospectrum.ts";
import type { Interval } from "../src/potential/types.ts";
import type { Scene } from "../src/scene/types.ts";
import { Solver } from "../src/spectrum/solve.ts";
import { timeTogether, type Figure } from "./support.ts";

const STEPS = 30;
const WARM_UP = 300;

export default function pseudospectrumBenchmark(): Figure[] {
  return ["square-barrier", "outer-cut", "schwarzschild"].flatMap((name): Figure[] => {
    const file = new URL(`../test/stability/${name}.json`, import.meta.url);
    const { scene, range } = JSON.parse(readFileSync(file, "utf8")) as { scene: Scene; range: Interval };
    const grid = (steps: number) => (): void => void pseudospectrum(scene, { range, steps });
    // A solve that is not yet compiled would flatter the ratio.
    for (let k = 0; k < WARM_UP; k++) new Solver().solve(scene);
    const [solve, small, large] = timeTogether([(): void => void new Solver().solve(scene), grid(STEPS), grid(97)], 3);
    const point = small / (STEPS + 1) ** 2;
    return [
      { name: `${name}: a point`, value: 1000 * point, unit: "µs" },
      { name: "  a point / a cold solve", value: point / solve, atMost: 0.1 },
      { name: "  ten times the points", value: large / small, atMost: 12 },
    ];
  });
}
