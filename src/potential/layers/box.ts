import type { LayerOf } from "../../scene/types.ts";
import { constantTerm } from "../terms.ts";
import { locateSpan, type Effect, type Site } from "./effect.ts";

export function box(layer: LayerOf<"box">, site: Site): Effect {
  const extent = locateSpan(layer, site);
  return { extent, add: [constantTerm(...extent, layer.height)] };
}
