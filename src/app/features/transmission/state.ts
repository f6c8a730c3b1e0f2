/** What the Transmission tab knows while it is open. Only the settings, kept in `view`, outlive it. */
import * as v from "valibot";
import { create } from "zustand";
import type { Interval, Potential } from "../../../potential/types.ts";
import { LIMITS } from "../../../scene/limits.ts";
import type { BackgroundSpec } from "../../../scene/types.ts";
import type { Mode } from "../../../spectrum/types.ts";
import type { Curves } from "../../../worker/transmission.worker.ts";
import { type Lab, useLab } from "../../state/store.ts";
import { isShowable } from "./range.ts";

const settingsSchema = v.fallback(
  v.object({
    range: v.fallback(v.optional(v.pipe(v.tuple([v.number(), v.number()]), v.check(isShowable))), undefined),
    scale: v.fallback(v.optional(v.picklist(["linear", "log"])), undefined),
    /** The ω of the readout. */
    probe: v.fallback(v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(LIMITS.magnitude))), undefined),
  }),
  {},
);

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

export interface TransmissionState {
  run: Run | undefined;
  /** The range while a gesture moves it. */
  held: Interval | undefined;
  /** The range when none is set. */
  full: Interval | undefined;
  /** That of the last scene tried, which sets the units. */
  background: BackgroundSpec | undefined;
  /** Whether `run` is of an older scene. */
  stale: boolean;
  /** Whether it is of an older scene, range or probe. */
  busy: boolean;
  problem: string | undefined;
  /** The problem is no refusal of the input. */
  crashed: boolean;
}

export const CLOSED: TransmissionState = {
  run: undefined,
  held: undefined,
  full: undefined,
  background: undefined,
  stale: true,
  busy: true,
  problem: undefined,
  crashed: false,
};

export const useTransmission = create<TransmissionState>()((): TransmissionState => CLOSED);

let restored: { saved: unknown; settings: Settings } | undefined;

/** The same object for as long as they are unchanged. */
export function settingsOf({ view: { transmission: saved } }: Lab): Settings {
  if (!restored || restored.saved !== saved) restored = { saved, settings: v.parse(settingsSchema, saved) };
  return restored.settings;
}

/** An undefined value goes back to its default. */
export function changeSettings(patch: Settings): void {
  const lab = useLab.getState();
  const kept = Object.entries({ ...settingsOf(lab), ...patch }).filter(
    ([, value]: [string, unknown]): boolean => value !== undefined,
  );
  // It was a refusal under the old range.
  if (lab.fieldProblem?.field.startsWith("transmission.")) lab.setFieldProblem(undefined);
  lab.setView({ transmission: kept.length > 0 ? Object.fromEntries(kept) : undefined });
}

export function shownRange(): Interval | undefined {
  const { held, full } = useTransmission.getState();
  return held ?? settingsOf(useLab.getState()).range ?? full;
}
