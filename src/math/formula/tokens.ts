/** Splits a formula into the few kinds of token that we allow, each with its place in the text. */
import { FormulaError } from "./expression.ts";
import type { Scope } from "./names.ts";
import { Scanner, type Token } from "./scanner.ts";
import { WORD_RULES, type Rule } from "./words.ts";

export const MAX_FORMULA_LENGTH = 2_000;
export const MAX_FORMULA_LEVELS = 64;
export const TOO_DEEP: string = `the formula is nested past the limit of ${MAX_FORMULA_LEVELS} levels`;

const HINTS = new Map([
  ["=", "give only the right-hand side"],
  ["#", "leave out the comment"],
]);

function readNumber(scanner: Scanner, [written, mantissa, exponent, starred]: string[]): void {
  const power = exponent ?? (starred === undefined ? "" : `e${starred}`);
  const plain = mantissa + power.replace("−", "-");
  if (!Number.isFinite(Number(plain))) scanner.refuse(`the number ${written} is too large`);
  // Fortran's 1.0d0 and Python's 1_000 would otherwise be products with a new name.
  const suffix = scanner.peek(mantissa.includes(".") ? /[dD](?:\d+|(?=[-+]\d))|_\d+/y : /_\d+/y);
  if (suffix && !scanner.isParameter(suffix[0]))
    scanner.refuse(`write a number like 1500 or 1.5e3, or put * before the name "${suffix[0]}"`);
  scanner.emit("number", plain);
}

function readSuperscript(scanner: Scanner, [, sign, digits]: string[]): void {
  if (scanner.peek(/[⁻⁺]/y)) scanner.refuse("write a power that is a sum with ^ and brackets");
  scanner.emit("symbol", "^");
  if (sign === "⁻") scanner.emit("symbol", "-");
  scanner.emit("number", digits.normalize("NFKC"));
}

function readFraction(scanner: Scanner, [written]: string[]): void {
  if (/\d/.test(scanner.text.charAt(scanner.start - 1))) scanner.refuse(`put + or * before ${written}`);
  scanner.emit("command", "frac");
  for (const part of written.normalize("NFKC").split("⁄")) scanner.emit("number", part);
}

function openModulus(scanner: Scanner): void {
  scanner.emit("function", "abs");
  scanner.emit("symbol", "(");
}

/** Plain bars pair up in order, unless that is not the only way, as in |a|b|c|. */
function readBar(scanner: Scanner): void {
  const { text, start, tokens } = scanner;
  const count = tokens.filter(({ kind, position }) => kind === "symbol" && text[position] === "|").length;
  if (count % 2 === 0) return openModulus(scanner);
  const last = tokens[tokens.length - 1];
  const endsValue = last.kind !== "symbol" || last.text === ")";
  if (!endsValue || (scanner.peek(/\s*[^\s+*/^)\]}]/y) && !scanner.peek(/\s*[-−]\s/y) && text.includes("|", start + 1)))
    scanner.refuse("these bars can be paired in more than one way; write abs(…) for a modulus");
  scanner.emit("symbol", ")");
}

const symbol =
  (text: string): Rule[1] =>
  (scanner) =>
    scanner.emit("symbol", text);

/** The first that matches applies. */
const RULES: Rule[] = [
  [/[\s\u200b\u2061\u2062$]+|\\[,;:!\s]|\\(?:q?quad|displaystyle)(?![a-zA-Z])/y, () => undefined],
  [/~/y, (scanner) => (scanner.isTex ? undefined : false)],
  [/(\d+\.?\d*|\.\d+)(?:([eE][-+−]?\d+)|(?:`[\d.]*)?(?:\*\^([-+]?\d+))?)/y, readNumber],
  [/(?:\\(?:left|[bB]igg?l?)\s*)?(?:[([{]|\\\{)/y, symbol("(")],
  [/(?:\\(?:right|[bB]igg?r?)\s*)?(?:[)\]}]|\\\})|\\right\s*\||(?:\\right)?\\rvert/y, symbol(")")],
  [/\\left\s*\||(?:\\left)?\\lvert/y, openModulus],
  [/\|/y, readBar],
  [/\+/y, symbol("+")],
  [/[-−–‐‑]/y, symbol("-")],
  [/\*\*|\.\^|\^(?!\s*\{?\s*(?:\\prime|'))/y, symbol("^")],
  [/\.?\*|[·⋅×∗∙]|\\(?:cdot|times)(?![a-zA-Z])/y, symbol("*")],
  [/\.?\/|[÷∕⁄]/y, symbol("/")],
  [/,/y, symbol(",")],
  [/([⁻⁺]?)([⁰¹²³⁴-⁹]+)/y, readSuperscript],
  [/[¼-¾⅐-⅞]/y, readFraction],
  ...WORD_RULES,
];

function readToken(scanner: Scanner): void {
  for (const [pattern, read] of RULES) {
    const match = scanner.take(pattern);
    if (match && read(scanner, match) !== false) return;
    scanner.at = scanner.start;
  }
  const [character] = scanner.text.slice(scanner.at, scanner.at + 2);
  const hint = HINTS.get(character);
  const shown = /\p{C}/u.test(character) ? "an invisible character" : `"${character}"`;
  scanner.refuse(`${shown} has no meaning in a formula${hint ? `; ${hint}` : ""}`);
}

function checkBrackets(text: string, tokens: Token[]): void {
  const open: number[] = [];
  for (const { text: plain, position } of tokens) {
    if (plain === "(" && open.push(position) > MAX_FORMULA_LEVELS) throw new FormulaError(TOO_DEEP, position);
    if (plain !== ")") continue;
    const opener = open.pop();
    if (opener === undefined || (text[opener] === "|") !== (text[position] === "|"))
      throw new FormulaError("this bracket closes nothing", position);
  }
  if (open.length > 0) throw new FormulaError("this bracket is never closed", open[open.length - 1]);
}

export function tokenize(text: string, scope: Scope): Token[] {
  if (text.length > MAX_FORMULA_LENGTH) {
    throw new FormulaError("the formula is past the limit of 2,000 characters", MAX_FORMULA_LENGTH);
  }
  const scanner = new Scanner(text, scope);
  for (; scanner.at < text.length; scanner.start = scanner.at) readToken(scanner);
  if (scanner.tokens.length === 0) throw new FormulaError("the formula is empty", 0);
  checkBrackets(text, scanner.tokens);
  return scanner.tokens;
}
