/** One number of a scene and the values that it takes, for a sweep or for an axis of a map. */
import { InputError } from "../../scene/errors.ts";
import { LIMITS, grouped } from "../../scene/limits.ts";
import type { Scene, Window } from "../../scene/types.ts";
import { buildPotential } from "../../potential/build.ts";
import { estimatedModes } from "../work.ts";

export interface Range {
  /** The path of the number, as in `layers.0.at.r`. */
  param: string;
  from: number;
  to: number;
  /** There are steps + 1 values. */
  steps: number;
  scale?: "linear" | "log";
}

/** If a window that suits all scenes would hold more modes than this for one of them, the smallest window is taken. */
const CROWDED = 200;

/** The value so many steps along, which need not be whole. */
export function valueAt({ from, to, steps, scale }: Range, step: number): number {
  if (step === 0 || step === steps) return step === 0 ? from : to;
  const exact = scale === "log" ? from * (to / from) ** (step / steps) : (from * (steps - step) + to * step) / steps;
  // 2.3, not 2.3000000000000003.
  const round = Number(exact.toPrecision(14));
  return Math.abs(round - exact) <= 4 * Number.EPSILON * Math.abs(exact) ? round : exact;
}

export function valuesOf(range: Range): number[] {
  return Array.from({ length: range.steps + 1 }, (_, step) => valueAt(range, step));
}

export function checkRange({ from, to, steps, scale = "linear" }: Range): void {
  for (const [name, value] of Object.entries({ from, to })) {
    if (!Number.isFinite(value)) throw new InputError(name, "must be a finite number");
  }
  if (from === to) throw new InputError("to", "the range is empty: its two ends are equal");
  if (!Number.isInteger(steps) || steps < 1) throw new InputError("steps", "must be a whole number, at least 1");
  if (steps > LIMITS.sweepSteps)
    throw new InputError("steps", `is past the limit of ${grouped(LIMITS.sweepSteps)} steps`);
  if (!["linear", "log"].includes(scale)) throw new InputError("scale", 'must be "linear" or "log"');
  if (scale === "log" && !(from / to > 0))
    throw new InputError("from", "a logarithmic range must not touch or cross 0");
}

/** One window for the scenes at the ends of a range, given the one that each would choose. */
export function sharedWindow(scenes: Scene[], windows: Window[]): Window {
  const union = (axis: "re" | "im"): [number, number] => [
    Math.min(...windows.map((window) => window[axis][0])),
    Math.max(...windows.map((window) => window[axis][1])),
  ];
  const all = { re: union("re"), im: union("im") };
  if (scenes.every((scene) => estimatedModes(buildPotential(scene), all) <= CROWDED)) return all;
  return windows.reduce((least, window) => (least.re[1] < window.re[1] ? least : window));
}

/** Undefined for work that the scene refuses. */
export function unlessRefused<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
