/** Words that tell one entry from the next: most recent work has a preset's title. */
import { BACKGROUND_KINDS, LAYER_KINDS } from "../../scene/fields.ts";
import type { Layer, Scene } from "../../scene/types.ts";

const LAYERS_NAMED = 3;

export function titleOf({ title }: Scene): string {
  return title?.trim() || "Custom scene";
}

function describeLayer(layer: Layer): string {
  const label = LAYER_KINDS[layer.kind].label.toLowerCase();
  if (!("at" in layer)) return label;
  const [axis, value] = layer.at.r === undefined ? ["x", layer.at.x] : ["r", layer.at.r];
  return `${label} at ${axis}\u00a0=\u00a0${String(Number(value?.toPrecision(4))).replace("-", "−")}`;
}

export function describeScene({ background, layers }: Scene): string {
  const parts = layers.length > LAYERS_NAMED ? [`${layers.length} layers`] : layers.map(describeLayer);
  return [BACKGROUND_KINDS[background.kind].label, ...parts].join(", ");
}

export function describeTime(time: number): string {
  return new Date(time).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
}
