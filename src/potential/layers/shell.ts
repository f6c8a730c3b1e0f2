import type { LayerOf } from "../../scene/types.ts";
import { locateWithin, type Effect, type Site } from "./effect.ts";

export function shell(layer: LayerOf<"shell">, site: Site): Effect {
  const x = locateWithin(layer, site);
  return { extent: [x, x], shell: { x, strength: layer.strength } };
}
