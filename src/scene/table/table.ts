/** The one reader of tables, for the page, the command and the library. */
import { InputError, quoted } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import { refuseResultColumns } from "../results.ts";
import { SCENE_VERSION } from "../schema.ts";
import { checkFileSize } from "../text.ts";
import type { LayerOf, Scene } from "../types.ts";
import { readBracketed } from "./bracketed.ts";
import { chooseColumns } from "./columns.ts";
import { readDelimited } from "./delimited.ts";
import { tableCurve } from "./points.ts";
import { type CurvePoint, type DecimalMark, type Table, tooManyRows } from "./types.ts";
import { assumedOfHeadings } from "./units.ts";

export type Join = LayerOf<"curve">["join"];

export interface TableOptions {
  /** The columns of x and V, by name or by number from 1. Needed when the table has more and does not name them. */
  columns?: readonly (number | string)[] | undefined;
  /** `linear` by default. */
  join?: Join | undefined;
  /** Needed when nothing in the table shows whether 1,234 is a decimal or a thousand. */
  decimal?: DecimalMark | undefined;
}

export interface TableScene {
  scene: Scene;
  /** What the reader passed over or assumed, for showing to the user. */
  notes: string[];
}

export const JOINS: readonly Join[] = ["linear", "step", "smooth"];
export const DECIMAL_MARKS: readonly DecimalMark[] = ["point", "comma"];

/** Marks of byte order, direction and no width, the end-of-file character of DOS, and Markdown's code fences. */
// oxlint-disable-next-line no-control-regex
const INVISIBLE = /[\uFEFF\u200B\u200E\u200F\u001A]|^```.*/gm;

/** Cuts the text into cells. Throws `InputError`. */
export function readTable(original: string): Table {
  checkFileSize(original.length);
  const text = original.replaceAll(INVISIBLE, "").replaceAll(/\r{1,2}\n|[\r\u0085\u2028]/g, "\n");
  const table = readBracketed(text) ?? readDelimited(text);
  if (table.rows.length > LIMITS.points) throw tooManyRows();
  refuseResultColumns(table.names);
  return table;
}

export function curveScene(points: CurvePoint[], join: Join): Scene {
  return { version: SCENE_VERSION, background: { kind: "flat" }, layers: [{ kind: "curve", points, join }] };
}

function checkChoice(option: string, given: string | undefined, choices: readonly string[]): void {
  if (given === undefined || choices.includes(given)) return;
  throw new InputError(option, `expected one of ${choices.join(", ")}, but found ${quoted(given)}`);
}

function readScene(text: string, { columns: wanted, join, decimal }: TableOptions): TableScene & { doubts: string[] } {
  checkChoice("join", join, JOINS);
  checkChoice("decimal", decimal, DECIMAL_MARKS);
  const table = readTable(text);
  const columns = chooseColumns(table, wanted);
  const { points, notes } = tableCurve(table, { columns, decimal });
  const assumed = assumedOfHeadings(table.names[columns[0]], table.names[columns[1]]);
  return { scene: curveScene(points, join ?? "linear"), notes: [...notes, ...assumed.notes], doubts: assumed.doubts };
}

/** The table as a curve on the flat background. Throws `InputError`. */
export function sceneFromTable(text: string, options: TableOptions = {}): TableScene {
  const { scene, notes, doubts } = readScene(text, options);
  return { scene, notes: [...notes, ...doubts] };
}

/** For a caller that shows no notes: headings that put the potential in doubt are refused. Throws `InputError`. */
export function certainSceneFromTable(text: string): Scene {
  const { scene, doubts } = readScene(text, {});
  if (doubts.length === 0) return scene;
  throw new InputError("", `${doubts[0]} To accept that, head the columns x and V, or call parseTable`);
}
