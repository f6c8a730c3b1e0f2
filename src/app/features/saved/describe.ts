/** Words that tell one entry from the next: most recent work has a preset's title. */
import { BACKGROUND_KINDS } from "../../../scene/backgrounds.ts";
import { LAYER_KINDS } from "../../../scene/layers.ts";
import type { Layer, Scene } from "../../../scene/types.ts";
import { POWER, type Unit, quantity, unitOf } from "../../state/units.ts";
import { restoreView } from "../../state/view.ts";

const LAYERS_NAMED = 3;

export function titleOf({ title }: Scene): string {
  return title?.trim() || "Custom scene";
}

function describeLayer(layer: Layer, unit: Unit): string {
  const label = LAYER_KINDS[layer.kind].label.toLowerCase();
  if (!("at" in layer)) return label;
  const [axis, value] = layer.at.r === undefined ? ["x", layer.at.x] : ["r", layer.at.r];
  return `${label} at ${axis}\u00a0=\u00a0${quantity(Number(value), POWER.length, unit, 4)}`;
}

/** In the unit that the scene will open with. */
export function describeScene({ background, layers, view }: Scene): string {
  const unit = unitOf({ scene: { background }, view: restoreView(view) });
  const parts =
    layers.length > LAYERS_NAMED ? [`${layers.length} layers`] : layers.map((layer) => describeLayer(layer, unit));
  return [BACKGROUND_KINDS[background.kind].label, ...parts].join(", ");
}

export function describeTime(time: number): string {
  return new Date(time).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
}
