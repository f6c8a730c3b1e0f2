/** How a slider's travel maps to a number. */
import type { Background } from "../../../potential/types.ts";
import type { NumberField } from "../../../scene/fields.ts";
import type { Handle } from "../../../scene/handles.ts";
import { rounded } from "../../ui/numbers.ts";

export interface Scale {
  /** The slider runs over the whole numbers from 0 to this. */
  notches: number;
  notchOf: (value: number) => number;
  valueAt: (notch: number) => number;
}

/** About one to a pixel. */
const NOTCHES = 200;
/** r − rh in units of rh: from hard by the horizon to the far tail. */
const RADIAL_RANGE: [number, number] = [1e-2, 1e2];
/** |x| in units of the background's length. */
const REACH = 10;
/** A position beyond the reach widens it by this factor, so that the thumb can still move both ways. */
const WIDENING = 5;

/** What a row's field has room for. */
const FIELD_CHARACTERS = 8;

/** A number too long for its field, with digits left out so that its size still shows: "3.48…e-8". */
export function abridged(value: number): string | undefined {
  if (String(value).length <= FIELD_CHARACTERS) return undefined;
  const size = Math.abs(value);
  const [digits, exponent] = (size < 0.01 || size >= 1e5 ? value.toExponential() : String(value)).split("e");
  const tail = exponent ? `e${Number(exponent)}` : "";
  const room = Math.max(4, FIELD_CHARACTERS - 1 - tail.length);
  return (digits.length > room ? `${digits.slice(0, room)}…` : digits) + tail;
}

function linear(low: number, high: number, notches: number): Scale {
  const step = (high - low) / notches;
  return {
    notches,
    notchOf: (value: number): number => Math.round((value - low) / step),
    valueAt: (notch: number): number => rounded(low + notch * step, step),
  };
}

/** Even steps in the logarithm of the distance from `origin`, on the side of it where `present` lies. */
function logarithmic([from, to]: [number, number], origin: number, present: number): Scale {
  const sign = present < origin ? -1 : 1;
  const distance = Math.abs(present - origin) || from;
  const low = Math.min(from, distance);
  const step = Math.log(Math.max(to, distance) / low) / NOTCHES;
  return {
    notches: NOTCHES,
    notchOf: (value: number): number => Math.round(Math.log(Math.max(low, Math.abs(value - origin)) / low) / step),
    valueAt: (notch: number): number => {
      const size = low * Math.exp(notch * step);
      return rounded(origin + sign * size, (size * step) / 2);
    },
  };
}

/** Like `positionScale`, it is widened to hold a value that was typed beyond its usual range. */
export function numberScale({ scale, range, dimension }: NumberField, value: number, length: number): Scale {
  const [from, to] = range.map((end: number): number => end * length ** dimension);
  if (scale === "log") return logarithmic([from, to], 0, value);
  const [low, high] = [Math.min(from, value), Math.max(to, value)];
  return linear(low, high, scale === "whole" ? high - low : NOTCHES);
}

export function positionScale({ coordinate, value }: Handle, { chart, scale, range }: Background): Scale {
  if (coordinate === "r" && chart && Number.isFinite(chart.inner)) {
    return logarithmic([RADIAL_RANGE[0] * chart.scale, RADIAL_RANGE[1] * chart.scale], chart.inner, value);
  }
  let reach = REACH * scale;
  while (reach * (1 + 1 / NOTCHES) < Math.abs(value)) reach *= WIDENING;
  const [first, last] = (coordinate === "x" && range) || [-Infinity, Infinity];
  return linear(Math.max(-reach, first), Math.min(reach, last), NOTCHES);
}
