/** A formula as a tree. It is only ever walked, never run as code. */

export const FUNCTIONS = [
  "sqrt",
  "cbrt",
  "exp",
  "log",
  "log10",
  "abs",
  "sign",
  "sin",
  "cos",
  "tan",
  "asin",
  "acos",
  "atan",
  "sinh",
  "cosh",
  "tanh",
  "sech",
  "coth",
  "asinh",
  "acosh",
  "atanh",
  "erf",
  "erfc",
] as const;
export type FunctionName = (typeof FUNCTIONS)[number];
export type Operator = "add" | "subtract" | "multiply" | "divide" | "power";

export type Expression =
  /** `text` is the decimal as written, for arithmetic in more than double precision. */
  | { kind: "number"; value: number; text: string }
  /** `position` is its index in the formula's text. A derivative's name ends in primes: `f''`. */
  | { kind: "name"; name: string; position: number }
  | { kind: "negate"; argument: Expression }
  | { kind: "call"; name: FunctionName; argument: Expression }
  | { kind: Operator; left: Expression; right: Expression };

export type Name = Extract<Expression, { kind: "name" }>;

export const CONSTANTS: ReadonlyMap<string, number> = new Map([
  ["pi", Math.PI],
  ["e", Math.E],
]);

export class FormulaError extends Error {
  /** The index of the character at fault. */
  readonly position: number;

  constructor(message: string, position: number) {
    super(message);
    this.position = position;
  }
}

export function literal(value: number): Expression {
  return { kind: "number", value, text: String(value) };
}

export function call(name: FunctionName, argument: Expression): Expression {
  return { kind: "call", name, argument };
}

export function binary(kind: Operator, left: Expression, right: Expression): Expression {
  return { kind, left, right };
}

function partsOf(node: Expression): Expression[] {
  return "argument" in node ? [node.argument] : "left" in node ? [node.left, node.right] : [];
}

/**
 * Combines each node with the results for its parts, from left to right, and a shared part only once.
 * It keeps its own stack: the second derivative of a long product is thousands of levels deep.
 */
export function fold<Result>(
  expression: Expression,
  combine: (node: Expression, parts: Result[]) => Result,
  done: Map<Expression, Result> = new Map(),
): Result {
  const stack = [expression];
  for (let node = stack.at(-1); node; node = stack.at(-1)) {
    const parts = partsOf(node);
    const waiting = parts.find((part) => !done.has(part));
    if (waiting) {
      stack.push(waiting);
      continue;
    }
    if (!done.has(node))
      done.set(
        node,
        combine(
          node,
          parts.map((part) => done.get(part) as Result),
        ),
      );
    stack.pop();
  }
  return done.get(expression) as Result;
}

/** The node with these parts in the place of its own. */
export function withParts(node: Expression, [first, second]: Expression[]): Expression {
  if ("argument" in node) return { ...node, argument: first };
  return "left" in node ? { ...node, left: first, right: second } : node;
}

/** Every use of a name, from left to right. */
export function namesIn(expression: Expression): Name[] {
  const names: Name[] = [];
  fold(expression, (node) => node.kind === "name" && names.push(node));
  return names;
}

/** Puts expressions in the place of names. They are shared, not copied. */
export function substitute(expression: Expression, values: ReadonlyMap<string, Expression>): Expression {
  return fold<Expression>(expression, (node, parts) =>
    node.kind === "name" ? (values.get(node.name) ?? node) : withParts(node, parts),
  );
}

/** `f''` is the derivative of order 2 of `f`. */
export function unprimed(name: string): { base: string; order: number } {
  const base = name.replace(/'+$/, "");
  return { base, order: name.length - base.length };
}
