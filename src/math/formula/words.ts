/** Reads the names, functions and derivatives in a formula, as plain text, Mathematica, Python and LaTeX write them. */
import { CONSTANTS, FUNCTIONS, unprimed } from "./expression.ts";
import { builtin, fromMathematica, isElementary, isGreek, lookalikes } from "./names.ts";
import type { Scanner } from "./scanner.ts";

const MAX_DERIVATIVE = 2;
const DELTAS = new Set(["dirac", "diracdelta", "delta", "δ"]);
const STEPS = new Set(["heaviside", "heavisidetheta", "unitstep", "step", "theta", "θ"]);
const DERIVATIVES = "only f has derivatives here; write them f' and f''";

const WORD = /π|(?:[\p{L}_]|\\\[[A-Za-z]+\])(?:[\p{L}_\d]|\\\[[A-Za-z]+\])*/uy;
const BRACKET = /[([]/y;
/** Letters copied from typeset mathematics: 𝑟, 𝑀, ℎ, ⅇ. */
const STYLED = /[\u{1d400}-\u{1d7cb}ℎⅇ]/gu;
const LOWERED = /[₀-₉₊₋ₐ-ₜᵢ-ᵪ]+/y;
const SUBSCRIPT =
  /_\s*(?:\{((?:[^{}]|\{[^{}]*\})*)\}|(\\(?:mathrm|text\w*)\{[^{}]*\}|\\[a-zA-Z]+|\d+|[+-]|\p{L}(?!\p{L})))/uy;
/** In LaTeX a longer word is taken as a name, unless each of its letters is one. */
const MAX_SPLIT = 3;

function isKnown({ scope }: Scanner, name: string): boolean {
  return [scope.parameters, scope.variables, scope.functions].some((names) => names.includes(name));
}

function emitDerivative(scanner: Scanner, base: string, order: number): void {
  if (!scanner.scope.functions.includes(base)) scanner.refuse(DERIVATIVES);
  if (order > MAX_DERIVATIVE) scanner.refuse(`the highest derivative that a formula can use is ${base}''`);
  scanner.emit("name", base + "'".repeat(order));
}

function refuseCall(scanner: Scanner, name: string): void {
  const lower = name.toLowerCase();
  if (DELTAS.has(lower))
    scanner.refuse(`${name}(…) is a delta function, which a formula cannot hold; add a shell layer instead`);
  if (STEPS.has(lower)) scanner.refuse(`for the step ${name}(u), write (1 + sign(u))/2`);
}

function refuseFunction(scanner: Scanner, name: string): never {
  refuseCall(scanner, name);
  scanner.refuse(
    `unknown function "${name}"; the functions are ${FUNCTIONS.join(", ")} and ln. For a product, write ${name}*(…)`,
  );
}

/** `exact` is false for a spelling that a parameter may have in another form, as `\Lambda` or `r₀`. */
function emitName(scanner: Scanner, written: string, exact: boolean, kind: "function" | "command" = "function"): void {
  const matches = exact ? [] : lookalikes(written, scanner.scope.parameters);
  if (matches.length > 1)
    scanner.refuse(`this could be "${matches[0]}" or "${matches[1]}"; write the one that is meant`);
  const name = matches[0] ?? written;
  const isCall = isElementary(name) && scanner.peek(/\s*(?:[([{]|(?:\^|\*\*)\s*[\d.]+\s*[([{]|[⁰¹²³⁴-⁹]+\s*[([{])/y);
  if (isKnown(scanner, name) && !isCall) return scanner.emit("name", name);
  if (builtin(name)) return scanner.emit(kind, name);
  if (name === "E") return scanner.emit("euler", name);
  if (name === "π" || name === "Pi") return scanner.emit("name", kind === "command" ? "Π" : "pi");
  if (name === "df" || name === "ddf") return emitDerivative(scanner, "f", name.length - 1);
  if (name === "dr" || name === "dx") scanner.refuse(DERIVATIVES);
  if (scanner.peek(kind === "command" ? /\s*(?:\\left\s*)?[([]/y : BRACKET)) {
    refuseCall(scanner, name);
    // A short name before a bracket is a product, as in l(l+1); a long one is meant as a function.
    if ((exact && name.length > 2 && name !== "ell") || name === "Gamma" || name === "Γ") refuseFunction(scanner, name);
  }
  scanner.emit("name", name);
}

/** `_{0}`, `_\mathrm{h}` or `₀`, as the `_0` or `_h` of a name; empty if there is none. */
function takeSubscript(scanner: Scanner): string {
  const lowered = scanner.take(LOWERED);
  if (lowered) return `_${lowered[0].normalize("NFKC").replace("−", "-")}`;
  if (!scanner.peek(/_/y)) return "";
  const [, braced, bare] = scanner.take(SUBSCRIPT) ?? [];
  const label = (braced ?? bare ?? "").replaceAll(/\\(?:mathrm|text\w*|rm)|[\\{}\s]/g, "");
  if (!/^(?:[\p{L}\d]+|[+-])$/u.test(label))
    scanner.refuse("a subscript is a label of letters and digits, in braces if it is long, as in r_{max}");
  return `_${label}`;
}

function emitSymbol(scanner: Scanner, stem: string, kind?: "command"): void {
  const name = stem + takeSubscript(scanner);
  if (builtin(stem) && !builtin(name)) refuseFunction(scanner, name);
  emitName(scanner, name, false, kind);
}

/** Whether, in LaTeX, these letters are so many factors. */
function isProduct(scanner: Scanner, word: string): boolean {
  const letters = /^\p{L}*/u.exec(word)?.[0] ?? "";
  const isName = (name: string): boolean =>
    isKnown(scanner, name) || !!builtin(name) || isGreek(name) || /^(?:Pi|rh|d[rxf]|ddf)$/.test(name);
  if (letters.length < 2 || isName(word) || isName(letters)) return false;
  if (Array.from(letters).every((each) => isKnown(scanner, each) || CONSTANTS.has(each))) return true;
  if (word.length > 2 && word === letters && scanner.peek(BRACKET)) refuseFunction(scanner, word);
  return letters.length <= MAX_SPLIT;
}

function readWord(scanner: Scanner, [written]: string[]): void {
  if (written === "π" || (isKnown(scanner, written) && !scanner.peek(LOWERED))) return emitName(scanner, written, true);
  const plain = (text: string): string => text.replaceAll(STYLED, (letter) => letter.normalize("NFKC"));
  if (written.includes("\\")) {
    const escaped = (_: string, name: string): string =>
      fromMathematica(name) ?? scanner.refuse(`\\[${name}] has no meaning in a formula`);
    return emitName(scanner, written.replaceAll(/\\\[(\w+)\]/g, escaped), false);
  }
  const isTypeset = scanner.isTex || plain(written) !== written;
  if (isTypeset && isProduct(scanner, plain(written))) {
    const [first] = written;
    scanner.at = scanner.start + first.length;
    return emitName(scanner, plain(first), false);
  }
  // The stem stops at a subscript that is written as in print. In plain text, `omega_max` is simply a name.
  const cut = written.search(isTypeset || written.endsWith("_") ? /[_ₐ-ₜᵢ-ᵪ]/ : /[ₐ-ₜᵢ-ᵪ]/);
  const stem = cut > 0 ? written.slice(0, cut) : written;
  if (/\p{Lm}/u.test(stem)) scanner.refuse("write a power that is a letter with ^, as in r^n");
  scanner.at = scanner.start + stem.length;
  if (!isTypeset && cut <= 0 && /^\w+$/.test(stem) && !scanner.peek(LOWERED)) return emitName(scanner, stem, true);
  if (stem.length > 2 && /^\w+$/.test(stem) && !isGreek(stem) && !builtin(stem) && scanner.peek(BRACKET))
    return emitName(scanner, stem, true);
  emitSymbol(scanner, plain(stem));
}

function readCommand(scanner: Scanner, [, name]: string[]): void {
  if (!isGreek(name) && !builtin(name)) scanner.refuse(`\\${name} has no meaning in a formula`);
  if (builtin(name) && !scanner.peek(/_/y)) return scanner.emit("command", name);
  emitSymbol(scanner, name, "command");
}

function readUpright(scanner: Scanner, [, first, second]: string[]): void {
  const name = first ?? second;
  if (name === "e") return scanner.emit("euler", name);
  if (name.length > 2 && !builtin(name) && !isKnown(scanner, name) && scanner.peek(/\s*(?:\\left|[([{])/y))
    refuseFunction(scanner, name);
  emitSymbol(scanner, name, "command");
}

/** A library's function or constant is never a parameter. */
function readQualified(scanner: Scanner, [written, name]: string[]): void {
  if (/^e$/i.test(name)) scanner.emit("euler", name);
  else if (/^pi$/i.test(name)) scanner.emit("name", "pi");
  else if (builtin(name)) scanner.emit("function", name);
  else {
    refuseCall(scanner, name);
    scanner.refuse(`"${written}" is not known; the functions are ${FUNCTIONS.join(", ")} and ln`);
  }
}

function readPrimes(scanner: Scanner, [written]: string[]): void {
  const last = scanner.tokens.pop();
  if (last?.kind !== "name") scanner.refuse(DERIVATIVES);
  const { base, order } = unprimed(last.text);
  scanner.start = last.position;
  emitDerivative(scanner, base, order + (written.normalize("NFKC").match(/['′’]|prime/g)?.length ?? 0));
}

/** It returns false to leave the text to a later rule. */
export type Rule = [pattern: RegExp, read: (scanner: Scanner, match: string[]) => false | void];

const D = String.raw`(?:d|\\partial|\\mathrm\{d\}|\{\\rm d\})`;
const ORDER = String.raw`(?:\^\{?(\d)\}?)?`;
const sticky = (source: string): RegExp => new RegExp(source.replaceAll(" ~", String.raw`\s*`), "y");

/** The first that matches applies. */
export const WORD_RULES: Rule[] = [
  [/['′″’]+|\^\s*(?:\\prime|\{(?:\s*(?:\\prime|'))+\s*\})/y, readPrimes],
  [/Derivative\[(\d)\]\[(\w+)\]/y, (scanner, [, order, base]) => emitDerivative(scanner, base, Number(order))],
  [
    /(?:s(?:p|ympy)\.)?(?:D|Derivative|diff)[[(](\w+)(?:[[(]r[\])])?,\s*(?:r(?:,\s*(\d))?|[{(]r,\s*(\d)[})])[\])]/y,
    (scanner, [, base, order, paired]) => emitDerivative(scanner, base, Number(order ?? paired ?? 1)),
  ],
  [
    sticky(String.raw`\\[dt]?frac\{ ~${D}${ORDER} ~(\w*)(?:\(r\))? ~\}\{ ~${D} ~([rx])${ORDER} ~\}`),
    (scanner, [, order = "1", base, variable, below = "1"]) => {
      if (scanner.isParameter("d") && !scanner.scope.functions.includes(base)) return false;
      if (order !== below || variable !== "r") scanner.refuse(DERIVATIVES);
      return emitDerivative(scanner, base, Number(order));
    },
  ],
  [
    /d(\w+)(?:\(r\))?\s*\/\s*dr(?![\p{L}\p{N}_]|\s*(?:\^|\*\*))/uy,
    (scanner, [, base]) => !scanner.isParameter("dr") && emitDerivative(scanner, base, 1),
  ],
  [
    /(?:(?:np|numpy|jnp|[cm]?math|Math|mp|mpmath|sp|sym|sympy|scipy|special|torch)\.|std::)+([A-Za-z]\w*)/y,
    readQualified,
  ],
  [/\\\[ExponentialE\]/y, (scanner) => scanner.emit("euler", "e")],
  [
    /Subscript\[(?:(\w+)|\\\[(\w+)\]),\s*(\w+)\]/y,
    (scanner, [, stem, escaped, label]) =>
      emitName(scanner, `${stem ?? fromMathematica(escaped) ?? escaped}_${label}`, false),
  ],
  [/\\(?:operatorname|mathrm|text|textrm)\s*\{\s*([A-Za-z]\w*)\s*\}|\{\\rm\s+([A-Za-z]\w*)\s*\}/y, readUpright],
  [
    /\\[dtc]?frac(?![a-zA-Z])/y,
    (scanner) => {
      scanner.emit("command", "frac");
      // \frac12 is a half.
      for (const digit of scanner.take(/\s*\d(?:\s*\d)?/y)?.[0].match(/\d/g) ?? []) scanner.emit("number", digit);
    },
  ],
  [/[√∛]/y, (scanner, [sign]) => scanner.emit("command", sign === "√" ? "sqrt" : "cbrt")],
  [/\\([a-zA-Z]+)/y, readCommand],
  [WORD, readWord],
];
