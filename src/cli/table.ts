import { type Command, Option } from "commander";
import { table } from "../index.ts";
import { MAX_DIGITS } from "../methods/options.ts";
import { MAX_WKB_ORDER } from "../methods/wkb/options.ts";
import type { Cell, ModeTableOptions, Variation } from "../observables/table/types.ts";
import { tableWarnings } from "../observables/table/plan.ts";
import { originWith } from "../report/facts.ts";
import { type Sheet, cellDigits, headingText, headingsOf, percent, wkbDigits, wkbName } from "../report/table/cells.ts";
import { tableCsv } from "../report/table/csv.ts";
import { tableLatex } from "../report/table/latex.ts";
import { oneLine } from "../report/words.ts";
import { formatBound } from "../scene/digits.ts";
import { InputError, quoted, shorten } from "../scene/errors.ts";
import { writeLink } from "../scene/links.ts";
import { readList } from "../scene/lists.ts";
import type { TableOptions } from "../scene/table/table.ts";
import type { Scene } from "../scene/types.ts";
import { namingFlags, readNumber } from "./flags.ts";
import { FILE_HELP, addTableOptions, readSceneArgument } from "./input.ts";
import { type FormatOptions, addFormatOptions, aligned, printMessage, printReport, warningLines } from "./output.ts";
import { withProgress } from "./progress.ts";

interface Options extends FormatOptions, TableOptions {
  vary?: string[];
  overtones: string;
  wkb?: string;
  pade?: boolean;
  digits?: string;
  latex?: boolean;
}

const EXAMPLE = `
Example:
  qnm-lab table '#preset=hayward' --vary background.params.L=0,0.1,...,0.5 --vary background.field.l=1,2,3 \\
    --overtones 4 --digits 6 --latex`;

function readVariation(text: string): Variation {
  const sign = text.indexOf("=");
  if (sign <= 0) throw new InputError("--vary", `expected PATH=V1,V2,..., but found ${quoted(text)}`);
  const [param, values] = [text.slice(0, sign).trim(), readList(text.slice(sign + 1))];
  if (typeof values === "string") throw new InputError(`--vary ${shorten(param)}`, values);
  return { param, values };
}

function plainTable({ table: { rows }, options, headings }: Sheet, title: string | undefined): string[] {
  const names = headings.map((heading) => oneLine(headingText(heading)));
  const hasWkb = options.wkb !== undefined;
  const entries = (cell: Cell): string[] => [
    ...(cell.re === null ? ["-", "-", "-"] : [...cellDigits(cell, options.digits), formatBound(cell.error)]),
    ...(cell.wkb ? [...wkbDigits(cell.wkb, options.digits), percent(cell.wkb)] : hasWkb ? ["-", "-", "-"] : []),
    cell.re === null ? "" : (cell.parity ?? ""),
  ];
  const heads = [...names, "n", "Re ω", "Im ω", "error", ...(hasWkb ? ["WKB Re ω", "WKB Im ω", "off by (%)"] : [])];
  const lines = rows.flatMap(({ values, modes }) =>
    modes.map((cell) => [...[...values, cell.n].map(String), ...entries(cell)]),
  );
  const top = [...(title ? [oneLine(title)] : []), ...(hasWkb ? [`Beside each mode: ${wkbName(options)}.`] : [])];
  const warnings = warningLines(tableWarnings(names, rows));
  return [
    ...top,
    ...(top.length > 0 ? [""] : []),
    ...aligned([heads, ...lines]),
    ...(warnings.length > 0 ? ["", ...warnings] : []),
  ];
}

/** Its link opens the same table on the page. */
function latexLines(sheet: Sheet, scene: Scene, options: ModeTableOptions): string[] {
  const linked = {
    ...scene,
    view: { ...scene.view, unit: "plain", table: { ...options, digits: options.digits ?? 0, open: true } },
  };
  for (const warning of sheet.table.warnings) printMessage(`warning: ${warning}`);
  return [
    tableLatex(
      sheet,
      originWith(scene, () => writeLink(linked)),
    ).trimEnd(),
  ];
}

async function run(file: string, flags: Options): Promise<void> {
  const [overtones, wkb, digits] = (["overtones", "wkb", "digits"] as const).map((name) =>
    flags[name] === undefined ? undefined : readNumber(name, flags[name]),
  );
  const options = { vary: (flags.vary ?? []).map(readVariation), overtones: overtones!, wkb, pade: flags.pade, digits };
  const scene = await readSceneArgument(file, flags);
  const result = namingFlags(Object.keys(options), () =>
    withProgress((onProgress) => table(scene, { ...options, onProgress })),
  );
  const sheet: Sheet = { table: result, options, headings: headingsOf(scene, result.params), unit: "plain" };
  printReport(flags, {
    result,
    csv: () => tableCsv(sheet),
    table: () => (flags.latex ? latexLines(sheet, scene, options) : plainTable(sheet, scene.title)),
  });
}

export function addTable(program: Command): void {
  const command = program
    .command("table")
    .description("list the lowest overtones at every combination of some values of the scene")
    .argument("<FILE>", FILE_HELP)
    .option(
      "--vary <PATH=V1,V2,...>",
      "a number of the scene and its values; may be repeated",
      (text, earlier: string[] | undefined) => [...(earlier ?? []), text],
    )
    .requiredOption("--overtones <N>", "list n = 0 to N - 1")
    .option("--wkb <ORDER>", `set WKB of this order, 1 to ${MAX_WKB_ORDER}, beside each mode`)
    .option("--pade", "sum that order as its Padé approximant")
    .option("--digits <D>", `significant digits, 1 to ${MAX_DIGITS}; past those of doubles, by the taylor method`)
    .addOption(new Option("--latex", "print LaTeX, for the booktabs package").conflicts(["json", "csv"]))
    .addHelpText("after", EXAMPLE);
  addFormatOptions(addTableOptions(command)).action(run);
}
