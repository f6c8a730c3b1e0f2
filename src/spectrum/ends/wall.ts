/** A wall, whose law is in `potential/ends.ts`. */
import { Complex } from "complex.js";
import { wallDamping, type End } from "../../potential/ends.ts";
import type { Reflectivity } from "../../potential/reflectivity.ts";
import type { Admittance, Closure, EndSolution } from "./closure.ts";
import { FREE } from "./free.ts";
import { delayLength } from "./wall-survey.ts";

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

/** The same for a formula, whose rounding joins the noise. */
function lawSolution({ at, startsAsDirichlet }: Reflectivity, reach: number, blur: number): EndSolution {
  return {
    normalisation: `law${startsAsDirichlet}`,
    write: (re, im, _cut, out) => {
      // At 0 itself, step aside by a rounding error.
      const rho = new Complex(re === 0 && im === 0 ? Number.EPSILON : im, -re);
      const { radius, ...centre } = at(re * reach, rho.re * reach);
      const R = new Complex(centre);
      const size = Math.max(1, R.abs());
      const factor = (startsAsDirichlet ? rho.inverse() : Complex.ONE).div(size);
      const [psi, defect] = [R.add(1).mul(factor), R.mul(rho).mul(factor).mul(-2)];
      const error = (radius + 2 * Number.EPSILON * R.abs()) * factor.abs();
      [out.psiRe, out.psiIm, out.defectRe, out.defectIm] = [psi.re, psi.im, defect.re, defect.im];
      out.psiNoise = error + blur * defect.abs() + 2 * Number.EPSILON * psi.abs();
      out.defectNoise = rho.abs() * (2 * error + blur * defect.abs());
      out.exponent = Math.log(size);
    },
  };
}

/** (dΨ/dy)/Ψ = −iω (1 − R)/(1 + R). The flux is negative where |R| > 1. */
function lawAdmittance({ at, isLossless }: Reflectivity, omega: number): Admittance {
  const { re, im, radius } = at(omega, 0);
  const square = Math.max((1 + re) ** 2 + im * im, Number.EPSILON ** 2);
  const absorbed = isLossless ? LEAK : (1 - re) * (1 + re) - im * im;
  // At R = −1 itself, step aside by a rounding error.
  const turn = im === 0 && re === -1 ? Number.EPSILON : im;
  return {
    slope: (-2 * omega * turn) / square,
    flux: (omega * absorbed) / square,
    noise: (2 * omega * radius) / square,
  };
}

export function wall({ x, reflectivity, shift, scale = 1 }: Extract<End, { kind: "wall" }>): Closure {
  const common = { ...FREE, label: "the wall’s condition", stop: x, handover: (): number => x };
  const blurAt = (reach: number): number => Number.EPSILON + shift * reach;
  if (typeof reflectivity !== "number") {
    return {
      ...common,
      length: delayLength(reflectivity, scale),
      reflection: 1,
      branchCut: reflectivity.hasCut,
      law: reflectivity,
      solution: (_x, { reach }) => lawSolution(reflectivity, reach, blurAt(reach)),
      admittance: () => (omega) => lawAdmittance(reflectivity, omega),
    };
  }
  const damping = Math.abs(reflectivity) === 1 ? (LEAK / 4) ** reflectivity : wallDamping(reflectivity);
  return {
    ...common,
    reflection: Math.abs(reflectivity),
    solution: (_x, { reach }) => solution(reflectivity, blurAt(reach)),
    admittance: () => (omega) => ({ slope: 0, flux: omega * damping, noise: 0 }),
  };
}
