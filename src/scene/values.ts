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
export const params = v.optional(
  v.pipe(
    v.unknown(),
    v.check((value) => typeof value === "object" && value !== null, "expected an object of names and numbers"),
    v.transform((value) => new Map(Object.entries(value as object))),
    v.map(v.string(), real),
    v.transform((values): Record<string, number> => Object.fromEntries(values)),
  ),
);
