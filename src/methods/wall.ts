import { type Arithmetic, type Big, ONE, ZERO, isZero } from "../math/extended/index.ts";

/** (Ψ, Ψ′) ∝ (value, slope + rate · ρ) with ρ = −iω. No wall is R = 0. For R = −1 there is no factor ω, which is no mode. */
export function wallRow(a: Arithmetic, reflectivity: Big): { value: Big; slope: Big; rate: Big } {
  const value = a.add(ONE, reflectivity);
  return isZero(value) ? { value, slope: ONE, rate: value } : { value, slope: ZERO, rate: a.sub(ONE, reflectivity) };
}
