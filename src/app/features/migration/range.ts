/** Where a scene stands in relation to a sweep. */
import { findNumber, setNumber } from "../../../scene/paths.ts";
import type { Scene } from "../../../scene/types.ts";
import type { SweepOptions } from "../../../spectrum/tracking/sweep.ts";
import type { SweepRun } from "../../state/migration.ts";

/** 0 at the start of the range and 1 at its end. NaN for a value that a logarithmic range cannot reach. */
export function fractionOf({ from, to, scale }: SweepOptions, value: number): number {
  return scale === "log" ? Math.log(value / from) / Math.log(to / from) : (value - from) / (to - from);
}

export function valueAt({ from, to, scale }: SweepOptions, fraction: number): number {
  return scale === "log" ? from * (to / from) ** fraction : from + (to - from) * fraction;
}

function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  const keys = new Set([...Object.keys(a), ...Object.keys(b)]);
  return [...keys].every((key: string): boolean => isSame(Reflect.get(a, key), Reflect.get(b, key)));
}

/** The swept number in this scene; undefined if the potential differs from the sweep's in any other way. */
export function valueIn({ scene: swept, options: { param } }: SweepRun, scene: Scene): number | undefined {
  const value = findNumber(scene, param);
  if (value === undefined || findNumber(swept, param) === undefined) return undefined;
  const { background, layers } = setNumber(swept, param, value);
  return isSame(background, scene.background) && isSame(layers, scene.layers) ? value : undefined;
}

/** At most this many significant digits, with a real minus. */
export function brief(value: number, digits: number = 6): string {
  const rounded = Number(value.toPrecision(digits));
  const tiny = rounded !== 0 && Math.abs(rounded) < 1e-4;
  return (tiny ? rounded.toExponential() : String(rounded)).replaceAll("-", "−");
}
