/** Ψ̈ = Ψ″ − V Ψ from a Gaussian, refined until two resolutions agree. The scheme is in docs/method.md. */
import { sortedDistinct } from "../../math/search.ts";
import { buildPotential } from "../../potential/build.ts";
import { formulaWarnings } from "../../potential/readings.ts";
import type { Potential } from "../../potential/types.ts";
import { formatBound } from "../../scene/digits.ts";
import { InputError } from "../../scene/errors.ts";
import type { Scene } from "../../scene/types.ts";
import { stopsOf } from "../stops.ts";
import { relayPoint } from "./domain.ts";
import { type Plan, type Run, march, plan, spaced } from "./march.ts";
import { MAX_SAMPLES, checkOptions } from "./options.ts";
import { pulseSupport, pulseValue } from "./pulse.ts";
import { waveLength } from "./scales.ts";
import type { Evolution, EvolveOptions } from "./types.ts";

export type { Direction, Evolution, EvolveOptions, FrameOptions, Frames, Pulse } from "./types.ts";

/** Relative to the pulse's height: the error sought, and the one past which the result comes with a warning. */
const TARGET = 3e-6;
export const TOLERATED = 1e-3;
/** The ratio of two resolutions that are compared. At 2, even an error of first order is no more than their difference. */
const RATIO = 2;
/** The first comparison's finer resolution. */
const FIRST_REFINEMENT = 1.2;
/** Elements times steps that a further refinement may take: under a second. */
const SPARE_WORK = 1.2e6;
/**
 * A front leaves behind waves too short for the mesh, which stand still and would bury the late signal. With elements
 * this many times shorter they are fast enough for the time step to damp them. It is worth a second or two.
 */
const CROWDING = 4;
const CROWDED_WORK = 2.4e6;
/** The pulse's height at a junction, below which what it leaves behind is lost in rounding. */
const TOUCHED = 1e-7;
/** Samples in the wave's shortest length, which make a plot smooth, and the fewest intervals in all. */
const SAMPLES_PER_LENGTH = 10;
const MIN_INTERVALS = 200;
/** At a front the error may fall more slowly than at first order, and so exceed the difference. */
const FRONT_MARGIN = 2;
/** For one step; it accumulates. */
const ROUNDING = 1e-13;

/** A round interval of 1, 2 or 5 times a power of ten, where `until` allows it. */
function sampleCount(until: number, length: number): number {
  const widest = Math.min(length / SAMPLES_PER_LENGTH, until / MIN_INTERVALS);
  const power = 10 ** Math.floor(Math.log10(widest));
  const interval = power * ([5, 2].find((factor: number): boolean => factor * power <= widest) ?? 1);
  return Math.min(MAX_SAMPLES, Math.round(until / interval) + 1);
}

function evenTimes(until: number, count: number): number[] {
  return Array.from({ length: count }, (_: unknown, k: number): number => spaced(0, until, count, k));
}

/** Relative to the pulse's height, or to the signal's so far once that is greater. */
function difference(fine: Run, coarse: Run, times: number[]): number {
  let [height, greatest] = [1, 0];
  for (const t of times) {
    const value = fine.signal(t);
    height = Math.max(height, Math.abs(value));
    greatest = Math.max(greatest, Math.abs(value - coarse.signal(t)) / height);
  }
  return greatest;
}

