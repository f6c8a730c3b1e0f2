import type { Command } from "commander";
import { map } from "../index.ts";
import { mapCsv } from "../report/csv.ts";
import { describeWindow, mapVerdict, oneLine } from "../report/words.ts";
import { formatBound, trustedDigits } from "../scene/digits.ts";
import type { TableOptions } from "../scene/table/table.ts";
import type { Scene, Window } from "../scene/types.ts";
import type { ParameterMap } from "../spectrum/tracking/map/map.ts";
import { planMap } from "../spectrum/tracking/map/plan.ts";
import { namingFlags } from "./flags.ts";
import { FILE_HELP, addTableOptions, readSceneArgument } from "./input.ts";
import { brief, signed } from "./modes-table.ts";
import { type FormatOptions, addFormatOptions, aligned, printReport, warningLines } from "./output.ts";
import { withProgress } from "./progress.ts";
import { type WindowOptions, addWindowOptions, readWindow, withWindow } from "./window.ts";

interface Options extends FormatOptions, TableOptions, WindowOptions {
  x: string;
  y: string;
}

/** For people: a line a cell, and the exceptional points last, where a terminal leaves them in view. */
function mapTable(result: ParameterMap, axes: string[], title?: string): string[] {
  const { x, y, fundamental, exceptional, failed, warnings, window } = result;
  const columns = [...axes.map((axis) => ` ${oneLine(axis.split("=")[0])}`), " Re ω", " Im ω"];
  const notes = new Map(failed.map(({ row, column, kind }) => [row * x.length + column, kind]));
  const cells = fundamental.flatMap((cellsOfRow, row) =>
    cellsOfRow.map((cell, column): string[] => [
      brief(x[column], 10),
      brief(y[row], 10),
      ...(cell
        ? [...[cell.re, cell.im].map((part) => signed(trustedDigits(part, cell.error))), formatBound(cell.error)]
        : ["", "", ""]),
      notes.get(row * x.length + column) ?? (cell ? "" : "no ringing mode"),
    ]),
  );
  const points = exceptional.map((point) => [point.x, point.y, point.re, point.im].map((value) => brief(value, 8)));
  return [
    ...(title ? [oneLine(title)] : []),
    `Window: ${describeWindow(window)}`,
    "",
    ...aligned([[...columns, "error"], ...cells]),
    "",
    ...(points.length > 0 ? ["Exceptional points:", ...aligned([columns, ...points]), ""] : []),
    mapVerdict(result),
    ...warningLines(warnings),
  ];
}

async function run(file: string, options: Options): Promise<void> {
  const { x, y } = options;
  const sides = readWindow(options);
  const scene = await readSceneArgument(file, options);
  const choose = (open: Scene): Window => planMap(open, { x, y }).scene.window;
  const result = namingFlags(["x", "y"], () =>
    withProgress((onProgress) => map(withWindow(scene, sides, choose), { x, y, onProgress })),
  );
  printReport(options, { result, csv: () => mapCsv(result), table: () => mapTable(result, [x, y], scene.title) });
}

export function addMap(program: Command): void {
  const command = program
    .command("map")
    .description("the fundamental mode and the exceptional points over a plane of two numbers of the scene")
    .argument("<FILE>", FILE_HELP)
    .requiredOption("--x <PATH=A:B:N[:log]>", "the first number, and its N + 1 values from A to B")
    .requiredOption("--y <PATH=A:B:N[:log]>", "the second number, likewise")
    .addHelpText(
      "after",
      "\nExample:\n  qnm-lab map '#preset=distant-bump' --x layers.0.at.x=5:30:10 --y layers.0.height=1e-6:1e-2:8:log",
    );
  addFormatOptions(addTableOptions(addWindowOptions(command))).action(run);
}
