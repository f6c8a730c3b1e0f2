/** A wall, whose law is in `potential/ends.ts`. */
import { wallDamping, type Wall } from "../../potential/ends.ts";
import type { Closure, EndSolution } from "./closure.ts";
import { FREE } from "./free.ts";

/** What a perfect mirror is taken to absorb: too little to change the wave, whose strength there it then measures. */
export const LEAK = 2 ** -330;

/** For R = −1 the factor ω is left out: it would be a false mode at 0. `blur` is the rounding of its place. */
function solution(reflectivity: number, blur: number): EndSolution {
  const dirichlet = reflectivity === -1;
  return {
    normalisation: String(dirichlet),
    write: (re, im, _cut, out) => {
      out.psiRe = 1 + reflectivity;
      out.defectRe = dirichlet ? 1 : -2 * reflectivity * im;
      out.defectIm = dirichlet ? 0 : 2 * reflectivity * re;
      const defect = Math.abs(out.defectRe) + Math.abs(out.defectIm);
      out.psiNoise = blur * defect + Number.EPSILON * Math.abs(reflectivity) * (dirichlet ? 0 : 1);
      out.defectNoise = defect * (Number.EPSILON + blur * Math.hypot(re, im));
    },
  };
}

export function wall({ x, reflectivity, shift }: Wall & { shift: number }): Closure {
  const damping = Math.abs(reflectivity) === 1 ? (LEAK / 4) ** reflectivity : wallDamping(reflectivity);
  return {
    ...FREE,
    label: "the wall’s condition",
    reflection: Math.abs(reflectivity),
    stop: x,
    handover: () => x,
    solution: (_x, { reach }) => solution(reflectivity, Number.EPSILON + shift * reach),
    admittance: () => (omega) => ({ slope: 0, flux: omega * damping, noise: 0 }),
  };
}
