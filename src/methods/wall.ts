import * as exact from "../math/extended/index.ts";
import { type Arithmetic, type Big, ONE, ZERO, isZero } from "../math/extended/index.ts";
import { complexFunction, mentions } from "../math/formula/complex.ts";
import { reflectivityFormula } from "../potential/reflectivity.ts";
import type { LayerOf } from "../scene/types.ts";

/** R, or R as a function of ω. */
export type ExactReflectivity = Big | ((omega: Big) => Big);

/** With the numbers as the decimals written. */
export function exactReflectivity(a: Arithmetic, layer: LayerOf<"wall">): ExactReflectivity {
  if (typeof layer.reflectivity === "number") return a.decimal(layer.reflectivity);
  const expression = reflectivityFormula(layer, "layers");
  const R = complexFunction<Big>(expression, "omega", {
    decimal: (text) => a.decimal(text),
    pi: a.pi(),
    i: exact.I,
    add: (u, v) => a.add(u, v),
    sub: (u, v) => a.sub(u, v),
    mul: (u, v) => a.mul(u, v),
    div: (u, v) => a.div(u, v),
    exp: (u) => a.exp(u),
    log: (u) => a.log(u),
    erf: (u) => exact.erf(a, u),
    sign: (u) => exact.fromDouble(exact.sign(u)),
    isLeft: (u) => exact.sign(u) < 0,
  });
  if (!mentions(expression, "omega", "i")) return R(ZERO);
  return (omega) => (exact.sign(omega) < 0 ? exact.conjugate(R(exact.negate(exact.conjugate(omega)))) : R(omega));
}

export function reflectivityAt(reflectivity: ExactReflectivity, omega: Big): Big {
  return typeof reflectivity === "function" ? reflectivity(omega) : reflectivity;
}

/** (Ψ, Ψ′) ∝ (value, slope + rate · ρ) with ρ = −iω. No wall is R = 0. For R = −1 there is no factor ω, which is no mode. */
export function wallRow(a: Arithmetic, reflectivity: Big): { value: Big; slope: Big; rate: Big } {
  const value = a.add(ONE, reflectivity);
  return isZero(value) ? { value, slope: ONE, rate: value } : { value, slope: ZERO, rate: a.sub(ONE, reflectivity) };
}
