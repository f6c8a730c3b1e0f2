/** Solves for the modes and does nothing else, so that nothing can delay them. */
import type { Scene } from "../scene/types.ts";
import { Solver } from "../spectrum/solve.ts";
import type { Spectrum } from "../spectrum/types.ts";
import { serve } from "./serve.ts";

const solver = new Solver();

const api = { solve: (scene: Scene): Spectrum => solver.solve(scene) };
export type ModesApi = typeof api;

serve(api);
