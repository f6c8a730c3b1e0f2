/** Short ways to read and evaluate a formula in tests. */
import type { Expression } from "../../src/math/formula/expression.ts";
import { parseFormula, type Reading } from "../../src/math/formula/parse.ts";

export const reading = (text: string, parameters: string[] = []): Reading =>
  parseFormula(text, { parameters, variables: ["x", "r"], functions: ["f"] });

export const read = (text: string, parameters?: string[]): Expression => reading(text, parameters).expression;

/** An expression with every bracket written, so that two can be compared. */
export function spelled(node: Expression): string {
  if (node.kind === "number") return String(node.value);
  if (node.kind === "name") return node.name;
  if ("argument" in node) return `${node.kind === "call" ? node.name : "-"}(${spelled(node.argument)})`;
  const operator = { add: "+", subtract: "-", multiply: "*", divide: "/", power: "^" }[node.kind];
  return `((${spelled(node.left)})${operator}(${spelled(node.right)}))`;
}
