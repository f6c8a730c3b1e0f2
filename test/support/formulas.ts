/** Short ways to read and evaluate a formula in tests. */
import { readFileSync } from "node:fs";
import type { Expression } from "../../src/math/formula/expression.ts";
import { parseFormula, type Reading } from "../../src/math/formula/parse.ts";
import type { Scene } from "../../src/scene/types.ts";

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

/** From beside the real axis at x, a little way up, and then by (re, im). */
function path(x: number, re: number, im: number): [number, number][] {
  const steps = Array.from({ length: 30 }, (_, k): [number, number] => [x + (re * k) / 29, 0.3 + (im * k) / 29]);
  return [[x, 0.01], [x, 0.15], ...steps];
}

/** Formulas that equal x on the whole of a path only if their branches are followed. */
export const BRANCHES: [string, [number, number][]][] = [
  ["asin(sin(x))", path(0.5, 8, 0)],
  ["acos(cos(x))", path(0.5, -8, 0)],
  ["atan(tan(x))", path(0.5, 8, 0)],
  ["asinh(sinh(x))", path(-0.5, 0, 8)],
  ["acosh(cosh(x))", path(0.5, 0, 8)],
  ["atanh(tanh(x))", path(0.5, 0, 8)],
  ["cbrt(x^3)", path(-2, 4, 1)],
  ["log10(10^x)", path(0.5, 0, 8)],
];

/** The lines of test/fixtures/formulas.txt, each as a scene and its twin with every bracket written. */
export const SPELLINGS = readFileSync(new URL("../fixtures/formulas.txt", import.meta.url), "utf8")
  .split(/\r?\n/)
  .filter((line) => line.includes(" | ") && !line.startsWith("#"))
  .map((line) => {
    const [head, text, plain] = line.split(" | ");
    const field = head.at(-1) as "f" | "V";
    const sceneWith = (formula: string): Scene => ({
      version: 1,
      background: {
        kind: "metric",
        f: "1 - 2*M/r",
        V: "f*(l*(l+1)/r^2 + df/r)",
        [field]: formula,
        params: { M: 1, l: 2, Lambda: 0.02, a: 0.1 },
      },
      layers: [],
      window: { re: [0.1, 0.8], im: [-0.2, 0] },
    });
    return { field, text, plain, doubtful: head.startsWith("?"), scene: sceneWith(text), twin: sceneWith(plain) };
  });
