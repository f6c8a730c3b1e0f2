import type { Scene } from "../../scene/types.ts";
import type { Sweep, SweepOptions } from "../../spectrum/tracking/sweep.ts";
import type { SweepSettings, View } from "./view.ts";

/** The sweep that `view.sweep` asks for, as far as it has come. */
export interface SweepRun {
  /** The `view.sweep` that it answers. That names the number in the present scene, and `options` in `scene`. */
  settings: SweepSettings;
  options: SweepOptions;
  /** What the swept number is called. */
  name: string;
  /** The number has no values between the whole ones. */
  whole: boolean;
  /** The scene that it was made from. */
  scene: Scene;
  status: "running" | "done" | "cancelled" | "failed";
  /** The steps that `sweep` covers, from the first on. */
  stepsDone: number;
  sweep?: Sweep;
  /** Why it failed. */
  problem?: string;
  /** The last sweep that had tracks, until this one is done. */
  earlier?: SweepRun;
  /** What became of a later sweep, which gave no tracks and so left this one on show. */
  setback?: Setback;
}

export type Setback = Omit<SweepRun, "earlier" | "setback">;

/** The change to the store that puts a run on show with its settings. Made at once, it starts no new sweep. */
export function showing(run: SweepRun, view: View): { run: SweepRun; view: View } {
  return { run, view: { ...view, sweep: run.settings } };
}
