/** All that the page shows of WKB for one scene, so that a change of order needs no new work. */
import { recent } from "../../math/recent.ts";
import type { Scene } from "../../scene/types.ts";
import { eikonal, type Eikonal } from "./eikonal.ts";
import { barrierOf, modesOver, type Declined, type WkbMode, type WkbValues } from "./index.ts";
import { MAX_WKB_ORDER } from "./options.ts";

export interface WkbSurvey {
  /** Each list is indexed by n. */
  values: (Omit<WkbValues, "modes"> & { plain: WkbMode[]; pade: WkbMode[] }) | Declined;
  eikonal: Eikonal;
}

const limits = recent<Eikonal>(1);

export function surveyWkb(scene: Scene, count: number): WkbSurvey {
  const limit = limits(JSON.stringify(scene.background), () => eikonal(scene));
  const barrier = barrierOf(scene, MAX_WKB_ORDER);
  if (barrier.declined !== undefined) return { values: barrier, eikonal: limit };
  const overtones = Array.from({ length: count }, (_, n) => n);
  const [plain, pade] = [false, true].map((each) =>
    modesOver(barrier, { overtones, order: MAX_WKB_ORDER, pade: each }),
  );
  return { values: { peak: barrier.peak, blind: barrier.blind, plain, pade }, eikonal: limit };
}
