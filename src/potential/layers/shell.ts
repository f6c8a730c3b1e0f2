import type { LayerOf } from "../../scene/types.ts";
import { locateAt, type Effect, type Site } from "./effect.ts";

export function shell(layer: LayerOf<"shell">, site: Site): Effect {
  const x = locateAt(layer, site);
  return { extent: [x, x], shell: { x, strength: layer.strength } };
}
