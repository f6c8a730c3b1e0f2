/** The commands that sample a curve in x: `wave` and `potential`. */
import type { Command } from "commander";
import { type RangeOptions, type WaveFunction, potential, wave } from "../index.ts";
import { columnsCsv } from "../report/csv.ts";
import { oneLine } from "../report/words.ts";
import { trustedDigits } from "../scene/digits.ts";
import type { TableOptions } from "../scene/table/table.ts";
import { namingFlags, readInterval, readNumber } from "./flags.ts";
import { FILE_HELP, addTableOptions, readSceneArgument } from "./input.ts";
import { brief, signed } from "./modes-table.ts";
import { type FormatOptions, addFormatOptions, aligned, printReport, warningLines } from "./output.ts";

interface Options extends FormatOptions, TableOptions {
  range: string;
  steps: string;
}

const FLAGS = ["mode", "range", "steps"];
/** Relative: the two evaluations behind the estimate share this much rounding. */
const ROUNDING = 1e-11;

function readRange({ range, steps }: Options): RangeOptions {
  return { range: readInterval("range", range), steps: readNumber("steps", steps) };
}

function waveTable({ x, re, im, mode, error }: WaveFunction): string[] {
  const rows = x.map((place, k) => {
    const bound = (error + ROUNDING) * Math.hypot(re[k], im[k]);
    return [brief(place, 10), ...[re[k], im[k]].map((part) => signed(bound > 0 ? trustedDigits(part, bound) : "0"))];
  });
  const omega = `${trustedDigits(mode.re, mode.error)} ${mode.im < 0 ? "-" : "+"} ${trustedDigits(Math.abs(mode.im), mode.error)}i`;
  const scale = mode.multiplicity === 1 ? "Ψ² = δω/δV(x)" : "the greatest |Ψ| is 1";
  return [
    `Wave function of ω = ${omega}, scaled so that ${scale}`,
    "",
    ...aligned([[" x", " Re Ψ", " Im Ψ"], ...rows]),
  ];
}

async function runWave(file: string, options: Options & { mode: string }): Promise<void> {
  const wanted = { ...readRange(options), mode: readNumber("mode", options.mode) };
  const scene = await readSceneArgument(file, options);
  const result = namingFlags(FLAGS, () => wave(scene, wanted));
  const { x, re, im, warnings } = result;
  printReport(options, {
    result,
    csv: () => columnsCsv({ x, re, im }),
    table: () => [...(scene.title ? [oneLine(scene.title)] : []), ...waveTable(result), ...warningLines(warnings)],
  });
}

async function runPotential(file: string, options: Options): Promise<void> {
  const wanted = readRange(options);
  const scene = await readSceneArgument(file, options);
  const result = namingFlags(FLAGS, () => potential(scene, wanted));
  const { x, V, r, shells, warnings } = result;
  const cell = (value: number | null): string => (value === null ? " -" : brief(value, 12));
  const rows = x.map((place, k) => [place, V[k], ...(r ? [r[k]] : [])].map(cell));
  printReport(options, {
    result,
    csv: () => columnsCsv({ x, V, r }),
    table: () => [
      ...(scene.title ? [oneLine(scene.title), ""] : []),
      ...aligned([[" x", " V", ...(r ? [" r"] : [])], ...rows]),
      ...shells.map((shell) => `And a shell of strength ${shell.strength} at x = ${shell.x}.`),
      ...warningLines(warnings),
    ],
  });
}

function addRangeOptions(command: Command, example: string): Command {
  command
    .argument("<FILE>", FILE_HELP)
    .requiredOption("--range <A:B>", "the range of x")
    .requiredOption("--steps <N>", "the number of steps, which give N + 1 values")
    .addHelpText("after", `\nExample:\n  qnm-lab ${example} --range=-10:20 --steps 30`);
  return addFormatOptions(addTableOptions(command));
}

export function addWave(program: Command): void {
  const command = program
    .command("wave")
    .description("give a mode's wave function")
    .requiredOption("--mode <N>", "its place in what solve --json lists: 0 is the least damped in the window");
  addRangeOptions(command, "wave '#preset=schwarzschild' --mode 0").action(runWave);
  addRangeOptions(program.command("potential").description("give V(x)"), "potential '#preset=outer-cut'").action(
    runPotential,
  );
}
