import { InputError } from "../errors.ts";
import { LIMITS, grouped } from "../limits.ts";

export type DecimalMark = "point" | "comma";
export type CurvePoint = [number, number];

export interface Row {
  /** Counted from 1, as an editor does. */
  line: number;
  cells: string[];
}

/** A table cut into cells. They stay text until columns are chosen, so an unused column may hold anything. */
export interface Table {
  /** One for each column; empty where there is no header. */
  names: string[];
  rows: Row[];
  /** A space stands for any run of white space, and "{" for a list in brackets. */
  separator: string;
  /** What was passed over that could have been data. */
  notes: string[];
}

/** The table can be read in more than one way, and the option that `path` names settles it. */
export class AmbiguousTable extends InputError {}

export function lineError(line: number, reason: string): InputError {
  return new InputError(`line ${line}`, reason);
}

export function tooManyRows(): InputError {
  return new InputError("", `the table is past the limit of ${grouped(LIMITS.points)} curve points; keep fewer rows`);
}
