/** Every background and bump as a formula, with its numbers as the decimals written. */
import { derivative, withDerivatives } from "../../math/formula/derivative.ts";
import { substitute, type Expression } from "../../math/formula/expression.ts";
import { boundFormula, layerFormula as boundLayer, metricFormulas } from "../../potential/formulas.ts";
import type { BackgroundSpec, LayerOf } from "../../scene/types.ts";

/** V may use r and f. */
export interface Metric {
  f: Expression;
  df: Expression;
  V: Expression;
}

const SCHWARZSCHILD = "1 - rh/r";
const REGGE_WHEELER = "f * (l*(l + 1) + (1 - s^2)*rh/r) / r^2";
const ZERILLI = "f * (((2*n^2*(n + 1)*r + 3*n^2*rh)*r + 4.5*n*rh^2)*r + 2.25*rh^3) / (r * (r*(n*r + 1.5*rh))^2)";
const SHAPES = {
  gaussian: "height * exp(-((x - at)/width)^2 / 2)",
  "poschl-teller": "height * sech((x - at)/width)^2",
};

function metric(fText: string, vText: string, params: Record<string, number> | undefined): Metric {
  const { f, V } = metricFormulas({ f: fText, V: vText, params });
  return { f, df: derivative(f, "r"), V: withDerivatives(V, new Map([["f", f]]), "r") };
}

/** Undefined for a background without a radius. */
export function metricOf(background: BackgroundSpec): Metric | undefined {
  if (background.kind === "flat" || background.kind === "poschl-teller") return undefined;
  if (background.kind === "metric") return metric(background.f, background.V, background.params);
  const { rh, l } = background;
  if (background.kind === "zerilli") return metric(SCHWARZSCHILD, ZERILLI, { rh, n: ((l - 1) * (l + 2)) / 2 });
  return metric(SCHWARZSCHILD, REGGE_WHEELER, { rh, l, s: background.s });
}

/** `centre` is a decimal. */
export function bumpFormula(
  { shape, width, height }: Omit<LayerOf<"bump">, "kind" | "at">,
  centre: string,
): Expression {
  const formula = boundFormula(SHAPES[shape], { params: { width, height }, variables: ["x", "at"] }, "layers", "shape");
  return substitute(formula, new Map([["at", { kind: "number", value: Number(centre), text: centre }]]));
}

export const layerFormula = (layer: LayerOf<"formula">): Expression => boundLayer(layer, ["x", "r"], "layers");
