/** Bumps and formula layers as expressions, with their numbers as the decimals written. */
import { substitute, type Expression } from "../../math/formula/expression.ts";
import { boundFormula, layerFormula as boundLayer } from "../../potential/formulas.ts";
import type { LayerOf } from "../../scene/types.ts";

const SHAPES = {
  gaussian: "height * exp(-((x - at)/width)^2 / 2)",
  "poschl-teller": "height * sech((x - at)/width)^2",
};

/** `centre` is a decimal. */
export function bumpFormula(
  { shape, width, height }: Omit<LayerOf<"bump">, "kind" | "at">,
  centre: string,
): Expression {
  const formula = boundFormula(SHAPES[shape], { params: { width, height }, variables: ["x", "at"] }, "layers", "shape");
  return substitute(formula, new Map([["at", { kind: "number", value: Number(centre), text: centre }]]));
}

export const layerFormula = (layer: LayerOf<"formula">): Expression => boundLayer(layer, ["x", "r"], "layers");
