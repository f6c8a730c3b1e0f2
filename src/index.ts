/** The library. It runs in Node and in a browser, on the same code as the page. */
import { type Eikonal, eikonal as eikonalOf } from "./methods/wkb/eikonal.ts";
import { type Wkb, wkb as wkbOf } from "./methods/wkb/index.ts";
import type { WkbOptions } from "./methods/wkb/options.ts";
import { type SolveOptions as SearchOptions, solveScene } from "./deep/index.ts";
import type { MethodMode, MethodSpectrum } from "./methods/index.ts";
import { type Signal, type SignalOptions, analyseSignal } from "./observables/ringdown/analysis.ts";
import {
  type Pseudospectrum,
  type PseudospectrumOptions,
  pseudospectrum as pseudospectrumOf,
} from "./observables/stability/pseudospectrum.ts";
import {
  type Transmission as Probabilities,
  type TransmitOptions,
  transmit as transmitScene,
} from "./observables/transmission/transmit.ts";
import { type ExcitationFactor, excitationFactors } from "./observables/wave/excitation.ts";
import {
  type RangeOptions,
  type SampledPotential,
  type WaveFunction,
  type WaveOptions,
  samplePotential,
  sampleWave,
} from "./observables/wave/sampled.ts";
import { table as tabulate } from "./observables/table/table.ts";
import type { ModeTable, ModeTableOptions } from "./observables/table/types.ts";
import { buildPotential } from "./potential/build.ts";
import { formulaWarnings } from "./potential/readings.ts";
import { sceneFromText } from "./scene/parse.ts";
import { restoreScene } from "./scene/restore.ts";
import { type TableOptions, type TableScene, sceneFromTable } from "./scene/table/table.ts";
import { decodeText } from "./scene/text.ts";
import type { Scene } from "./scene/types.ts";
import { type ParameterMap, parameterMap } from "./spectrum/tracking/map/map.ts";
import type { MapOptions } from "./spectrum/tracking/map/plan.ts";
import { type Sweep, type SweepOptions, sweep as sweepScene } from "./spectrum/tracking/sweep.ts";

export type { Grid, MethodMode, MethodSpectrum, SolverName } from "./methods/index.ts";
export type { Pseudospectrum, PseudospectrumOptions } from "./observables/stability/pseudospectrum.ts";
export type { Eikonal, LightRing } from "./methods/wkb/eikonal.ts";
export type { Wkb, WkbMode } from "./methods/wkb/index.ts";
export type { WkbOptions } from "./methods/wkb/options.ts";
export type { Amplitudes, Signal, SignalOptions } from "./observables/ringdown/analysis.ts";
export type { Fit, FittedWave, Mismatch } from "./observables/ringdown/fit.ts";
export type { Cell as ModeCell, ModeRow, ModeTable, ModeTableOptions, Variation } from "./observables/table/types.ts";
export type { TransmitOptions } from "./observables/transmission/transmit.ts";
export type { ExcitationFactor } from "./observables/wave/excitation.ts";
export type { RangeOptions, SampledPotential, WaveFunction, WaveOptions } from "./observables/wave/sampled.ts";
export { InputError } from "./scene/errors.ts";
export { writeLink } from "./scene/links.ts";
export type { TableOptions, TableScene } from "./scene/table/table.ts";
export type { BackgroundSpec, Layer, Position, Scene, Window } from "./scene/types.ts";
export type { Cell } from "./spectrum/tracking/map/cells.ts";
export type { ExceptionalPoint, FailedCell, MapPoint, ParameterMap } from "./spectrum/tracking/map/map.ts";
export type { MapOptions } from "./spectrum/tracking/map/plan.ts";
export type { Range } from "./spectrum/tracking/range.ts";
export type { Sweep, SweepEvent, SweepOptions, Track, TrackPoint } from "./spectrum/tracking/sweep.ts";
export type { Exclusion, Mode, Spectrum } from "./spectrum/types.ts";

export interface Transmission extends Probabilities {
  /** True when no value is in doubt. */
  complete: boolean;
}

export interface SolveOptions extends SearchOptions {
  /** Also gives each mode's excitation factor. */
  excitation?: boolean;
}

export interface Solution extends MethodSpectrum {
  modes: (MethodMode & Partial<ExcitationFactor>)[];
}

function readScene(input: unknown): Scene {
  if (input instanceof Uint8Array) return sceneFromText(decodeText(input));
  return typeof input === "string" ? sceneFromText(input) : restoreScene(input);
}

