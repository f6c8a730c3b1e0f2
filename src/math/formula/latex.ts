/** An expression as LaTeX, with only the brackets that its meaning needs. */
import type { Expression, FunctionName } from "./expression.ts";

const GREEK_NAMES = (
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega " +
  "Gamma Delta Theta Lambda Xi Sigma Phi Psi Omega eps ell"
).split(" ");
const GREEK_LETTERS = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΣΦΨΩεℓ";

export interface Spelling {
  stem: string;
  subscript: string;
}

function letter(name: string): string {
  return GREEK_LETTERS[GREEK_NAMES.indexOf(name)] ?? name;
}

/** How a name is read: `Lambda` is Λ, `r0` and `r_0` are r₀, and `rh` is the horizon's radius. */
export function spell(name: string): Spelling {
  const parts = /^([^_]+)_(.+)$/u.exec(name) ?? /^(\p{L}+)(\d+)$/u.exec(name) ?? /^(r)(h)$/.exec(name);
  return { stem: letter(parts?.[1] ?? name), subscript: letter(parts?.[2] ?? "") };
}

/** A word is upright, so that the one name `Mr` cannot pass for a product. */
function word(text: string): string {
  return /^([A-Za-zα-ωΓ-Ωℓ]|\d+)$/u.test(text) ? text : `\\text{${text.replaceAll("_", "\\_")}}`;
}

function nameOf(name: string): string {
  if (name === "df") return "{f'}";
  const { stem, subscript } = spell(name);
  return subscript ? `${word(stem)}_{${word(subscript)}}` : word(stem);
}

function numberOf(text: string): string {
  const [mantissa, exponent] = text.split(/e/i);
  if (exponent === undefined) return text;
  return `${mantissa === "1" ? "" : `${mantissa}\\times `}10^{${Number(exponent)}}`;
}

function bracket(latex: string): string {
  return `\\left(${latex}\\right)`;
}

function isSum({ kind }: Expression): boolean {
  return kind === "add" || kind === "subtract";
}

function isAtom(expression: Expression): boolean {
  return expression.kind === "name" || (expression.kind === "number" && /^[\d.]+$/.test(expression.text));
}

/** What follows a minus sign or a factor. */
function operand(expression: Expression): string {
  const latex = toLatex(expression);
  return isSum(expression) || latex.startsWith("-") ? bracket(latex) : latex;
}

function call(name: FunctionName, argument: Expression, power: string = ""): string {
  const inner = toLatex(argument);
  if (name === "sqrt") return `\\sqrt{${inner}}`;
  if (name === "abs") return `\\left|${inner}\\right|`;
  return `\\operatorname{${name === "log" ? "ln" : name}}${power}\\!${bracket(inner)}`;
}

function raised(base: Expression, exponent: Expression): string {
  const slashed = exponent.kind === "divide" && isAtom(exponent.left) && isAtom(exponent.right);
  const power = `^{${slashed ? `${toLatex(exponent.left)}/${toLatex(exponent.right)}` : toLatex(exponent)}}`;
  if (isAtom(base) || (base.kind === "call" && base.name === "abs")) return toLatex(base) + power;
  // sech²(x), but never sin⁻¹(x), which means something else.
  if (base.kind === "call" && base.name !== "sqrt" && /^\^\{\d+\}$/.test(power))
    return call(base.name, base.argument, power);
  return bracket(toLatex(base)) + power;
}

function product(left: Expression, right: Expression): string {
  const first = isSum(left) ? bracket(toLatex(left)) : toLatex(left);
  const second = operand(right);
  // Side by side, 2 and 3 would read as 23, and 2 and ½ as two and a half.
  const needsDot = /^[\d.]/.test(second) || (/\d$/.test(first) && second.startsWith("\\frac"));
  const hasWord = /\\text\{[^}]*\}$/.test(first) || second.startsWith("\\text");
  return `${first}${needsDot ? "\\cdot " : hasWord ? "\\," : " "}${second}`;
}

export function toLatex(expression: Expression): string {
  switch (expression.kind) {
    case "number":
      return numberOf(expression.text);
    case "name":
      return nameOf(expression.name);
    case "negate":
      return `-${operand(expression.argument)}`;
    case "call":
      return call(expression.name, expression.argument);
    case "add": {
      const right = toLatex(expression.right);
      return `${toLatex(expression.left)} + ${right.startsWith("-") ? bracket(right) : right}`;
    }
    case "subtract":
      return `${toLatex(expression.left)} - ${operand(expression.right)}`;
    case "multiply":
      return product(expression.left, expression.right);
    case "divide":
      return `\\frac{${toLatex(expression.left)}}{${toLatex(expression.right)}}`;
    case "power":
      return raised(expression.left, expression.right);
  }
}
