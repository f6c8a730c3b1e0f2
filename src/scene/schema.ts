/** The shape of a scene, version 1. What needs physics to check is checked by `buildPotential`. */
import * as v from "valibot";
import { BACKGROUND_KINDS } from "./backgrounds.ts";
import { LAYER_KINDS } from "./layers.ts";
import { real } from "./values.ts";

export const SCENE_VERSION = 1;

const range = v.pipe(
  v.strictTuple([real, real]),
  v.check(([low, high]: [number, number]): boolean => low !== high, "the range is empty: its two ends are equal"),
  v.check(([low, high]: [number, number]): boolean => low <= high, "the range is reversed: give the lower end first"),
);

export const backgroundSchema = v.variant(
  "kind",
  Object.values(BACKGROUND_KINDS).map(({ schema }) => schema),
);
export const layerSchema = v.variant(
  "kind",
  Object.values(LAYER_KINDS).map(({ schema }) => schema),
);
export const windowSchema = v.strictObject({ re: range, im: range });

export const sceneSchema = v.strictObject({
  version: v.literal(SCENE_VERSION),
  title: v.optional(v.string()),
  background: backgroundSchema,
  layers: v.optional(v.array(layerSchema), (): [] => []),
  window: v.optional(windowSchema),
  /** Which root k of ω² − μ² a massive field takes far out. */
  sheet: v.optional(v.picklist(["ringing", "bound"])),
  /** What a link restores but the answer does not depend on. Unknown keys are kept. */
  view: v.optional(v.record(v.string(), v.unknown())),
});
