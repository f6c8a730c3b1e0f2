/** The solutions that leave through each end, at real ω > 0, with their fluxes normalised exactly. */
import type { ExponentialTail, PowerTail, Term, Wall } from "../../potential/types.ts";
import { buildMesh } from "../../spectrum/blocks/mesh.ts";
import { Cache } from "../../spectrum/cache.ts";
import { Chain, endValue, type Value } from "../../spectrum/chain.ts";
import { horizonEnd } from "../../spectrum/ends/horizon.ts";
import { RayEnd } from "../../spectrum/ends/ray.ts";
import type { Layout, Open } from "../../spectrum/layout.ts";
import { MAIN } from "../../spectrum/scheme.ts";
import { type Admittance, type Row, carry } from "./admittance.ts";

export type Exit = (omega: number) => Admittance;

/** The wave travels freely, and its flux suffers no cancellation, where |V/ω²| is below this. */
const TRAVELLING = 0.25;

/** The least power of two that is not below `omega`. */
export function octaveOf(omega: number): number {
  return 2 ** Math.ceil(Math.log2(omega));
}

/** Builds a value once for each key. */
export function memoised<Built>(build: (key: number) => Built): (key: number) => Built {
  const cache = new Cache();
  return (key: number): Built => cache.get(String(key), (): Built => build(key));
}

/** What a perfect mirror is taken to absorb: too little to change the wave, whose strength there it then measures. */
export const LEAK = 2 ** -330;

function wallExit({ reflectivity }: Wall): Exit {
  const ratio = Math.abs(reflectivity) === 1 ? (LEAK / 4) ** reflectivity : (1 - reflectivity) / (1 + reflectivity);
  return (omega: number): Admittance => ({ slope: 0, flux: omega * ratio, noise: 0 });
}

/** With no pole multiplied out the series starts at 1, so that its current is ω exactly. */
function horizonExit(tail: ExponentialTail, x: number): Exit {
  const unit = tail.slope[0];
  const aboveAllPoles = -unit / 4;
  const end = horizonEnd(tail, x, aboveAllPoles, unit);
  const out = endValue();
  return (omega: number): Admittance => {
    end(omega / unit, 0, 0, out);
    const square = out.psiRe ** 2 + out.psiIm ** 2;
    const slope = (unit * (out.defectRe * out.psiRe + out.defectIm * out.psiIm)) / square;
    const noise = (unit * out.defectNoise + Math.abs(slope) * out.psiNoise) / Math.sqrt(square);
    return { slope, flux: omega / square, noise };
  };
}

/**
 * The ray's wave is known only up to a factor, so its flux is its Wronskian with its own conjugate. Under the barrier
 * that would cancel; it is taken beyond the turning point of the octave's lowest ω, and carried in along the real axis.
 */
function octaveExit(term: Term, tail: PowerTail, x: number, reach: number): Exit {
  const { rh } = tail.radial;
  const isFar = (distance: number): boolean =>
    [1, 2, 4].every((k: number): boolean => !(Math.abs(term.value(x + k * distance)) > (TRAVELLING * reach ** 2) / 4));
  const row: Row = { blocks: [], reach };
  let far = x;
  // One mesh for each doubling of the distance, so that each resolves V against its own size.
  for (let distance = rh; far === x || !isFar(far - x); distance *= 2) {
    const [from, to] = [far, x + distance];
    const open = { term, tail };
    const part: Layout = {
      from,
      to,
      terms: [{ ...term, from, to }],
      shells: [],
      wall: undefined,
      shiftAt: () => 0,
      left: open,
      right: open,
    };
    row.blocks = row.blocks.concat(buildMesh(part, reach, MAIN, new Cache()).blocks);
    far = to;
  }
  // The rays count their octaves from 1/rh, and not without end: count from this one.
  const rays = new RayEnd({ ...tail, radial: { ...tail.radial, rh: 1 / reach } }, far, reach, MAIN, new Cache());
  const [chain, outgoing] = [new Chain(), endValue()];
  const psi: Value = { re: 0, im: 0, exponent: 0, noise: 0 };
  const [defect, residual] = [{ ...psi }, { ...psi }];
  return (omega: number): Admittance => {
    const re = omega / reach;
    const ray = rays.select(re, 0, 0);
    chain.begin(re, 0, false, ray.links.length);
    rays.close(ray, re, 0, chain, outgoing);
    // Wronskians with (0, 1) and with (1, iω) read off Ψ and dΨ/dy + iωΨ.
    chain.contract({ ...endValue(), psiRe: 0, defectRe: 1 }, outgoing, false, psi);
    chain.contract({ ...endValue(), defectIm: 2 * re }, outgoing, false, defect);
    const size = Math.hypot(psi.re, psi.im);
    const scale = (reach * Math.exp(defect.exponent - psi.exponent)) / size;
    const slope = (scale * (defect.re * psi.re + defect.im * psi.im)) / size;
    const flux = omega - (scale * (defect.im * psi.re - defect.re * psi.im)) / size;
    // An error in the wave's size cancels from Ψ′/Ψ. What is left is the noise of its Wronskian with itself.
    chain.contract({ ...endValue(), defectRe: -slope / reach, defectIm: re + flux / reach }, outgoing, true, residual);
    const noise = (reach * Math.exp(residual.exponent - psi.exponent) * residual.noise) / size;
    return carry({ slope, flux, noise }, row, "right", omega);
  };
}

function openExit(open: Open | undefined, x: number): Exit {
  if (!open) return (omega: number): Admittance => ({ slope: 0, flux: omega, noise: 0 });
  const { term, tail } = open;
  if (tail.kind === "exponential") return horizonExit(tail, x);
  const exitFor = memoised((reach: number): Exit => octaveExit(term, tail, x, reach));
  return (omega: number): Admittance => exitFor(octaveOf(omega))(omega);
}

export function exitsOf({ wall, left, right, from, to }: Layout): { left: Exit; right: Exit } {
  return { left: wall ? wallExit(wall) : openExit(left, from), right: openExit(right, to) };
}
