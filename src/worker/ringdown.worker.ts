/** The evolution of a pulse, and the amplitudes with which it rings the modes. */
import { type Evolution, type EvolveOptions, type FrameOptions, evolve } from "../observables/evolve/evolve.ts";
import { type Amplitude, modeAmplitudes } from "../observables/wave/amplitudes.ts";
import type { Interval } from "../potential/types.ts";
import type { Layer, Scene } from "../scene/types.ts";
import type { Mode } from "../spectrum/types.ts";
import { serve } from "./serve.ts";

type Setup = Pick<EvolveOptions, "pulseAt" | "pulseWidth" | "observer" | "until">;

export interface Signals extends Evolution {
  /** The signal of the background alone, if there are layers. `error` covers both, and their difference. */
  bare: number[] | undefined;
}

export interface Ringing {
  mode: Mode;
  amplitude: Amplitude;
}

/** Points and frames of the film in one width of the pulse, within limits that keep it to a few megabytes. */
const PER_WIDTH = 8;
const POINTS: Interval = [400, 1500];
const FRAMES: Interval = [200, 1200];
/** A finer step would not move a progress bar. */
const PROGRESS_STEP = 0.02;

function filmOf([from, to]: Interval, { pulseWidth, until }: Setup): FrameOptions {
  const across = (length: number, [least, most]: Interval): number =>
    Math.min(most, Math.max(least, Math.ceil((PER_WIDTH * length) / pulseWidth)));
  return { from, to, points: across(to - from, POINTS), count: across(until, FRAMES) };
}

/** Moving a layer leaves the background's signal as it was. */
let lastBare: { key: string; evolution: Evolution } | undefined;

const api = {
  signals: (scene: Scene, setup: Setup, filmed: Interval, report: (fraction: number) => unknown): Signals => {
    const compared = scene.layers.some((layer: Layer): boolean => !layer.hidden);
    let told = 0;
    const stage =
      (index: number) =>
      (fraction: number): void => {
        const done = (index + fraction) / (compared ? 2 : 1);
        if (done - told >= PROGRESS_STEP) report((told = done));
      };
    const own = evolve(scene, { ...setup, frames: filmOf(filmed, setup), onProgress: stage(0) });
    if (!compared) return { ...own, bare: undefined };
    const { background } = scene;
    const options = { ...setup, samples: own.t.length };
    const key = JSON.stringify([background, options]);
    if (lastBare?.key !== key)
      lastBare = { key, evolution: evolve({ background, layers: [] }, { ...options, onProgress: stage(1) }) };
    const { psi, error, warnings } = lastBare.evolution;
    return { ...own, bare: psi, error: own.error + error, warnings: own.warnings.length > 0 ? own.warnings : warnings };
  },
  ringing: (scene: Scene, modes: Mode[], setup: Setup): Ringing[] =>
    modeAmplitudes(scene, modes, setup).map((amplitude: Amplitude, index: number): Ringing => ({
      mode: modes[index],
      amplitude,
    })),
};
export type RingdownApi = typeof api;

serve(api);
