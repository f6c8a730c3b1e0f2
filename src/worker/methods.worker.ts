/** The independent checks and the pictures of a discretisation. Each use starts its own, and ends it to cancel. */
import {
  METHODS,
  type MethodName,
  type MethodOptions,
  type MethodSpectrum,
  type Refined,
  type SolveOptions,
  solveWith,
} from "../methods/index.ts";
import { matrixPicture } from "../methods/literal/picture.ts";
import { buildPotential } from "../potential/build.ts";
import type { Scene, Window } from "../scene/types.ts";
import { type BlockEdges, blockEdges } from "../spectrum/blocks/edges.ts";
import type { Mode } from "../spectrum/types.ts";
import { type Progress, sparingly } from "./progress.ts";
import { serve } from "./serve.ts";

const api = {
  whyNot: (scene: Scene, method: MethodName): string | undefined => METHODS[method].whyNot(scene),
  remark: (scene: Scene, method: MethodName): string | undefined => METHODS[method].remark?.(scene),
  refine: (
    scene: Scene,
    method: MethodName,
    options: MethodOptions,
    guess: Mode,
    report?: Progress,
  ): Refined | undefined => METHODS[method].prepare(scene, { ...options, onProgress: sparingly(report) })(guess),
  list: (scene: Scene, options: SolveOptions, report?: Progress): MethodSpectrum =>
    solveWith(scene, { ...options, onProgress: sparingly(report) }),
  matrixPicture,
  blockEdges: (scene: Scene, window: Window): BlockEdges => blockEdges(buildPotential(scene), window),
};
export type MethodsApi = typeof api;

serve(api);
