/** Parts of a metric that die exponentially in r. They would explode in complex r, so a path sheds them first. */
import { Arithmetic, fromDouble, toDouble } from "../../math/extended/index.ts";
import { binary, literal, namesIn, substitute, withParts, type Expression } from "../../math/formula/expression.ts";
import type { Metric } from "./spacetime.ts";
import { valueAtRadius } from "./precision.ts";
import { Tape } from "./tape.ts";

/** An exponent past SATURATED at FAR scales grows without bound. */
const FAR = 1e9;
const SATURATED = 300;
const ROUGH = new Arithmetic(64);

function exponentOf(part: Expression): Expression | undefined {
  if (part.kind === "call") {
    if (part.name === "erf" || part.name === "erfc") return binary("multiply", part.argument, part.argument);
    return /^(?:exp|sinh|cosh|tanh|sech|coth)$/.test(part.name) ? part.argument : undefined;
  }
  if (part.kind !== "power" || !namesIn(part.right).some(({ name }) => name === "r")) return undefined;
  return { kind: "multiply", left: part.right, right: { kind: "call", name: "log", argument: part.left } };
}

export interface Transients {
  /** By how many e-folds the slowest has died at r; Infinity if there are none. */
  folds: (r: number) => number;
  /** The metric with each held at its value at r. */
  heldAt: (r: number) => Metric;
}

/** `scale` is a length of the metric, with the sign of r at the far end. */
export function transientsOf(metric: Metric, scale: number): Transients {
  const sizes: ((r: number) => number)[] = [];
  const held: Expression = { kind: "name", name: "held", position: 0 };
  const mark = (part: Expression): Expression => {
    if (part.kind === "number" || part.kind === "name") return part;
    const exponent = exponentOf(part);
    if (exponent) {
      const tape = new Tape(ROUGH, substitute(exponent, new Map([["f", metric.f]])));
      const size = (r: number): number => Math.abs(toDouble(valueAtRadius(tape, fromDouble(r))));
      if (size(FAR * scale) > SATURATED) {
        const isRatio = part.kind === "call" && (part.name === "tanh" || part.name === "coth");
        sizes.push(isRatio ? (r: number): number => 2 * size(r) : size);
        return substitute(part, new Map([["r", held]]));
      }
    }
    return withParts(part, "argument" in part ? [once(part.argument)] : [once(part.left), once(part.right)]);
  };
  const marked = new Map<Expression, Expression>();
  const once = (part: Expression): Expression =>
    marked.get(part) ?? (marked.set(part, mark(part)).get(part) as Expression);
  const [f, V] = [once(metric.f), once(metric.V)];
  return {
    folds: (r: number): number => Math.min(...sizes.map((size: (r: number) => number): number => size(r))),
    heldAt: (r: number): Metric => {
      const value = new Map([["held", literal(r)]]);
      return { f: substitute(f, value), V: substitute(V, value) };
    },
  };
}
