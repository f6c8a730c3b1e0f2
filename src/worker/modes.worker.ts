/** Solves for the modes and follows them from scene to scene. It does nothing else, so that nothing can delay them. */
import type { Scene } from "../scene/types.ts";
import { Tracker, type Tracked } from "../spectrum/tracking/tracker.ts";
import type { Spectrum } from "../spectrum/types.ts";
import { serve } from "./serve.ts";

const tracker = new Tracker();

const api = {
  solve: (scene: Scene): Tracked => tracker.solve(scene),
  reset: (): void => tracker.reset(),
  resume: (scene: Scene, spectrum: Spectrum, ids: number[]): void => tracker.resume(scene, spectrum, ids),
};
export type ModesApi = typeof api;

serve(api);
