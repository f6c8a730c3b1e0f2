/** A table of modes for booktabs, laid out to fit the text of a plain article. */
import { tableWarnings } from "../../observables/table/plan.ts";
import type { Cell, ModeRow } from "../../observables/table/types.ts";
import type { Origin } from "../facts.ts";
import { escapeLatex } from "../latex-text.ts";
import { LATEX, ONE_PAGE, conventionLatex, latexNumber, mathsCell, originLatex, titleLatex } from "../latex.ts";
import { type Heading, type Sheet, cellDigits, fixedIn, headingText, percent, wkbDigits, wkbName } from "./cells.ts";

/** In points: the text's width, a digit's in footnote size, and the space on either side of a column. */
const WIDTH = { text: 345, digit: 4.25, gap: { least: 2, most: 6 } };
/** A heading such as −Im Mω is as wide as this many digits. */
const HEAD_DIGITS = 7.7;
/** More notes than this would crowd the table off its page, and stay in the file as comments. */
const PRINTED_NOTES = 4;
const GREEK =
  /^(?:alpha|beta|gamma|delta|epsilon|zeta|eta|theta|kappa|lambda|mu|nu|xi|rho|sigma|tau|phi|chi|psi|ell|Gamma|Delta|Lambda|Sigma|Phi|Psi|Omega)$/;
const MISSING = "--";

/** For maths mode. */
function symbol(name: string): string {
  if (/^(?:[a-z]|\d+)$/i.test(name)) return name;
  if (GREEK.test(name)) return `\\${name}`;
  const text = escapeLatex(name);
  return /^\$([^$]*)\$$/.exec(text)?.[1] ?? `\\textrm{${text}}`;
}

function headingLatex({ name, subscript, unit = "" }: Heading): string {
  return `${symbol(name)}${subscript ? `_{${symbol(subscript)}}` : ""}${unit ? ` ${unit}` : ""}`;
}

const negated = (text: string): string =>
  text.startsWith("-") ? text.slice(1) : /^[0?]$/.test(text) ? text : `-${text}`;

/** Re and −Im, then WKB's and its error. */
function entries(cell: Cell, { options }: Sheet): string[] {
  const pair = (parts: [string, string] | undefined): string[] => (parts ? [parts[0], negated(parts[1])] : ["", ""]);
  const own = pair(cell.re === null ? undefined : cellDigits(cell, options.digits));
  if (options.wkb === undefined) return own;
  return [
    ...own,
    ...pair(cell.wkb ? wkbDigits(cell.wkb, options.digits) : undefined),
    cell.wkb ? percent(cell.wkb) : "",
  ];
}

/** Lines of plain numbers: so many labels, and then the cells' entries. */
interface Grid {
  labels: string[];
  /** Over the entries of each cell in a line. */
  spans: string[];
  lines: string[][];
}

function widthOf({ labels, lines }: Grid, gap: number): number {
  // A point is half as wide as a digit, and a minus or a power of ten wider.
  const digitsIn = (text: string): number => text.length - 0.4 + (text[0] === "-" ? 0.6 : 0) + (/e/.test(text) ? 3 : 0);
  const widths = lines[0].map((_, k) => {
    const head =
      k < labels.length
        ? 1.3 * labels[k].replaceAll(/\\textrm|[{}_ ]/g, "").replaceAll(/\\\w+/g, "x").length
        : HEAD_DIGITS;
    return Math.max(head, ...lines.map((line) => digitsIn(line[k])));
  });
  return widths.reduce((sum, digits) => sum + digits * WIDTH.digit + 2 * gap, -2 * gap);
}

/** Overtones side by side, in as few tables as will fit; but a line for each where that is short, or must be. */
function gridsOf(sheet: Sheet): Grid[] {
  const { rows } = sheet.table;
  const { overtones } = sheet.options;
  const labels = sheet.headings.map(headingLatex);
  const lineOf = ({ values }: ModeRow, cells: Cell[], ...more: number[]): string[] => [
    ...[...values, ...more].map(String),
    ...cells.flatMap((cell) => entries(cell, sheet)),
  ];
  const sideBySide = (each: number): Grid[] =>
    Array.from({ length: Math.ceil(overtones / each) }, (_, k) => ({
      labels,
      spans: rows[0].modes.slice(k * each, (k + 1) * each).map(({ n }) => `$n = ${n}$`),
      lines: rows.map((row) => lineOf(row, row.modes.slice(k * each, (k + 1) * each))),
    }));
  const fits = (grids: Grid[]): boolean => grids.every((grid) => widthOf(grid, WIDTH.gap.least) <= WIDTH.text);
  const long = {
    labels: [...labels, "n"],
    spans: [""],
    lines: rows.flatMap((row) => row.modes.map((cell) => lineOf(row, [cell], cell.n))),
  };
  if (rows.length === 1) return [long];
  if (fits(sideBySide(overtones))) return sideBySide(overtones);
  if (long.lines.length <= ONE_PAGE || rows.length < overtones) return [long];
  let tables = 2;
  while (tables < overtones && !fits(sideBySide(Math.ceil(overtones / tables)))) tables++;
  return sideBySide(Math.ceil(overtones / tables));
}

