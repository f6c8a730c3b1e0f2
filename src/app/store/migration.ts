import type { Scene } from "../../scene/types.ts";
import type { Sweep, SweepOptions } from "../../spectrum/tracking/sweep.ts";
import type { Result } from "./result.ts";

/** The sweep that `view.sweep` asks for, as far as it has come. */
export interface SweepRun {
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
}

/** Written only by migration/. */
export interface MigrationSlice {
  run: SweepRun | undefined;
  playing: boolean;
  /** The spectrum that shifts are measured from. */
  pinned: Result | undefined;
}

export function migrationSlice(): MigrationSlice {
  return { run: undefined, playing: false, pinned: undefined };
}
