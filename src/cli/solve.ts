import type { Command } from "commander";
import { solve } from "../index.ts";
import type { MethodSpectrum } from "../methods/index.ts";
import { modesCsv } from "../report/csv.ts";
import { describeSetting } from "../report/setting.ts";
import type { TableOptions } from "../scene/table/table.ts";
import type { Scene, Window } from "../scene/types.ts";
import { namingFlags } from "./flags.ts";
import { FILE_HELP, addTableOptions, readSceneArgument } from "./input.ts";
import { METHOD_FLAGS, type MethodFlags, addMethodOptions, describeMethod, readMethod } from "./method.ts";
import { modesTable } from "./modes-table.ts";
import { type FormatOptions, addFormatOptions, printReport } from "./output.ts";
import { withProgress } from "./progress.ts";
import { type WindowOptions, addWindowOptions, readWindow, withWindow } from "./window.ts";

interface SolveOptions extends FormatOptions, MethodFlags, TableOptions, WindowOptions {}

const EXAMPLES = `
Examples:
  qnm-lab solve '#preset=outer-cut&rc=3' --re=0:2 --im=-1:0
  qnm-lab solve '#preset=outer-cut' --digits 25
  qnm-lab solve '#preset=outer-cut' --method literal --grid chebyshev --points 21`;

async function run(file: string, options: SolveOptions): Promise<void> {
  const method = readMethod(options);
  const sides = readWindow(options);
  const scene = withWindow(await readSceneArgument(file, options), sides, (open: Scene): Window => solve(open).window);
  const spectrum = namingFlags(METHOD_FLAGS, (): MethodSpectrum =>
    withProgress((onProgress) => solve(scene, { ...method, onProgress })),
  );
  printReport(options, {
    result: spectrum,
    csv: (): string[] => modesCsv(spectrum, method),
    table: (): string[] => modesTable(spectrum, scene.title, describeMethod(method), describeSetting(scene)),
  });
}

export function addSolve(program: Command): void {
  const command = program
    .command("solve")
    .description("find every mode in the scene's window")
    .argument("<FILE>", FILE_HELP)
    .addHelpText("after", EXAMPLES);
  addFormatOptions(addTableOptions(addMethodOptions(addWindowOptions(command)))).action(run);
}
