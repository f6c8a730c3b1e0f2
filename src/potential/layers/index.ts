import type { Layer } from "../../scene/types.ts";
import type { Background, WrittenLayer } from "../types.ts";
import { box } from "./box.ts";
import { bump } from "./bump.ts";
import { curve } from "./curve.ts";
import { innerCut, outerCut } from "./cuts.ts";
import type { Effect, Site } from "./effect.ts";
import { formula } from "./formula/formula.ts";
import { noise, noiseAsCurve } from "./noise.ts";
import { shell } from "./shell.ts";
import { staircase } from "./staircase.ts";
import { wall } from "./wall.ts";

export function layerEffect(layer: Layer, site: Site): Effect {
  switch (layer.kind) {
    case "outer-cut":
      return outerCut(layer, site);
    case "inner-cut":
      return innerCut(layer, site);
    case "staircase":
      return staircase(layer, site);
    case "box":
      return box(layer, site);
    case "shell":
      return shell(layer, site);
    case "bump":
      return bump(layer, site);
    case "curve":
      return curve(layer, site);
    case "formula":
      return formula(layer, site);
    case "noise":
      return noise(layer, site);
    case "wall":
      return wall(layer, site);
  }
}

/** The layers in effect, for the independent checks. A kind that they do not read is written here in those that they do. */
export function writtenLayers(layers: Layer[], background: Background): WrittenLayer[] {
  return layers
    .filter(({ hidden }) => !hidden)
    .map((layer) => (layer.kind === "noise" ? noiseAsCurve(layer, { background, path: "layers" }) : layer));
}
