import { powerAt } from "../../../scene/handles.ts";
import { setNumber } from "../../../scene/paths.ts";
import type { SweepOptions } from "../../../spectrum/tracking/sweep.ts";
import { frequencyUnit } from "../frequency.ts";
import { factorOf, nameIn, quantity } from "../units.ts";
import type { SweepRun } from "../migration.ts";
import type { View } from "../view.ts";

/** Finding a metric's horizon is slow, and every track asks at every value. */
const lengths: WeakMap<SweepOptions, Map<string, number>> = new WeakMap();

/** What ω is multiplied by at a value of the sweep, which may itself move the horizon or change the mass. */
export function lengthAt({ scene, options }: SweepRun, choice: View["unit"], value: number): number {
  const cache = lengths.get(options) ?? new Map<string, number>();
  const key = options.param.startsWith("background") ? `${choice} ${value}` : choice;
  const length = cache.get(key) ?? frequencyUnit(setNumber(scene, options.param, value).background, choice).length;
  lengths.set(options, cache.set(key, length));
  return length;
}

/** How the swept number is shown. */
export interface Swept {
  /** With its unit: "Cut radius (M)". */
  name: string;
  /** A value of the sweep is shown times this. */
  factor: number;
  /** With its unit: "4 M". */
  text: (value: number, digits?: number) => string;
}

export function sweptIn({ scene, options, name }: SweepRun, choice: View["unit"]): Swept {
  const [power, unit] = [powerAt(scene, options.param), frequencyUnit(scene.background, choice)];
  return {
    name: nameIn(name, power, unit),
    factor: factorOf(power, unit),
    text: (value: number, digits?: number): string => quantity(value, power, unit, digits),
  };
}
