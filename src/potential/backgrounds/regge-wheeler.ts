import { InputError } from "../../scene/errors.ts";
import type { BackgroundOf } from "../../scene/types.ts";
import type { Background } from "../types.ts";
import { schwarzschild } from "./schwarzschild.ts";

/** V = f [l(l+1)/r² + (1 − s²) rh/r³]: Shen et al., arXiv:2203.14320, Section 4. */
export function reggeWheeler({ rh, l, s }: BackgroundOf<"regge-wheeler">): Background {
  if (l < s) {
    throw new InputError("background.l", `l = ${l} is less than s = ${s}; a field of spin s has only multipoles l ≥ s`);
  }
  return schwarzschild(rh, [l * (l + 1), 1 - s * s], [1], {
    V: "f * (l*(l + 1) + (1 - s^2)*rh/r) / r^2",
    params: { l, s },
  });
}
