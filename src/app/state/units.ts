/**
 * The one conversion between the scene's own units and the page's. Scenes, modes, links and workers keep the scene's;
 * whatever the page shows or reads passes through here. A quantity is known by the power of length that it carries.
 */
import type { Scene } from "../../scene/types.ts";
import { warningsIn } from "../../spectrum/caveats.ts";
import { rounded, brief } from "../ui/numbers.ts";
import type { View } from "./view.ts";
import { type FrequencyUnit, frequencyUnit } from "./frequency.ts";

export type Unit = FrequencyUnit;

export const POWER = { length: 1, time: 1, frequency: -1, strength: -1, potential: -2 } as const;

/** `_` starts a subscript. */
export const LENGTH_SYMBOLS: Record<Unit["id"], string> = { rh: "r_h", M: "M", plain: "" };
/** Any decimal of this many digits survives a conversion there and back. */
const DIGITS = 15;
/** As the solver's messages write them. */
const NUMBER = String.raw`-?\d+(?:\.\d+)?(?:e[+-]?\d+)?`;
const PLACE = new RegExp(String.raw`(?<=\b(?:r|rh|x) = )${NUMBER}`, "g");
const COMPLEX = new RegExp(`(${NUMBER}) ([-+]) (${NUMBER})i`, "g");

/** The page's unit. It is the same object until the background or the choice changes, and so suits `useLab`. */
export function unitOf({ scene, view }: { scene: Pick<Scene, "background">; view: Pick<View, "unit"> }): Unit {
  return frequencyUnit(scene.background, view.unit);
}

/** What a number of the scene is multiplied by to be shown. For axes and long lists; `toShown` also tidies. */
export function factorOf(power: number, { length }: Unit): number {
  return length ** -power;
}

/** Without the rounding error of the conversion, so that 0.1 typed is 0.1 shown. */
export function toShown(value: number, power: number, unit: Unit): number {
  const factor = factorOf(power, unit);
  return factor === 1 ? value : Number((value * factor).toPrecision(DIGITS));
}

/** The inverse of `toShown`: a short decimal where that is shown alike, which keeps links readable. */
export function fromShown(shown: number, power: number, unit: Unit): number {
  const factor = factorOf(power, unit);
  if (factor === 1) return shown;
  const tidy = Number((shown / factor).toPrecision(DIGITS));
  return toShown(tidy, power, unit) === shown ? tidy : shown / factor;
}

/** For a gesture: the value within `resolution` that is short to read on the page. All three are in the scene's units. */
export function roundedIn(value: number, resolution: number, power: number, unit: Unit): number {
  const factor = factorOf(power, unit);
  return fromShown(rounded(value * factor, resolution * factor), power, unit);
}

/** `x/M`, `Mω`, `M^2V`, for `Maths` or `symbolMarkup`. Without a unit, the symbol itself. */
export function symbolIn(symbol: string, power: number, { id }: Unit): string {
  if (id === "plain" || power === 0) return symbol;
  const unit = Math.abs(power) === 1 ? LENGTH_SYMBOLS[id] : `${LENGTH_SYMBOLS[id]}^${Math.abs(power)}`;
  return power > 0 ? `${symbol}/${unit}` : unit + symbol;
}

/** What follows a number: `M`, `/M`, `/r_h^2`. Nothing where the number is also the scene's own. */
export function suffixOf(power: number, unit: Unit): string {
  if (factorOf(power, unit) === 1) return "";
  return `${power < 0 ? "/" : ""}${LENGTH_SYMBOLS[unit.id]}${Math.abs(power) === 1 ? "" : `^${Math.abs(power)}`}`;
}

function plain(maths: string): string {
  return maths.replace("_", "").replace("^2", "²");
}

/** A number of the scene as plain text for a label, a tooltip or a sentence: "27.8 M", "0.033/rh", or just "2". */
export function quantity(value: number, power: number, unit: Unit, digits: number = 6): string {
  const suffix = plain(suffixOf(power, unit));
  return brief(value * factorOf(power, unit), digits) + (suffix && power > 0 ? "\u00a0" : "") + suffix;
}

/** A name with its unit, as plain text for an axis or a heading: "Cut radius (M)", "Shell strength (1/rh)". */
export function nameIn(name: string, power: number, unit: Unit): string {
  const suffix = plain(suffixOf(power, unit));
  return suffix ? `${name} (${power < 0 ? "1" : ""}${suffix})` : name;
}

/** A refusal from the physics, with each "r = 3", "rh = 2" and "x = 1" in the page's unit. Not for a user's formula. */
export function lengthsIn(reason: string, unit: Unit): string {
  if (unit.length === 1) return reason;
  return reason.replaceAll(PLACE, (number: string): string => quantity(Number(number), POWER.length, unit));
}

/** The warnings of a spectrum or a sweep, with the lines of Im ω and the modes that they name in the page's unit. */
export function warningsOf(subject: { warnings: string[] }, unit: Unit): string[] {
  const warnings = warningsIn(subject, (im: number): string => quantity(im, POWER.frequency, unit, 4));
  const suffix = plain(suffixOf(POWER.frequency, unit));
  const part = (text: string): string => brief(Number(text) * unit.length);
  const mode = (_: string, re: string, sign: string, im: string): string =>
    `(${part(re)} ${sign.replace("-", "−")} ${part(im)}i)${suffix}`;
  return suffix ? warnings.map((warning: string): string => warning.replaceAll(COMPLEX, mode)) : warnings;
}

/** Symbols of ours, such as `r_h^2V` or `x/M`, in Plotly's HTML. */
export function symbolMarkup(symbol: string): string {
  return symbol.replaceAll(/[_^].|[/\p{L}]/gu, (token: string): string => {
    if (token === "/") return " / ";
    if (token.length === 1) return `<i>${token}</i>`;
    return token[0] === "_" ? `<sub>${token[1]}</sub>` : `<sup>${token[1]}</sup> `;
  });
}
