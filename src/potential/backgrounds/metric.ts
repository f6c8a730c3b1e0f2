/** A static, spherical spacetime with g_tt g_rr = −1, given by formulas for f(r) and V(r). */
import { derivative, withDerivatives } from "../../math/formula/derivative.ts";
import { namesIn, substitute, unprimed } from "../../math/formula/expression.ts";
import { rationalised } from "../../math/formula/identities.ts";
import { recent } from "../../math/recent.ts";
import type { BackgroundOf } from "../../scene/types.ts";
import { metricFormulas, writtenMetric } from "../formulas.ts";
import { geometryOf } from "../spacetime/geometry.ts";
import type { LineElement, RegionFormulas } from "../spacetime/types.ts";
import type { Background } from "../types.ts";

function elementOf(spec: BackgroundOf<"metric">, key: string): LineElement {
  const typed = metricFormulas(spec);
  const f = rationalised(typed.f);
  const definitions = new Map([["f", f]]);
  const order = Math.max(0, ...namesIn(typed.V).map(({ name }) => unprimed(name).order));
  const continuous: RegionFormulas["continuous"] = [
    {
      formula: f,
      field: "V",
      fault: (place) =>
        `f jumps at ${place}, so df holds a delta function there; write V without df, and add a shell layer`,
    },
    {
      formula: derivative(f, "r"),
      field: "V",
      fault: (place) =>
        `f has a kink at ${place}, so f'' holds a delta function there; write V without f'', and add a shell layer`,
    },
  ];
  const region: RegionFormulas = {
    A: f,
    B: f,
    R: { kind: "name", name: "r", position: 0 },
    f,
    V: substitute(withDerivatives(typed.V, definitions, "r"), definitions),
    pathOf: (name) => (name === "V" ? "background.V" : "background.f"),
    continuous: continuous.slice(0, order),
  };
  return { key, regions: [region], shellSign: 0 };
}

const built = recent<Background>(8);

export function metric(spec: BackgroundOf<"metric">): Background {
  const key = `metric${JSON.stringify([spec.f, spec.V, spec.params])}`;
  return built(key, () => {
    const element = elementOf(spec, key);
    const background = geometryOf(element);
    const { left, right } = background.geometry.edges;
    const isOrdinary = left.kind === "horizon" && right.kind !== "extremal" && right.kind !== "boundary";
    return {
      ...background,
      written: () => (isOrdinary ? writtenMetric(spec) : { form: "glued", element, ...background.geometry }),
    };
  });
}
