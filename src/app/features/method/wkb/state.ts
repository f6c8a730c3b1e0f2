import * as v from "valibot";
import { MAX_WKB_ORDER } from "../../../../methods/wkb/options.ts";
import type { WkbSurvey } from "../../../../methods/wkb/survey.ts";
import type { Scene } from "../../../../scene/types.ts";
import { type JobStatus, UNANSWERED } from "../../../state/job.ts";
import { part } from "../../../state/part.ts";
import { viewSettings } from "../../../state/settings.ts";

/** The order that papers most often print. */
const USUAL_ORDER = 6;

const settingsSchema = v.object({
  order: v.fallback(v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(MAX_WKB_ORDER)), USUAL_ORDER),
  pade: v.fallback(v.boolean(), false),
  /** Whether the ω plane marks the values. */
  marks: v.fallback(v.boolean(), false),
});

export type Settings = v.InferOutput<typeof settingsSchema>;

export const { settingsOf, changeSettings } = viewSettings("wkb", settingsSchema);

export interface Run extends WkbSurvey {
  scene: Scene;
}

export interface WkbState extends JobStatus {
  run: Run | undefined;
}

export const CLOSED: WkbState = { ...UNANSWERED, run: undefined };

export const useWkb = part("wkb", CLOSED);
