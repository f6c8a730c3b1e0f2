/** What is drawn behind the modes: the map of the determinant and the uncut spectrum. */
import { transfer } from "comlink";
import type { Scene, Window } from "../scene/types.ts";
import { mapDeterminant } from "../spectrum/map.ts";
import { solve } from "../spectrum/solve.ts";
import type { DeterminantMap } from "../spectrum/types.ts";
import { serve } from "./serve.ts";

function map(scene: Scene, window: Window, columns: number, rows: number): DeterminantMap {
  const result = mapDeterminant(scene, window, columns, rows);
  return transfer(result, [...new Set([result.logModulus.buffer, result.phase.buffer])]);
}

const api = { solve, map };
export type BackdropApi = typeof api;

serve(api);
