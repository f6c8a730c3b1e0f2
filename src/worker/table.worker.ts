/** Solves rows of a table of modes, each from the most alike that it has met. Several of these make a pool. */
import { LowestModes } from "../observables/table/lowest.ts";
import { solveRow } from "../observables/table/row.ts";
import type { RowModes, RowOptions } from "../observables/table/types.ts";
import type { Scene } from "../scene/types.ts";
import { serve } from "./serve.ts";

const finder = new LowestModes();
const api = { row: (scene: Scene, options: RowOptions): RowModes => solveRow(finder, scene, options) };
export type TableApi = typeof api;

serve(api);
