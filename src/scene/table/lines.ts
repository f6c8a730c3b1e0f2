/** Lines of delimited text, and the separator that cuts them into cells. */
import Papa from "papaparse";
import { LIMITS, grouped } from "../limits.ts";
import { cellValue } from "./cells.ts";
import { lineError, tooManyRows } from "./types.ts";

export interface Line {
  line: number;
  text: string;
}

/** In order of preference: a comma or a space may also stand inside a cell. */
const SEPARATORS = ["\t", ";", "|", ",", " "];
/** Room for titles and headers, on top of the rows. */
const SPARE_LINES = 1000;
/** Some hundreds of columns. */
const LONGEST_LINE = 10_000;
const SAMPLE_LINES = 60;
/** A separator that leaves text among the numbers has probably cut in the wrong place. */
const TEXT_PENALTY = 0.6;

const COMMENT = /^\s*"?(?:#|%|!|\/\/)/;
/** A spreadsheet's #N/A or #DIV/0! in the first column is a bad row, not a comment. */
const ERROR_CELL = /^\s*"?#(?:N\/[AD]|NV|[A-Z¡¿/0]+[!?]|#+(?="?[,;\t]\s*-?\d))"?(?:[,;\s]|$)/;
const TRAILING_COMMENT = /\s(?:[#%!]\s|#[a-z]|\/\/)/;
/** Empty cells, or a rule under a header. */
const BLANK = /^(?:[\s,;|"]*|[\s|:+=_-]*)$/;
/** Fortran's fixed columns touch when a minus fills the gap. */
const TOUCHING = /(?=-\d*\.\d)(?<=\.\d+(?:[de][+-]\d+)?)/i;

/** The lines that may hold data, and the comments. */
export function splitLines(text: string): { lines: Line[]; comments: Line[] } {
  const lines: Line[] = [];
  const comments: Line[] = [];
  const all = text.split("\n");
  for (let index = 0; index < all.length; index++) {
    const whole = all[index];
    const line = index + 1;
    if (whole === "" || BLANK.test(whole)) continue;
    if (COMMENT.test(whole) && !ERROR_CELL.test(whole)) {
      if (comments.length < SPARE_LINES && whole.length <= LONGEST_LINE) {
        comments.push({ line, text: whole.replace(/^[\s#%!/]+/, "") });
      }
      continue;
    }
    if (whole.length > LONGEST_LINE) {
      throw lineError(line, `it is past the limit of ${grouped(LONGEST_LINE)} characters; give each point a line`);
    }
    lines.push({ line, text: whole.includes('"') ? whole : whole.split(TRAILING_COMMENT, 1)[0] });
    if (lines.length > LIMITS.points + SPARE_LINES) throw tooManyRows();
  }
  return { lines, comments };
}

export function unquoted(cell: string): string {
  const text = cell.trim();
  return /^(["']).*\1$/.test(text) ? text.slice(1, -1).trim() : text;
}

function rawCells(text: string, separator: string): string[] {
  if (separator === " ") {
    return (text.match(/"[^"]*"|\S+/g) ?? []).flatMap((word: string): string[] =>
      word.includes("-", 1) ? word.split(TOUCHING) : [word],
    );
  }
  if (!text.includes('"')) return text.split(separator);
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: separator, newline: "\n" });
  return errors.length > 0 ? text.split(separator) : data[0];
}

export function splitCells(text: string, separator: string): string[] {
  return rawCells(text, separator).map(unquoted);
}

/** How many cells there are, up to the last that holds something. */
export function filledWidth(cells: string[]): number {
  return cells.findLastIndex((cell: string): boolean => cell !== "") + 1;
}

/** A letter a cell: n for a number, t for text, and _ for nothing. */
export function patternOf(cells: string[], separator: string): string {
  return cells
    .slice(0, filledWidth(cells))
    .map((cell: string): string => (cell === "" ? "_" : cellValue(cell, separator) === undefined ? "t" : "n"))
    .join("");
}

export interface Layout {
  separator: string;
  /** That of a typical row. */
  pattern: string;
}

/** The separator under which most lines are alike and hold two numbers or more; undefined if none does. */
export function findLayout(lines: Line[], declared?: string): Layout | undefined {
  const stride = Math.ceil(lines.length / SAMPLE_LINES);
  const sample = lines.filter((_: Line, index: number): boolean => index % stride === 0);
  let best: Layout | undefined;
  let bestScore = 0;
  for (const separator of declared === undefined ? SEPARATORS : [declared]) {
    const patterns = sample.map(({ text }: Line): string => patternOf(splitCells(text, separator), separator));
    const scores = new Map<string, number>();
    for (const pattern of patterns) {
      if (pattern.indexOf("n") === pattern.lastIndexOf("n")) continue;
      const score = (scores.get(pattern) ?? 0) + (pattern.includes("t") ? TEXT_PENALTY : 1);
      scores.set(pattern, score);
      if (score > bestScore) [best, bestScore] = [{ separator, pattern }, score];
    }
    // Under a header of many columns, two tabs enclose an empty cell; as white space they would close it up.
    if (best?.separator === "\t" && patterns.some((pattern: string): boolean => /^t{3,}$/.test(pattern))) break;
  }
  return best;
}
