import type { Command } from "commander";
import { type Solution, solve } from "../index.ts";
import { type Column, modesCsv } from "../report/csv.ts";
import { describeSetting } from "../report/setting.ts";
import { InputError, quoted } from "../scene/errors.ts";
import { parseNumber } from "../scene/numbers.ts";
import type { TableOptions } from "../scene/table/table.ts";
import type { Scene, Window } from "../scene/types.ts";
import { Solver } from "../spectrum/solve.ts";
import type { Point } from "../spectrum/types.ts";
import { namingFlags } from "./flags.ts";
import { FILE_HELP, addTableOptions, readSceneArgument } from "./input.ts";
import { METHOD_FLAGS, type MethodFlags, addMethodOptions, describeMethod, readMethod } from "./method.ts";
import { modesTable } from "./modes-table.ts";
import { type FormatOptions, addFormatOptions, printReport } from "./output.ts";
import { withProgress } from "./progress.ts";
import { type WindowOptions, addWindowOptions, readWindow, withWindow } from "./window.ts";

interface SolveOptions extends FormatOptions, MethodFlags, TableOptions, WindowOptions {
  near?: string;
  excitation?: boolean;
}

const EXAMPLES = `
Examples:
  qnm-lab solve '#preset=outer-cut&rc=3' --re=0:2 --im=-1:0
  qnm-lab solve '#preset=outer-cut' --digits 25
  qnm-lab solve '#preset=outer-cut&rc=2' --near=18,-30
  qnm-lab solve '#preset=outer-cut' --method literal --grid chebyshev --points 21`;

function readGuess({ near, re, im }: SolveOptions): Point | undefined {
  if (near === undefined) return undefined;
  if (re !== undefined || im !== undefined)
    throw new InputError("--near", "a guess takes the place of a window; leave out --re and --im");
  const parts = near.split(",").map((part) => parseNumber(part.trim()));
  if (parts.length !== 2 || parts[0] === undefined || parts[1] === undefined)
    throw new InputError("--near", `expected two numbers as RE,IM, but found ${quoted(near)}`);
  return { re: parts[0], im: parts[1] };
}

function excitationColumns({ modes }: Solution): Column[] {
  return [
    ["excitation_re", modes.map(({ excitation }) => excitation?.re)],
    ["excitation_im", modes.map(({ excitation }) => excitation?.im)],
    ["excitation_error", modes.map(({ excitationError }) => excitationError)],
  ];
}

async function run(file: string, options: SolveOptions): Promise<void> {
  const method = readMethod(options);
  const sides = readWindow(options);
  const near = readGuess(options);
  const scene = withWindow(
    await readSceneArgument(file, options),
    sides,
    (open: Scene): Window => new Solver().solve(open).window,
  );
  const spectrum = namingFlags([...METHOD_FLAGS, "near"], (): Solution =>
    withProgress((onProgress) => solve(scene, { ...method, near, excitation: options.excitation, onProgress })),
  );
  printReport(options, {
    result: spectrum,
    csv: (): string[] => modesCsv(spectrum, method, options.excitation ? excitationColumns(spectrum) : []),
    table: (): string[] => modesTable(spectrum, scene.title, describeMethod(method), describeSetting(scene)),
  });
}

export function addSolve(program: Command): void {
  const command = program
    .command("solve")
    .description("find every mode in the scene's window")
    .argument("<FILE>", FILE_HELP)
    .option("--near <RE,IM>", "find only the mode nearest to this guess at ω, whatever the window")
    .option("--excitation", "also give each mode's excitation factor B")
    .addHelpText("after", EXAMPLES);
  addFormatOptions(addTableOptions(addMethodOptions(addWindowOptions(command)))).action(run);
}
