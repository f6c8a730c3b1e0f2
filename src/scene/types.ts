import type * as v from "valibot";
import type { backgroundSchema, layerSchema, sceneSchema, windowSchema } from "./schema.ts";

/** One problem. Presets, links, files, history, worker messages and the library all carry this. */
export type Scene = v.InferOutput<typeof sceneSchema>;
export type BackgroundSpec = v.InferOutput<typeof backgroundSchema>;
export type Layer = v.InferOutput<typeof layerSchema>;
/** A rectangle of the complex ω plane; its edge counts as inside. */
export type Window = v.InferOutput<typeof windowSchema>;
export type Position = { r: number } | { x: number };

export type BackgroundOf<Kind extends BackgroundSpec["kind"]> = Extract<BackgroundSpec, { kind: Kind }>;
export type LayerOf<Kind extends Layer["kind"]> = Extract<Layer, { kind: Kind }>;
