/** The choices of method, and their limits. */
import { InputError, quoted } from "../scene/errors.ts";
import type { MethodName, MethodOptions } from "./types.ts";

/** `matrix` is the main solver. */
export const SOLVER_NAMES = ["matrix", "literal", "closed-form", "taylor", "continued-fraction"] as const;
export const GRIDS = ["uniform", "chebyshev"] as const;
export const POINTS = { least: 5, most: 101 } as const;
export const MAX_DIGITS = 100;
/** What the page means by extended precision. */
export const EXTENDED_DIGITS = 30;
/** The paper's choices. */
export const DEFAULT_POINTS = 31;
export const DEFAULT_GRID = "uniform";

export type SolverName = MethodName | "matrix";
export type Grid = (typeof GRIDS)[number];

export interface SolveOptions extends Omit<MethodOptions, "onProgress"> {
  /** Without it: `literal` if `grid` or `points` is given, else `taylor` if `digits` is, else `matrix`. */
  method?: SolverName;
  /** Told what fraction of all the work is done. */
  onProgress?: (fraction: number) => void;
}

function checkChoice(name: string, value: string | undefined, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value)) return;
  throw new InputError(name, `expected one of ${choices.join(", ")}, but found ${quoted(String(value))}`);
}

export function checkWhole(name: string, value: number | undefined, least: number, most: number): void {
  if (value === undefined || (Number.isInteger(value) && value >= least && value <= most)) return;
  const found = typeof value === "number" ? value : quoted(String(value));
  throw new InputError(name, `expected a whole number from ${least} to ${most}, but found ${found}`);
}

/** The method that these options ask for. Throws `InputError` for one out of range or out of place. */
export function chosenMethod({ method, digits, grid, points }: SolveOptions): SolverName {
  checkChoice("method", method, SOLVER_NAMES);
  checkChoice("grid", grid, GRIDS);
  checkWhole("digits", digits, 1, MAX_DIGITS);
  checkWhole("points", points, POINTS.least, POINTS.most);
  const gridOption = grid !== undefined ? "grid" : points !== undefined ? "points" : undefined;
  const chosen = method ?? (gridOption ? "literal" : digits === undefined ? "matrix" : "taylor");
  if (gridOption && chosen !== "literal") {
    throw new InputError(gridOption, `this option is for the literal method, not for ${chosen}`);
  }
  return chosen;
}