function affordable(makePlan: () => Plan, budget: number): Plan | undefined {
  try {
    const planned = makePlan();
    return planned.work <= budget ? planned : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The first plan, and how to make those of other resolutions. */
interface Planner {
  first: Plan;
  at: (refinement: number) => Plan;
  /** The work that a further refinement may take. */
  budget: number;
}

function choosePlanner(potential: Potential, options: EvolveOptions, length: number): Planner {
  const plain = (refinement: number): Plan => plan(potential, options, length, refinement);
  const crowded = (refinement: number): Plan => plan(potential, options, length, refinement, CROWDING);
  const first = plain(FIRST_REFINEMENT);
  // A lone shell or wall is its own bare problem, and all of its error cancels.
  const isBare = potential.terms.length === 0 && potential.junctions.length === 1;
  const hasFronts =
    !isBare &&
    first.bare.length > 0 &&
    potential.junctions.some((x: number): boolean => pulseValue(options, x) > TOUCHED);
  const better =
    hasFronts && first.work * CROWDING <= CROWDED_WORK
      ? affordable((): Plan => crowded(FIRST_REFINEMENT), CROWDED_WORK)
      : undefined;
  return better ? { first: better, at: crowded, budget: CROWDED_WORK } : { first, at: plain, budget: SPARE_WORK };
}

/** Doubles the resolution until two runs agree at `times`, or the next would take too long. */
function refine(
  potential: Potential,
  options: EvolveOptions,
  { first, at, budget }: Planner,
  times: number[],
): Run & { error: number } {
  let refinement = FIRST_REFINEMENT;
  let planned = first;

  // How many runs there will be is not known, so each takes a share of the progress that is left.
  let done = 0;
  const run = (stage: Plan, share: number, frames: EvolveOptions["frames"]): Run => {
    const [start, span] = [done, (1 - done) * share];
    done += span;
    const report = (fraction: number): void => options.onProgress?.(start + span * fraction);
    return march(potential, { ...options, frames, onProgress: report }, stage);
  };
  const coarse = run(at(refinement / RATIO), 0.15, undefined);
  let fine = run(planned, 0.7, options.frames);
  let error = difference(fine, coarse, times);
  while (error > TARGET && planned.work * RATIO <= budget) {
    refinement *= RATIO;
    const next = affordable(at.bind(undefined, refinement), budget);
    if (!next) break;
    planned = next;
    const finer = run(planned, 0.5, options.frames);
    error = difference(finer, fine, times);
    fine = finer;
  }
  options.onProgress?.(1);
  return { ...fine, error: error * (planned.bare.length > 0 ? FRONT_MARGIN : 1) + ROUNDING * planned.steps };
}

/** Throws `InputError` for bad options and for work past the limit. */
export function evolve(scene: Pick<Scene, "background" | "layers">, options: EvolveOptions): Evolution {
  const potential = buildPotential(scene);
  checkOptions(potential, options);
  const { until, samples } = options;
  const length = waveLength(potential, options);
  const observer = options.frames ? options.observer : relayPoint(potential, pulseSupport(options), options.observer);
  const delay = Math.abs(options.observer - observer);
  const relayed = { ...options, observer, until: until > delay ? until - delay : length };
  const planner = choosePlanner(potential, relayed, length);

  const t = evenTimes(until, samples ?? sampleCount(until, length));
  // The runs are compared at the times asked for, and at enough others to meet every feature of the signal.
  const times = sortedDistinct([
    ...t.map((time: number): number => time - delay).filter((time: number): boolean => time >= 0),
    ...(samples === undefined && delay === 0 ? [] : evenTimes(relayed.until, sampleCount(relayed.until, length))),
  ]);
  const { signal, frames, error } = refine(potential, relayed, planner, times);
  const psi = t.map((time: number): number => (time < delay ? 0 : signal(time - delay)));

  const warnings = [...formulaWarnings(scene)];
  if (error > TOLERATED) {
    warnings.push(
      `The signal may be off by ${formatBound(error)} of the pulse's height. A pulse that starts on a sharp or tall feature sends out very short waves: start it farther away, or stop earlier.`,
    );
  }
  if (potential.wall && options.pulseAt < potential.wall.x) {
    warnings.push("The pulse is centred behind the wall, and only its part in front is evolved.");
  } else if (stopsOf(potential).some(({ x, inwards }) => inwards * (options.pulseAt - x) < 0)) {
    warnings.push("The pulse is centred outside the spacetime, and only its part inside is evolved.");
  }
  return { t, psi, error, warnings, ...(frames && { frames }) };
}
