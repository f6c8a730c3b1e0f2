import type { LayerOf } from "../../scene/types.ts";
import { reflectivityOf } from "../reflectivity.ts";
import { locateWithin, type Effect, type Site } from "./effect.ts";

export function wall(layer: LayerOf<"wall">, site: Site): Effect {
  const x = locateWithin(layer, site);
  return { extent: [x, x], wall: { x, reflectivity: reflectivityOf(layer, site.path) } };
}
