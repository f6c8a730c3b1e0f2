import {
  call,
  fold,
  literal,
  namesIn,
  substitute,
  unprimed,
  type Expression,
  type FunctionName,
  type Operator,
} from "./expression.ts";
import { companion } from "./identities.ts";

const ZERO = literal(0);
const ONE = literal(1);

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
    case "cbrt":
      return join("divide", ONE, join("multiply", literal(3), join("power", whole, literal(2))));
    case "log10":
      return join("divide", ONE, join("multiply", u, call("log", literal(10))));
    case "coth":
      return negate(join("power", join("multiply", whole, call("sech", u)), literal(2)));
    case "asin":
    case "atan":
    case "asinh":
    case "acosh":
    case "atanh":
      return join("divide", ONE, companion(name, u));
    case "acos":
      return negate(join("divide", ONE, companion(name, u)));
    case "erf":
      return companion(name, u);
    case "erfc":
      return negate(companion(name, u));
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

/** From the derivatives of the expression's parts. */
function chain(expression: Expression, [dLeft, dRight]: Expression[], variable: string): Expression {
  if (expression.kind === "number") return ZERO;
  if (expression.kind === "name") return expression.name === variable ? ONE : ZERO;
  if (expression.kind === "negate") return negate(dLeft);
  if (expression.kind === "call")
    return join("multiply", outer(expression.name, expression.argument, expression), dLeft);
  const { kind, left, right } = expression;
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

export function derivative(expression: Expression, variable: string): Expression {
  return fold<Expression>(expression, (node, slopes) => chain(node, slopes, variable));
}

/** Writes out m′, m″, … for each m that is defined, as a function of `variable`. The name m itself stays. */
export function withDerivatives(
  expression: Expression,
  definitions: ReadonlyMap<string, Expression>,
  variable: string,
): Expression {
  const values = new Map<string, Expression>();
  for (const { name } of namesIn(expression)) {
    const { base, order } = unprimed(name);
    let value = definitions.get(base);
    for (let k = 1; value && k <= order; k++) {
      const primed = base + "'".repeat(k);
      value = values.get(primed) ?? derivative(value, variable);
      values.set(primed, value);
    }
  }
  return substitute(expression, values);
}
