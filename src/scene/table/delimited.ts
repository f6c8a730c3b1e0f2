/** A table with a row a line: where its titles end, its header, its rows and its footer. */
import { InputError, quoted } from "../errors.ts";
import { cellValue, isMissing, isNumberLike } from "./cells.ts";
import { type Layout, type Line, filledWidth, findLayout, patternOf, splitCells, splitLines } from "./lines.ts";
import { type Row, type Table, lineError } from "./types.ts";

type CutLine = Row & Line;

const COMMA_ADVICE = "if commas also stand inside the numbers, separate the columns by semicolons or tabs";
/** A row whose commas may be decimal marks, or marks of thousands. */
const SPLIT_NUMBERS = /^[^.]*$|\d,\d{3}\./;
const UNIT = /^(?:[[(].*[\])]|-?)$/;

function noRows(lines: Line[]): InputError {
  const likeliest = lines.find(({ text }: Line): boolean => isNumberLike(text.trim()));
  if (likeliest) {
    const found = quoted(likeliest.text.trim());
    return lineError(likeliest.line, `expected two numbers, x and V, but found ${found}`);
  }
  const found = lines.length > 0 ? `the text begins ${quoted(lines[0].text.trim())}` : "there is no row of numbers";
  return new InputError("", `expected a scene, a link or a table of x and V, but ${found}`);
}

function holdsValue({ cells }: Row, separator: string): boolean {
  return cells.some((cell: string): boolean => isMissing(cell) || cellValue(cell, separator) !== undefined);
}

/** pandas heads unnamed columns with their numbers, and its index with nothing. */
function isNumberedHeader({ cells }: Row): boolean {
  return cells.length > 2 && cells.every((cell: string, at: number): boolean => cell === (at ? `${at - 1}` : ""));
}

/** Whether a line at either end of the rows is words. If not, it is a row, and may be refused as a bad one. */
function isProse(row: Row, { separator, pattern }: Layout): boolean {
  const filled = row.cells.filter(Boolean);
  if (!holdsValue(row, separator)) return filled.length !== pattern.length || !filled.every(isNumberLike);
  // As in "l = 2" and "Polar potential, 2024".
  if (!pattern.startsWith("t") && (filled.includes("=") || /^\p{L}\D*(?:\s\p{L}\D*|[=:])$/u.test(filled[0])))
    return true;
  if (pattern.startsWith("t") || filledWidth(row.cells) === pattern.length) return false;
  const words = filled.filter((cell: string): boolean => /^\p{L}{2}/u.test(cell) && !isMissing(cell));
  return words.length > 1 || (words.length === 1 && !isNumberLike(filled[0]));
}

/** The index of the first row. Whatever stands above a header is a title. */
function firstRow(all: Row[], layout: Layout): number {
  const { separator, pattern } = layout;
  let start = all.findIndex(
    (row: Row): boolean => patternOf(row.cells, separator) === pattern && !isNumberedHeader(row),
  );
  while (start > 0 && !isProse(all[start - 1], layout) && !isNumberedHeader(all[start - 1])) start--;
  return start;
}

function findNames(above: Row[], width: number, separator: string): string[] {
  const headers = above
    .filter((row: Row): boolean => !holdsValue(row, separator) || isNumberedHeader(row))
    .map(({ cells }: Row): string[] => cells.slice(0, filledWidth(cells)))
    .filter((cells: string[]): boolean => cells.length > 1 && !cells.every((cell: string): boolean => UNIT.test(cell)));
  const last = headers.at(-1) ?? [];
  // Spaces also stand inside names, so only an exact fit can be trusted.
  return separator !== " " || last.length === width ? last : [];
}

function checkWidth(row: CutLine, width: number, { separator, pattern }: Layout): void {
  const filled = filledWidth(row.cells);
  // Where the separator can be a part of a number or of a gap, a short row does not say which cell it lacks.
  if (filled <= width && !(" ,".includes(separator) && row.cells.length < pattern.length)) return;
  const found = quoted(row.text.trim());
  if (!holdsValue(row, separator)) {
    throw lineError(row.line, `${found} is not a row of numbers; delete it, or put # before it`);
  }
  const isSplit = separator === "," && row.cells.every(isNumberLike) && Math.max(filled, width) > 2;
  throw lineError(
    row.line,
    `${found} has ${filled} ${filled === 1 ? "value" : "values"} where other rows have ${width}; ${
      isSplit ? COMMA_ADVICE : "correct it, or put # before it"
    }`,
  );
}

export function readDelimited(text: string): Table {
  const { lines, comments } = splitLines(text);
  const declared = /^"?sep=([^"\w])"?[\s,;]*$/i.exec(lines[0]?.text ?? "")?.[1];
  if (declared !== undefined) lines.shift();
  const layout = findLayout(lines, declared);
  if (!layout) throw noRows(lines);
  const { separator, pattern } = layout;
  const cut = (line: Line): CutLine => ({ ...line, cells: splitCells(line.text, separator) });
  const all = lines.map(cut);

  let start = firstRow(all, layout);
  if (start < 0) throw noRows(lines);
  let end = all.length;
  const isFooter = (row: Row): boolean => isProse(row, layout) && cellValue(row.cells[0], separator) === undefined;
  while (end > start + 1 && isFooter(all[end - 1])) end--;
  // Fortran programs often begin with the number of rows.
  if (all[start].text.trim() === String(end - start - 1)) start++;
  const rows = all.slice(start, end);

  const comment = comments.findLast(({ line }: Line): boolean => line < rows[0].line);
  let names = findNames(all.slice(0, start), pattern.length, separator);
  if (names.length === 0 && comment) {
    const commented = findNames([cut(comment)], pattern.length, separator);
    if (commented.length === pattern.length) names = commented;
  }
  if (names.length > 0 && names.length < pattern.length) {
    const { line, text: first } = rows[0];
    if (separator === "," && rows.every((row: Line): boolean => SPLIT_NUMBERS.test(row.text))) {
      const counts = `${pattern.length} values under a header of ${names.length} names`;
      throw lineError(line, `${quoted(first)} has ${counts}; ${COMMA_ADVICE}`);
    }
    names = [];
  }
  const width = Math.max(pattern.length, names.length);
  for (const row of rows) checkWidth(row, width, layout);

  const passedOver = [
    ...all.slice(0, start).filter((row: Row): boolean => /^[nt_]?n/.test(patternOf(row.cells, separator))),
    ...all.slice(end, end + 1),
  ];
  return {
    names: Array.from({ length: width }, (_: unknown, column: number): string => names[column] ?? ""),
    rows,
    separator,
    notes: passedOver
      .slice(-3)
      .map((row: Line): string => `Line ${row.line}, ${quoted(row.text.trim())}, is not read as data.`),
  };
}
