/** From the formulas in a scene to expressions, and from their surveys to terms. */
import { withDerivatives } from "../math/formula/derivative.ts";
import {
  CONSTANTS,
  FormulaError,
  literal,
  namesIn,
  substitute,
  unprimed,
  type Expression,
} from "../math/formula/expression.ts";
import { parseFormula, type Reading } from "../math/formula/parse.ts";
import type { Survey } from "../math/formula/survey.ts";
import { recent } from "../math/recent.ts";
import { InputError } from "../scene/errors.ts";
import { WALL_VARIABLES } from "../scene/layers.ts";
import type { LayerOf } from "../scene/types.ts";
import type { Term, WrittenBackground } from "./types.ts";

/** What a formula may name, besides pi and e. */
export interface Vocabulary {
  params?: Record<string, number>;
  variables?: string[];
  /** Functions of r, which may have primes. The caller puts their formulas in: see `withDerivatives`. */
  functions?: string[];
}

const parsed = recent<Reading>(64);

/** x, r and f are read alike in every formula, so that one that cannot have them is told so. Throws `InputError`. */
export function readFormula(
  text: string,
  { params = {}, variables = [], functions = [] }: Vocabulary,
  path: string,
): Reading {
  const scope = {
    parameters: Object.keys(params),
    variables: [...new Set(["x", "r", ...variables])],
    functions: [...new Set(["f", ...functions])],
  };
  try {
    return parsed(JSON.stringify([text, scope]), () => parseFormula(text, scope));
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    throw new InputError(path, `${error.message} (character ${error.position + 1})`, error.position);
  }
}

/** Undefined for text that does not parse. */
export function understood(
  text: string,
  params: Vocabulary["params"],
  functions?: string[],
  variables?: string[],
): Reading | undefined {
  try {
    return readFormula(text, { params, functions, variables }, "");
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The variables that the formulas of a background or a layer have besides x and r. */
export function variablesOf(owner: object): string[] {
  return "kind" in owner && owner.kind === "wall" ? WALL_VARIABLES : [];
}

export function usesName(text: string, params: Vocabulary["params"], name: string): boolean {
  const reading = understood(text, params);
  return reading !== undefined && namesIn(reading.expression).some((use) => use.name === name);
}

/** Names with a meaning of their own in one formula or another; none can be a parameter. */
const RESERVED = new Map([
  ["x", "a metric is written in r, not x"],
  ["r", "this background has no radius r"],
  ["f", "only a metric's V can use f and its derivatives"],
]);

/** The names in a formula that need a value, in order of appearance. */
export function freeParameters(expression: Expression): string[] {
  const names = new Set(namesIn(expression).map(({ name }) => name));
  return [...names].filter((name) => !RESERVED.has(unprimed(name).base) && !CONSTANTS.has(name));
}

/** `M r` for the name `Mr`, if each of its letters means something by itself. */
export function asProduct(name: string, params: Vocabulary["params"] = {}): string | undefined {
  const letters = Array.from(name);
  const isKnown = (letter: string): boolean => Object.hasOwn(params, letter) || RESERVED.has(letter);
  return letters.length > 1 && letters.every(isKnown) ? letters.join(" ") : undefined;
}

/** The formula at `${owner}.${field}` with its parameters put in. */
export function boundFormula(text: string, vocabulary: Vocabulary, owner: string, field: string): Expression {
  const { params = {}, variables = [], functions = [] } = vocabulary;
  const path = `${owner}.${field}`;
  const given = [...variables, ...functions];
  const values = new Map<string, Expression>();
  for (const [name, value] of Object.entries(params)) {
    if (RESERVED.has(name) || given.includes(name) || name === "df" || name === "pi")
      throw new InputError(`${owner}.params.${name}`, `"${name}" has a meaning of its own and cannot be a parameter`);
    if (unprimed(name).order === 0) values.set(name, literal(value));
  }
  const { expression } = readFormula(text, vocabulary, path);
  for (const { name, position } of namesIn(expression)) {
    const { base } = unprimed(name);
    if (values.has(name) || given.includes(base) || CONSTANTS.has(name)) continue;
    const product = asProduct(name, params);
    const cause =
      (RESERVED.has(base) && variables.includes("omega")
        ? `a reflectivity is written in omega, not ${name}`
        : RESERVED.get(base)) ??
      `"${name}" has no value; give it one in "params"${product ? `, or write ${product} for a product` : ""}`;
    throw new InputError(path, `${cause} (character ${position + 1})`, position);
  }
  return substitute(expression, values);
}

/** Papers print the multipole as ℓ. It takes the value of an `l` that the formulas have no other use for. */
function withMultipole(texts: string[], params: Vocabulary["params"]): Vocabulary["params"] {
  if (params?.l === undefined || "ell" in params || "ℓ" in params) return params;
  return texts.some((text) => usesName(text, params, "l")) ? params : { ...params, ell: params.l };
}

/** In V, the names f, f′ and f″ are left in. */
export function metricFormulas(spec: { f: string; V: string; params?: Vocabulary["params"] }): {
  f: Expression;
  V: Expression;
} {
  const params = withMultipole([spec.f, spec.V], spec.params);
  return {
    f: boundFormula(spec.f, { params, variables: ["r"] }, "background", "f"),
    V: boundFormula(spec.V, { params, variables: ["r"], functions: ["f"] }, "background", "V"),
  };
}

export function writtenMetric(spec: Parameters<typeof metricFormulas>[0]): WrittenBackground {
  const { f, V } = metricFormulas(spec);
  return { form: "metric", f, V: withDerivatives(V, new Map([["f", f]]), "r") };
}

export function layerFormula({ V, params }: LayerOf<"formula">, variables: string[], owner: string): Expression {
  return boundFormula(V, { params: withMultipole([V], params), variables }, owner, "V");
}

/** Follows every mention of a cut or a wall as a way past a refusal. */
export const CUT_CAVEAT = "but that is another problem: a cut changes the spectrum wholly, however far away it is";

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
