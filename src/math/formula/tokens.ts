/** Splits a formula into the few kinds of token that we allow, each with its place in the text. */
import { FUNCTIONS, FormulaError } from "./expression.ts";

export const MAX_FORMULA_LENGTH = 2_000;
export const MAX_FORMULA_LEVELS = 64;

export interface Token {
  kind: "number" | "name" | "function" | "symbol";
  text: string;
  position: number;
}

const PATTERN = /\s+|((?:\d+\.?\d*|\.\d+)(?:[eE][-+−]?\d+)?)|(π|[\p{L}_][\p{L}_\d]*)|(\*\*|\S)/uy;

/** Spellings met in papers and other programs. */
const SYMBOLS = new Map(
  Object.entries({
    "**": "^",
    "−": "-",
    "–": "-",
    "·": "*",
    "⋅": "*",
    "×": "*",
    "÷": "/",
    "[": "(",
    "]": ")",
    "{": "(",
    "}": ")",
  }),
);
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const HINTS = new Map(
  Object.entries({
    "|": "write abs(…) for a modulus",
    ",": "functions take one argument, and decimals are written with a point",
    "=": "give only the right-hand side",
    "'": "write df for the derivative of f",
  }),
);
const DELTAS = new Set(["dirac", "diracdelta", "delta", "δ"]);
const STEPS = new Set(["heaviside", "heavisidetheta", "unitstep", "step", "theta", "θ"]);

function nameToken(name: string, position: number, called: boolean): Token {
  const lower = name.toLowerCase();
  const known = lower === "ln" ? "log" : lower;
  if ((FUNCTIONS as readonly string[]).includes(known)) return { kind: "function", text: known, position };
  if (called && DELTAS.has(lower)) {
    throw new FormulaError(
      `${name}(…) is a delta function, which a formula cannot hold; add a shell layer instead`,
      position,
    );
  }
  if (called && STEPS.has(lower)) throw new FormulaError(`for the step ${name}(u), write (1 + sign(u))/2`, position);
  // A short name before a bracket is a product, as in l(l+1); a long one is meant as a function.
  if (called && name.length > 2 && name !== "ell") {
    throw new FormulaError(
      `unknown function "${name}"; the functions are ${FUNCTIONS.join(", ")} and ln. For a product, write ${name}*(…)`,
      position,
    );
  }
  return { kind: "name", text: name === "π" || name === "Pi" ? "pi" : name, position };
}

function scan(text: string): Token[] {
  const tokens: Token[] = [];
  PATTERN.lastIndex = 0;
  for (let match = PATTERN.exec(text); match; match = PATTERN.exec(text)) {
    const [, number, name, symbol] = match;
    const position = match.index;
    if (number !== undefined) {
      const plain = number.replace("−", "-");
      if (!Number.isFinite(Number(plain))) throw new FormulaError(`the number ${number} is too large`, position);
      if (tokens.at(-1)?.kind === "number" && !SUPERSCRIPTS.includes(text[position - 1])) {
        throw new FormulaError("two numbers in a row; an operator is missing", position);
      }
      tokens.push({ kind: "number", text: plain, position });
    } else if (name !== undefined) {
      tokens.push(nameToken(name, position, /^[([]/.test(text.slice(PATTERN.lastIndex))));
    } else if (symbol !== undefined && SUPERSCRIPTS.includes(symbol)) {
      const digit = String(SUPERSCRIPTS.indexOf(symbol));
      if (position > 0 && SUPERSCRIPTS.includes(text[position - 1])) tokens[tokens.length - 1].text += digit;
      else tokens.push({ kind: "symbol", text: "^", position }, { kind: "number", text: digit, position });
    } else if (symbol !== undefined) {
      const plain = SYMBOLS.get(symbol) ?? symbol;
      const hint = HINTS.get(symbol);
      if (!"+-*/^()".includes(plain))
        throw new FormulaError(`"${symbol}" has no meaning in a formula${hint ? `; ${hint}` : ""}`, position);
      tokens.push({ kind: "symbol", text: plain, position });
    }
  }
  return tokens;
}

/** For each opening bracket, the index of the token that closes it. */
function matchBrackets(tokens: Token[]): Map<number, number> {
  const closers = new Map<number, number>();
  const open: number[] = [];
  tokens.forEach(({ text, position }: Token, index: number): void => {
    if (text === "(" && open.push(index) > MAX_FORMULA_LEVELS) {
      throw new FormulaError(`the formula is nested past the limit of ${MAX_FORMULA_LEVELS} levels`, position);
    }
    if (text !== ")") return;
    const opener = open.pop();
    if (opener === undefined) throw new FormulaError("this bracket closes nothing", position);
    closers.set(opener, index);
  });
  if (open.length > 0) throw new FormulaError("this bracket is never closed", tokens[open[open.length - 1]].position);
  return closers;
}

export function tokenize(text: string): Token[] {
  if (text.length > MAX_FORMULA_LENGTH) {
    throw new FormulaError("the formula is past the limit of 2,000 characters", MAX_FORMULA_LENGTH);
  }
  const tokens = scan(text);
  if (tokens.length === 0) throw new FormulaError("the formula is empty", 0);
  let closers = matchBrackets(tokens);
  for (let index = 0; index < tokens.length; index++) {
    const { kind, text: name, position } = tokens[index];
    if (kind !== "function" || closers.has(index + 1)) continue;
    const end = closers.get(index + 3);
    if (end === undefined || tokens[index + 1].text !== "^" || tokens[index + 2].kind !== "number") {
      throw new FormulaError(`${name} needs its argument in brackets, as in ${name}(x)`, position);
    }
    // sech^2(x) is sech(x)^2.
    tokens.splice(end - 1, 0, ...tokens.splice(index + 1, 2));
    closers = matchBrackets(tokens);
  }
  return tokens;
}
