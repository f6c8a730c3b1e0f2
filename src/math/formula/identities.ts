/** Functions in terms of simpler ones, stated once for every way in which a formula is evaluated. */
import { binary, call, fold, literal, withParts, type Expression } from "./expression.ts";

const ONE = literal(1);

export type Rewritten = "tan" | "coth" | "log10";

export function isRewritten(name: string): name is Rewritten {
  return name === "tan" || name === "coth" || name === "log10";
}

/** As a quotient, which shows where the poles are. */
export function rewritten(name: Rewritten, u: Expression): Expression {
  if (name === "tan") return binary("divide", call("sin", u), call("cos", u));
  if (name === "coth") return binary("divide", ONE, call("tanh", u));
  return binary("divide", call("log", u), call("log", literal(10)));
}

/** The functions that are integrals of elementary ones. */
const INTEGRALS = ["asin", "acos", "atan", "asinh", "acosh", "atanh", "erf", "erfc"] as const;
export type Integral = (typeof INTEGRALS)[number];

export function isIntegral(name: string): name is Integral {
  return (INTEGRALS as readonly string[]).includes(name);
}

/**
 * The derivative of erf, or the reciprocal of an inverse function's; for erfc and acos, without its minus sign.
 * Its zeros are the function's singular points, and its root carries the branch along a path.
 */
export function companion(name: Integral, u: Expression): Expression {
  const square = binary("multiply", u, u);
  // In factors, 1 − u² keeps its digits beside u = ±1.
  const complement = binary("multiply", binary("subtract", ONE, u), binary("add", ONE, u));
  switch (name) {
    case "asin":
    case "acos":
      return call("sqrt", complement);
    case "acosh":
      return call("sqrt", { kind: "negate", argument: complement });
    case "atanh":
      return complement;
    case "atan":
      return binary("add", ONE, square);
    case "asinh":
      return call("sqrt", binary("add", ONE, square));
    case "erf":
    case "erfc": {
      const height = binary("divide", literal(2), call("sqrt", { kind: "name", name: "pi", position: 0 }));
      return binary("multiply", height, call("exp", { kind: "negate", argument: square }));
    }
  }
}

function isOne(node: Expression): boolean {
  return node.kind === "number" && node.value === 1;
}

/** u, of √(1 + u) however it is spelled. */
function underRoot(node: Expression): Expression | undefined {
  const isHalf = node.kind === "power" && node.right.kind === "number" && node.right.value === 0.5;
  const sum = isHalf ? node.left : node.kind === "call" && node.name === "sqrt" ? node.argument : undefined;
  if (sum?.kind === "subtract" && isOne(sum.left)) return { kind: "negate", argument: sum.right };
  return sum?.kind === "add" ? (isOne(sum.left) ? sum.right : isOne(sum.right) ? sum.left : undefined) : undefined;
}

/** With √(1 + u) − 1 written as u / (√(1 + u) + 1), which keeps its digits at weak coupling. */
export function rationalised(expression: Expression): Expression {
  return fold<Expression>(expression, (original, parts) => {
    const node = withParts(original, parts);
    if (node.kind !== "subtract") return node;
    const root = isOne(node.left) ? node.right : isOne(node.right) ? node.left : undefined;
    const u = root && underRoot(root);
    if (!root || !u) return node;
    const excess = binary("divide", u, binary("add", root, ONE));
    return root === node.left ? excess : { kind: "negate", argument: excess };
  });
}
