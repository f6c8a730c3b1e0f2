/**
 * Closes an end at which V → μ², where the wave goes as e^(ikx) with k² = ω² − μ². It is the ray of `ray.ts` for
 * V − μ² and k, which starts from the WKB wave in the Coulomb tail, and is multiplied out before it meets the blocks.
 */
import { Complex } from "complex.js";
import type { Mass, PowerTail, Side } from "../../potential/ends.ts";
import { Chain } from "../chain.ts";
import type { Point } from "../types.ts";
import { valueAtHandover, type Closure, type EndSolution, type Setting } from "./closure.ts";
import type { Course } from "./ray-path.ts";
import type { FarPhase } from "./ray-wave.ts";
import { SECTOR_EDGE, pathFor, ray, sectorCourse, waveAlong, type Route } from "./ray.ts";

const EIGHTH = Math.PI / 4;

/** For Re ω ≥ 0. Beside a cut, the side is that of Im ω. */
export function wavenumber(re: number, im: number, mu: number, sheet: Mass["sheet"]): Complex {
  // The first factor is exact near the threshold.
  const square = new Complex(re - mu, im).mul(re + mu, im);
  const half = Math.atan2(Math.abs(square.im), square.re) / 2;
  return new Complex({
    abs: Math.sqrt(square.abs()),
    arg: im >= 0 ? half : sheet === "bound" ? Math.PI - half : -half,
  });
}

/**
 * With p² = k² − u/w, the integral of p − k is w (p − k) − (u/2k) ln(−w (p + k)²/|u|). Its constant is chosen to vanish
 * at the turning point: near the threshold any other would spin the phase. The rest of V − μ² is taken as 1/w².
 */
function coulombPhase({ coulomb, speed }: Mass): FarPhase {
  return ({ rho, V, f }, { re, im }) => {
    const k = new Complex(re, im);
    const rest = V.mul(rho).div(f).sub(coulomb).div(k.mul(2));
    if (coulomb === 0) return rest;
    const w = rho.div(speed);
    const ratio = Complex.ONE.sub(new Complex(coulomb).div(w.mul(k).mul(k))).sqrt();
    const turned = new Complex(Math.log(k.abs()), k.arg() - Math.PI / 2);
    const logarithm = w
      .div(Math.abs(coulomb))
      .log()
      .add(turned.add(ratio.add(1).log()).mul(2));
    return rest.add(w.mul(k).mul(ratio.sub(1))).sub(logarithm.mul(coulomb / 2).div(k));
  };
}

function solution(tail: PowerTail, mass: Mass, x: number, setting: Setting): EndSolution {
  const { reach, near, scheme } = setting;
  const start = tail.variable(x);
  const mu = Math.sqrt(mass.level);
  const routes: Route[] = [];
  const routeFor = ({ re, im }: Point): Route => {
    const angle = Math.atan2(im, re);
    const sector = angle > EIGHTH ? 2 : angle > SECTOR_EDGE ? 1 : 0;
    // Inside its turning point a bound state oscillates, and only on the real axis does neither wave outgrow the other.
    const course = (): Course => ({
      ...(sector === 2
        ? { heading: () => [0, Infinity], first: start / 4 }
        : sectorCourse(tail, start, sector === 1, scheme)),
      level: mass.level,
    });
    return (routes[sector] ??= {
      farPhase: coulombPhase(mass),
      path: pathFor(tail, start, `massive${sector}`, course, setting),
    });
  };
  const chain = new Chain();
  const fixed = near && wavenumber(near.re, near.im, mu, mass.sheet);
  const write = waveAlong(routeFor, { reach, near: fixed && { re: Math.abs(fixed.re), im: fixed.im } });
  return {
    normalisation: "",
    write: (re, im, cut, out) => {
      const signed = wavenumber(re * reach, im * reach, mu, mass.sheet);
      // The wave for −k̄ is the conjugate.
      const flip = (fixed ?? signed).re < 0 ? -1 : 1;
      const k = new Complex(flip * signed.re, signed.im);
      const wave = valueAtHandover({ write }, k.re / reach, k.im / reach, false, chain, cut);
      const psi = new Complex(wave.psiRe, flip * wave.psiIm);
      const defect = new Complex(re, im)
        .sub(signed.div(reach))
        .mul(0, 1)
        .mul(psi)
        .add(wave.defectRe, flip * wave.defectIm);
      Object.assign(out, wave, { psiIm: psi.im, defectRe: defect.re, defectIm: defect.im });
      out.defectNoise +=
        2 * Number.EPSILON * psi.abs() * (Math.hypot(re, im) + (k.abs() + mass.level / k.abs()) / reach);
    },
  };
}

export function massive(tail: PowerTail, mass: Mass, side: Side): Closure {
  return {
    ...ray(tail, side),
    branchCut: mass.sheet === "ringing",
    threshold: { mu: Math.sqrt(mass.level), sheet: mass.sheet, coulomb: mass.coulomb },
    solution: (x, setting) => solution(tail, mass, x, setting),
  };
}
