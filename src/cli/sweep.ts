import type { Command } from "commander";
import { sweep } from "../index.ts";
import { InputError, quoted } from "../scene/errors.ts";
import { parseNumber } from "../scene/numbers.ts";
import type { TableOptions } from "../scene/table/table.ts";
import type { Scene, Window } from "../scene/types.ts";
import { type Sweep, type SweepOptions, planSweep } from "../spectrum/tracking/sweep.ts";
import { FILE_HELP, addTableOptions, readSceneArgument } from "./input.ts";
import { EXIT, type FormatOptions, addFormatOptions, printLines, printMessage } from "./output.ts";
import { sweepCsv, sweepTable } from "./sweep-table.ts";
import { type WindowOptions, addWindowOptions, readWindow, withWindow } from "./window.ts";

interface Options extends FormatOptions, TableOptions, WindowOptions {
  param: string;
  from: string;
  to: string;
  steps: string;
  log?: boolean;
}

const RANGE_OPTIONS = ["from", "to", "steps"] as const;

function readNumber(name: string, text: string): number {
  const value = parseNumber(text);
  if (value === undefined) throw new InputError(`--${name}`, `expected a number, but found ${quoted(text)}`);
  return value;
}

async function compute(file: string, options: Options): Promise<{ result: Sweep; title?: string }> {
  const [from, to, steps] = RANGE_OPTIONS.map((name: "from" | "to" | "steps") => readNumber(name, options[name]));
  const range: SweepOptions = { param: options.param, from, to, steps, scale: options.log ? "log" : "linear" };
  const sides = readWindow(options);
  const scene = await readSceneArgument(file, options);
  try {
    const choose = (open: Scene): Window => planSweep(open, range).scene.window as Window;
    return { result: sweep(withWindow(scene, sides, choose), range), title: scene.title };
  } catch (error) {
    if (error instanceof InputError && RANGE_OPTIONS.some((name: string): boolean => name === error.path))
      throw new InputError(`--${error.path}`, error.reason);
    throw error;
  }
}

async function run(file: string, options: Options): Promise<void> {
  const { result, title } = await compute(file, options);
  if (options.json) printLines([JSON.stringify(result, undefined, 2)]);
  else if (options.csv) {
    printLines(sweepCsv(result));
    for (const warning of result.warnings) printMessage(`warning: ${warning}`);
  } else printLines(sweepTable(result, options.param, title));
  process.exitCode = result.complete ? EXIT.done : EXIT.incomplete;
}

export function addSweep(program: Command): void {
  const command = program
    .command("sweep")
    .description("follow every mode while one number of the scene changes")
    .argument("<FILE>", FILE_HELP)
    .requiredOption("--param <PATH>", "the number to change, as in layers.0.at.r")
    .requiredOption("--from <A>", "its first value")
    .requiredOption("--to <B>", "its last value")
    .requiredOption("--steps <N>", "the number of steps, which give N + 1 values")
    .option("--log", "space the values evenly in their logarithm")
    .addHelpText(
      "after",
      "\nExample:\n  qnm-lab sweep '#preset=outer-cut' --param layers.0.at.r --from 2 --to 10 --steps 8",
    );
  addFormatOptions(addTableOptions(addWindowOptions(command))).action(run);
}
