/** A table of modes as it is written, by the page, the command and every export. */
import type { Approximation, FoundCell, ModeTable, RowOptions } from "../../observables/table/types.ts";
import { atMostDigits } from "../../scene/digits.ts";
import { LAYER_KINDS } from "../../scene/layers.ts";
import { counted } from "../../scene/limits.ts";
import { findNumber } from "../../scene/paths.ts";
import { FIELD_NAMES } from "../../scene/spacetime.ts";
import type { Scene } from "../../scene/types.ts";
import type { UnitId } from "../facts.ts";

/** WKB is seldom good to more. */
const WKB_DIGITS = 6;
/** Its sum is exact far beyond a double, but V's peak is placed from the scene's doubles. */
const WKB_ROUNDING = 1e-13;

/** A varied number's symbol. `name` may be a user's text. */
export interface Heading {
  name: string;
  subscript?: string;
  /** What follows it, such as `/M`. Ours; `_` starts a subscript. */
  unit?: string;
}

/** Its numbers are already in `unit`. */
export interface Sheet {
  table: ModeTable;
  options: RowOptions;
  headings: Heading[];
  unit: UnitId;
}

const SYMBOLS: Record<string, Heading> = { rh: { name: "r", subscript: "h" }, mass: { name: "μ" } };

function symbolOf(scene: Scene, param: string): Heading {
  const [root, index, key, last] = param.split(".");
  const tail = param.slice(param.lastIndexOf(".") + 1);
  if (param.includes(".params.")) {
    const [, name = tail, subscript] = /^([^_\d]+)_?(\d+|(?<=_).+)$/.exec(tail) ?? [];
    return { name, subscript };
  }
  if (root === "background")
    return index === "regions" ? { name: "r", subscript: String(Number(key) + 1) } : (SYMBOLS[tail] ?? { name: tail });
  if (key === "points") return { name: tail === "0" ? "x" : "V", subscript: String(Number(last) + 1) };
  if (last === undefined) return { name: key };
  const { kind } = scene.layers[Number(index)];
  return { name: last, subscript: key !== "at" ? key : kind.endsWith("-cut") ? "c" : kind };
}

export function headingText({ name, subscript, unit = "" }: Heading): string {
  return `${name}${subscript ? `_${subscript}` : ""}${unit}`;
}

/** Two that would read alike are written as their paths. */
export function headingsOf(scene: Scene, params: string[]): Heading[] {
  const symbols = params.map((param) => symbolOf(scene, param));
  const texts = symbols.map(headingText);
  const isTaken = (text: string): boolean => text === "n" || texts.indexOf(text) !== texts.lastIndexOf(text);
  return symbols.map((symbol, k) => (isTaken(texts[k]) ? { name: params[k] } : symbol));
}

/** What a caption must say for the table to be reproduced: the field, the background's fixed numbers, and the layers. */
export function fixedIn(
  scene: Scene,
  params: string[],
): { field?: string; numbers: [Heading, number][]; layers?: string } {
  const { background } = scene;
  const owners: [string, object | undefined][] = [
    ["background", background],
    ["background.params", "params" in background ? background.params : undefined],
    ["background.field", "field" in background ? background.field : undefined],
  ];
  const paths = owners.flatMap(([root, owner]) => Object.keys(owner ?? {}).map((key) => `${root}.${key}`));
  const numbers = paths.flatMap((path): [Heading, number][] => {
    const value = findNumber(scene, path);
    return value === undefined || params.includes(path) ? [] : [[symbolOf(scene, path), value]];
  });
  const kinds = scene.layers.flatMap(({ kind, hidden }) => (hidden ? [] : LAYER_KINDS[kind].label.toLowerCase()));
  return {
    field: background.kind === "spacetime" ? `${FIELD_NAMES[background.field.kind]} field` : undefined,
    numbers,
    layers:
      kinds.length > 0
        ? `With ${counted(kinds.length, "layer")} on top: ${[...new Set(kinds)].join(", ")}.`
        : undefined,
  };
}

/** Re and Im in the digits that the bound supports, and no more than were asked for. */
export function cellDigits({ re, im, error, text }: FoundCell, digits: number | undefined): [string, string] {
  return text ? [text.re, text.im] : [atMostDigits(re, error, digits), atMostDigits(im, error, digits)];
}

export function wkbDigits({ re, im }: Approximation, digits: number = WKB_DIGITS): [string, string] {
  const rounding = WKB_ROUNDING * Math.hypot(re, im);
  return [atMostDigits(re, rounding, digits), atMostDigits(im, rounding, digits)];
}

/** To two digits, without the sign for per cent. Empty if there is no mode to compare with. */
export function percent({ relativeError }: Approximation): string {
  if (relativeError === null) return "";
  const value = Number((100 * relativeError).toPrecision(2));
  return value >= 100 ? String(value) : value >= 1e-4 || value === 0 ? value.toPrecision(2) : value.toExponential(1);
}

export function wkbName({ wkb, pade }: RowOptions): string {
  return `WKB of order ${wkb}${pade ? ", as its Padé approximant" : ""}`;
}
