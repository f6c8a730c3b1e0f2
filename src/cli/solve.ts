import type { Command } from "commander";
import { solve } from "../index.ts";
import { InputError, quoted } from "../scene/errors.ts";
import { parseRange } from "../scene/numbers.ts";
import type { TableOptions } from "../scene/table/table.ts";
import type { Scene } from "../scene/types.ts";
import { FILE_HELP, addTableOptions, readSceneArgument } from "./input.ts";
import { modesCsv, modesTable } from "./modes-table.ts";
import { EXIT, type FormatOptions, addFormatOptions, printLines, printMessage } from "./output.ts";

interface SolveOptions extends FormatOptions, TableOptions {
  re?: string;
  im?: string;
}

function readRange(option: string, text: string | undefined): [number, number] | undefined {
  if (text === undefined) return undefined;
  const range = parseRange(text);
  if (range === undefined) throw new InputError(option, `expected two numbers as A:B, but found ${quoted(text)}`);
  if (range[0] === range[1]) throw new InputError(option, "the window is empty: its two ends are equal");
  if (range[0] > range[1]) throw new InputError(option, "the window is reversed: give the lower end first");
  return range;
}

/** A side that is not given stays as the scene has it, or as it would be chosen. */
function withWindow(scene: Scene, re?: [number, number], im?: [number, number]): Scene {
  if (re && im) return { ...scene, window: { re, im } };
  if (!re && !im) return scene;
  const window = scene.window ?? solve(scene).window;
  return { ...scene, window: { re: re ?? window.re, im: im ?? window.im } };
}

async function run(file: string, options: SolveOptions): Promise<void> {
  const re = readRange("--re", options.re);
  const im = readRange("--im", options.im);
  const scene = withWindow(await readSceneArgument(file, options), re, im);
  const spectrum = solve(scene);
  if (options.json) printLines([JSON.stringify(spectrum, undefined, 2)]);
  else if (options.csv) {
    printLines(modesCsv(spectrum));
    for (const warning of spectrum.warnings) printMessage(`warning: ${warning}`);
  } else printLines(modesTable(spectrum, scene.title));
  process.exitCode = spectrum.complete ? EXIT.done : EXIT.incomplete;
}

export function addSolve(program: Command): void {
  const command = program
    .command("solve")
    .description("find every mode in the scene's window")
    .argument("<FILE>", FILE_HELP)
    .option("--re <A:B>", "the window's range of Re ω, in place of the scene's")
    .option("--im <A:B>", "the window's range of Im ω; damped modes have Im ω < 0")
    .addHelpText("after", "\nExample:\n  qnm-lab solve '#preset=outer-cut&rc=3' --re=0:2 --im=-1:0");
  addFormatOptions(addTableOptions(command)).action(run);
}
