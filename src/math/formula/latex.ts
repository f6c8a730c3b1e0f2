/** An expression as LaTeX, with only the brackets that its meaning needs. */
import { unprimed, type Expression, type FunctionName } from "./expression.ts";
import { spell } from "./names.ts";

/** Fractions, powers and brackets nested deeper than this are written in one line: a typesetter recurses on each. */
const MAX_NESTING = 12;
const NAMES: Partial<Record<FunctionName, string>> = {
  log: "ln",
  log10: "log_{10}",
  asin: "arcsin",
  acos: "arccos",
  atan: "arctan",
  asinh: "arsinh",
  acosh: "arcosh",
  atanh: "artanh",
};

/** A word is upright, so that the one name `Mr` cannot pass for a product. */
function word(text: string): string {
  return /^([A-Za-zα-ωΓ-Ωℓ]|\d+)$/u.test(text) ? text : `\\text{${text.replaceAll("_", "\\_")}}`;
}

function nameOf(name: string): string {
  const { base, order } = unprimed(name);
  if (order > 0) return `{${nameOf(base)}${"'".repeat(order)}}`;
  const { stem, subscript } = spell(name);
  return subscript ? `${word(stem)}_{${word(subscript)}}` : word(stem);
}

function numberOf(text: string): string {
  const [mantissa, exponent] = text.split(/e/i);
  if (exponent === undefined) return text;
  return `${mantissa === "1" ? "" : `${mantissa}\\times `}10^{${Number(exponent)}}`;
}

function bracket(latex: string, depth: number): string {
  return depth < MAX_NESTING ? `\\left(${latex}\\right)` : `(${latex})`;
}

function isSum({ kind }: Expression): boolean {
  return kind === "add" || kind === "subtract";
}

function isAtom(expression: Expression): boolean {
  return expression.kind === "name" || (expression.kind === "number" && /^[\d.]+$/.test(expression.text));
}

/** What follows a minus sign or a factor. */
function operand(expression: Expression, depth: number): string {
  return isSum(expression) || startsNegative(expression) ? enclosed(expression, depth) : written(expression, depth);
}

function startsNegative(expression: Expression): boolean {
  let first = expression;
  while (first.kind === "add" || first.kind === "subtract" || (first.kind === "multiply" && !isSum(first.left)))
    first = first.left;
  return first.kind === "negate";
}

function enclosed(expression: Expression, depth: number): string {
  return isAtom(expression) ? written(expression, depth) : bracket(written(expression, depth + 1), depth);
}

function call(name: FunctionName, argument: Expression, depth: number, power: string = ""): string {
  const inner = written(argument, depth + 1);
  if (depth < MAX_NESTING) {
    if (name === "sqrt") return `\\sqrt{${inner}}`;
    if (name === "cbrt") return `\\sqrt[3]{${inner}}`;
    if (name === "abs") return `\\left|${inner}\\right|`;
  }
  const operator = (NAMES[name] ?? name).replace(/^[a-z]+/, "\\operatorname{$&}");
  return `${operator}${power}\\!${bracket(inner, depth)}`;
}

function raised(base: Expression, exponent: Expression, depth: number): string {
  if (depth >= MAX_NESTING) return `${enclosed(base, depth)}\\text{\\textasciicircum}${enclosed(exponent, depth)}`;
  const slashed = exponent.kind === "divide" && isAtom(exponent.left) && isAtom(exponent.right);
  const power = `^{${slashed ? `${toLatex(exponent.left)}/${toLatex(exponent.right)}` : written(exponent, depth + 1)}}`;
  if (base.kind === "call" && base.name === "abs") return written(base, depth) + power;
  // sech²(x), but never sin⁻¹(x), which means something else.
  if (base.kind === "call" && base.name !== "sqrt" && base.name !== "cbrt" && /^\^\{\d+\}$/.test(power))
    return call(base.name, base.argument, depth, power);
  return enclosed(base, depth) + power;
}

function product(left: Expression, right: Expression, depth: number): string {
  const first = isSum(left) ? enclosed(left, depth) : written(left, depth);
  const second = operand(right, depth);
  // Side by side, 2 and 3 would read as 23, and 2 and ½ as two and a half.
  const needsDot = /^[\d.]/.test(second) || (/\d$/.test(first) && second.startsWith("\\frac"));
  const hasWord = /\\text\{[^}]*\}$/.test(first) || second.startsWith("\\text");
  return `${first}${needsDot ? "\\cdot " : hasWord ? "\\," : " "}${second}`;
}

function quotient(left: Expression, right: Expression, depth: number): string {
  if (depth < MAX_NESTING) return `\\frac{${written(left, depth + 1)}}{${written(right, depth + 1)}}`;
  return `(${isSum(left) ? enclosed(left, depth) : written(left, depth)}/${enclosed(right, depth)})`;
}

/** `depth` counts the groups that the expression stands in. */
function written(expression: Expression, depth: number): string {
  switch (expression.kind) {
    case "number":
      return numberOf(expression.text);
    case "name":
      return nameOf(expression.name);
    case "negate":
      return `-${operand(expression.argument, depth)}`;
    case "call":
      return call(expression.name, expression.argument, depth);
    case "add": {
      const { left, right } = expression;
      return `${written(left, depth)} + ${startsNegative(right) ? enclosed(right, depth) : written(right, depth)}`;
    }
    case "subtract":
      return `${written(expression.left, depth)} - ${operand(expression.right, depth)}`;
    case "multiply":
      return product(expression.left, expression.right, depth);
    case "divide":
      return quotient(expression.left, expression.right, depth);
    case "power":
      return raised(expression.left, expression.right, depth);
  }
}

export function toLatex(expression: Expression): string {
  return written(expression, 0);
}
