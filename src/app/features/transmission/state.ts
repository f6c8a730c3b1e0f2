/** What the Transmission tab knows while it is open. Only the settings, kept in `view`, outlive it. */
import * as v from "valibot";
import type { Interval, Potential } from "../../../potential/types.ts";
import { LIMITS } from "../../../scene/limits.ts";
import type { BackgroundSpec } from "../../../scene/types.ts";
import type { Mode } from "../../../spectrum/types.ts";
import type { Curves } from "../../../worker/transmission.worker.ts";
import { useLab } from "../../state/store.ts";
import { part } from "../../state/part.ts";
import { viewSettings } from "../../state/settings.ts";
import { type JobStatus, UNANSWERED } from "../../state/job.ts";
import { isShowable } from "./range.ts";

const settingsSchema = v.object({
  range: v.fallback(v.optional(v.pipe(v.tuple([v.number(), v.number()]), v.check(isShowable))), undefined),
  scale: v.fallback(v.optional(v.picklist(["linear", "log"])), undefined),
  /** The ω of the readout. */
  probe: v.fallback(v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(LIMITS.magnitude))), undefined),
});

export type Settings = v.InferOutput<typeof settingsSchema>;
export type Scale = NonNullable<Settings["scale"]>;

export interface Marked {
  /** With Re ω > 0. */
  mode: Mode;
  /** As in `Result.ids`. */
  id: number;
}

export interface Run extends Curves {
  background: BackgroundSpec;
  potential: Potential;
  range: Interval;
  /** The window's modes in the range, least damped first, in the order of `atModes`. */
  marked: Marked[];
}

export interface TransmissionState extends JobStatus {
  run: Run | undefined;
  /** The range while a gesture moves it. */
  held: Interval | undefined;
  /** The range when none is set. */
  full: Interval | undefined;
  /** That of the last scene tried, which sets the units. */
  background: BackgroundSpec | undefined;
}

export const BLANK = { run: undefined, held: undefined, full: undefined, background: undefined };
export const CLOSED: TransmissionState = { ...UNANSWERED, ...BLANK };

export const useTransmission = part("transmission", CLOSED);

export const { settingsOf, changeSettings } = viewSettings("transmission", settingsSchema);

export function shownRange(): Interval | undefined {
  const { held, full } = useTransmission.getState();
  return held ?? settingsOf(useLab.getState()).range ?? full;
}
