/** What the pulse and the potential ask of the resolution, before anything is evolved. */
import { sortedDistinct } from "../../math/search.ts";
import type { Potential, Term } from "../../potential/types.ts";
import { withoutPoles } from "../stops.ts";
import { NARROWEST } from "./options.ts";
import { pulseSupport, pulseValue } from "./pulse.ts";
import type { EvolveOptions } from "./types.ts";

/** Samples of V over the pulse, and again over the scene. */
const SAMPLES = 400;
/** Radians, or e-folds of growth, in one shortest length. A Gaussian has most of its spectrum below 2 / width. */
const PHASE = 2;
/** Relative to its height; where the pulse is lower it excites nothing that matters. */
const FAINT = 1e-5;
/** How many times shorter than the pulse a barrier under it may make the first mesh. */
const MAX_SHORTENING = 4;
/** In the whole duration. Two runs whose steps were longer than it would agree that nothing happens. */
const MIN_LENGTHS = 4;

/** The greatest √height, or the rate of a shell of the same area if that is less, as it is for a narrow feature. */
function fastestRate(places: number[], height: (x: number) => number): number {
  let [peak, area] = [0, 0];
  for (let i = 1; i < places.length; i++) {
    const value = height((places[i - 1] + places[i]) / 2);
    if (!(value > 0)) continue;
    peak = Math.max(peak, value);
    area += value * (places[i] - places[i - 1]);
  }
  return Math.min(Math.sqrt(peak), area / 2);
}

/** The shortest length in the wave: the pulse's width, or that of the growth or ringing which V adds. */
export function waveLength(potential: Potential, pulse: EvolveOptions): number {
  const sampled = ([from, to]: number[]): number[] =>
    Array.from({ length: SAMPLES + 1 }, (_: unknown, i: number): number => from + ((to - from) * i) / SAMPLES);
  const flanks = ({ decay }: Term): number[] =>
    decay ? [-6, -2, -1, 1, 2, 6].map((k: number): number => decay.centre + k * decay.width) : [];
  const places = sortedDistinct([
    ...sampled(pulseSupport(pulse)),
    ...sampled(potential.extent),
    ...potential.junctions,
    ...potential.terms.flatMap(flanks),
  ]);
  const regular = withoutPoles(potential);
  let growth = fastestRate(places, (x: number): number => -Math.max(regular(x), potential.value(x)));
  for (const { strength } of potential.shells) growth = Math.max(growth, -strength / 2);
  const ringing = fastestRate(places, (x: number): number => (pulseValue(pulse, x) > FAINT ? potential.value(x) : 0));
  // A barrier too tall to follow within reason is left to the refinement, which owns up to what it misses.
  const followed = Math.min(ringing, (MAX_SHORTENING * PHASE) / pulse.pulseWidth);
  const brief = Math.max(
    pulse.until / MIN_LENGTHS,
    NARROWEST * Math.max(Math.abs(pulse.pulseAt), Math.abs(pulse.observer)),
  );
  return Math.min(pulse.pulseWidth, brief, PHASE / Math.max(growth, followed));
}
