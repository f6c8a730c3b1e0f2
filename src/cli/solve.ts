import type { Command } from "commander";
import { solve } from "../index.ts";
import type { MethodSpectrum } from "../methods/index.ts";
import type { TableOptions } from "../scene/table/table.ts";
import type { Scene, Window } from "../scene/types.ts";
import { FILE_HELP, addTableOptions, readSceneArgument } from "./input.ts";
import { type MethodFlags, addMethodOptions, describeMethod, namingFlags, readMethod } from "./method.ts";
import { modesCsv, modesTable } from "./modes-table.ts";
import { EXIT, type FormatOptions, addFormatOptions, printLines, printMessage } from "./output.ts";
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
  const spectrum = namingFlags((): MethodSpectrum => solve(scene, method));
  if (options.json) printLines([JSON.stringify(spectrum, undefined, 2)]);
  else if (options.csv) {
    printLines(modesCsv(spectrum, method));
    for (const warning of spectrum.warnings) printMessage(`warning: ${warning}`);
  } else printLines(modesTable(spectrum, scene.title, describeMethod(method)));
  process.exitCode = spectrum.complete ? EXIT.done : EXIT.incomplete;
}

export function addSolve(program: Command): void {
  const command = program
    .command("solve")
    .description("find every mode in the scene's window")
    .argument("<FILE>", FILE_HELP)
    .addHelpText("after", EXAMPLES);
  addFormatOptions(addTableOptions(addMethodOptions(addWindowOptions(command)))).action(run);
}
