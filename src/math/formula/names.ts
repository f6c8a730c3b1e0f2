/** The names in a formula: which there are, and the spellings that mean the same one. */
import { FUNCTIONS, binary, call, literal, type Expression, type FunctionName } from "./expression.ts";

/** The names that have a meaning where a formula stands. Any other is left for the caller to give one, or refuse. */
export interface Scope {
  /** Each is that parameter, even if it is also `E` or a function. */
  parameters: readonly string[];
  variables: readonly string[];
  /** Functions of r. Each m may be written m, m(r) or m[r], and with primes for its derivatives. */
  functions: readonly string[];
}

const GREEK_NAMES = (
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega " +
  "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega eps ell varepsilon vartheta varphi varrho hbar"
).split(" ");
const GREEK_LETTERS = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩεℓεϑφϱℏ";

export interface Spelling {
  stem: string;
  subscript: string;
}

export function isGreek(name: string): boolean {
  return GREEK_NAMES.includes(name);
}

function letter(name: string): string {
  return GREEK_LETTERS[GREEK_NAMES.indexOf(name)] ?? name;
}

/** How a name is read: `Lambda` is Λ, `r0` and `r_0` are r₀, and `rh` is the horizon's radius. */
export function spell(name: string): Spelling {
  const parts = /^([^_]+)_(.+)$/u.exec(name) ?? /^(\p{L}+)(\d+)$/u.exec(name) ?? /^(r)(h)$/.exec(name);
  return { stem: letter(parts?.[1] ?? name), subscript: letter(parts?.[2] ?? "") };
}

/** Those of `names` that are the same symbol as `name`. A paper may use both ϵ and ε, so a variant is only itself. */
export function lookalikes(name: string, names: readonly string[]): string[] {
  const symbol = (each: string): string => JSON.stringify([spell(each.replaceAll("µ", "μ")), each.startsWith("var")]);
  return names.includes(name) ? [name] : names.filter((each) => symbol(each) === symbol(name));
}

/** What Mathematica's `\[CapitalLambda]` is called here; undefined for one that is no letter of ours. */
export function fromMathematica(name: string): string | undefined {
  if (name === "ScriptL") return "ell";
  const plain = name.startsWith("Capital") ? name.slice("Capital".length) : name.replace("Curly", "var").toLowerCase();
  return isGreek(plain) ? plain : undefined;
}

export interface Builtin {
  arity: number;
  apply: (...values: Expression[]) => Expression;
}

const ONE = literal(1);
const unary = (apply: (u: Expression) => Expression): Builtin => ({ arity: 1, apply });
const named = (name: FunctionName): Builtin => unary((u) => call(name, u));
const reciprocal = (name: FunctionName): Builtin => unary((u) => binary("divide", ONE, call(name, u)));
const ofReciprocal = (name: FunctionName): Builtin => unary((u) => call(name, binary("divide", ONE, u)));
const POWER: Builtin = { arity: 2, apply: (base, exponent) => binary("power", base, exponent) };

const BUILTINS = new Map<string, Builtin>([
  ...FUNCTIONS.map((name): [string, Builtin] => [name, named(name)]),
  ...Object.entries<Builtin>({
    ln: named("log"),
    sgn: named("sign"),
    fabs: named("abs"),
    absolute: named("abs"),
    cuberoot: named("cbrt"),
    sec: reciprocal("cos"),
    csc: reciprocal("sin"),
    csch: reciprocal("sinh"),
    cot: unary((u) => binary("divide", call("cos", u), call("sin", u))),
    asec: ofReciprocal("acos"),
    acsc: ofReciprocal("asin"),
    acot: ofReciprocal("atan"),
    asech: ofReciprocal("acosh"),
    acsch: ofReciprocal("asinh"),
    acoth: ofReciprocal("atanh"),
    log2: unary((u) => binary("divide", call("log", u), call("log", literal(2)))),
    log1p: unary((u) => call("log", binary("add", ONE, u))),
    expm1: unary((u) => binary("subtract", call("exp", u), ONE)),
    square: unary((u) => binary("power", u, literal(2))),
    pow: POWER,
    power: POWER,
    rational: { arity: 2, apply: (top, bottom) => binary("divide", top, bottom) },
  }),
]);

/** In any case of letters, and with `arctan`, `artanh` and `log_10` for `atan`, `atanh` and `log10`. */
export function builtin(name: string): Builtin | undefined {
  return BUILTINS.get(
    name
      .toLowerCase()
      .replace(/^(?:arc|ar(?=\w{3}h$))/, "a")
      .replace(/^log_/, "log"),
  );
}

/** The functions that a parameter could never stand for. Stored scenes that have both rely on the call. */
export function isElementary(name: string): boolean {
  return /^(?:sqrt|exp|log|ln|abs|sign|sinh?|cosh?|tanh?|sech)$/i.test(name);
}
