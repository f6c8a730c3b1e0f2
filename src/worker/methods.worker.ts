/**
 * All that needs extended precision: the independent checks, the pictures of a discretisation, and the deep modes.
 * Each use starts its own, and ends it to cancel.
 */
import { Deepener } from "../deep/deepener.ts";
import { solveScene } from "../deep/index.ts";
import { solveNear } from "../deep/near.ts";
import { withNumbers } from "../deep/survey.ts";
import type { Deepening, Harvest, Tile } from "../deep/wanted.ts";
import { recent } from "../math/recent.ts";
import {
  METHODS,
  type MethodName,
  type MethodOptions,
  type MethodSpectrum,
  type Refined,
  type SolveOptions,
} from "../methods/index.ts";
import { matrixPicture } from "../methods/literal/picture.ts";
import { surveyWkb } from "../methods/wkb/survey.ts";
import { buildPotential } from "../potential/build.ts";
import type { Scene, Window } from "../scene/types.ts";
import { type BlockEdges, blockEdges } from "../spectrum/blocks/edges.ts";
import type { Mode, Point, Spectrum } from "../spectrum/types.ts";
import { type Progress, sparingly } from "./progress.ts";
import { serve } from "./serve.ts";

const deepeners = recent<Deepener>(1);
const deepenerOf = (scene: Scene): Deepener => deepeners(JSON.stringify(scene), () => new Deepener(scene));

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
    solveScene(scene, { ...options, onProgress: sparingly(report) }),
  planDeep: (scene: Scene, shallow: Spectrum): Deepening => deepenerOf(scene).plan(shallow),
  scanTile: (scene: Scene, tile: Tile, report?: Progress): Harvest | undefined =>
    deepenerOf(scene).scan(tile, sparingly(report)),
  numberDeep: (scene: Scene, spectrum: Spectrum, shallow: Spectrum): Spectrum =>
    withNumbers(deepenerOf(scene), spectrum, shallow),
  near: (scene: Scene, guess: Point, report?: Progress): Spectrum => solveNear(scene, guess, sparingly(report)),
  matrixPicture,
  surveyWkb,
  blockEdges: (scene: Scene, window: Window): BlockEdges => blockEdges(buildPotential(scene), window),
};
export type MethodsApi = typeof api;

serve(api);
