/**
 * The modes, and what is drawn behind them. The page starts this script twice, so that nothing can
 * delay the modes and the solver is downloaded once.
 */
import { transfer } from "comlink";
import type { Scene, Window } from "../scene/types.ts";
import { mapDeterminant } from "../spectrum/map.ts";
import { solve } from "../spectrum/solve.ts";
import { Tracker, type Tracked } from "../spectrum/tracking/tracker.ts";
import type { DeterminantMap, Spectrum } from "../spectrum/types.ts";
import { type Progress, sparingly } from "./progress.ts";
import { serve } from "./serve.ts";

/** In ms. A shorter solve says nothing of its progress, so that a drag costs no messages. */
const QUIET = 300;

const tracker = new Tracker();
let begun = 0;

const modes = {
  solve: (scene: Scene, hurried: boolean): Tracked => {
    begun = performance.now();
    return tracker.solve(scene, hurried);
  },
  /** `report` hears from every later solve that is slow. */
  watch: (report: Progress): void => {
    const tell = sparingly(report);
    tracker.solver.onProgress = (fraction) => {
      if (performance.now() - begun > QUIET) tell(fraction);
    };
  },
  reset: (): void => tracker.reset(),
  resume: (scene: Scene, spectrum: Spectrum, ids: number[]): void => tracker.resume(scene, spectrum, ids),
};
export type ModesApi = typeof modes;

function map(scene: Scene, window: Window, columns: number, rows: number): DeterminantMap {
  const result = mapDeterminant(scene, window, columns, rows);
  return transfer(result, [...new Set([result.logModulus.buffer, result.phase.buffer])]);
}

const backdrop = { solve, map };
export type BackdropApi = typeof backdrop;

serve(self.name === "modes" ? modes : backdrop);
