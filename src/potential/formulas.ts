/** From the formulas in a scene to expressions, and from their surveys to terms. */
import { CONSTANTS, FormulaError, literal, namesIn, substitute, type Expression } from "../math/formula/expression.ts";
import { parseFormula } from "../math/formula/parse.ts";
import type { Survey } from "../math/formula/survey.ts";
import { recent } from "../math/recent.ts";
import { InputError } from "../scene/errors.ts";
import type { Term } from "./types.ts";

const parsed = recent<Expression>(64);

/** Throws `InputError`, with the place of the fault. */
export function readFormula(text: string, path: string): Expression {
  try {
    return parsed(text, (): Expression => parseFormula(text));
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    throw new InputError(path, `${error.message} (character ${error.position + 1})`, error.position);
  }
}

/** Names with a meaning of their own in one formula or another; none can be a parameter. */
const RESERVED = new Map([
  ["x", "a metric is written in r, not x"],
  ["r", "this background has no radius r"],
  ["f", "only a metric's V can use f"],
  ["df", "only a metric's V can use df"],
]);

/** The names in a formula that need a value, in order of appearance. */
export function freeParameters(expression: Expression): string[] {
  const names = new Set(namesIn(expression).map(({ name }: { name: string }): string => name));
  return [...names].filter((name: string): boolean => !RESERVED.has(name) && !CONSTANTS.has(name));
}

/** The formula at `${owner}.${field}` with its parameters put in. Other names must be among `variables`, pi and e. */
export function boundFormula(
  text: string,
  params: Record<string, number> | undefined,
  variables: string[],
  owner: string,
  field: string,
): Expression {
  const path = `${owner}.${field}`;
  const expression = readFormula(text, path);
  const values = new Map<string, Expression>();
  for (const [name, value] of Object.entries(params ?? {})) {
    if (RESERVED.has(name) || name === "pi")
      throw new InputError(`${owner}.params.${name}`, `"${name}" has a meaning of its own and cannot be a parameter`);
    values.set(name, literal(value));
  }
  for (const { name, position } of namesIn(expression)) {
    if (values.has(name) || variables.includes(name) || CONSTANTS.has(name)) continue;
    const cause = RESERVED.get(name) ?? `"${name}" has no value; give it one in "params"`;
    throw new InputError(path, `${cause} (character ${position + 1})`, position);
  }
  return substitute(expression, values);
}

export function refuseFault({ fault }: Survey, owner: string, fields: string[], variable: string): void {
  if (!fault) return;
  const field = fields[fault.output];
  const place = `${variable} = ${Number(fault.x.toPrecision(6))}`;
  throw new InputError(
    `${owner}.${field}`,
    fault.kind === "pole"
      ? `${field} has a pole at ${place}: it is infinite there, and only finite potentials and shells can be solved`
      : `${field} is not a real number at ${place}`,
  );
}

/** One function as terms side by side, divided at its junctions. */
export function dividedTerms(whole: Term, junctions: number[]): Term[] {
  const edges = [whole.from, ...junctions, whole.to];
  return edges
    .slice(1)
    .map((to: number, i: number): Term => ({ ...whole, from: edges[i], to }))
    .filter((term: Term): boolean => term.from < term.to);
}
