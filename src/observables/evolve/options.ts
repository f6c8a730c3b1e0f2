import type { Potential } from "../../potential/types.ts";
import { InputError } from "../../scene/errors.ts";
import { steadyReflectivity } from "./ends.ts";
import { DIRECTIONS } from "./pulse.ts";
import type { EvolveOptions } from "./types.ts";

export const MAX_SAMPLES = 1_000_000;
const MAX_FRAME_VALUES = 20_000_000;
/** Relative to |x|. A narrower pulse would feel the rounding of its own position. */
export const NARROWEST = 1e-9;
/** Squares of lengths and of their inverses must stay well inside the doubles. */
const EXTREME = 1e50;

function checkNumber(path: string, value: number): void {
  if (!Number.isFinite(value)) throw new InputError(path, "expected a finite number");
}

function checkCount(path: string, value: number, least: number, most: number): void {
  if (!Number.isInteger(value) || value < least || value > most) {
    throw new InputError(path, `expected a whole number from ${least} to ${most}`);
  }
}

/** Throws `InputError`, which names the option. */
export function checkOptions(potential: Potential, options: EvolveOptions): void {
  const { wall, range } = potential;
  steadyReflectivity(potential);
  const { pulseAt, pulseWidth, observer, samples, frames } = options;
  for (const name of ["pulseAt", "pulseWidth", "observer", "until"] as const) checkNumber(name, options[name]);
  for (const name of ["pulseWidth", "until"] as const) {
    if (options[name] <= 0) throw new InputError(name, `it must be greater than 0, but is ${options[name]}`);
    if (options[name] < 1 / EXTREME || options[name] > EXTREME) {
      throw new InputError(name, `it must lie between ${1 / EXTREME} and ${EXTREME}`);
    }
  }
  if (options.direction !== undefined && !DIRECTIONS.includes(options.direction))
    throw new InputError("direction", `expected one of ${DIRECTIONS.join(", ")}`);
  if (pulseWidth < NARROWEST * Math.max(Math.abs(pulseAt), Math.abs(observer))) {
    throw new InputError("pulseWidth", `it must be at least ${NARROWEST} of |x| at the pulse and at the observer`);
  }
  if (wall && observer < wall.x) throw new InputError("observer", `it lies behind the wall at x = ${wall.x}`);
  if (observer < range[0]) throw new InputError("observer", `it lies before the centre, which is at x = ${range[0]}`);
  if (observer > range[1]) {
    throw new InputError("observer", `it lies beyond the boundary at x = ${Number(range[1].toPrecision(10))}`);
  }
  if (samples !== undefined) checkCount("samples", samples, 2, MAX_SAMPLES);
  if (!frames) return;
  checkNumber("frames.from", frames.from);
  checkNumber("frames.to", frames.to);
  if (frames.from >= frames.to) throw new InputError("frames.to", "it must be greater than frames.from");
  checkCount("frames.points", frames.points, 2, MAX_SAMPLES / 10);
  checkCount("frames.count", frames.count, 1, Math.floor(MAX_FRAME_VALUES / frames.points));
}
