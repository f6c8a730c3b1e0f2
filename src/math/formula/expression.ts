/** A formula as a tree. It is only ever walked, never run as code. */

export const FUNCTIONS = [
  "sqrt",
  "exp",
  "log",
  "abs",
  "sign",
  "sin",
  "cos",
  "tan",
  "sinh",
  "cosh",
  "tanh",
  "sech",
] as const;
export type FunctionName = (typeof FUNCTIONS)[number];
export type Operator = "add" | "subtract" | "multiply" | "divide" | "power";

export type Expression =
  /** `text` is the decimal as written, for arithmetic in more than double precision. */
  | { kind: "number"; value: number; text: string }
  /** `position` is its index in the formula's text. */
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

/** Every use of a name, from left to right. */
export function namesIn(expression: Expression): Name[] {
  if (expression.kind === "number") return [];
  if (expression.kind === "name") return [expression];
  return "argument" in expression
    ? namesIn(expression.argument)
    : [...namesIn(expression.left), ...namesIn(expression.right)];
}

/** Puts expressions in the place of names. They are shared, not copied. */
export function substitute(expression: Expression, values: ReadonlyMap<string, Expression>): Expression {
  if (expression.kind === "number") return expression;
  if (expression.kind === "name") return values.get(expression.name) ?? expression;
  if ("argument" in expression) return { ...expression, argument: substitute(expression.argument, values) };
  return { ...expression, left: substitute(expression.left, values), right: substitute(expression.right, values) };
}
