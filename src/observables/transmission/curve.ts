/** T and R over a range of real ω, sampled so that straight lines between the samples show every peak. */
import type { Interval, Potential } from "../../potential/types.ts";
import { InputError } from "../../scene/errors.ts";
import { grouped } from "../../scene/limits.ts";
import type { Scene } from "../../scene/types.ts";
import type { Mode, Root } from "../../spectrum/types.ts";
import { LEAK } from "../../spectrum/ends/wall.ts";
import { atMode, modesUnder } from "./resonances.ts";
import {
  type Phases,
  type Probabilities,
  Scatterer,
  isClosed,
  withinLimits,
  scatteringPotential,
} from "./scatterer.ts";

export interface Sample extends Probabilities {
  omega: number;
}

/** A mode near the real axis, with T and R at its Re ω. */
export interface Resonance {
  mode: Mode;
  top: Probabilities;
}

export interface Curve {
  /** Ascending. Before a perfect mirror, `transmission` is the intensity that reaches it, which may exceed 1. */
  samples: Sample[];
  /** Those in the range, ascending. */
  resonances: Resonance[];
  warnings: string[];
}

/** The even grid has at least this many steps, each no longer than `PHASE_STEP` / span. */
const LEAST_STEPS = 240;
const PHASE_STEP = 0.5;
/** The greatest range times span: about 1,000 oscillations, which is more than a screen can show. */
export const MAX_PHASE = 3000;
/** In steps: a mode deeper than this makes a peak that the grid sees by itself. */
const DEPTH = 2;
/** Samples leave a peak at distances that grow by this factor. */
const LADDER = 3;
/** In steps: T may jump at a field's mass, and is sampled this near above it. */
const AT_THRESHOLD = 1e-3;
/** A step is halved while its middle is off the chord by this much: in value, or in its natural logarithm. */
const SAG = 1e-3;
const LOG_SAG = 0.03;
const MAX_HALVINGS = 7;
/** Past this many samples no step is halved. */
const MAX_SAMPLES = 40_000;
/** A value with more noise than this is not drawn. */
const NOISY = 0.02;

/** As `Scatterer`, but with the intensity at a perfect mirror in place of its T = 0. */
export class Greybody {
  private readonly potential: Potential;
  private readonly scatterer: Scatterer;
  private readonly closed: boolean;

  constructor(scene: Scene) {
    const potential = scatteringPotential(scene);
    this.potential = potential;
    this.closed = isClosed(potential);
    this.scatterer = new Scatterer(potential);
  }

  at(omega: number): Probabilities {
    return this.shown(withinLimits("at", (): Probabilities => this.scatterer.at(omega)));
  }

  phases(omega: number): Phases {
    return this.scatterer.phases(omega);
  }

  atMode(mode: Root): Probabilities {
    return this.shown(atMode(this.scatterer, mode));
  }

  /** For 0 ≤ from < to. Throws `InputError` for a range that is past a limit. */
  curve([from, to]: Interval): Curve {
    if (!(from >= 0 && from < to)) throw new InputError("to", "the range must run upwards, from 0 or more");
    const phase = (to - from) * this.scatterer.span;
    if (!(phase <= MAX_PHASE)) {
      const [count, limit] = [phase, MAX_PHASE].map((each: number): string => grouped(each / Math.PI));
      throw new InputError("to", `this range has room for ${count} peaks, past the limit of ${limit}; make it smaller`);
    }
    withinLimits("to", (): Probabilities => this.scatterer.at(to));
    const steps = Math.max(LEAST_STEPS, Math.ceil(phase / PHASE_STEP));
    const step = (to - from) / steps;
    const { modes, complete } = modesUnder(this.potential, this.scatterer, [from, to], DEPTH * step);
    const inRange = (omega: number): boolean => omega >= from && omega <= to;
    const resonances = modes
      .filter(({ re }: Mode): boolean => inRange(re))
      .map((mode: Mode): Resonance => ({ mode, top: this.atMode(mode) }));

    const grid = Array.from({ length: steps }, (_: unknown, k: number): number => from + k * step);
    const flanks = modes.flatMap((mode: Mode): number[] => ladder(mode, step));
    const { threshold } = this.scatterer;
    if (threshold > 0) flanks.push(threshold, threshold + step * AT_THRESHOLD);
    const seeds = new Map<number, Sample>();
    for (const omega of [...grid, to, ...flanks].filter(inRange)) seeds.set(omega, { omega, ...this.at(omega) });
    for (const { mode, top } of resonances) seeds.set(mode.re, { omega: mode.re, ...top });
    const all = this.refined([...seeds.values()].toSorted((a: Sample, b: Sample): number => a.omega - b.omega));

    const warnings: string[] = [];
    if (!complete) warnings.push("The modes near the real axis could not all be found, so a peak may be missing.");
    const unknown = resonances.filter(({ top }: Resonance): boolean => !isTrusted(top)).length;
    if (unknown > 0)
      warnings.push(`Rounding hides the height of ${grouped(unknown)} of the peaks, which are left out.`);
    const samples = all.filter(isTrusted);
    if (samples.length < all.length / 2) warnings.push("Rounding hides most of the curve in this range.");
    return { samples, resonances, warnings };
  }

  private shown(value: Probabilities): Probabilities {
    if (!this.closed) return value;
    // A peak so tall that the leak itself would damp it is not measured.
    const noise = value.noise + value.transmission;
    return { transmission: value.transmission / LEAK, reflection: 1, noise };
  }

  private refined(seeds: Sample[]): Sample[] {
    let samples = seeds;
    let open = new Set(seeds);
    for (let round = 0; round < MAX_HALVINGS && open.size > 0 && samples.length < MAX_SAMPLES; round++) {
      const next = new Set<Sample>();
      samples = samples.flatMap((left: Sample, k: number, list: Sample[]): Sample[] => {
        const right = list.at(k + 1);
        if (!right || !open.has(left) || !isTrusted(left) || !isTrusted(right)) return [left];
        const omega = (left.omega + right.omega) / 2;
        if (omega === left.omega || omega === right.omega) return [left];
        const middle = { omega, ...this.at(omega) };
        if (sags(left, middle, right)) next.add(left).add(middle);
        return [left, middle];
      });
      open = next;
    }
    return samples;
  }
}

export function isTrusted({ noise }: Probabilities): boolean {
  return noise <= NOISY;
}

/** Places on both flanks of a mode's peak, from its own half-width out to the grid's step. */
function ladder({ re, im, error }: Mode, step: number): number[] {
  const places: number[] = [];
  const nearest = Math.max(Math.abs(im) / LADDER, 2 * error, 2 * Number.EPSILON * re);
  for (let distance = nearest; distance < DEPTH * step; distance *= LADDER) places.push(re - distance, re + distance);
  return places;
}

function sags(left: Sample, middle: Sample, right: Sample): boolean {
  return (["transmission", "reflection"] as const).some((key: "transmission" | "reflection"): boolean => {
    const [a, m, b] = [left[key], middle[key], right[key]];
    if (Math.abs(m - (a + b) / 2) > SAG * Math.max(1, m)) return true;
    // R is the square of an amplitude whose error is absolute.
    if (key === "reflection" && m <= middle.noise ** 2 / NOISY) return false;
    return Math.abs(Math.log(m) - (Math.log(a) + Math.log(b)) / 2) > LOG_SAG;
  });
}
