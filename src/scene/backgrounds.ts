/** One description for each kind of background. Its physics is in `potential/backgrounds/`. */
import * as v from "valibot";
import { choice, number, type Field, type FormulaText } from "./fields.ts";
import { LIMITS } from "./limits.ts";
import type { BackgroundSpec } from "./types.ts";
import * as is from "./values.ts";

export interface BackgroundKind<Spec = BackgroundSpec> {
  label: string;
  /** Its potential; `_` and `^` start a subscript and a superscript. */
  formula?: string;
  fields: Field[];
  /** By key, what a gesture may give a number, where the rest of the background allows less than any. */
  limits?(background: Spec): Record<string, [number, number] | undefined>;
  formulas?(background: Spec): FormulaText[];
  initial: Spec;
}

type Schema<Kind extends string, Shape extends v.ObjectEntries> = v.StrictObjectSchema<
  { kind: v.LiteralSchema<Kind, undefined> } & Shape,
  undefined
>;

function background<const Kind extends string, Shape extends v.ObjectEntries>(
  kind: Kind,
  shape: Shape,
  description: NoInfer<BackgroundKind<v.InferOutput<Schema<Kind, Shape>>>>,
): typeof description & { schema: Schema<Kind, Shape> } {
  return { ...description, schema: v.strictObject({ kind: v.literal(kind), ...shape }) };
}

const HOLE = { rh: is.positive, l: is.multipole };
const REGIONS = v.pipe(
  v.unknown(),
  v.check(
    (regions) => !Array.isArray(regions) || regions.length <= LIMITS.regions,
    `they are past the limit of ${LIMITS.regions} regions`,
  ),
  v.array(
    v.strictObject({ A: v.string(), B: v.optional(v.string()), R: v.optional(v.string()), to: v.optional(is.radius) }),
  ),
  v.minLength(1, "a spacetime needs at least one region"),
);
const FIELD = v.variant("kind", [
  v.strictObject({
    kind: v.literal("scalar"),
    l: is.multipole,
    mass: v.optional(v.pipe(is.real, v.minValue(0, "must not be negative"))),
  }),
  v.strictObject({ kind: v.picklist(["maxwell", "axial", "dirac"]), l: is.multipole }),
]);
/** The least multipole of each field. */
export const LOWEST_L = { scalar: 0, maxwell: 1, axial: 2, dirac: 1 };

const MULTIPOLE = number("l", "Multipole l", "l", "whole", [0, 10]);
const HORIZON = number("rh", "Horizon radius", "r_h", "log", [0.1, 10]);

export const BACKGROUND_KINDS = {
  "regge-wheeler": background(
    "regge-wheeler",
    { ...HOLE, s: v.picklist([0, 1, 2]) },
    {
      label: "Regge-Wheeler",
      formula: "V = (1 − r_h/r) [l(l+1)/r^2 + (1−s^2) r_h/r^3]",
      fields: [
        MULTIPOLE,
        choice("s", "Spin s", "s", [
          [0, "0, scalar"],
          [1, "1, electromagnetic"],
          [2, "2, gravitational"],
        ]),
        HORIZON,
      ],
      limits: ({ s }) => ({ l: [s, Infinity] }),
      initial: { kind: "regge-wheeler", rh: 1, l: 2, s: 2 },
    },
  ),
  zerilli: background("zerilli", HOLE, {
    label: "Zerilli",
    fields: [MULTIPOLE, HORIZON],
    limits: () => ({ l: [2, Infinity] }),
    initial: { kind: "zerilli", rh: 1, l: 2 },
  }),
  "poschl-teller": background(
    "poschl-teller",
    { height: is.real, width: is.positive },
    {
      label: "Pöschl-Teller",
      formula: "V = V_0 sech^2(x/b)",
      fields: [
        number("height", "Peak height", "V_0", "log", [0.01, 100]),
        number("width", "Peak width", "b", "log", [0.1, 10]),
      ],
      initial: { kind: "poschl-teller", height: 1, width: 1 },
    },
  ),
  flat: background("flat", {}, { label: "Flat", formula: "V = 0", fields: [], initial: { kind: "flat" } }),
  metric: background(
    "metric",
    { f: v.string(), V: v.string(), params: is.params },
    {
      label: "Custom metric",
      fields: [],
      formulas: ({ f, V }) => [
        ["f", f],
        ["V", V],
      ],
      initial: { kind: "metric", f: "1 - 2M/r + Q^2/r^2", V: "f*(l(l+1)/r^2 + df/r)", params: { M: 1, Q: 0.5, l: 2 } },
    },
  ),
  spacetime: background(
    "spacetime",
    { regions: REGIONS, field: FIELD, params: is.params, definitions: is.definitions, throat: v.optional(is.radius) },
    {
      label: "Spacetime",
      fields: [],
      limits: ({ field }) => ({ "field.l": [LOWEST_L[field.kind], Infinity], "field.mass": [0, Infinity] }),
      formulas: ({ regions, definitions = {}, throat }) =>
        [
          ...Object.entries(definitions).map(([name, text]) => [`definitions.${name}`, text]),
          ...regions.flatMap((region, k) => Object.entries(region).map(([key, text]) => [`regions.${k}.${key}`, text])),
          ["throat", throat],
        ].filter((each): each is FormulaText => typeof each[1] === "string"),
      initial: { kind: "spacetime", regions: [{ A: "1 - 2M/r" }], field: { kind: "scalar", l: 2 }, params: { M: 1 } },
    },
  ),
};

export function backgroundKind({ kind }: BackgroundSpec): BackgroundKind {
  return BACKGROUND_KINDS[kind];
}
