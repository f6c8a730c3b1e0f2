/** Regions of a static, spherical spacetime glued at radii, with the potential of a field derived from them. */
import { recent } from "../../math/recent.ts";
import type { BackgroundOf } from "../../scene/types.ts";
import { lineElementOf } from "../spacetime/formulas.ts";
import { geometryOf } from "../spacetime/geometry.ts";
import type { Background } from "../types.ts";

const built = recent<Background>(8);

export function spacetime(spec: BackgroundOf<"spacetime">): Background {
  return built(JSON.stringify(spec), () => {
    const element = lineElementOf(spec);
    const background = geometryOf(element);
    return { ...background, written: () => ({ form: "glued", element, ...background.geometry }) };
  });
}
