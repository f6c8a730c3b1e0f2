/** The solutions that leave through each end, at real ω > 0, with their fluxes normalised exactly. */
import { OUTWARDS, termsBeyond, type Side } from "../../potential/ends.ts";
import { sumAt } from "../../potential/terms.ts";
import type { Term } from "../../potential/types.ts";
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

/** k = √(ω² − μ²), with which a wave travels far out. */
function wavenumberOf(omega: number, mu: number): number {
  return mu === 0 ? omega : Math.sqrt((omega - mu) * (omega + mu));
}

function lessLevel(term: Term, level: number): Term {
  if (level === 0) return term;
  const doubt = (x: number): number => (term.doubt?.(x) ?? 0) + (4 * Number.EPSILON + (term.blur ?? 0)) * level;
  return { ...term, key: () => `${term.key()}-${level}`, value: (x) => term.value(x) - level, doubt };
}

/**
 * A wave that is known only up to a factor has for its flux its Wronskian with its own conjugate. Under the barrier
 * that would cancel; it is taken beyond the turning point of the octave's lowest k, and carried in along the real axis,
 * with V − μ² and k in the place of V and ω. `reach` is the octave's greatest k.
 */
function octaveExit({ ends }: Layout, side: Side, x: number, reach: number): Exit {
  const end = ends[side];
  const [closure, outwards] = [closureOf(end, side), OUTWARDS[side]];
  const mu = closure.threshold?.mu ?? 0;
  const terms = termsBeyond(end).map((term) => lessLevel(term, mu * mu));
  // Gravity draws a massive field in from very far, but hides no flux by that.
  const height = (place: number): number => (mu > 0 ? sumAt(terms, place) : Math.abs(sumAt(terms, place)));
  const isFar = (distance: number): boolean =>
    [1, 2, 4].every((k) => !(height(x + outwards * k * distance) > (TRAVELLING * reach ** 2) / 4));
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
  const top = Math.hypot(reach, mu);
  const solution = closure.solution(far, {
    reach: top,
    depth: 0,
    scheme: MAIN,
    cache: new Cache(),
  });
  return (omega) => {
    const { psiRe, psiIm, defectRe, defectIm, defectNoise } = valueAtHandover(solution, omega / top, 0, false);
    const size = Math.hypot(psiRe, psiIm);
    const slope = ((top / size) * (defectRe * psiRe + defectIm * psiIm)) / size;
    const flux = omega - ((top / size) * (defectIm * psiRe - defectRe * psiIm)) / size;
    return carry({ slope, flux, noise: (top * defectNoise) / size }, row, side, wavenumberOf(omega, mu));
  };
}

/** For ω above the field's mass. */
export function exitOf(layout: Layout, side: Side): Exit {
  const x = side === "left" ? layout.from : layout.to;
  const { admittance, threshold } = closureOf(layout.ends[side], side);
  const exact = admittance?.(x);
  const exitFor = memoised((reach: number): Exit => octaveExit(layout, side, x, reach));
  return exact ?? ((omega) => exitFor(octaveOf(wavenumberOf(omega, threshold?.mu ?? 0)))(omega));
}
