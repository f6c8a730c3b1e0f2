/** The levels and colours of log₁₀ ε, in the page's unit. */
import type { Interval } from "../../../potential/types.ts";
import { type ColourScale, ramp } from "../../plots/base/colour-bar.ts";
import { POWER, type Unit, factorOf, nameIn } from "../../state/units.ts";
import { brief } from "../../ui/numbers.ts";
import type { EpsilonMap } from "./map.ts";

export interface Levels {
  /** Added to the map's logarithms to put them in the page's unit. */
  offset: number;
  /** Where the colours begin and end. Both are levels. */
  ends: Interval;
  values: number[];
}

const MOST_LEVELS = 10;
/** ε falls to 0 at each mode, so this fraction of the points may lie below the colours' range. */
const PITS = 0.004;
const SHADES = 40;
/** Deep where a small change suffices, and fading into the ground where it does not. The modes' colours stand out of both. */
const STOPS = {
  light: [0x9a8fd0, 0x9db4e2, 0xb1d8e2, 0xd9eedd, 0xfdfbe9],
  dark: [0x6650a8, 0x3b4c8c, 0x234a62, 0x1b3538, 0x191f1e],
};

/** Undefined if no point has a value. */
export function levelsOf({ logs }: EpsilonMap, unit: Unit): Levels | undefined {
  const sorted = logs.filter(Number.isFinite).toSorted();
  if (sorted.length === 0) return undefined;
  const offset = Math.log10(factorOf(POWER.potential, unit));
  const [low, high] = [sorted[Math.floor(PITS * sorted.length)] + offset, sorted[sorted.length - 1] + offset];
  // Closer levels would be within the values' own error.
  const least = Math.max(1e-3, (high - low) / MOST_LEVELS);
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 3, 5].find((digit) => digit * power >= least) ?? 10);
  const first = Math.floor(low / step);
  const length = Math.max(2, Math.ceil(high / step) - first + 1);
  const values = Array.from({ length }, (_, k) => Number(((first + k) * step).toPrecision(12)));
  return { offset, ends: [values[0], values[length - 1]], values };
}

export function shadesOf(dark: boolean): string[] {
  return ramp(dark ? STOPS.dark : STOPS.light, SHADES);
}

export function scaleOf({ ends }: Levels, unit: Unit, dark: boolean): ColourScale {
  return {
    name: nameIn("log₁₀ ε", POWER.potential, unit),
    colours: shadesOf(dark),
    ends: [brief(ends[0]), brief(ends[1])],
  };
}
