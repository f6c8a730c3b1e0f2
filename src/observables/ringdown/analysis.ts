/** A signal with what people read from it: fitted frequencies, the modes' amplitudes, and the mismatch. */
import { buildPotential } from "../../potential/build.ts";
import type { Interval } from "../../potential/types.ts";
import type { Scene } from "../../scene/types.ts";
import { areMirrors, isMirrorImage } from "../../potential/symmetry.ts";
import { InputError } from "../../scene/errors.ts";
import { solve } from "../../spectrum/solve.ts";
import type { Mode } from "../../spectrum/types.ts";
import { sumHoldsFrom } from "../arrivals.ts";
import { thresholdOf } from "../stops.ts";
import { modeAmplitudes, modeSwing } from "../wave/amplitudes.ts";
import { type Evolution, type EvolveOptions, TOLERATED, evolve } from "../evolve/evolve.ts";
import { type Fit, type Mismatch, type Swing, checkSpan, fitWaves, mismatchOf } from "./fit.ts";
import { checkOptions } from "../evolve/options.ts";

export interface SignalOptions extends Omit<EvolveOptions, "frames"> {
  /** The span of time on which damped waves are fitted. */
  fit?: Interval;
  /** Also evolves the background alone, and compares the two. */
  mismatch?: boolean;
  /** Also gives the amplitude and phase of each mode in the scene's window. */
  amplitudes?: boolean;
}

export interface Amplitudes {
  /** t₀: the start of the fit, or else `holdsFrom`. */
  at: number;
  /** From this time on the signal is the sum of the modes, and of any tail. */
  holdsFrom: number;
  /** One of each mirror pair, whose swing holds both. */
  modes: (Pick<Mode, "re" | "im" | "n"> & Swing)[];
}

export interface Signal extends Omit<Evolution, "frames"> {
  fit?: Fit;
  /** The signal of the background alone. */
  unperturbed?: number[];
  /** Over the span of the fit, or else over all the time. Null if a signal is lost in its error there. */
  mismatch?: Mismatch | null;
  amplitudes?: Amplitudes;
  /** True when the estimated error is at most 1e-3, and any modes are all those of the window. */
  complete: boolean;
}

function amplitudesOf(scene: Scene, modes: Mode[], options: SignalOptions, start?: number): Amplitudes {
  const holdsFrom = sumHoldsFrom(buildPotential(scene), options);
  const at = start ?? holdsFrom;
  const distinct = modes.filter((mode) => !(isMirrorImage(mode) && modes.some((other) => areMirrors(other, mode))));
  const swings = modeAmplitudes(scene, distinct, options).map((each, k) => modeSwing(distinct[k], each, at));
  return { at, holdsFrom, modes: distinct.map(({ re, im, n }, k) => ({ re, im, n, ...swings[k] })) };
}

/** Throws `InputError`. */
export function analyseSignal(scene: Scene, options: SignalOptions): Signal {
  const potential = buildPotential(scene);
  const plain = { ...options, frames: undefined };
  checkOptions(potential, plain);
  if (options.fit !== undefined) checkSpan(options.fit, options.until);
  if (options.amplitudes && scene.sheet === "bound" && thresholdOf(potential) > 0)
    throw new InputError("amplitudes", 'quasi-bound states are no part of this signal; use the sheet "ringing"');
  const shown = evolve(scene, plain);
  const signal: Signal = { ...shown, complete: shown.error <= TOLERATED };
  // However few samples are asked for, the analysis reads enough to resolve the signal.
  const quiet = { ...plain, onProgress: undefined };
  const isSparse = options.samples !== undefined && (options.fit || options.mismatch);
  const dense = isSparse ? evolve(scene, { ...quiet, samples: undefined }) : shown;
  if (options.fit) signal.fit = fitWaves(dense, options.fit);
  if (options.mismatch) {
    const bare = ({ t }: Evolution): Evolution => evolve({ ...scene, layers: [] }, { ...quiet, samples: t.length });
    const { psi, error, warnings } = bare(dense);
    const both = { ...dense, error: dense.error + error };
    signal.unperturbed = isSparse ? bare(shown).psi : psi;
    signal.mismatch = mismatchOf(both, psi, options.fit ?? [0, options.until]) ?? null;
    signal.warnings = [...new Set([...signal.warnings, ...warnings])];
    signal.complete &&= error <= TOLERATED;
  }
  if (options.amplitudes) {
    const { modes, complete, warnings } = solve(scene);
    signal.amplitudes = amplitudesOf(scene, modes, options, signal.fit?.from);
    signal.warnings = [...new Set([...signal.warnings, ...warnings])];
    signal.complete &&= complete;
  }
  return signal;
}
