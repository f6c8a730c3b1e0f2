/** The names of a delimited table's columns, and the numbers that pandas writes in their place. */
import { cellValue } from "./cells.ts";
import { positionHeading } from "./headings.ts";
import { filledWidth, unquoted } from "./lines.ts";
import type { Row } from "./types.ts";

const UNIT = /^(?:[[(].*[\])]|-?)$/;
const INDEX_NAME = /^(?:|index|level_\d|unnamed.*)$/i;
/** Nobody types so many digits. */
const COMPUTED = /\d{10}/;
/** So many decimals in every cell come from a format, which would not have spared the first row. */
const FIXED_DECIMALS = 3;

/** pandas heads unnamed columns with their numbers, from 0. Gives how many index columns come first, or −1. */
function numberedFrom({ cells }: Row): number {
  const first = cells.findIndex((cell) => !INDEX_NAME.test(cell));
  return first >= 0 && cells.slice(first).every((cell, k) => cell === String(k)) ? first : -1;
}

/** With an index column it cannot be a row of data. */
export function isIndexedHeader(row: Row): boolean {
  return numberedFrom(row) > 0;
}

/** As `0,1`, which is a header or a point. */
export function isBareNumbering(row: Row): boolean {
  return row.cells.length > 1 && numberedFrom(row) === 0;
}

/** Whether the rows below a bare numbering show that whoever wrote them did not write it as one of them. */
export function headsRows({ cells: head }: Row, rows: Row[], separator: string): boolean {
  if (rows.length < 2) return false;
  // Between spaces, the index column's empty name leaves no trace.
  if (separator === " " && rows.every(({ cells }) => cells.length === head.length + 1)) return true;
  const isWhole = (cell: string): boolean => /^-?\d+$/.test(cell);
  const columns = head.map((_, column) => rows.map(({ cells }) => cells[column] ?? ""));
  const reals = columns.filter((cells) => !cells.every(isWhole)).flat();
  // pandas writes a real number with its point even when it is whole.
  if (reals.length === 0 || reals.some(isWhole)) return false;
  if (reals.some((cell) => /[.,]0+(?:e[+-]00)?$/i.test(cell))) return true;
  const decimals = new Set(reals.map((cell) => /[.,](\d*)/.exec(cell)?.[1].length ?? 0));
  if (decimals.size === 1 && Math.min(...decimals) >= FIXED_DECIMALS) return true;
  const [first, second] = columns[0].slice(0, 2).map((cell) => cellValue(cell, separator) ?? NaN);
  const isOutOfOrder = first * (second - first) < 0;
  const isOffGrid = Math.abs(second - 2 * first) > 1e-6 * Math.abs(first);
  return isOutOfOrder || (isOffGrid && reals.some((cell) => COMPUTED.test(cell)));
}

/** The last of these rows of words, with the units that a row below it gives. */
export function namesAbove(rows: Row[], width: number, separator: string): string[] {
  const headers = rows.map(({ cells }) => cells.slice(0, filledWidth(cells)));
  const isUnits = (cells: string[]): boolean => cells.every((cell) => UNIT.test(cell));
  const last = headers.findLastIndex((cells) => cells.length > 1 && !isUnits(cells));
  // Spaces also stand inside names, so only an exact fit can be trusted.
  if (last < 0 || (separator === " " && headers[last].length !== width)) return [];
  const units = headers.slice(last + 1).find(isUnits) ?? [];
  return headers[last].map((name, column) => (units[column]?.length > 2 ? `${name} ${units[column]}` : name));
}

/** Words, with each unit, operator and factor joined to the name that it belongs to. */
function phrases(text: string): string[] {
  const tied = text
    .replaceAll(/\([^()]*\)|\[[^[\]]*\]/g, (bracket) => bracket.replaceAll(" ", "\0"))
    .replaceAll(/ (?=[([/])|(?<=\/) | (?=\* )|(?<= \*) /g, "\0")
    .replaceAll(/(?<=\^2|²|\*\*2) (?=V)|(?<=V\S*) (?=\S+(?:\^2|²|\*\*2)$)/g, "\0");
  return tied.split(" ").map((phrase) => phrase.replaceAll("\0", " "));
}

/** A header that is not cut as its rows are, such as `# r/M, M^2 V` above columns between spaces. */
export function looseNames(line: string, width: number): string[] | undefined {
  if (line.length > 100 * width) return undefined;
  const text = line.replace(/^\s*(?:columns?|fields)\s*[:=]/i, "").trim();
  const unnumbered = text.replaceAll(/(?<=^|\s)(?:\d+[:=]|\[\d+\]|\(\d+\))\s*/g, "");
  return [unnumbered.split(/[,;|\t]/), unnumbered.split(/\s{2,}/), phrases(unnumbered.replaceAll(/\s+/g, " "))]
    .map((names) => names.map(unquoted))
    .find(
      (names) =>
        names.length === width &&
        !names.some((name) => /=[^)\]]*$/.test(name)) &&
        names.some((name) => positionHeading(name).coordinate),
    );
}
