/** What is known of the selected mode's wave function. */
import { create } from "zustand";
import type { Scene } from "../../../scene/types.ts";
import type { Mode } from "../../../spectrum/types.ts";
import type { PlacedProfile, Stretch } from "../../../worker/wave.worker.ts";

export interface Wave extends PlacedProfile {
  scene: Scene;
  mode: Mode;
  /** As in `Result.ids`. */
  id: number;
  stretch: Stretch;
}

export interface WaveState {
  wave: Wave | undefined;
  problem: string | undefined;
  /** An answer is owed; and has been for long enough to notice. */
  busy: boolean;
  lags: boolean;
  /** The plot is on the screen. */
  visible: boolean;
  playing: boolean;
  /** The fraction of a cycle that the animation has reached. */
  cycle: number;
  /** The place on the axis at which the sensitivity is read; undefined for where it is greatest. */
  probe: number | undefined;
}

export const CLOSED: WaveState = {
  wave: undefined,
  problem: undefined,
  busy: true,
  lags: false,
  visible: false,
  playing: false,
  cycle: 0,
  probe: undefined,
};

export const useWave = create<WaveState>()((): WaveState => CLOSED);
