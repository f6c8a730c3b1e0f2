/** The accuracy and the cost of the evolution at its default settings, for docs/performance.md. */
import { evolve } from "../src/observables/evolve/evolve.ts";
import { presetScene } from "../src/scene/presets.ts";
import type { Layer, Scene } from "../src/scene/types.ts";
import { latticeSignal } from "../test/support/waves.ts";
import type { Figure } from "./support.ts";

const flat = (...layers: Layer[]): Scene => ({ version: 1, background: { kind: "flat" }, layers });
const shell = (x: number, strength: number): Layer => ({ kind: "shell", at: { x }, strength });

/** The scene, the pulse's place and the duration. */
const CASES: Record<string, [Scene, number, number]> = {
  Schwarzschild: [presetScene("schwarzschild"), 10, 80],
  "square barrier": [presetScene("square-barrier"), 10, 30],
  "wall with echoes": [presetScene("echoes"), 10, 80],
  "pulse on a shell": [flat(shell(0, 2)), 0, 20],
  "pulse on the square barrier": [presetScene("square-barrier"), 0, 20],
  "pulse on two shells": [flat(shell(0, 2), shell(1, -1)), 0, 20],
  "pulse on a barrier of height 100": [flat({ kind: "box", from: { x: 0 }, to: { x: 1 }, height: 100 }), 0, 20],
};
const INTERVAL = 0.1;
const LATTICE_STEP = 0.025;

export default function evolution(): Figure[] {
  return Object.entries(CASES).flatMap(
    ([name, [scene, pulseAt, until]]: [string, [Scene, number, number]]): Figure[] => {
      const options = { pulseAt, pulseWidth: 1, observer: 4, until };
      const exact = latticeSignal(scene, options, until, INTERVAL, LATTICE_STEP);
      const start = performance.now();
      const { psi, error } = evolve(scene, { ...options, samples: exact.length });
      const time = performance.now() - start;
      const miss = Math.max(...exact.map((value: number, k: number): number => Math.abs(value - psi[k])));
      return [
        { name: `${name}: time`, value: time, unit: "ms" },
        { name: `${name}: error`, value: miss, atMost: error },
      ];
    },
  );
}
