/** The shape of a scene, version 1. What needs physics to check is checked by `buildPotential`. */
import * as v from "valibot";
import { LIMITS, grouped } from "./limits.ts";

export const SCENE_VERSION = 1;

const real = v.pipe(
  v.number(),
  v.check(
    (value: number): boolean => Math.abs(value) <= LIMITS.magnitude,
    `must be finite and at most ${LIMITS.magnitude} in size`,
  ),
);
const positive = v.pipe(real, v.gtValue(0, "must be greater than 0"), v.minValue(1e-60, "must be at least 1e-60"));
const whole = v.pipe(v.number(), v.integer("must be a whole number"));
const multipole = v.pipe(
  whole,
  v.minValue(0, "must not be negative"),
  v.maxValue(LIMITS.multipole, `is past the limit of ${grouped(LIMITS.multipole)}`),
);

const position = v.pipe(
  v.strictObject({ r: v.optional(real), x: v.optional(real) }),
  v.guard(
    (at: { r?: number; x?: number }): at is { r: number } | { x: number } =>
      (at.r === undefined) !== (at.x === undefined),
    'give exactly one of "r" and "x"',
  ),
);

const range = v.pipe(
  v.strictTuple([real, real]),
  v.check(([low, high]: [number, number]): boolean => low !== high, "the range is empty: its two ends are equal"),
  v.check(([low, high]: [number, number]): boolean => low <= high, "the range is reversed: give the lower end first"),
);

/** By way of a map, since a record would drop the names `constructor`, `prototype` and `__proto__`. */
const params = v.optional(
  v.pipe(
    v.unknown(),
    v.check((value) => typeof value === "object" && value !== null, "expected an object of names and numbers"),
    v.transform((value) => new Map(Object.entries(value as object))),
    v.map(v.string(), real),
    v.transform((values): Record<string, number> => Object.fromEntries(values)),
  ),
);

export const backgroundSchema = v.variant("kind", [
  v.strictObject({ kind: v.literal("flat") }),
  v.strictObject({ kind: v.literal("poschl-teller"), height: real, width: positive }),
  v.strictObject({ kind: v.literal("regge-wheeler"), rh: positive, l: multipole, s: v.picklist([0, 1, 2]) }),
  v.strictObject({ kind: v.literal("zerilli"), rh: positive, l: multipole }),
  v.strictObject({
    kind: v.literal("metric"),
    f: v.string(),
    V: v.string(),
    params,
  }),
]);

/** A hidden layer stays in the scene and has no effect. */
const common = { hidden: v.optional(v.boolean()) };
const span = { from: position, to: position };

export const layerSchema = v.variant("kind", [
  v.strictObject({ kind: v.literal("outer-cut"), at: position, ...common }),
  v.strictObject({ kind: v.literal("inner-cut"), at: position, ...common }),
  v.strictObject({
    kind: v.literal("staircase"),
    ...span,
    steps: v.pipe(whole, v.minValue(1, "must be at least 1")),
    join: v.picklist(["step", "linear"]),
    ...common,
  }),
  v.strictObject({ kind: v.literal("box"), ...span, height: real, ...common }),
  v.strictObject({ kind: v.literal("shell"), at: position, strength: real, ...common }),
  v.strictObject({
    kind: v.literal("bump"),
    shape: v.picklist(["gaussian", "poschl-teller"]),
    at: position,
    width: positive,
    height: real,
    ...common,
  }),
  v.strictObject({
    kind: v.literal("curve"),
    points: v.pipe(v.array(v.strictTuple([real, real])), v.minLength(2, "a curve needs at least 2 points")),
    join: v.picklist(["linear", "step", "smooth"]),
    ...common,
  }),
  v.strictObject({
    kind: v.literal("formula"),
    ...span,
    V: v.string(),
    params,
    ...common,
  }),
  v.strictObject({
    kind: v.literal("wall"),
    at: position,
    reflectivity: v.pipe(
      real,
      v.check((value: number): boolean => Math.abs(value) <= 1, "must lie between -1 and 1"),
    ),
    ...common,
  }),
]);

export const windowSchema = v.strictObject({ re: range, im: range });

export const sceneSchema = v.strictObject({
  version: v.literal(SCENE_VERSION),
  title: v.optional(v.string()),
  background: backgroundSchema,
  layers: v.optional(v.array(layerSchema), (): [] => []),
  window: v.optional(windowSchema),
  /** What a link restores but the answer does not depend on. Unknown keys are kept. */
  view: v.optional(v.record(v.string(), v.unknown())),
});
