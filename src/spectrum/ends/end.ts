import type { Wall } from "../../potential/types.ts";
import type { EndValue } from "../chain.ts";

/** Writes the solution that meets an end's condition, for ω in units of reach. It may leave a relative error of `cut`. */
export type End = (re: number, im: number, cut: number, out: EndValue) => void;

/** Where V = 0 beyond the blocks, the plain outgoing wave: what a fresh `EndValue` already holds. */
export const freeEnd: End = (): void => {};

/** (Ψ, Ψ′) ∝ (1 + R, −iω (1 − R)). For R = −1 the factor ω is left out: it would be a false mode at 0. */
export function wallEnd({ reflectivity }: Wall, shift: number, reach: number): End {
  const blur = Number.EPSILON + shift * reach;
  const dirichlet = reflectivity === -1;
  return (re: number, im: number, _cut: number, out: EndValue): void => {
    const modulus = Math.hypot(re, im);
    out.psiRe = 1 + reflectivity;
    out.defectRe = dirichlet ? 1 : -2 * reflectivity * im;
    out.defectIm = dirichlet ? 0 : 2 * reflectivity * re;
    const defect = Math.abs(out.defectRe) + Math.abs(out.defectIm);
    out.psiNoise = blur * defect + Number.EPSILON * Math.abs(reflectivity) * (dirichlet ? 0 : 1);
    out.defectNoise = defect * (Number.EPSILON + blur * modulus);
  };
}
