import type { EdgeKind } from "../../potential/spacetime/types.ts";
import type { Window } from "../../scene/types.ts";
import type { Mode, Point } from "../../spectrum/types.ts";

/** One number of the scene, and the values that it takes. */
export interface Variation {
  param: string;
  values: number[];
}

export interface RowOptions {
  /** A row holds n = 0 to this less one. */
  overtones: number;
  /** Significant digits of each cell's `text`. What doubles cannot give, the Taylor method does. */
  digits?: number;
  /** The order of a WKB value to set beside each mode. */
  wkb?: number;
  /** Sums that order as its Padé approximant. */
  pade?: boolean;
}

export interface ModeTableOptions extends RowOptions {
  /** There is a row for every combination, the last changing fastest. */
  vary?: Variation[];
  onProgress?: (fraction: number) => void;
}

export interface Approximation extends Point {
  /** |ω_WKB − ω| / |ω|. Null if the cell has no mode. */
  relativeError: number | null;
}

interface Numbered {
  n: number;
  /** If it was asked for. Null where WKB declines; the row's warnings say why. */
  wkb?: Approximation | null;
}

export interface FoundCell extends Numbered, Pick<Mode, "re" | "im" | "error" | "parity"> {
  /** With `digits`: no more of them than are confirmed. */
  text?: { re: string; im: string };
}

export interface FailedCell extends Numbered {
  re: null;
  im: null;
  error: null;
  /** Why there is no value, as a sentence. */
  problem: string;
}

export type Cell = FoundCell | FailedCell;

export interface RowModes {
  modes: Cell[];
  /** One that holds them all. Null if there is none to hold. */
  window: Window | null;
  /** What lies at the inner and the outer end of a typed metric. A parameter may change that. */
  ends?: [EdgeKind, EdgeKind];
  warnings: string[];
}

export interface ModeRow extends RowModes {
  values: number[];
}

export interface ModeTable {
  /** The path of each of a row's `values`. */
  params: string[];
  rows: ModeRow[];
  /** True when every cell has its mode. */
  complete: boolean;
  /** The rows' warnings and the cells' problems, each with the rows that it concerns. */
  warnings: string[];
}
