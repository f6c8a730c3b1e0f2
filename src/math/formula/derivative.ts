import { literal, type Expression, type FunctionName, type Operator } from "./expression.ts";

const ZERO = literal(0);
const ONE = literal(1);

function call(name: FunctionName, argument: Expression): Expression {
  return { kind: "call", name, argument };
}

function negate(argument: Expression): Expression {
  return argument === ZERO ? ZERO : { kind: "negate", argument };
}

/** Drops the zeros and ones that differentiation leaves, so that constants stay constant. */
function join(kind: Operator, left: Expression, right: Expression): Expression {
  if ((kind === "add" || kind === "subtract") && right === ZERO) return left;
  if (left === ZERO) return kind === "add" ? right : kind === "subtract" ? negate(right) : ZERO;
  if (kind === "multiply" && (right === ZERO || left === ONE)) return right;
  return kind === "multiply" && right === ONE ? left : { kind, left, right };
}

/** The derivative of `whole`, a function of `u`, with respect to `u`. */
function outer(name: FunctionName, u: Expression, whole: Expression): Expression {
  switch (name) {
    case "sqrt":
      return join("divide", literal(0.5), whole);
    case "exp":
      return whole;
    case "log":
      return join("divide", ONE, u);
    case "abs":
      return call("sign", u);
    case "sign":
      return ZERO;
    case "sin":
      return call("cos", u);
    case "cos":
      return negate(call("sin", u));
    case "tan":
      return join("add", ONE, join("multiply", whole, whole));
    case "sinh":
      return call("cosh", u);
    case "cosh":
      return call("sinh", u);
    case "tanh":
      return join("power", call("sech", u), literal(2));
    case "sech":
      return negate(join("multiply", whole, call("tanh", u)));
  }
}

export function derivative(expression: Expression, variable: string): Expression {
  if (expression.kind === "number") return ZERO;
  if (expression.kind === "name") return expression.name === variable ? ONE : ZERO;
  if (expression.kind === "negate") return negate(derivative(expression.argument, variable));
  if (expression.kind === "call") {
    const { name, argument } = expression;
    return join("multiply", outer(name, argument, expression), derivative(argument, variable));
  }
  const { kind, left, right } = expression;
  const dLeft = derivative(left, variable);
  const dRight = derivative(right, variable);
  switch (kind) {
    case "add":
    case "subtract":
      return join(kind, dLeft, dRight);
    case "multiply":
      return join("add", join("multiply", dLeft, right), join("multiply", left, dRight));
    case "divide":
      return join("divide", join("subtract", dLeft, join("multiply", expression, dRight)), right);
    case "power": {
      const lowered: Expression = { kind: "power", left, right: join("subtract", right, ONE) };
      const throughBase = join("multiply", join("multiply", right, lowered), dLeft);
      return join("add", throughBase, join("multiply", join("multiply", expression, call("log", left)), dRight));
    }
  }
}