/** JSON has neither −0 nor Infinity, and a result must be the same whether returned or printed. */
function asPrinted<Result>(result: Result): Result {
  const finite = (_key: string, value: unknown): unknown =>
    value === Infinity || value === -Infinity ? Math.sign(value) * Number.MAX_VALUE : value;
  return JSON.parse(JSON.stringify(result, finite)) as Result;
}

/** A checked scene from a JSON value, or from the text or bytes of JSON, a link or a table. Throws `InputError`. */
export function parseScene(input: unknown): Scene {
  const scene = readScene(input);
  buildPotential(scene);
  return scene;
}

/** A table as a curve on the flat background, with a choice of how to read it. Throws `InputError`. */
export function parseTable(input: string | Uint8Array, options?: TableOptions): TableScene {
  return sceneFromTable(typeof input === "string" ? input : decodeText(input), options);
}

/**
 * Every mode in the scene's window, or the one `near` a guess, as `qnm-lab solve --json` prints it. Checks the scene as
 * `parseScene` does.
 */
export function solve(scene: Scene | object | string, options?: SolveOptions): Solution {
  const read = readScene(scene);
  const { excitation, ...search } = { ...options };
  const spectrum = solveScene(read, search);
  if (!excitation) return asPrinted(spectrum);
  const factors = excitationFactors(buildPotential(read), spectrum.modes);
  return asPrinted({ ...spectrum, modes: spectrum.modes.map((mode, k) => ({ ...mode, ...factors[k] })) });
}

/** The WKB approximation for each overtone, at every order up to the one asked for; or why it does not apply. */
export function wkb(scene: Scene | object | string, options: WkbOptions): Wkb {
  return asPrinted(wkbOf(readScene(scene), { ...options }));
}

/** The unstable light rings of the scene's metric and the radius of its shadow; or why there are none. */
export function eikonal(scene: Scene | object | string): Eikonal {
  return asPrinted(eikonalOf(parseScene(scene)));
}

/** Follows every mode while one number of the scene runs over a range, as `qnm-lab sweep --json` prints it. */
export function sweep(scene: Scene | object | string, options: SweepOptions): Sweep {
  return asPrinted(sweepScene(readScene(scene), { ...options }));
}

/** The fundamental mode over a plane of two numbers of the scene, as `qnm-lab map --json` prints it. */
export function map(scene: Scene | object | string, options: MapOptions): ParameterMap {
  return asPrinted(parameterMap(readScene(scene), { ...options }));
}

/** The lowest overtones at every combination of some values of the scene, as `qnm-lab table --json` prints them. */
export function table(scene: Scene | object | string, options: ModeTableOptions): ModeTable {
  return asPrinted(tabulate(readScene(scene), { ...options }));
}

/** The probabilities of transmission and reflection at evenly spaced real ω, as `qnm-lab transmit --json` prints them. */
export function transmit(scene: Scene | object | string, options: TransmitOptions): Transmission {
  const read = readScene(scene);
  const result = transmitScene(read, { ...options });
  const warnings = [...formulaWarnings(read), ...result.warnings];
  return asPrinted({ ...result, warnings, complete: result.warnings.length === 0 });
}

/** What an observer records of a Gaussian pulse, as `qnm-lab evolve --json` prints it. */
export function evolve(scene: Scene | object | string, options: SignalOptions): Signal {
  return asPrinted(analyseSignal(readScene(scene), { ...options }));
}

/** A mode's wave function at evenly spaced x, as `qnm-lab wave --json` prints it. */
export function wave(scene: Scene | object | string, options: WaveOptions): WaveFunction {
  return asPrinted(sampleWave(readScene(scene), { ...options }, solveScene));
}

/** V at evenly spaced x, as `qnm-lab potential --json` prints it. */
export function potential(scene: Scene | object | string, options: RangeOptions): SampledPotential {
  return asPrinted(samplePotential(readScene(scene), { ...options }));
}

/** ε = 1/‖G‖ on a grid over the scene's window, as `qnm-lab pseudospectrum --json` prints it. */
export function pseudospectrum(scene: Scene | object | string, options: PseudospectrumOptions): Pseudospectrum {
  const read = readScene(scene);
  const result = pseudospectrumOf(read, { ...options });
  return asPrinted({ ...result, warnings: [...formulaWarnings(read), ...result.warnings] });
}
