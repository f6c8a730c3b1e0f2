import { InputError } from "../../scene/errors.ts";
import type { BackgroundOf } from "../../scene/types.ts";
import type { Background } from "../types.ts";
import { schwarzschild } from "./schwarzschild.ts";

const FORMULA = "f * (((2*n^2*(n + 1)*r + 3*n^2*rh)*r + 4.5*n*rh^2)*r + 2.25*rh^3) / (r * (r*(n*r + 1.5*rh))^2)";

export function zerilli({ rh, l }: BackgroundOf<"zerilli">): Background {
  if (l < 2)
    throw new InputError("background.l", `l = ${l} is less than 2; gravitational waves have only multipoles l ≥ 2`);
  const n = ((l - 1) * (l + 2)) / 2;
  return schwarzschild(rh, [2 * n * n * (n + 1), 3 * n * n, 4.5 * n, 2.25], [n * n, 3 * n, 2.25], {
    V: FORMULA,
    params: { n },
  });
}
