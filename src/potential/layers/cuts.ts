import type { LayerOf } from "../../scene/types.ts";
import { locateAt, type Effect, type Site } from "./effect.ts";

export function outerCut(layer: LayerOf<"outer-cut">, site: Site): Effect {
  const x = locateAt(layer, site);
  return { extent: [x, x], keep: [-Infinity, x] };
}

export function innerCut(layer: LayerOf<"inner-cut">, site: Site): Effect {
  const x = locateAt(layer, site);
  return { extent: [x, x], keep: [x, Infinity] };
}
