/** Expressions flattened into a list of steps, with shared parts taken once and constants folded. */
import { erf, erfc } from "../erf.ts";
import { CONSTANTS, fold, type Expression, type FunctionName, type Operator } from "./expression.ts";
import { companion, isIntegral, isRewritten, rewritten, type Rewritten } from "./identities.ts";

/** `power` always has a constant exponent, and the functions that are quotients of others never appear. */
export type Operation = Operator | Exclude<FunctionName, Rewritten> | "negate" | "constant" | "input";

export interface Step {
  operation: Operation;
  /** The steps whose results it takes; for an input, `a` is its index. A function's `b` is its `companion`, if any. */
  a: number;
  b: number;
  /** A constant, or a power's exponent. */
  value: number;
  /** How far rounding may have moved a constant. */
  error?: number;
}

export interface Program {
  steps: Step[];
  /** The step that gives each expression. */
  outputs: number[];
}

export function apply({ operation, value }: Step, a: number, b: number): number {
  switch (operation) {
    case "add":
      return a + b;
    case "subtract":
      return a - b;
    case "multiply":
      return a * b;
    case "divide":
      return a / b;
    case "power":
      return value === 2 ? a * a : a ** value;
    case "negate":
      return -a;
    case "sech":
      return 1 / Math.cosh(a);
    case "erf":
      return erf(a);
    case "erfc":
      return erfc(a);
    case "constant":
    case "input":
      return value;
    default:
      return Math[operation](a);
  }
}

/** The error of a step's result, from those of its operands and its own rounding. They add as if independent. */
export function roundingOf(step: Step, result: number, a: number, da: number, b: number, db: number): number {
  const own = (Number.EPSILON / 2) * result;
  switch (step.operation) {
    case "constant":
      return step.error ?? 0;
    case "input":
      return Math.abs(own);
    case "negate":
      return da;
    case "add":
    case "subtract":
      return Math.hypot(own, da, db);
    case "multiply":
      return Math.hypot(own, da * b, db * a);
    case "divide":
      return Math.hypot(own, da / b, (db * result) / b);
    default: {
      const probe = Math.max(da, 1e-8 * Math.abs(a));
      const moved = apply(step, a + probe, b) - result || apply(step, a - probe, b) - result;
      return Math.hypot(own, da > 0 && moved ? (moved * da) / probe : 0);
    }
  }
}

/** Every name in the expressions must be one of `inputs`, or pi or e. */
export function compile(expressions: Expression[], inputs: string[]): Program {
  const steps: Step[] = [];
  const byContent = new Map<string, number>();
  const byNode = new Map<Expression, number>();
  const isConstant = (index: number): boolean => steps[index].operation === "constant";
  const constant = (
    value: number,
    error: number = Number.isSafeInteger(4 * value) ? 0 : (Number.EPSILON / 2) * Math.abs(value),
  ): number => {
    const index = emit("constant", 0, 0, value);
    steps[index].error = Math.max(steps[index].error ?? 0, error);
    return index;
  };
  const emit = (operation: Operation, a: number, b: number = a, value: number = 0): number => {
    const step = { operation, a, b, value, error: 0 };
    if (operation !== "constant" && operation !== "input") {
      if (isConstant(a) && isConstant(b)) {
        const [{ value: first, error: da = 0 }, { value: second, error: db = 0 }] = [steps[a], steps[b]];
        const result = apply(step, first, second);
        const isExact = result === 0 || (da + db === 0 && Number.isSafeInteger(4 * result));
        return constant(result, isExact ? 0 : roundingOf(step, result, first, da, second, db));
      }
      // A term switched off by a zero parameter takes its singularities with it.
      const isZero = (index: number): boolean => isConstant(index) && steps[index].value === 0;
      if ((operation === "multiply" && (isZero(a) || isZero(b))) || (operation === "divide" && isZero(a)))
        return emit("constant", 0);
    }
    const key = `${operation},${a},${b},${value}`;
    if (!byContent.has(key)) byContent.set(key, steps.push(step) - 1);
    return byContent.get(key) as number;
  };
  const translate = (node: Expression, [left, right]: number[]): number => {
    if (node.kind === "number") return constant(node.value);
    if (node.kind === "name") {
      const index = inputs.indexOf(node.name);
      return index >= 0 ? emit("input", index) : constant(CONSTANTS.get(node.name) ?? NaN);
    }
    if (node.kind === "negate") return emit("negate", left);
    if (node.kind === "call") {
      const { name, argument } = node;
      if (isRewritten(name)) return visit(rewritten(name, argument));
      return emit(name, left, isIntegral(name) ? visit(companion(name, argument)) : left);
    }
    if (node.kind !== "power") return emit(node.kind, left, right);
    if (!isConstant(right)) return emit("exp", emit("multiply", right, emit("log", left)));
    return steps[right].value === 0 ? emit("constant", 0, 0, 1) : emit("power", left, left, steps[right].value);
  };
  const visit = (node: Expression): number => fold(node, translate, byNode);
  return pruned({ steps, outputs: expressions.map(visit) });
}

/** Without the steps that no output needs. */
export function pruned({ steps, outputs }: Program): Program {
  const needed = new Set(outputs);
  const isLeaf = ({ operation }: Step): boolean => operation === "constant" || operation === "input";
  for (let index = steps.length - 1; index >= 0; index--) {
    if (needed.has(index) && !isLeaf(steps[index])) needed.add(steps[index].a).add(steps[index].b);
  }
  const renamed: number[] = [];
  const kept: Step[] = [];
  steps.forEach((step: Step, index: number): void => {
    if (needed.has(index))
      renamed[index] = kept.push(isLeaf(step) ? step : { ...step, a: renamed[step.a], b: renamed[step.b] }) - 1;
  });
  return { steps: kept, outputs: outputs.map((index: number): number => renamed[index]) };
}

/** Gives the result of every step, in an array that the next call overwrites. */
export type Evaluator = (first: number, second?: number) => Float64Array;

export function evaluator({ steps }: Program): Evaluator {
  const results = new Float64Array(steps.length);
  return (first: number, second: number = NaN): Float64Array => {
    for (let index = 0; index < steps.length; index++) {
      const step = steps[index];
      results[index] =
        step.operation === "input" ? (step.a === 0 ? first : second) : apply(step, results[step.a], results[step.b]);
    }
    return results;
  };
}

/** The result of every step, and an estimate of its rounding error. */
export function withErrors(
  program: Program,
  first: number,
  second?: number,
): { values: Float64Array; errors: Float64Array } {
  const values = evaluator(program)(first, second);
  const errors = new Float64Array(values.length);
  program.steps.forEach((step, index) => {
    errors[index] = roundingOf(step, values[index], values[step.a], errors[step.a], values[step.b], errors[step.b]);
  });
  return { values, errors };
}
