/** A table with a row a line: where its titles end, its header, its rows and its footer. */
import { InputError, quoted } from "../errors.ts";
import { cellValue, isMissing, isNumberLike } from "./cells.ts";
import { headsRows, isBareNumbering, isIndexedHeader, looseNames, namesAbove } from "./header.ts";
import { positionHeading } from "./headings.ts";
import { type Layout, type Line, filledWidth, findLayout, patternOf, splitCells, splitLines } from "./lines.ts";
import { type Row, type Table, lineError } from "./types.ts";

type CutLine = Row & Line;

const COMMA_ADVICE = "if commas also stand inside the numbers, separate the columns by semicolons or tabs";
/** A row whose commas may be decimal marks, or marks of thousands. */
const SPLIT_NUMBERS = /^[^.]*$|\d,\d{3}\./;
/** How far above the rows a header is looked for. */
const HEADER_LINES = 10;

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
  // Below a full row of names, `,0` is not pandas' header but a row that lacks its x.
  const isNames = (row: Row): boolean => !holdsValue(row, separator) && filledWidth(row.cells) === pattern.length;
  const isNumbering = (at: number): boolean => isIndexedHeader(all[at]) && !(at > 0 && isNames(all[at - 1]));
  let start = all.findIndex((row, at) => patternOf(row.cells, separator) === pattern && !isNumbering(at));
  while (start > 0 && !isProse(all[start - 1], layout) && !isNumbering(start - 1)) start--;
  return start;
}

function findNames(above: CutLine[], comments: Line[], { separator, pattern }: Layout): string[] {
  const width = pattern.length;
  const isWords = (row: Row): boolean => !holdsValue(row, separator) || isIndexedHeader(row);
  const names = namesAbove(above.filter(isWords), width, separator);
  if (names.length > 0) return names;
  const remarks = comments.slice(-HEADER_LINES).map(({ line, text }) => ({ line, cells: splitCells(text, separator) }));
  // Only the last comment is a header by its place alone, or the one before a line of units.
  const last = remarks.slice(/^[[(]/.test(remarks.at(-1)?.cells[0] ?? "") ? -2 : -1);
  const commented = namesAbove(last.filter(isWords), width, separator);
  const isExact = commented.length === width;
  if (isExact && commented.some((name) => positionHeading(name).coordinate)) return commented;
  const loose = [...comments, ...above].slice(-HEADER_LINES).map(({ text }) => looseNames(text, width));
  return loose.findLast(Boolean) ?? (isExact ? commented : []);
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
  const top = all[start];
  const commentsAbove = comments.filter(({ line }) => line < top.line);
  let names = findNames(all.slice(0, start), commentsAbove, layout);
  const mayBeHeader = names.length === 0 && isBareNumbering(top);
  if (mayBeHeader && headsRows(top, all.slice(start + 1, end), separator)) {
    start++;
    names = top.cells.length < pattern.length ? ["", ...top.cells] : top.cells;
  }
  const rows = all.slice(start, end);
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
  const cited = ({ line, text: said }: Line): string => `Line ${line}, ${quoted(said.trim())},`;
  const notes = passedOver.slice(-3).map((row) => `${cited(row)} is not read as data.`);
  if (mayBeHeader && rows[0] === top) notes.push(`${cited(top)} is read as a point; if it is a header, delete it.`);
  return { names: Array.from({ length: width }, (_, column) => names[column] ?? ""), rows, separator, notes };
}
