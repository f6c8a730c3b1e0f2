/** The options that choose how the modes are found. */
import { type Command, Option } from "commander";
import type { Grid, SolveOptions, SolverName } from "../methods/index.ts";
import {
  DEFAULT_GRID,
  DEFAULT_POINTS,
  GRIDS,
  MAX_DIGITS,
  POINTS,
  SOLVER_NAMES,
  chosenMethod,
} from "../methods/options.ts";
import { InputError, quoted } from "../scene/errors.ts";
import { parseNumber } from "../scene/numbers.ts";
import { namingFlags } from "./flags.ts";

export interface MethodFlags {
  method?: SolverName;
  grid?: Grid;
  points?: string;
  digits?: string;
}

export const METHOD_FLAGS = ["method", "grid", "points", "digits"];

export function addMethodOptions(command: Command): Command {
  return command
    .addOption(new Option("--method <NAME>", "the main solver (matrix), or an independent check").choices(SOLVER_NAMES))
    .addOption(new Option("--grid <KIND>", `the literal method's grid (default: ${DEFAULT_GRID})`).choices(GRIDS))
    .option("--points <N>", `its points to a block, ${POINTS.least} to ${POINTS.most} (default: ${DEFAULT_POINTS})`)
    .option("--digits <D>", `significant digits, 1 to ${MAX_DIGITS}; without --method, by the taylor method`);
}

function readCount(name: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const value = parseNumber(text);
  if (value === undefined) throw new InputError(`--${name}`, `expected a whole number, but found ${quoted(text)}`);
  return value;
}

export function readMethod({ method, grid, points, digits }: MethodFlags): SolveOptions {
  const options = { method, grid, points: readCount("points", points), digits: readCount("digits", digits) };
  return { ...options, method: namingFlags(METHOD_FLAGS, (): SolverName => chosenMethod(options)) };
}

/** Nothing for the main solver. */
export function describeMethod(options: SolveOptions): string | undefined {
  const { method, grid = DEFAULT_GRID, points = DEFAULT_POINTS, digits } = options;
  if (method !== "literal") return method === "matrix" ? undefined : method;
  const precision = digits === undefined ? "double" : "extended";
  return `literal, ${grid} grid, ${points} points to a block, ${precision} precision. These are the roots of that finite matrix.`;
}
