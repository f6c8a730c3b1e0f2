/** What can be edited in a background or a layer. The panel, the handles and sweeps are driven by these. */

interface Named {
  key: string;
  /** The accessible name. */
  label: string;
  /** `_` starts a subscript. */
  symbol: string;
}

export interface NumberField extends Named {
  type: "number";
  /** A `log` slider sets the size and keeps the sign. */
  scale: "linear" | "log" | "whole";
  /** Of the slider; the exact field takes whatever the scene allows. */
  range: [number, number];
  /** The power of length that it carries: the range is in units of the background's length to this power. */
  dimension: number;
  /** What a gesture may give it, where the scene allows less than any number. */
  limits?: [number, number];
}

/** Its symbol is only a subscript, which goes on r or x. */
export interface PositionField extends Named {
  type: "position";
  /** Its name when given as a radius, if that differs. */
  radialLabel?: string;
  /** Whether it acts on what lies to its left, and so is swept that way. */
  leftward?: boolean;
}

export interface ChoiceField extends Named {
  type: "choice";
  options: [value: string | number, label: string][];
}

export type Field = NumberField | PositionField | ChoiceField;

/** A formula in a background or a layer: its path from there, and its text. */
export type FormulaText = [path: string, text: string];

export function number(
  key: string,
  label: string,
  symbol: string,
  scale: NumberField["scale"],
  range: [number, number],
  dimension: number = 0,
): NumberField {
  return { type: "number", key, label, symbol, scale, range, dimension };
}

export function position(key: string, label: string, symbol: string, radialLabel?: string): PositionField {
  return { type: "position", key, label, symbol, radialLabel };
}

export function choice(key: string, label: string, symbol: string, options: ChoiceField["options"]): ChoiceField {
  return { type: "choice", key, label, symbol, options };
}

/** A starting value is easier to read and to change with few digits. */
export function short(value: number): number {
  return Number(value.toPrecision(3));
}
