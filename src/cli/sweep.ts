import type { Command } from "commander";
import { sweep } from "../index.ts";
import { sweepCsv } from "../report/csv.ts";
import type { TableOptions } from "../scene/table/table.ts";
import type { Scene, Window } from "../scene/types.ts";
import { type Sweep, type SweepOptions, planSweep } from "../spectrum/tracking/sweep.ts";
import { namingFlags, readNumbers } from "./flags.ts";
import { FILE_HELP, addTableOptions, readSceneArgument } from "./input.ts";
import { type FormatOptions, addFormatOptions, printReport } from "./output.ts";
import { withProgress } from "./progress.ts";
import { sweepTable } from "./sweep-table.ts";
import { type WindowOptions, addWindowOptions, readWindow, withWindow } from "./window.ts";

interface Options extends FormatOptions, TableOptions, WindowOptions {
  param: string;
  from: string;
  to: string;
  steps: string;
  log?: boolean;
}

const RANGE_OPTIONS = ["from", "to", "steps"] as const;

async function run(file: string, options: Options): Promise<void> {
  const [from, to, steps] = readNumbers(RANGE_OPTIONS, options);
  const range: SweepOptions = { param: options.param, from, to, steps, scale: options.log ? "log" : "linear" };
  const sides = readWindow(options);
  const scene = await readSceneArgument(file, options);
  const choose = (open: Scene): Window => planSweep(open, range).scene.window as Window;
  const result = namingFlags(RANGE_OPTIONS, (): Sweep =>
    withProgress((onProgress) => sweep(withWindow(scene, sides, choose), { ...range, onProgress })),
  );
  printReport(options, {
    result,
    csv: (): string[] => sweepCsv(result),
    table: (): string[] => sweepTable(result, options.param, scene.title),
  });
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
