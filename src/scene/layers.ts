/** One description for each kind of layer. Its physics is in `potential/layers/`. */
import * as v from "valibot";
import { choice, number, position, short, type Field, type FormulaText, type PositionField } from "./fields.ts";
import type { Layer, Position, Scene } from "./types.ts";
import * as is from "./values.ts";

/** Where a new layer goes. */
export interface Site {
  /** The position this many background lengths out from the background's centre or horizon. */
  place: (distance: number) => Position;
  /** The same place, as x. */
  x: (distance: number) => number;
  length: number;
  /** The x at which the line begins, as it does at a centre. */
  start?: number;
}

export interface LayerKind<Spec = Layer> {
  label: string;
  /** What it does, in a line. */
  effect: string;
  fields: Field[];
  /** It changes the background, and so does nothing on a flat one. */
  needsBackground?: boolean;
  formulas?(layer: Spec): FormulaText[];
  create: (site: Site) => Spec;
}

/** A hidden layer stays in the scene and has no effect. */
const COMMON = { hidden: v.optional(v.boolean()) };

type Schema<Kind extends string, Shape extends v.ObjectEntries> = v.StrictObjectSchema<
  { kind: v.LiteralSchema<Kind, undefined> } & Shape & typeof COMMON,
  undefined
>;

function layer<const Kind extends string, Shape extends v.ObjectEntries>(
  kind: Kind,
  shape: Shape,
  description: NoInfer<LayerKind<v.InferOutput<Schema<Kind, Shape>>>>,
): typeof description & { schema: Schema<Kind, Shape> } {
  return { ...description, schema: v.strictObject({ kind: v.literal(kind), ...shape, ...COMMON }) };
}

function span(name: string): PositionField[] {
  return [{ ...position("from", `${name} left edge`, "1"), leftward: true }, position("to", `${name} right edge`, "2")];
}

const SPAN = { from: is.position, to: is.position };
const MAX_SEED = 2 ** 32 - 1;
const SEED = v.pipe(
  is.whole,
  v.check((seed) => seed >= 0 && seed <= MAX_SEED, `must lie between 0 and ${MAX_SEED}`),
);
const CUT = position("at", "Cut position", "c", "Cut radius");
const POINTS = v.pipe(v.array(v.strictTuple([is.real, is.real])), v.minLength(2, "a curve needs at least 2 points"));
const REFLECTIVITY = v.pipe(
  v.union([v.number(), v.string()]),
  v.check((value) => typeof value === "string" || Math.abs(value) <= 1, "must lie between -1 and 1"),
);

/** What a reflectivity's formula may name, besides its parameters. */
export const WALL_VARIABLES = ["omega", "ω", "i"];

