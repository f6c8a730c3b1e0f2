/** A full solve of each reference case from nothing: blocks, count, modes, bounds and the confirming solve. */
import { Solver } from "../src/spectrum/solve.ts";
import { referenceCases, type ReferenceCase } from "../test/support/reference.ts";
import { timeTogether, type Figure } from "./support.ts";

export default function solveBenchmark(): Figure[] {
  return referenceCases().flatMap(({ name, scene, modes }: ReferenceCase): Figure[] => {
    const [time] = timeTogether([(): void => void new Solver().solve(scene)], 5);
    const solver = new Solver();
    solver.solve(scene);
    return [
      { name, value: time, unit: "ms" },
      { name: "  determinants a mode", value: solver.evaluations / modes.length },
    ];
  });
}
