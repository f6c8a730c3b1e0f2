/** The evolution of a pulse, and the amplitudes with which it rings the modes. */
import { type Evolution, type EvolveOptions, type FrameOptions, evolve } from "../observables/evolve/evolve.ts";
import { type Fit, type Mismatch, fitWaves, mismatchOf } from "../observables/ringdown/fit.ts";
import { type LeadingModes, leadingModes, shiftOfFundamental } from "../observables/leading-modes.ts";
import { type Amplitude, modeAmplitudes } from "../observables/wave/amplitudes.ts";
import { type ExcitationFactor, excitationFactors } from "../observables/wave/excitation.ts";
import { buildPotential } from "../potential/build.ts";
import type { Interval } from "../potential/types.ts";
import { InputError } from "../scene/errors.ts";
import type { Layer, Scene } from "../scene/types.ts";
import type { Mode } from "../spectrum/types.ts";
import { type Progress, sparingly } from "./progress.ts";
import { serve } from "./serve.ts";

export type Setup = Pick<EvolveOptions, "pulseAt" | "pulseWidth" | "direction" | "observer" | "until">;

export interface Signals extends Evolution {
  /** The signal of the background alone, if there are layers. `error` covers both, and their difference. */
  bare: number[] | undefined;
}

/** What the modes foretell of the signal, whatever the scene's window. */
export interface Outlook extends Pick<LeadingModes, "growth" | "modes"> {
  /** Of the least damped mode by the layers, as a fraction. */
  shift: number | undefined;
  /** The low-lying modes of the background alone, if there are layers. */
  bareModes: Mode[];
}

export interface Fitting {
  span: Interval;
  fit?: Fit;
  /** Why there is none. */
  refusal?: string;
  /** Against the background alone, over the span and over all the time. */
  within?: Mismatch;
  overall?: Mismatch;
}

export interface Ringing {
  mode: Mode;
  amplitude: Amplitude;
}

/** Points and frames of the film in one width of the pulse, within limits that keep it to a few megabytes. */
const PER_WIDTH = 8;
const POINTS: Interval = [400, 1500];
const FRAMES: Interval = [200, 1200];

function filmOf([from, to]: Interval, { pulseWidth, until }: Setup): FrameOptions {
  const across = (length: number, [least, most]: Interval): number =>
    Math.min(most, Math.max(least, Math.ceil((PER_WIDTH * length) / pulseWidth)));
  return { from, to, points: across(to - from, POINTS), count: across(until, FRAMES) };
}

/** Moving a layer leaves the background's signal as it was. */
let lastBare: { key: string; evolution: Evolution } | undefined;
let lastLeading: { key: string; modes: LeadingModes } | undefined;

function isModified({ layers }: Scene): boolean {
  return layers.some((layer: Layer): boolean => !layer.hidden);
}

const api = {
  outlook: (scene: Scene): Outlook => {
    const own = leadingModes(scene);
    const { growth, modes } = own;
    if (!isModified(scene)) return { growth, modes, shift: undefined, bareModes: [] };
    const key = JSON.stringify(scene.background);
    if (lastLeading?.key !== key) lastLeading = { key, modes: leadingModes({ ...scene, layers: [] }) };
    return { growth, modes, shift: shiftOfFundamental(own, lastLeading.modes), bareModes: lastLeading.modes.modes };
  },
  signals: (scene: Scene, setup: Setup, filmed: Interval, report: Progress): Signals => {
    const compared = isModified(scene);
    const tell = sparingly(report);
    const stage = (index: number) => (fraction: number) => tell((index + fraction) / (compared ? 2 : 1));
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
  fit: (signals: Pick<Signals, "t" | "psi" | "bare" | "error">, span: Interval): Fitting => {
    const [within, overall] = [span, [0, Infinity] as Interval].map(
      (over) => signals.bare && mismatchOf(signals, signals.bare, over),
    );
    try {
      return { span, within, overall, fit: fitWaves(signals, span) };
    } catch (error) {
      if (error instanceof InputError) return { span, within, overall, refusal: error.reason };
      throw error;
    }
  },
  factors: (scene: Scene, modes: Mode[]): ExcitationFactor[] => excitationFactors(buildPotential(scene), modes),
  ringing: (scene: Scene, modes: Mode[], setup: Setup): Ringing[] =>
    modeAmplitudes(scene, modes, setup).map((amplitude: Amplitude, index: number): Ringing => ({
      mode: modes[index],
      amplitude,
    })),
};
export type RingdownApi = typeof api;

serve(api);
