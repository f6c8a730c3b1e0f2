/** V and a mode's wave function at evenly spaced x, as data. */
import { buildPotential } from "../../potential/build.ts";
import { formulaWarnings } from "../../potential/readings.ts";
import type { Interval, Potential } from "../../potential/types.ts";
import { formatBound } from "../../scene/digits.ts";
import { InputError } from "../../scene/errors.ts";
import { LIMITS, grouped } from "../../scene/limits.ts";
import type { Scene } from "../../scene/types.ts";
import type { Mode, Spectrum } from "../../spectrum/types.ts";
import { type Profile, modeProfile } from "./profile.ts";

export interface RangeOptions {
  /** Of x. */
  range: Interval;
  /** Gives steps + 1 values of x. */
  steps: number;
}

export interface WaveOptions extends RangeOptions {
  /** Its place in the `modes` that `solve` gives, from 0. */
  mode: number;
}

export interface WaveFunction {
  x: number[];
  /** Ψ, scaled so that Ψ² = δω/δV(x); for a multiple mode, so that the greatest |Ψ| is 1. It is 0 off the line. */
  re: number[];
  im: number[];
  mode: Mode;
  /** An estimate of the error of Ψ, relative to its size nearby. */
  error: number;
  /** True when the spectrum is complete and the error is at most 1e-6. */
  complete: boolean;
  warnings: string[];
}

export interface SampledPotential {
  x: number[];
  /** Without the shells; at a jump, the value on the right. Null off the line, and at a pole. */
  V: (number | null)[];
  /** Where the background has a radial coordinate. */
  r?: (number | null)[];
  /** Each adds strength · δ(x − its x). */
  shells: { x: number; strength: number }[];
  complete: boolean;
  warnings: string[];
}

const MAX_STEPS = 100_000;
const DOUBTFUL = 1e-6;

function placesOf({ range, steps }: RangeOptions): number[] {
  const isNumber = (end: number): boolean => Number.isFinite(end) && Math.abs(end) <= LIMITS.magnitude;
  if (!Array.isArray(range) || range.length !== 2 || !range.every(isNumber))
    throw new InputError("range", `expected two numbers no greater in size than ${LIMITS.magnitude}`);
  const [from, to] = range;
  if (from >= to) throw new InputError("range", "it must end above where it starts");
  if (!Number.isInteger(steps) || steps < 1 || steps > MAX_STEPS)
    throw new InputError("steps", `must be a whole number from 1 to the limit of ${grouped(MAX_STEPS)}`);
  return Array.from({ length: steps + 1 }, (_, k) =>
    k === 0 ? from : k === steps ? to : Math.min(to, Math.max(from, (from * (steps - k) + to * k) / steps)),
  );
}

/** V at these places, as `SampledPotential` has it. */
export function heightsAt(value: (x: number) => number, [first, last]: Interval, places: number[]): (number | null)[] {
  return places.map((x) => {
    const height = x >= first && x <= last ? value(x) : NaN;
    return Number.isFinite(height) ? height : null;
  });
}

/** Throws `InputError`. */
export function samplePotential(scene: Scene, options: RangeOptions): SampledPotential {
  const x = placesOf(options);
  const { value, range, shells, background } = buildPotential(scene);
  return {
    x,
    V: heightsAt(value, range, x),
    ...(background.chart && { r: heightsAt(background.chart.radius, range, x) }),
    shells: shells.map(({ x: place, strength }) => ({ x: place, strength })),
    complete: true,
    warnings: formulaWarnings(scene),
  };
}

/** A profile's Ψ in doubles, scaled as `WaveFunction` says. Throws `InputError` if it outgrows them. */
export function waveValues({ x, psi, gauge }: Profile, { multiplicity }: Mode): { re: number[]; im: number[] } {
  const isSimple = multiplicity === 1;
  const taken = isSimple ? 0 : psi.reduce((most, { log }) => Math.max(most, log), -Number.MAX_VALUE);
  // The sign is free. This choice keeps it the same for every range.
  const turn = isSimple ? (Math.cos(gauge - Math.PI / 8) < 0 ? Math.PI : 0) : gauge;
  const sizes = psi.map(({ log }) => Math.exp(log - taken));
  const lost = sizes.findIndex((size) => !Number.isFinite(size));
  if (lost >= 0) throw new InputError("range", `at x = ${x[lost]} the wave has outgrown the doubles; make it narrower`);
  const part = (wave: (angle: number) => number): number[] =>
    sizes.map((size, k) => size && size * wave(psi[k].phase - turn));
  return { re: part(Math.cos), im: part(Math.sin) };
}

function chosenMode({ modes }: Spectrum, index: number): Mode {
  if (index < modes.length) return modes[index];
  const held = modes.length > 0 ? `only modes 0 to ${modes.length - 1}` : "no mode";
  throw new InputError("mode", `there is no mode ${index}: the scene's window holds ${held}`);
}

function profileOver(potential: Potential, mode: Mode, places: number[]): Profile {
  try {
    return modeProfile(potential, mode, places);
  } catch (error) {
    throw error instanceof InputError && error.path === "" ? new InputError("range", error.reason) : error;
  }
}

/** Throws `InputError`. */
export function sampleWave(scene: Scene, options: WaveOptions, solve: (scene: Scene) => Spectrum): WaveFunction {
  const x = placesOf(options);
  if (!Number.isInteger(options.mode) || options.mode < 0)
    throw new InputError("mode", "must be a whole number, 0 for the least damped mode in the window");
  const potential = buildPotential(scene);
  const [first, last] = potential.range;
  const line = `the line, which runs from x = ${first} to ${last}`;
  const inside = x.filter((place) => place >= first && place <= last);
  if (inside.length === 0) throw new InputError("range", `none of its values lies on ${line}`);
  const spectrum = solve(scene);
  const mode = chosenMode(spectrum, options.mode);
  const profile = profileOver(potential, mode, inside);
  const { re, im } = waveValues(profile, mode);
  const indices = new Map(profile.x.map((place, k) => [place, k]));
  const atPlaces = (values: number[]): number[] => x.map((place) => values[indices.get(place) ?? -1] ?? 0);
  const estimate = mode.multiplicity === 1 ? profile.sensitivityError / 2 : profile.shapeError;
  const error = Number.isNaN(estimate) ? Infinity : estimate;
  const warnings = [...spectrum.warnings];
  if (inside.length < x.length) warnings.push(`Ψ is given as 0 off ${line}.`);
  if (error > DOUBTFUL)
    warnings.push(`Over this range Ψ may be off by ${error < 1 ? formatBound(error) : "all"} of its size.`);
  const complete = spectrum.complete && error <= DOUBTFUL;
  return { x, re: atPlaces(re), im: atPlaces(im), mode, error, complete, warnings };
}
