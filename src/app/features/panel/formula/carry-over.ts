import { usesName } from "../../../../potential/formulas.ts";
import type { BackgroundOf, BackgroundSpec } from "../../../../scene/types.ts";

const SCHWARZSCHILD = "1 - 2M/r";

/** The same black hole as formulas, to start typing from. Undefined for a background that is none. */
export function asMetric(spec: BackgroundSpec): BackgroundOf<"metric"> | undefined {
  if (spec.kind !== "regge-wheeler" && spec.kind !== "zerilli") return undefined;
  const params = { M: spec.rh / 2, l: spec.l };
  if (spec.kind === "regge-wheeler") {
    const V = "f*(l(l+1)/r^2 + (1 - s^2)*df/r)";
    return { kind: "metric", f: SCHWARZSCHILD, V, params: { ...params, s: spec.s } };
  }
  // Zerilli's potential in partial fractions, which is the shortest way to write it with l alone.
  const V = "f*(2M/r^3 + (l-1)*(l+2)/3 * (1/r^2 + 2*(l-1)*(l+2)*(l^2+l+1)/((l-1)*(l+2)*r + 6M)^2))";
  return { kind: "metric", f: SCHWARZSCHILD, V, params };
}

/** The same metric, with the same field where that is known. Undefined for a background that has none. */
export function asSpacetime(spec: BackgroundSpec): BackgroundOf<"spacetime"> | undefined {
  const metric = spec.kind === "metric" ? spec : asMetric(spec);
  if (!metric) return undefined;
  const { f, params: all = {} } = metric;
  const params = Object.fromEntries(Object.entries(all).filter(([name]) => usesName(f, all, name)));
  const spin = spec.kind === "regge-wheeler" ? spec.s : spec.kind === "zerilli" ? 2 : 0;
  const l = !("l" in params) && Number.isInteger(all.l) && all.l >= 0 ? all.l : 2;
  const kind = (["scalar", "maxwell", "axial"] as const)[spin];
  return { kind: "spacetime", regions: [{ A: f }], field: { kind, l }, params };
}
