/** The number in a cell. Unlike a typed number, it may have marks between its thousands. */
import { quoted } from "../errors.ts";
import { parseNumber } from "../numbers.ts";
import { AmbiguousTable, type DecimalMark, type Row, type Table } from "./types.ts";

/** What programs write where they have no number. */
const MISSING = /^[+\u2212-]?(?:nan|na|n\/a|null|none|inf|infinity|∞|indeterminate|complexinfinity|\*+|#.*)$/i;
/** 1,234 and 1.234: a decimal or a thousand, by locale. */
const DOUBTFUL = /^[+\u2212-]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED: Record<DecimalMark, RegExp> = {
  point: /^[+\u2212-]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?$/,
  comma: /^[+\u2212-]?[1-9]\d{0,2}(?:\.\d{3})+(?:,\d*)?$/,
};
const SPACED = /^[+\u2212-]?[1-9]\d{0,2}(?:[\s'’]\d{3})+(?:[.,]\d*)?$/;
/** Fortran drops the E to make room for a third digit: 0.15-102. */
const BARE_EXPONENT = /^([+-]?\d?\.\d+)([+-]\d{3})$/;
const FRACTION = /^([+-]?\d+)\s?\/\s?([1-9]\d*)$/;
const MARKS: Record<DecimalMark, string> = { point: ".", comma: "," };

function groupedBy(cell: string): DecimalMark | undefined {
  if (GROUPED.point.test(cell)) return "point";
  return GROUPED.comma.test(cell) ? "comma" : undefined;
}

/** `decimal` matters only to a doubtful cell, whose mark is otherwise taken for a decimal one. */
export function cellValue(cell: string, separator: string, decimal?: DecimalMark): number | undefined {
  const plain = parseNumber(cell);
  if (plain !== undefined && !(decimal && GROUPED[decimal].test(cell))) return plain;
  const mark = groupedBy(cell);
  if (mark) return parseNumber(cell.replaceAll(mark === "point" ? "," : ".", ""));
  // Beside commas, "1 234,5" is likelier to be two numbers.
  if (separator !== "," && SPACED.test(cell)) return parseNumber(cell.replaceAll(/[\s'’]/g, ""));
  // Only Mathematica means a fraction by 1/2; a spreadsheet may mean a date.
  const fraction = separator === "{" ? FRACTION.exec(cell) : null;
  if (fraction) return parseNumber(String(Number(fraction[1]) / Number(fraction[2])));
  return BARE_EXPONENT.test(cell) ? parseNumber(cell.replace(BARE_EXPONENT, "$1e$2")) : undefined;
}

export function isMissing(cell: string): boolean {
  return MISSING.test(cell);
}

/** A number, a misspelt one, or a stand-in for one. */
export function isNumberLike(cell: string): boolean {
  return /^[+\u2212\u2010-\u2013-]?[.,]?\d/.test(cell) || isMissing(cell);
}

function markShownBy(cell: string): DecimalMark | undefined {
  return groupedBy(cell) ?? (cell.includes(",") ? "comma" : cell.includes(".") ? "point" : undefined);
}

/** The decimal mark that settles the doubtful cells of these columns, from the cells that leave no doubt. */
export function findDecimalMark(table: Table, columns: number[], notes: string[]): DecimalMark | undefined {
  const shown = new Set<DecimalMark | undefined>();
  const doubtful = new Map<DecimalMark, { row: Row; cell: string }>();
  let hasThousands = false;
  for (const row of table.rows) {
    for (const column of columns) {
      const cell = row.cells[column] ?? "";
      if (DOUBTFUL.test(cell)) {
        const mark = cell.includes(MARKS.point) ? "point" : "comma";
        if (!doubtful.has(mark)) doubtful.set(mark, { row, cell });
      } else if (cellValue(cell, table.separator) !== undefined) {
        shown.add(markShownBy(cell));
        hasThousands ||= groupedBy(cell) !== undefined;
      }
    }
  }
  const hasWholeNumbers = shown.delete(undefined);
  const [only] = shown.size === 1 ? shown : [];
  for (const [mark, { row, cell }] of doubtful) {
    if (only === mark || (only && hasThousands)) continue;
    const readings = `${quoted(cell)} on line ${row.line} could be ${cell.replace(",", ".")} or ${cell.replace(/[.,]/, "")}`;
    // Programs write points, and semicolons come from the countries where a point marks thousands.
    if (mark === "comma" || shown.size > 0 || table.separator === ";") {
      throw new AmbiguousTable("decimal", `${readings}; choose the decimal mark`);
    }
    if (hasWholeNumbers && !",{".includes(table.separator)) notes.push(`${readings}; it is read as the first.`);
  }
  return only;
}
