import type { LayerOf } from "../../scene/types.ts";
import { sechSquaredTerm } from "../terms.ts";
import type { Term } from "../types.ts";
import { locateAt, shiftOf, type Effect, type Site } from "./effect.ts";

/** In units of 1/width. Deeper, the part of a Gaussian that matters underflows. */
const GAUSSIAN_DEPTH = 7;
/** In units of 1/width. The tail's first pole is at 1; this close, it must be followed for 200 widths. */
const SECH_DEPTH = 0.9;

function gaussian(centre: number, width: number, height: number): Term {
  return {
    from: -Infinity,
    to: Infinity,
    key: (): string => `gaussian${centre},${width},${height}`,
    degree: Infinity,
    landmarks: [centre],
    value: (x: number): number => height * Math.exp(-(((x - centre) / width) ** 2) / 2),
    decay: {
      centre,
      width,
      rate: Infinity,
      maxDepth: GAUSSIAN_DEPTH / width,
      distance: (depth: number, folds: number): number =>
        width * (2 * depth * width + Math.sqrt(4 * (depth * width) ** 2 + 2 * folds)),
    },
  };
}

function sechSquared(centre: number, width: number, height: number): Term {
  return {
    ...sechSquaredTerm(centre, width, height),
    decay: {
      centre,
      width,
      rate: 2 / width,
      maxDepth: SECH_DEPTH / width,
      distance: (depth: number, folds: number): number =>
        depth * width < 1 ? (folds + Math.log(4)) / (2 / width - 2 * depth) : Infinity,
    },
  };
}

export function bump(layer: LayerOf<"bump">, site: Site): Effect {
  const centre = locateAt(layer, site);
  const { width, height } = layer;
  const shape = layer.shape === "gaussian" ? gaussian : sechSquared;
  const term = shape(centre, width, height);
  const shift = shiftOf(site.background, layer.at);
  const moved: Partial<Term> = {
    key: () => `${term.key()}±${shift}`,
    doubt: (x) => Math.abs(term.value(x)) * (shift / width) * (2 + Math.abs(x - centre) / width),
  };
  return {
    extent: [centre - 3 * width, centre + 3 * width],
    add: height === 0 ? [] : [shift > 0 ? { ...term, ...moved } : term],
  };
}
