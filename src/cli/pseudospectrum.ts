import type { Command } from "commander";
import { type Pseudospectrum, pseudospectrum } from "../index.ts";
import { oneLine } from "../report/words.ts";
import { InputError, quoted } from "../scene/errors.ts";
import { parseRange } from "../scene/numbers.ts";
import type { TableOptions } from "../scene/table/table.ts";
import { Solver } from "../spectrum/solve.ts";
import { namingFlags, readNumber } from "./flags.ts";
import { FILE_HELP, addTableOptions, readSceneArgument } from "./input.ts";
import { brief } from "./modes-table.ts";
import { type FormatOptions, addFormatOptions, aligned, printReport, warningLines } from "./output.ts";
import { withProgress } from "./progress.ts";
import { type WindowOptions, addWindowOptions, readWindow, withWindow } from "./window.ts";

interface Options extends FormatOptions, TableOptions, WindowOptions {
  range: string;
  steps: string;
}

function gridCsv({ re, im, epsilon }: Pseudospectrum): string[] {
  return ["re,im,epsilon", ...im.flatMap((y, row) => re.map((x, column) => [x, y, epsilon[row][column]].join(",")))];
}

/** Laid out as the plane is, with Im ω rising upwards. */
function gridTable({ re, im, epsilon, range, warnings }: Pseudospectrum, title?: string): string[] {
  const rows = im.map((y, row) => [brief(y, 6), ...epsilon[row].map((value) => ` ${value?.toExponential(3) ?? "?"}`)]);
  return [
    ...(title ? [oneLine(title)] : []),
    `ε: no change in V smaller than this, from x = ${range[0]} to ${range[1]}, can make ω a mode`,
    "",
    ...aligned([["Im ω \\ Re ω", ...re.map((x) => brief(x, 6))], ...rows.toReversed()]),
    ...warningLines(warnings),
  ];
}

async function run(file: string, options: Options): Promise<void> {
  const range = parseRange(options.range);
  if (!range) throw new InputError("--range", `expected two numbers as A:B, but found ${quoted(options.range)}`);
  const [steps, window] = [readNumber("steps", options.steps), readWindow(options)];
  const scene = withWindow(await readSceneArgument(file, options), window, (read) => new Solver().solve(read).window);
  const result = namingFlags(["range", "steps"], () =>
    withProgress((onProgress) => pseudospectrum(scene, { range, steps, onProgress })),
  );
  printReport(options, { result, csv: () => gridCsv(result), table: () => gridTable(result, scene.title) });
}

export function addPseudospectrum(program: Command): void {
  const command = program
    .command("pseudospectrum")
    .description("give, on a grid of ω, the least change in V that could make each a mode")
    .argument("<FILE>", FILE_HELP)
    .requiredOption("--range <A:B>", "the range of x in which V may change")
    .requiredOption("--steps <N>", "the number of steps along each side of the window, which give N + 1 values")
    .addHelpText("after", "\nExample:\n  qnm-lab pseudospectrum '#preset=outer-cut' --range=-5:10 --steps 6");
  addFormatOptions(addTableOptions(addWindowOptions(command))).action(run);
}
