/** What the Ringdown tab knows while it is open. Only the settings, kept in `view`, outlive it. */
import { create } from "zustand";
import type { Potential } from "../../../potential/types.ts";
import type { Spectrum } from "../../../spectrum/types.ts";
import type { Outlook, Ringing, Signals } from "../../../worker/ringdown.worker.ts";
import { type Lab, useLab } from "../../state/store.ts";
import type { Setup } from "./geometry.ts";
import { type Settings, restoreSettings } from "./settings.ts";

export interface Run extends Signals, Outlook {
  potential: Potential;
  setup: Setup;
  echo: number | "direct" | undefined;
  sumFrom: number;
}

export interface Voice extends Ringing {
  /** As in `Result.ids`. */
  id: number;
}

export interface RingdownState {
  /** What the handles and fields show. It runs ahead of `run.setup`. */
  setup: Setup | undefined;
  run: Run | undefined;
  /** That of the scene of `run`. */
  spectrum: Spectrum | undefined;
  /** The modes of the sum, least damped first. */
  voices: Voice[];
  /** Why there is no sum, or what it lacks. */
  sumNote: string | undefined;
  stale: boolean;
  /** From 0 to 1, while the worker is busy. */
  progress: number | undefined;
  problem: string | undefined;
  /** The problem is no refusal of the input. */
  crashed: boolean;
  time: number;
  playing: boolean;
}

export const CLOSED: RingdownState = {
  setup: undefined,
  run: undefined,
  spectrum: undefined,
  voices: [],
  sumNote: undefined,
  stale: true,
  progress: undefined,
  problem: undefined,
  crashed: false,
  time: 0,
  playing: false,
};

export const useRingdown = create<RingdownState>()((): RingdownState => CLOSED);

let restored: { saved: unknown; settings: Settings } | undefined;

/** The same object for as long as they are unchanged. */
export function settingsOf({ view: { ringdown: saved } }: Lab): Settings {
  if (!restored || restored.saved !== saved) restored = { saved, settings: restoreSettings(saved) };
  return restored.settings;
}

/** An undefined value goes back to its default. */
export function changeSettings(patch: Settings): void {
  const lab = useLab.getState();
  const kept = Object.entries({ ...settingsOf(lab), ...patch }).filter(
    ([, value]: [string, unknown]): boolean => value !== undefined,
  );
  // It was a refusal under the old settings.
  if (lab.fieldProblem?.field.startsWith("ringdown.")) lab.setFieldProblem(undefined);
  lab.setView({ ringdown: kept.length > 0 ? Object.fromEntries(kept) : undefined });
}
