/** The kinds of value that a scene holds. */
import * as v from "valibot";
import { LIMITS, grouped } from "./limits.ts";

export const real = v.pipe(
  v.number(),
  v.check(
    (value: number): boolean => Math.abs(value) <= LIMITS.magnitude,
    `must be finite and at most ${LIMITS.magnitude} in size`,
  ),
);
export const positive = v.pipe(
  real,
  v.gtValue(0, "must be greater than 0"),
  v.minValue(1e-60, "must be at least 1e-60"),
);
export const whole = v.pipe(v.number(), v.integer("must be a whole number"));
export const multipole = v.pipe(
  whole,
  v.minValue(0, "must not be negative"),
  v.maxValue(LIMITS.multipole, `is past the limit of ${grouped(LIMITS.multipole)}`),
);

export const position = v.pipe(
  v.strictObject({ r: v.optional(real), x: v.optional(real) }),
  v.guard(
    (at: { r?: number; x?: number }): at is { r: number } | { x: number } =>
      (at.r === undefined) !== (at.x === undefined),
    'give exactly one of "r" and "x"',
  ),
);

/** By way of a map, since a record would drop the names `constructor`, `prototype` and `__proto__`. */
function named<Value>(value: v.GenericSchema<Value>, what: string): v.GenericSchema<unknown, Record<string, Value>> {
  return v.pipe(
    v.unknown(),
    v.check((each) => typeof each === "object" && each !== null, `expected an object of names and ${what}`),
    v.transform((each) => new Map(Object.entries(each as object))),
    v.map(v.string(), value),
    v.transform((values): Record<string, Value> => Object.fromEntries(values)),
  );
}

export const params = v.optional(named(real, "numbers"));

export const definitions = v.optional(
  v.pipe(
    named(v.string(), "formulas"),
    v.check(
      (each) => Object.keys(each).length <= LIMITS.definitions,
      `they are past the limit of ${LIMITS.definitions} definitions`,
    ),
  ),
);

/** A number, or a formula in the parameters. */
export const radius = v.union([real, v.string()]);
