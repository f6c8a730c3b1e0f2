/** The pseudospectrum row by row, the modes' condition numbers, and the modes under noise. */
import { type Noise, withNoise } from "../observables/stability/cloud.ts";
import { type Worst, conditionNumber, worstPerturbation } from "../observables/stability/condition.ts";
import { Landscape } from "../observables/stability/pseudospectrum.ts";
import { buildPotential } from "../potential/build.ts";
import type { Interval } from "../potential/types.ts";
import { InputError } from "../scene/errors.ts";
import type { Scene, Window } from "../scene/types.ts";
import { Solver } from "../spectrum/solve.ts";
import type { Mode, Point } from "../spectrum/types.ts";
import { serve } from "./serve.ts";

export interface Rows {
  /** log₁₀ ε, row by row. NaN where it cannot be trusted, and +∞ on a cut. */
  logs: Float64Array;
  /** The cost of a point goes as this. */
  nodes: number;
}

export interface Shaken {
  seed: number;
  modes: Pick<Mode, "re" | "im" | "error">[];
  complete: boolean;
}

/** The passes of one map share their panels. */
let kept: { key: string; landscape: Landscape } | undefined;
const solver = new Solver();

const api = {
  rows: (scene: Scene, window: Window, range: Interval, re: number[], im: number[]): Rows => {
    const key = JSON.stringify([scene, window, range]);
    if (kept?.key !== key) kept = { key, landscape: new Landscape(buildPotential(scene), window, range) };
    const { landscape } = kept;
    const logs = im.flatMap((y) => re.map((x) => landscape.at(x, y)));
    return {
      logs: Float64Array.from(logs, (log) =>
        log === "untrusted" ? NaN : log === "branch-cut" ? Infinity : log / Math.LN10,
      ),
      nodes: landscape.nodes,
    };
  },
  /** NaN for a mode whose wave cannot be followed over the range. */
  conditions: (scene: Scene, modes: Mode[], range: Interval): number[] => {
    const potential = buildPotential(scene);
    return modes.map((mode) => {
      try {
        return conditionNumber(potential, mode, range);
      } catch (error) {
        if (error instanceof InputError) return NaN;
        throw error;
      }
    });
  },
  /** Or why there is none. */
  worst: (scene: Scene, mode: Mode, range: Interval, size: number): Worst | string => {
    try {
      return worstPerturbation(buildPotential(scene), mode, range, size);
    } catch (error) {
      if (error instanceof InputError) return error.reason;
      throw error;
    }
  },
  shaken: (scene: Scene, noise: Noise, seed: number, expected: Point[]): Shaken => {
    const { modes, complete } = solver.solve(withNoise(scene, noise, seed), expected);
    return { seed, modes: modes.map(({ re, im, error }) => ({ re, im, error })), complete };
  },
};
export type StabilityApi = typeof api;

serve(api);
