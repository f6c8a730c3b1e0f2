/** The unit that a choice of r_hω, Mω or ω stands for, and modes in it. units.ts puts every other number in it. */
import { buildBackground } from "../../potential/backgrounds/index.ts";
import type { BackgroundSpec } from "../../scene/types.ts";
import type { Mode, Point } from "../../spectrum/types.ts";
import type { View } from "./view.ts";

export interface FrequencyUnit {
  id: Exclude<View["unit"], "auto">;
  /** In the scene's units: what is shown is ω · length. */
  length: number;
  /** The relative error of `length`. */
  blur: number;
  /** Of the product; `_` starts a subscript. */
  symbol: string;
}

export interface Measured {
  value: number;
  error: number;
}

export const PLAIN: FrequencyUnit = { id: "plain", length: 1, blur: 0, symbol: "ω" };

/** GM☉/c³ in seconds, from the nominal GM☉ of IAU 2015 Resolution B3. */
const SOLAR_TIME = 1.3271244e20 / 299_792_458 ** 3;
/** Half a unit in the last of that value's eight digits, relative to it. */
const SOLAR_BLUR = 4e-8;

export function massParameter(spec: BackgroundSpec): number | undefined {
  const mass = "params" in spec ? spec.params?.M : undefined;
  return mass !== undefined && mass > 0 ? mass : undefined;
}

function horizonOf(spec: BackgroundSpec): Pick<FrequencyUnit, "length" | "blur"> | undefined {
  if ("rh" in spec) return { length: spec.rh, blur: 0 };
  const chart = buildBackground(spec).chart;
  if (chart?.horizon === undefined) return undefined;
  // Rounding in f moves its zero by about ε / f′, and near the horizon dx / d ln(r − rh) = 1 / f′.
  // The horizon's areal radius need not be its r.
  const { horizon: rh, inner, tortoise } = chart;
  const inverseSlope = (tortoise(inner + rh * 1e-10) - tortoise(inner + rh * 1e-11)) / Math.LN10;
  return { length: rh, blur: 8 * Number.EPSILON * (1 + inverseSlope / rh) };
}

function chooseUnit(spec: BackgroundSpec, choice: View["unit"]): FrequencyUnit {
  const mass = massParameter(spec);
  if (choice === "plain") return PLAIN;
  const horizon = mass === undefined || choice === "rh" ? horizonOf(spec) : undefined;
  if (mass !== undefined && !horizon) return { id: "M", length: mass, blur: 0, symbol: "Mω" };
  if (!horizon) return PLAIN;
  if (choice === "M") return { ...horizon, id: "M", length: horizon.length / 2, symbol: "Mω" };
  return { ...horizon, id: "rh", symbol: "r_hω" };
}

const chosen: WeakMap<BackgroundSpec, Partial<Record<View["unit"], FrequencyUnit>>> = new WeakMap();

/**
 * M is a metric's parameter M if it has one, and else rh/2. Without a horizon, M stands in for rh.
 * The same arguments give the same object.
 */
export function frequencyUnit(spec: BackgroundSpec, choice: View["unit"]): FrequencyUnit {
  const units = chosen.get(spec) ?? {};
  chosen.set(spec, units);
  return (units[choice] ??= chooseUnit(spec, choice));
}

/** The bound grows by the error of the unit, and by the rounding of a product that is not exact. */
export function inUnit<Bounded extends Point & { error: number }>(
  mode: Bounded,
  { length, blur }: FrequencyUnit,
): Bounded {
  const rounding = Number.isInteger(Math.log2(length)) ? 0 : Number.EPSILON;
  const error = mode.error + (blur + rounding) * Math.hypot(mode.re, mode.im);
  return { ...mode, re: mode.re * length, im: mode.im * length, error: error * length };
}

/** Re ω / 2π in Hz and −1 / Im ω in seconds, for a mode given as Mω. */
export function observed({ re, im, error }: Mode, solarMasses: number): { frequency: Measured; time: Measured } {
  const seconds = solarMasses * SOLAR_TIME;
  const perTurn = 1 / (2 * Math.PI * seconds);
  const time = -seconds / im;
  return {
    frequency: { value: re * perTurn, error: (error + SOLAR_BLUR * Math.abs(re)) * perTurn },
    time: { value: time, error: Math.abs(time) * (error / Math.max(0, Math.abs(im) - error) + SOLAR_BLUR) },
  };
}
