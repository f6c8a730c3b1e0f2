/** Transmission and reflection probabilities at evenly spaced real ω. */
import type { Potential } from "../../potential/types.ts";
import { InputError } from "../../scene/errors.ts";
import { LIMITS, grouped } from "../../scene/limits.ts";
import type { Scene } from "../../scene/types.ts";
import { thresholdOf } from "../stops.ts";
import {
  MIRROR,
  type Probabilities,
  Scatterer,
  isClosed,
  withinLimits,
  scatteringPotential,
  whyNoPhase,
} from "./scatterer.ts";

export interface TransmitOptions {
  from: number;
  to: number;
  /** Gives steps + 1 values of ω. */
  steps: number;
  /** Also gives the phases of the two amplitudes. */
  phases?: boolean;
}

export interface Transmission {
  omega: number[];
  /** Of a wave from the right. With a wall, the part that the wall absorbs: negative where it gives energy. */
  transmission: number[];
  reflection: number[];
  /** With `phases`, in radians. Null where an amplitude is lost in rounding, at ω = 0, or for the `phaseReason`. */
  transmissionPhase?: (number | null)[];
  reflectionPhase?: (number | null)[];
  phaseReason?: string;
  /** The mass μ of a massive field. Up to this ω no wave travels far out: T = 0 and R = 1. */
  threshold?: number;
  warnings: string[];
}

export const MAX_STEPS = 100_000;
/** A phase follows a tail far out, which takes milliseconds. */
const MAX_PHASE_STEPS = 10_000;
/** A value whose estimated relative error is above this is named in a warning. */
const DOUBTFUL = 1e-6;

function check({ from, to, steps, phases }: TransmitOptions): void {
  for (const [name, value] of Object.entries({ from, to })) {
    if (!Number.isFinite(value) || Math.abs(value) > LIMITS.magnitude)
      throw new InputError(name, `must be a number no greater in size than ${LIMITS.magnitude}`);
  }
  const most = phases ? MAX_PHASE_STEPS : MAX_STEPS;
  if (!Number.isInteger(steps) || steps < 1 || steps > most)
    throw new InputError(
      "steps",
      `must be a whole number from 1 to the limit of ${grouped(most)}${phases ? ", with phases" : ""}`,
    );
}

function phasesAt(potential: Potential, omega: number[], scatterer = new Scatterer(potential)): Partial<Transmission> {
  const phases = omega.map((each) => scatterer.phases(each));
  return {
    transmissionPhase: phases.map(({ transmissionPhase }) => transmissionPhase),
    reflectionPhase: phases.map(({ reflectionPhase }) => reflectionPhase),
    phaseReason: whyNoPhase(potential),
  };
}

/** Throws `InputError` for a scene that is not physical, or a range that is past a limit. */
export function transmit(scene: Scene, options: TransmitOptions): Transmission {
  check(options);
  const { from, to, steps } = options;
  const potential = scatteringPotential(scene);
  const field = Math.abs(from) > Math.abs(to) ? "from" : "to";
  const scatterer = isClosed(potential) ? undefined : new Scatterer(potential);
  // The greatest |ω| first, so that a range too wide is refused at once.
  withinLimits(field, (): unknown => scatterer?.at(options[field]));
  const omega = Array.from({ length: steps + 1 }, (_: unknown, k: number): number =>
    k === 0 ? from : k === steps ? to : (from * (steps - k) + to * k) / steps,
  );
  const values = omega.map((each: number): Probabilities => scatterer?.at(each) ?? MIRROR);
  const doubtful = omega.filter((_: number, k: number): boolean => !(2 * values[k].noise <= DOUBTFUL));
  const threshold = thresholdOf(potential);
  const warnings: string[] = [];
  if (doubtful.length > 0) {
    warnings.push(
      `Rounding may leave fewer than six digits in ${grouped(doubtful.length)} of the values, the first at ω = ${doubtful[0]}.`,
    );
  }
  return {
    omega,
    transmission: values.map((value: Probabilities): number => value.transmission),
    reflection: values.map((value: Probabilities): number => value.reflection),
    ...(options.phases && withinLimits(field, () => phasesAt(potential, omega, scatterer))),
    ...(threshold > 0 && { threshold }),
    warnings,
  };
}
