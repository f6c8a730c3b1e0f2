/** Two columns of a table as the points of a curve. */
import { InputError, quoted } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import { cellValue, findDecimalMark, isMissing, isNumberLike } from "./cells.ts";
import type { ColumnPair } from "./columns.ts";
import { type CurvePoint, type DecimalMark, type Row, type Table, lineError } from "./types.ts";

export interface Reading {
  columns: ColumnPair;
  decimal?: DecimalMark | undefined;
  /** The lengths that the positions are multiples of, and whose square the values are V times. */
  lengths?: [number, number] | undefined;
  /** For a column of radii: the map to x. It throws `InputError` for a radius that has none. */
  tortoise?: ((r: number) => number) | undefined;
}

export interface Curve {
  /** In ascending order of x. */
  points: CurvePoint[];
  notes: string[];
}

function badCell({ line, cells }: Row, column: number, name: string): InputError {
  const cell = cells[column] ?? "";
  if (!cells.some(isNumberLike)) {
    return lineError(line, `${quoted(cells.join(" ").trim())} is not a row of numbers; delete it, or put # before it`);
  }
  if (/^\p{L}+$/u.test(cells[0]) && column === 0 && !isMissing(cell)) {
    return lineError(line, `${name} (column 1) is ${quoted(cell)}; give a number, or put # before a title or a total`);
  }
  const fault =
    cell === "" ? "is empty" : `is ${quoted(cell)}, which is not a ${isMissing(cell) ? "finite " : ""}number`;
  return lineError(line, `${name} (column ${column + 1}) ${fault}; give it a value such as 1.5e-3, or delete the row`);
}

/** 1 if the positions rise, −1 if they fall. Sorting would hide a typing error, and could turn a jump round. */
function directionOf(points: CurvePoint[], rows: Row[], name: string): number {
  const steps = points.slice(1).map(([x]: CurvePoint, index: number): number => Math.sign(x - points[index][0]));
  const first = steps.find(Boolean);
  if (first === undefined) throw new InputError("", `the table has no width: every row has ${name} = ${points[0][0]}`);
  const direction = Math.sign(steps.reduce((sum: number, step: number): number => sum + step)) || first;
  const turn = steps.indexOf(-direction);
  if (turn < 0) return direction;
  throw lineError(
    rows[turn + 1].line,
    `${name} = ${points[turn + 1][0]} follows ${name} = ${points[turn][0]} on line ${rows[turn].line}, though ${name} ${
      direction > 0 ? "rises" : "falls"
    } elsewhere; correct it, or sort the rows by ${name}`,
  );
}

function atLine(line: number, compute: () => number): number {
  try {
    return compute();
  } catch (error) {
    throw error instanceof InputError ? lineError(line, `${error.reason}; delete the row`) : error;
  }
}

export function tableCurve(table: Table, { columns, decimal, lengths, tortoise }: Reading): Curve {
  const { rows, separator } = table;
  const name = tortoise ? "r" : "x";
  if (columns[0] === columns[1]) throw new InputError("columns", `${name} and V need two different columns`);
  const notes = [...table.notes];
  const mark = decimal ?? findDecimalMark(table, columns, notes);
  const read = (row: Row, column: number, label: string): number => {
    const value = cellValue(row.cells[column] ?? "", separator, mark);
    if (value === undefined) throw badCell(row, column, label);
    if (Math.abs(value) > LIMITS.magnitude) {
      throw lineError(row.line, `${label} = ${value} is past the limit of ${LIMITS.magnitude} in size`);
    }
    // JSON has no −0.
    return value + 0;
  };
  const points = rows.map((row: Row): CurvePoint => [read(row, columns[0], name), read(row, columns[1], "V")]);
  if (points.length < 2) throw lineError(rows[0].line, "this is the only row of numbers; a curve needs at least 2");
  const direction = directionOf(points, rows, name);

  const crowded = points.findIndex(([x]: CurvePoint, index: number): boolean => x === points[index + 2]?.[0]);
  if (crowded >= 0) {
    const where = `From line ${rows[crowded].line}, three or more rows have ${name} = ${points[crowded][0]}`;
    notes.push(`${where}; the jump is from the first to the last.`);
  }
  if (lengths) for (const [k, [x, V]] of points.entries()) points[k] = [x * lengths[0], V / lengths[1] ** 2];
  if (tortoise) {
    for (const [index, point] of points.entries())
      point[0] = atLine(rows[index].line, (): number => tortoise(point[0]));
  }
  // Reversed as a whole, so that each side of a jump stays beside its neighbours.
  return { points: direction > 0 ? points : points.toReversed(), notes };
}
