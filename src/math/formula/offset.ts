/**
 * A program of one input, run at origin + offset so that sums which vanish at the origin keep their digits: beside each
 * value goes its change since the origin, by formulas that do not cancel.
 */
import { apply, roundingOf, type Program, type Step } from "./program.ts";

/** A sum within this many roundings of 0 at the origin is taken to vanish there. */
const VANISHING = 8;

/** The change in a step's result, from its value `base` at the origin and its operands' values there and changes. */
function changeOf({ operation, value }: Step, base: number, a: number, da: number, b: number, db: number): number {
  switch (operation) {
    case "negate":
      return -da;
    case "multiply":
      return da * (b + db) + a * db;
    case "divide":
      return (da - base * db) / (b + db);
    case "power":
      return value === 2 ? da * (2 * a + da) : base * Math.expm1(value * Math.log1p(da / a));
    case "sqrt":
      return da / (base + Math.sqrt(a + da));
    case "exp":
      return base * Math.expm1(da);
    case "log":
      return Math.log1p(da / a);
    case "atan":
      return Math.atan2(da, 1 + a * (a + da));
    case "tanh":
      return Math.sinh(da) / (Math.cosh(a) * Math.cosh(a + da));
    default:
      return NaN;
  }
}

export interface OffsetEvaluator {
  /** The result of every step, in an array that the next call overwrites. */
  at: (offset: number) => Float64Array;
  /** Estimates of the errors of those results. */
  errors: (offset: number) => Float64Array;
}

export function offsetEvaluator({ steps }: Program, origin: number): OffsetEvaluator {
  const [bases, baseErrors, changes, values, errors] = Array.from({ length: 5 }, () => new Float64Array(steps.length));
  /** Whether a sum was last taken from its change. */
  const isOffset = new Uint8Array(steps.length);
  steps.forEach((step, index) => {
    const { operation, a, b } = step;
    if (operation === "input") {
      bases[index] = origin;
      return;
    }
    const base = apply(step, bases[a], bases[b]);
    const error = roundingOf(step, base, bases[a], baseErrors[a], bases[b], baseErrors[b]);
    const vanishes = (operation === "add" || operation === "subtract") && Math.abs(base) <= VANISHING * error;
    [bases[index], baseErrors[index]] = vanishes && error < Infinity ? [0, 0] : [base, error];
  });
  const at = (offset: number): Float64Array => {
    for (let index = 0; index < steps.length; index++) {
      const step = steps[index];
      const { operation, a, b } = step;
      const base = bases[index];
      if (operation === "constant") values[index] = base;
      else if (operation === "input") {
        values[index] = origin + offset;
        changes[index] = offset;
      } else if (operation === "add" || operation === "subtract") {
        const sign = operation === "add" ? 1 : -1;
        const parts = Math.abs(base) + Math.abs(changes[a]) + Math.abs(changes[b]);
        isOffset[index] = parts < Math.abs(values[a]) + Math.abs(values[b]) ? 1 : 0;
        changes[index] = changes[a] + sign * changes[b];
        values[index] = isOffset[index] === 1 ? base + changes[index] : values[a] + sign * values[b];
      } else {
        const plain = (values[index] = apply(step, values[a], values[b])) - base;
        const change =
          Math.abs(plain) < Math.abs(base) / 8 || operation === "log"
            ? changeOf(step, base, bases[a], changes[a], bases[b], changes[b])
            : NaN;
        changes[index] = Number.isFinite(change) ? change : plain;
      }
    }
    return values;
  };
  return {
    at,
    errors: (offset) => {
      at(offset);
      steps.forEach((step, index) => {
        const { a, b } = step;
        const share = (k: number): number =>
          Math.abs(changes[k]) * (values[k] === 0 ? 0 : Math.min(1, errors[k] / Math.abs(values[k])));
        const plain = roundingOf(step, values[index], values[a], errors[a], values[b], errors[b]);
        errors[index] = isOffset[index] === 1 ? Math.min(plain, baseErrors[index] + share(a) + share(b)) : plain;
      });
      return errors;
    },
  };
}
