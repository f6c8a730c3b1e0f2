/**
 * Closes an end at which V → μ², where the wave goes as e^(ikx) with k² = ω² − μ². It is the ray of `ray.ts` for
 * V − μ² and k, which starts from the WKB wave in the Coulomb tail, and is multiplied out before it meets the blocks.
 */
import { Complex } from "complex.js";
import type { Mass, PowerTail, Side } from "../../potential/ends.ts";
import { Chain, type EndValue } from "../chain.ts";
import { valueAtHandover, type Closure, type EndSolution, type Setting } from "./closure.ts";
import { SECTOR_EDGE, appendRay, buildRay, sectorCourse, type Course, type Ray } from "./ray-path.ts";
import { ray } from "./ray.ts";

/** The WKB wave serves where |(V − μ²)/k²| is below this. */
const FAR = 0.1;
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
 * Ψ = √(k/p) e^(i∫p dx), with p² = k² − U. For U = u/w the integral of p − k is w (p − k) − (u/2k) ln(−w (p + k)²/|u|),
 * whose constant is chosen to vanish at the turning point: near the threshold any other would spin the phase.
 */
function start(path: Ray, { coulomb, speed }: Mass, k: Complex, reach: number, out: EndValue): void {
  const { rho, V, f, span } = path.end;
  const w = rho.div(speed);
  const ratioFor = (U: Complex): Complex => Complex.ONE.sub(U.div(k.mul(k))).sqrt();
  const ratio = ratioFor(V);
  let phase = k.mul(span).add(V.mul(rho).div(f).sub(coulomb).div(k.mul(2)));
  if (coulomb !== 0) {
    const pure = ratioFor(new Complex(coulomb).div(w));
    const turned = new Complex(Math.log(k.abs()), k.arg() - Math.PI / 2);
    const logarithm = w
      .div(Math.abs(coulomb))
      .log()
      .add(turned.add(pure.add(1).log()).mul(2));
    phase = phase.add(w.mul(k).mul(pure.sub(1))).sub(logarithm.mul(coulomb / 2).div(k));
  }
  const log = phase.mul(0, 1).sub(ratio.log().div(2));
  const psi = new Complex({ abs: 1, arg: log.im });
  const defect = psi
    .mul(k)
    .mul(ratio.sub(1))
    .mul(0, -1 / reach);
  Object.assign(out, {
    psiRe: psi.re,
    psiIm: psi.im,
    defectRe: defect.re,
    defectIm: defect.im,
    psiNoise: 0,
    exponent: log.re,
  });
  out.defectNoise = defect.abs() * (FAR + 2 / (k.abs() * w.abs()));
}

function solution(tail: PowerTail, mass: Mass, x: number, { reach, near, scheme, cache }: Setting): EndSolution {
  const from = tail.variable(x);
  const mu = Math.sqrt(mass.level);
  const rays = new Map<number, Ray>();
  const chain = new Chain();
  const fixed = near && wavenumber(near.re, near.im, mu, mass.sheet);
  const rayFor = (k: Complex, cut: number): Ray => {
    const angle = Math.atan2(k.im, Math.abs(k.re));
    // Inside its turning point a bound state oscillates, and only on the real axis does neither wave outgrow the other.
    const sector = angle > EIGHTH ? 2 : angle > SECTOR_EDGE ? 1 : 0;
    const octave = Math.max(-60, Math.ceil(Math.log2(k.abs() * tail.scale) + (near ? 0.1 : 0)));
    const index = 6 * octave + sector + (cut > 0 ? 3 : 0);
    const build = (): Ray => {
      const course: Course =
        sector === 2
          ? { heading: () => [0, Infinity], decay: (re) => Math.sin(EIGHTH) * re }
          : sectorCourse(tail, from, sector === 1, scheme);
      return buildRay(
        tail,
        from,
        { ...course, far: FAR, level: mass.level },
        2 ** octave / tail.scale,
        cut || Number.EPSILON,
        scheme,
        cache,
      );
    };
    if (!rays.has(index)) rays.set(index, cache.get(`massive|${scheme.name}|${tail.key}|${from}|${index}`, build));
    return rays.get(index) as Ray;
  };
  return {
    normalisation: "",
    write: (re, im, cut, out) => {
      const signed = wavenumber(re * reach, im * reach, mu, mass.sheet);
      // The wave for −k̄ is the conjugate.
      const flip = (fixed ?? signed).re < 0 ? -1 : 1;
      const k = new Complex(flip * signed.re, signed.im);
      const path = rayFor(fixed ?? k, cut);
      const write: EndSolution["write"] = (_re, _im, _cut, far) => {
        appendRay(path, k.re / reach, k.im / reach, reach, chain, "right");
        start(path, mass, k, reach, far);
      };
      const wave = valueAtHandover({ write }, k.re / reach, k.im / reach, false, chain);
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
