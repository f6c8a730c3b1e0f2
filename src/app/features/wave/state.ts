/** What is known of the selected mode's wave function. */
import type { Scene } from "../../../scene/types.ts";
import type { Mode } from "../../../spectrum/types.ts";
import type { PlacedProfile, Stretch } from "../../../worker/wave.worker.ts";
import { part } from "../../state/part.ts";
import { type JobStatus, UNANSWERED } from "../../state/job.ts";
import { isStale } from "../../state/result.ts";
import type { Lab } from "../../state/store.ts";

export interface Wave extends PlacedProfile {
  scene: Scene;
  mode: Mode;
  /** As in `Result.ids`. */
  id: number;
  stretch: Stretch;
}

export interface WaveState extends JobStatus {
  wave: Wave | undefined;
  /** What the plot shows of its axis. */
  stretch: Stretch | undefined;
  /** The plot is on the screen. */
  visible: boolean;
  playing: boolean;
  /** The fraction of a cycle that the animation has reached. */
  cycle: number;
  /** The place on the axis at which the sensitivity is read; undefined for where it is greatest. */
  probe: number | undefined;
}

export const CLOSED: WaveState = {
  ...UNANSWERED,
  wave: undefined,
  stretch: undefined,
  visible: false,
  playing: false,
  cycle: 0,
  probe: undefined,
};

export const useWave = part("wave", CLOSED);

/** The wave is not yet that of the present scene, mode and axis. */
export function isOwed(lab: Lab): boolean {
  return useWave.getState().status === "running" || isStale(lab);
}
