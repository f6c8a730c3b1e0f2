/** Which columns hold the position and V. Columns are counted from 0 here, and from 1 for users. */
import { InputError, quoted, shorten } from "../errors.ts";
import { cellValue } from "./cells.ts";
import { positionHeading, valueHeading } from "./headings.ts";
import { AmbiguousTable, type Row, type Table } from "./types.ts";

export type ColumnPair = [position: number, value: number];

const INDEX = /^(?:|#|i|n|no\.?|nr\.?|id|idx|index|row|level_\d|unnamed.*)$/i;
/** Enough rows to tell numbers from labels, and enough columns to name in a message. */
const SAMPLE_ROWS = 50;
const NAMED_COLUMNS = 6;

export function numericColumns({ names, rows, separator }: Table): number[] {
  const sample = [...rows.slice(0, SAMPLE_ROWS), ...rows.slice(-SAMPLE_ROWS)];
  return [...names.keys()].filter((column: number): boolean =>
    sample.some(({ cells }: Row): boolean => cellValue(cells[column] ?? "", separator) !== undefined),
  );
}

function countsRows({ rows }: Table, column: number): boolean {
  const first = Number(rows[0].cells[column]);
  return (
    (first === 0 || first === 1) &&
    rows.every(({ cells }: Row, index: number): boolean => cells[column] === String(first + index))
  );
}

/** The likeliest pair, and whether the table leaves no doubt of it. */
export function guessColumns(table: Table): { columns: ColumnPair; certain: boolean } {
  const { names } = table;
  let usable = numericColumns(table);
  if (usable.length < 2) return { columns: [0, 1], certain: true };
  const hasIndex = usable.length > 2 && INDEX.test(names[usable[0]]) && countsRows(table, usable[0]);
  if (hasIndex) usable = usable.slice(1);
  const values = usable.filter((column) => valueHeading(names[column]).isPotential);
  const [tortoises, radii] = ["x", "r"].map((coordinate) =>
    usable.filter((column) => !values.includes(column) && positionHeading(names[column]).coordinate === coordinate),
  );
  const positions = tortoises.length > 0 ? tortoises : radii;
  const position = positions[0] ?? usable.find((column: number): boolean => column !== values[0]);
  const others = usable.filter((column: number): boolean => column !== position);
  // Without a header, 0, 1, 2, … may as well be x.
  const isPair = usable.length === 2 && (!hasIndex || names.some(Boolean));
  return {
    columns: [position, values[0] ?? others.find((column: number): boolean => column > position) ?? others[0]],
    certain: isPair || (positions.length === 1 && values.length === 1),
  };
}

function listColumns({ names, rows }: Table): string {
  const listed = names
    .slice(0, NAMED_COLUMNS)
    .map((name: string, column: number): string => `${column + 1}: ${shorten(name || (rows[0].cells[column] ?? ""))}`);
  return listed.join(", ") + (names.length > NAMED_COLUMNS ? ", …" : "");
}

function findColumn(table: Table, wanted: number | string): number {
  const text = String(wanted).trim();
  const column = /^\d+$/.test(text) ? Number(text) - 1 : text === "" ? -1 : table.names.indexOf(text);
  if (column >= 0 && column < table.names.length) return column;
  throw new InputError("columns", `there is no column ${quoted(text)}; the table has ${listColumns(table)}`);
}

/** `wanted` gives two columns by name, or by number from 1. */
export function chooseColumns(table: Table, wanted?: readonly (number | string)[]): ColumnPair {
  if (wanted !== undefined) {
    if (wanted.length !== 2) throw new InputError("columns", "expected two columns, that of x and that of V");
    return [findColumn(table, wanted[0]), findColumn(table, wanted[1])];
  }
  const { columns, certain } = guessColumns(table);
  if (certain) return columns;
  const { rows, names, separator } = table;
  const isWhole = (row: Row): boolean => !row.cells.join("").includes(".");
  let doubt = "";
  if (separator === "," && rows.every(isWhole)) doubt = "if its commas are also decimal marks, save it with semicolons";
  else if (rows.length === 2) doubt = "if x and V run along the rows, transpose it";
  throw new AmbiguousTable(
    "columns",
    `line ${rows[0].line} has ${names.length} columns (${listColumns(table)}); ${doubt && `${doubt}; otherwise `}choose those of x and V`,
  );
}
