/** The solutions that leave through each end, at real ω > 0, with their fluxes normalised exactly. */
import { OUTWARDS, termsBeyond, type Side } from "../../potential/ends.ts";
import { sumAt } from "../../potential/terms.ts";
import { buildMesh } from "../../spectrum/blocks/mesh.ts";
import { Cache } from "../../spectrum/cache.ts";
import { valueAtHandover, type Admittance } from "../../spectrum/ends/closure.ts";
import { closureOf } from "../../spectrum/ends/index.ts";
import type { Layout } from "../../spectrum/layout.ts";
import { MAIN } from "../../spectrum/scheme.ts";
import { type Row, carry } from "./admittance.ts";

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

/**
 * A wave that is known only up to a factor has for its flux its Wronskian with its own conjugate. Under the barrier
 * that would cancel; it is taken beyond the turning point of the octave's lowest ω, and carried in along the real axis.
 */
function octaveExit({ ends }: Layout, side: Side, x: number, reach: number): Exit {
  const end = ends[side];
  const [closure, terms, outwards] = [closureOf(end, side), termsBeyond(end), OUTWARDS[side]];
  const isFar = (distance: number): boolean =>
    [1, 2, 4].every((k) => !(Math.abs(sumAt(terms, x + outwards * k * distance)) > (TRAVELLING * reach ** 2) / 4));
  const row: Row = { blocks: [], reach };
  let far = x;
  // One mesh for each doubling of the distance, so that each resolves V against its own size.
  for (let distance = closure.length; far === x || !isFar(Math.abs(far - x)); distance *= 2) {
    const next = x + outwards * distance;
    const span = { from: Math.min(far, next), to: Math.max(far, next) };
    const clipped = terms.map((term) => ({ ...term, ...span }));
    const part = { ...span, terms: clipped, shells: [], shiftAt: () => 0, ends: { left: end, right: end } };
    const { blocks } = buildMesh(part, reach, MAIN, new Cache());
    row.blocks = side === "left" ? blocks.concat(row.blocks) : row.blocks.concat(blocks);
    far = next;
  }
  const solution = closure.solution(far, {
    reach,
    depth: 0,
    near: { re: reach, im: 0 },
    scheme: MAIN,
    cache: new Cache(),
  });
  return (omega) => {
    const { psiRe, psiIm, defectRe, defectIm, defectNoise } = valueAtHandover(solution, omega / reach, 0, false);
    const size = Math.hypot(psiRe, psiIm);
    const slope = ((reach / size) * (defectRe * psiRe + defectIm * psiIm)) / size;
    const flux = omega - ((reach / size) * (defectIm * psiRe - defectRe * psiIm)) / size;
    return carry({ slope, flux, noise: (reach * defectNoise) / size }, row, side, omega);
  };
}

export function exitOf(layout: Layout, side: Side): Exit {
  const x = side === "left" ? layout.from : layout.to;
  const exact = closureOf(layout.ends[side], side).admittance?.(x);
  const exitFor = memoised((reach: number): Exit => octaveExit(layout, side, x, reach));
  return exact ?? ((omega) => exitFor(octaveOf(omega))(omega));
}
