/**
 * A solution at real ω, carried across the blocks as its logarithmic derivative.
 *
 * A block's map is real and has determinant 1, so it only divides `flux` by the growth of |Ψ|². Nothing is subtracted from it,
 * and so it keeps its relative accuracy under any barrier, where Ψ itself would overflow.
 */
import type { Block } from "../../spectrum/blocks/block.ts";
import type { Admittance } from "../../spectrum/ends/closure.ts";

const EPSILON = Number.EPSILON;

/** Blocks from left to right, and the |ω| that is their unit. */
export interface Row {
  blocks: Block[];
  reach: number;
}

/** e^exponent (a b; c d), acting on (Ψ, Ψ′). */
interface RealMap {
  a: number;
  b: number;
  c: number;
  d: number;
  exponent: number;
}

function product(p: RealMap, q: RealMap): RealMap {
  const [a, b, c, d] = [p.a * q.a + p.b * q.c, p.a * q.b + p.b * q.d, p.c * q.a + p.d * q.c, p.c * q.b + p.d * q.d];
  const size = Math.max(Math.abs(a), Math.abs(b), Math.abs(c), Math.abs(d));
  return { a: a / size, b: b / size, c: c / size, d: d / size, exponent: p.exponent + q.exponent + Math.log(size) };
}

function power(map: RealMap, times: number): RealMap {
  if (times === 1) return map;
  const half = power(product(map, map), Math.floor(times / 2));
  return times % 2 === 1 ? product(half, map) : half;
}

/** Free propagation, plus the block's series in −ω². */
function mapOf({ width, series, repeat }: Block, omega: number): RealMap {
  const lambda = -omega * omega;
  let [a, b, c, d] = [0, 0, 0, 0];
  for (let at = series.length - 4; at >= 0; at -= 4) {
    a = a * lambda + series[at];
    b = b * lambda + series[at + 1];
    c = c * lambda + series[at + 2];
    d = d * lambda + series[at + 3];
  }
  const cos = Math.cos(omega * width);
  const sin = Math.sin(omega * width);
  return power({ a: a + cos, b: b + sin / omega, c: c - omega * sin, d: d + cos, exponent: 0 }, repeat);
}

/** With arg Ψ, where that is followed too. */
export interface Phased extends Admittance {
  phase?: number;
}

/** Carries `start` across the row, from the given side, for ω > 0. `visit` sees it after each block. */
export function carry(
  start: Phased,
  { blocks, reach }: Row,
  side: "left" | "right",
  omega: number,
  visit?: (here: Admittance) => void,
): Phased {
  let { phase } = start;
  let [slope, flux, noise] = [start.slope / reach, start.flux / reach, start.noise / reach];
  const result = (): Phased => ({ slope: slope * reach, flux: flux * reach, noise: noise * reach, phase });
  const fromLeft = side === "left";
  for (let k = 0; k < blocks.length; k++) {
    const block = blocks[fromLeft ? k : blocks.length - 1 - k];
    const map = mapOf(block, omega / reach);
    const { b, c } = map;
    // Seen from the right, the inverse map has its diagonal exchanged.
    const a = fromLeft ? map.a : map.d;
    const d = fromLeft ? map.d : map.a;
    const size = Math.abs(slope) + Math.abs(flux);
    // On a node of Ψ itself, step aside by a rounding error.
    const psi = a + b * slope || EPSILON * Math.abs(a);
    if (phase !== undefined) phase -= Math.atan2(b * flux, psi);
    const square = psi * psi + (b * flux) ** 2;
    const shrink = map.exponent === 0 ? 1 / square : Math.exp(-2 * map.exponent - Math.log(square));
    slope = ((c + d * slope) * psi + d * b * flux * flux) / square;
    flux *= shrink;
    const rounding = EPSILON * (2 + (omega / reach) * block.width);
    const terms =
      Math.abs(c) + Math.abs(d) * size + (Math.abs(slope) + Math.abs(flux)) * (Math.abs(a) + Math.abs(b) * size);
    noise = noise * shrink + block.repeat * ((rounding * terms) / Math.sqrt(square) + (block.doubt * (1 + shrink)) / 2);
    visit?.(result());
  }
  return result();
}
