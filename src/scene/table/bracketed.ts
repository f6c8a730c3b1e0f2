/** A list of rows in brackets: Mathematica's {{x, V}, …}, and Python's or JSON's [[x, V], …]. */
import { quoted } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import { isNumberLike } from "./cells.ts";
import { unquoted } from "./lines.ts";
import { type Row, type Table, lineError, tooManyRows } from "./types.ts";

/** An assignment, a notebook's Out[1]= or NumPy's array, and then a row or a list of rows. */
const START =
  /^\s*(?:[\w$]+(?:\[\d+\])?\s*:?=\s*)?(?:(?:np\.)?array)?(?=[{[(]\s*(?:[{[(]|[+\u2212-]?\.?\d[^\n{}[\]()]*,))/;
const DEEPEST = 3;
const WIDEST = 500;

/** Line ends are kept, so that lines keep their numbers. */
function withoutComments(text: string): string {
  return text.replaceAll(/\(\*[^]*?(?:\*\)|$)|(?<=^|\n)[ \t]*#[^\n]*/g, (comment: string): string =>
    comment.replaceAll(/[^\n]+/g, ""),
  );
}

function cellsOf(text: string): string[] {
  // Mathematica breaks a long number with a backslash, and NumPy prints no commas.
  const joined = text.replaceAll(/\\\n[ \t]*/g, "").trim();
  return joined.split(joined.includes(",") ? "," : /\s+/, WIDEST + 1).map(unquoted);
}

function countLineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

function findRows(text: string, from: number): Row[] {
  const rows: Row[] = [];
  let line = 1 + countLineEnds(text.slice(0, from));
  let depth = 0;
  let opened = false;
  let last = from;
  // Brackets in quotes belong to a header. The last match is the empty one at the end.
  for (const { 0: bracket, index } of text.matchAll(/"[^"\n]*"|[{}[\]()]|$/g)) {
    if (index < from || bracket.startsWith('"')) continue;
    const between = text.slice(last, index);
    last = index + 1;
    const closes = /[}\])]/.test(bracket);
    const stray = between.search(/[^\s,;\\]/);
    if (opened && closes) rows.push({ line, cells: cellsOf(between) });
    else if (stray >= 0 && !(opened && bracket === "")) {
      const found = quoted(between.slice(stray).trim() + bracket);
      const at = line + countLineEnds(between.slice(0, stray));
      throw lineError(at, `${found} does not belong in a list of rows; give plain numbers, as N[…] does`);
    }
    if (rows.length > LIMITS.points + 1) throw tooManyRows();
    line += countLineEnds(between);
    if (!bracket) continue;
    opened = !closes;
    depth += closes ? -1 : 1;
    if (depth < 0) throw lineError(line, `this ${bracket} closes nothing`);
    if (depth > DEEPEST) throw lineError(line, "the brackets are nested too deeply for a list of rows");
  }
  if (depth > 0) throw lineError(line, "the list is cut short: a closing bracket is missing");
  return rows;
}

/** Undefined if the text is no such list. */
export function readBracketed(original: string): Table | undefined {
  if (!/[{[(]/.test(original)) return undefined;
  const text = withoutComments(original);
  const start = START.exec(text);
  if (!start) return undefined;
  const rows = findRows(text, start[0].length);
  const width = rows[0].cells.length;
  if (width > WIDEST) throw lineError(rows[0].line, "this row is too long; give a row for each point, as {x, V}");
  const names = rows.length > 1 && !rows[0].cells.some(isNumberLike) ? rows.shift()?.cells : undefined;
  const ragged = rows.find(({ cells }: Row): boolean => cells.length !== width || width < 2);
  if (ragged) {
    const found = quoted(ragged.cells.join(", "));
    throw lineError(ragged.line, `expected ${Math.max(width, 2)} values in each row, but found ${found}`);
  }
  return { names: names ?? rows[0].cells.map((): string => ""), rows, separator: "{", notes: [] };
}