const lineLatex = (cells: string[]): string => `${cells.join(" & ")} \\\\`;

function headLines({ labels, spans }: Grid, { unit, options }: Sheet): string[] {
  const parts = [`$\\mathrm{Re}\\,${LATEX[unit]}$`, `$-\\mathrm{Im}\\,${LATEX[unit]}$`];
  const groups = spans.flatMap((span): [string, string[]][] =>
    options.wkb === undefined
      ? [[span, parts]]
      : [
          [span || "Numerical", parts],
          [`WKB${span && `, ${span}`}`, [...parts, "error (\\%)"]],
        ],
  );
  const heads = lineLatex([...labels.map((label) => `$${label}$`), ...groups.flatMap(([, columns]) => columns)]);
  if (groups[0][0] === "") return ["\\toprule", heads, "\\midrule"];
  let column = labels.length;
  const rules = groups.map(([, { length }]) => `\\cmidrule(lr){${column + 1}-${(column += length)}}`);
  const over = groups.map(([name, { length }]) => `\\multicolumn{${length}}{c}{${name}}`);
  return ["\\toprule", lineLatex([...labels.map(() => ""), ...over]), rules.join(" "), heads, "\\midrule"];
}

/** A label is written only where it changes, and a new first one has some space above it. */
function bodyLines({ labels, lines }: Grid): string[] {
  return lines.flatMap((line, k) => {
    const changed = k === 0 ? 0 : line.findIndex((text, column) => text !== lines[k - 1][column]);
    const repeated = changed >= 0 && changed < labels.length ? changed : 0;
    const cells = line.map((text, column) => (column < repeated ? "" : text ? mathsCell(text) : MISSING));
    const opensGroup = k > 0 && repeated === 0 && labels.length > 1 && lines[k + 1]?.[0] === line[0];
    return [...(opensGroup ? ["\\addlinespace"] : []), lineLatex(cells)];
  });
}

function gridLatex(grid: Grid, sheet: Sheet, caption: string[]): string {
  const [head, body] = [headLines(grid, sheet), bodyLines(grid)];
  const alignment = `@{}${"l".repeat(grid.lines[0].length)}@{}`;
  const room = (WIDTH.text - widthOf(grid, 0)) / (2 * grid.lines[0].length - 2);
  const gap = Math.max(WIDTH.gap.least, Math.min(WIDTH.gap.most, Math.floor(2 * room) / 2));
  const size = `\\${room < WIDTH.gap.least ? "scriptsize" : "footnotesize"}\\setlength{\\tabcolsep}{${gap}pt}`;
  const said = `\\caption{${caption.join("\n  ")}}`;
  const lines =
    grid.lines.length > ONE_PAGE
      ? [
          `{${size}`,
          `\\begin{longtable}{${alignment}}`,
          `${said} \\\\`,
          ...head,
          "\\endfirsthead",
          ...head,
          "\\endhead",
          "\\bottomrule",
          "\\endfoot",
          ...body,
          "\\end{longtable}}",
        ]
      : [
          "\\begin{table}",
          "\\centering",
          said,
          "\\medskip",
          size,
          `\\begin{tabular}{${alignment}}`,
          ...head,
          ...body,
          "\\bottomrule",
          "\\end{tabular}",
          "\\end{table}",
        ];
  return lines.join("\n");
}

export function tableLatex(sheet: Sheet, origin: Origin): string {
  const { table, options, unit, headings } = sheet;
  const { field, numbers, layers } = fixedIn(origin.scene, table.params);
  const setting = [
    field ?? [],
    numbers.map(([name, value]) => `$${headingLatex(name)} = ${latexNumber(String(value))}$`),
  ].flat();
  const notes = tableWarnings(headings.map(headingText), table.rows).map(escapeLatex);
  const unprinted = notes.length - PRINTED_NOTES;
  const caption = [
    titleLatex(origin),
    ...(setting.length > 0 ? [`${setting.join(", ")}.`] : []),
    ...(layers ? [escapeLatex(layers)] : []),
    "Quasinormal frequencies, with the overtone number $n$ in order of damping.",
    conventionLatex(unit),
    "Each is within one unit of its last digit.",
    ...(options.wkb === undefined ? [] : [`Beside it are ${escapeLatex(wkbName(options))}, and its relative error.`]),
    ...notes.slice(0, PRINTED_NOTES),
    ...(unprinted > 0 ? [`There are ${unprinted} more such notes in the source of this table.`] : []),
  ];
  const grids = gridsOf(sheet);
  const packages = grids[0].lines.length > ONE_PAGE ? "booktabs,longtable" : "booktabs";
  const comments = [
    originLatex(origin),
    `% Needs \\usepackage{${packages}}.`,
    ...notes.slice(PRINTED_NOTES).map((note) => `% ${note}`),
  ];
  const tables = grids.map((grid, k) =>
    gridLatex(grid, sheet, k === 0 ? caption : [caption[0], "Continued, for higher $n$."]),
  );
  return `${comments.join("\n")}\n${tables.join("\n\n")}\n`;
}