export const LAYER_KINDS = {
  "outer-cut": layer(
    "outer-cut",
    { at: is.position },
    {
      label: "Outer cut",
      effect: "Removes the background beyond a point.",
      fields: [CUT],
      needsBackground: true,
      create: ({ place }) => ({ kind: "outer-cut", at: place(4) }),
    },
  ),
  "inner-cut": layer(
    "inner-cut",
    { at: is.position },
    {
      label: "Inner cut",
      effect: "Removes the background before a point.",
      fields: [{ ...CUT, leftward: true }],
      needsBackground: true,
      create: ({ place }) => ({ kind: "inner-cut", at: place(0.25) }),
    },
  ),
  box: layer(
    "box",
    { ...SPAN, height: is.real },
    {
      label: "Barrier",
      effect: "Adds a constant between two edges.",
      fields: [...span("Barrier"), number("height", "Barrier height", "V_0", "log", [1e-3, 100], -2)],
      create: ({ place, length }) => ({
        kind: "box",
        from: place(3),
        to: place(4),
        height: short(0.25 / length ** 2),
      }),
    },
  ),
  staircase: layer(
    "staircase",
    { ...SPAN, steps: v.pipe(is.whole, v.minValue(1, "must be at least 1")), join: v.picklist(["step", "linear"]) },
    {
      label: "Staircase",
      effect: "Replaces the background by steps or chords.",
      fields: [
        ...span("Staircase"),
        { ...number("steps", "Steps", "N", "whole", [1, 100]), limits: [1, Infinity] },
        choice("join", "Join", "", [
          ["step", "Steps"],
          ["linear", "Chords"],
        ]),
      ],
      needsBackground: true,
      create: ({ place }) => ({ kind: "staircase", from: place(0.1), to: place(4), steps: 8, join: "step" }),
    },
  ),
  shell: layer(
    "shell",
    { at: is.position, strength: is.real },
    {
      label: "Shell",
      effect: "Adds a delta function.",
      fields: [
        position("at", "Shell position", "s", "Shell radius"),
        number("strength", "Shell strength", "λ", "log", [1e-6, 100], -1),
      ],
      create: ({ place, length }) => ({ kind: "shell", at: place(3), strength: short(0.5 / length) }),
    },
  ),
  bump: layer(
    "bump",
    { shape: v.picklist(["gaussian", "poschl-teller"]), at: is.position, width: is.positive, height: is.real },
    {
      label: "Bump",
      effect: "Adds a smooth bump.",
      fields: [
        position("at", "Bump position", "b", "Bump radius"),
        number("width", "Bump width", "w", "log", [0.05, 20], 1),
        number("height", "Bump height", "ε", "log", [1e-8, 10], -2),
        choice("shape", "Shape", "", [
          ["gaussian", "Gaussian"],
          ["poschl-teller", "Pöschl-Teller"],
        ]),
      ],
      create: ({ place, length }) => ({
        kind: "bump",
        shape: "gaussian",
        at: place(5),
        width: short(0.5 * length),
        height: short(0.1 / length ** 2),
      }),
    },
  ),
  curve: layer(
    "curve",
    { points: POINTS, join: v.picklist(["linear", "step", "smooth"]) },
    {
      label: "Curve",
      effect: "Adds a curve through given points.",
      fields: [
        choice("join", "Join", "", [
          ["linear", "Straight lines"],
          ["step", "Steps"],
          ["smooth", "Spline"],
        ]),
      ],
      create: ({ x, length }) => ({
        kind: "curve",
        points: [
          [x(2), 0],
          [x(3), short(0.25 / length ** 2)],
          [x(4), 0],
        ],
        join: "linear",
      }),
    },
  ),
  formula: layer(
    "formula",
    { from: v.optional(is.position), to: v.optional(is.position), V: v.string(), params: is.params },
    {
      label: "Formula",
      effect: "Adds a formula, between edges or on the whole line.",
      fields: span("Formula"),
      formulas: ({ V }) => [["V", V]],
      create: ({ x, length }) => {
        const [from, to] = [x(2), x(4)];
        const V = `A (x ${from < 0 ? "+" : "-"} ${Math.abs(from)}) (${to} - x)`;
        return {
          kind: "formula",
          from: { x: from },
          to: { x: to },
          V,
          params: { A: short(1 / (length * (to - from)) ** 2) },
        };
      },
    },
  ),
  noise: layer(
    "noise",
    { ...SPAN, amplitude: is.real, length: is.positive, seed: SEED },
    {
      label: "Noise",
      effect: "Adds a smooth random curve.",
      fields: [
        ...span("Noise"),
        number("amplitude", "Noise amplitude", "ε", "log", [1e-8, 1], -2),
        number("length", "Correlation length", "ℓ", "log", [0.05, 10], 1),
        { ...number("seed", "Seed", "seed", "whole", [0, 100]), limits: [0, MAX_SEED] },
      ],
      create: ({ place, length }) => ({
        kind: "noise",
        from: place(0.25),
        to: place(5),
        amplitude: short(0.01 / length ** 2),
        length: short(0.5 * length),
        seed: 1,
      }),
    },
  ),
  wall: layer(
    "wall",
    { at: is.position, reflectivity: REFLECTIVITY, params: is.params },
    {
      label: "Wall",
      effect: "Reflects waves, and removes all to its left.",
      fields: [
        { ...position("at", "Wall position", "w", "Wall radius"), leftward: true },
        { ...number("reflectivity", "Reflectivity", "R", "linear", [-1, 1]), limits: [-1, 1] },
      ],
      formulas: ({ reflectivity }) => (typeof reflectivity === "string" ? [["reflectivity", reflectivity]] : []),
      create: ({ x, length, start = -Infinity }) => ({
        kind: "wall",
        at: { x: start > -Infinity ? x(0.5) : short(x(0.5) - 6 * length) },
        reflectivity: -1,
      }),
    },
  ),
};

/** The fields that a layer has: a formula may lack an edge. */
export function fieldsOf(layer: Layer): Field[] {
  return LAYER_KINDS[layer.kind].fields.filter(
    ({ type, key }) => type !== "position" || Reflect.get(layer, key) !== undefined,
  );
}

export function layerKind({ kind }: Layer): LayerKind {
  return LAYER_KINDS[kind];
}

/** Whether there is a background, and layers in effect, so that the scene can be set beside the background alone. */
export function hasComparison({ background, layers }: Scene): boolean {
  return background.kind !== "flat" && layers.some(({ hidden }) => !hidden);
}
