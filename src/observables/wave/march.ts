/**
 * Carries one solution across the cells.
 *
 * With y the distance travelled, the pair is Ψ and the defect D = dΨ/dy + iωΨ, which vanishes for a free wave that
 * leaves by the end behind. Then Ψ = e^(−iωy) u and D = e^(iωy) d obey u′ = e^(2iωy) d and d′ = V e^(−2iωy) u, so
 * rounding feeds the other wave only in proportion to V, and nothing is singular at ω = 0.
 */
import { Complex } from "complex.js";
import { rowTimes } from "../../math/chebyshev.ts";
import { split } from "../../math/linear.ts";
import { CELL_POINTS, type Cell } from "./cells.ts";

/** The number e^log · value. */
export interface Scaled {
  value: Complex;
  log: number;
}

/** Ψ and its defect, both to be multiplied by e^log. */
export interface State {
  psi: Complex;
  defect: Complex;
  log: number;
}

/** Ψ e^(−log) at a cell's nodes, from left to right. */
export interface Patch {
  re: Float64Array;
  im: Float64Array;
  log: number;
}

/** Sweep k adds about phase²ᵏ/(2k)!, which is below rounding long before this. */
const MAX_SWEEPS = 20;

const turn = split(CELL_POINTS + 1);
const u = split(CELL_POINTS + 1);
const d = split(CELL_POINTS + 1);
const integrand = split(CELL_POINTS);

/** The same solution for travel the other way. */
export function reversed({ psi, defect, log }: State, omega: Complex): State {
  return { psi, defect: psi.mul(omega).mul(0, 2).sub(defect), log };
}

/** Fills `u` and `d` at the nodes and, last, at the far edge, by Picard's iteration. */
function iterate({ from, to, grid, potential }: Cell, rightwards: boolean, omega: Complex, start: State): void {
  const { size, nodes, once } = grid;
  const width = to - from;
  for (let i = 0; i < size; i++) {
    const growth = Math.exp(-2 * omega.im * width * nodes[i]);
    turn.re[i] = growth * Math.cos(2 * omega.re * width * nodes[i]);
    turn.im[i] = growth * Math.sin(2 * omega.re * width * nodes[i]);
  }
  d.re.fill(start.defect.re);
  d.im.fill(start.defect.im);
  const strength =
    width * width * potential.reduce((most: number, v: number): number => Math.max(most, Math.abs(v)), 0);
  // The factor 4 covers the growth of the waves across a cell.
  for (let sweep = 1, added = 1; ; sweep++) {
    for (let i = 0; i < size; i++) {
      integrand.re[i] = width * (turn.re[i] * d.re[i] - turn.im[i] * d.im[i]);
      integrand.im[i] = width * (turn.re[i] * d.im[i] + turn.im[i] * d.re[i]);
    }
    for (let i = 0; i <= size; i++) {
      u.re[i] = start.psi.re + rowTimes(once, i, integrand.re, size);
      u.im[i] = start.psi.im + rowTimes(once, i, integrand.im, size);
    }
    if (strength === 0 || added < Number.EPSILON || sweep === MAX_SWEEPS) return;
    added *= (4 * strength) / (2 * sweep * (2 * sweep - 1));
    for (let i = 0; i < size; i++) {
      const weight = (width * potential[rightwards ? i : size - 1 - i]) / (turn.re[i] ** 2 + turn.im[i] ** 2);
      integrand.re[i] = weight * (turn.re[i] * u.re[i] + turn.im[i] * u.im[i]);
      integrand.im[i] = weight * (turn.re[i] * u.im[i] - turn.im[i] * u.re[i]);
    }
    for (let i = 0; i <= size; i++) {
      d.re[i] = start.defect.re + rowTimes(once, i, integrand.re, size);
      d.im[i] = start.defect.im + rowTimes(once, i, integrand.im, size);
    }
  }
}

function patchOf({ from, to, grid: { size, nodes } }: Cell, rightwards: boolean, omega: Complex, log: number): Patch {
  const patch = { ...split(size), log };
  for (let i = 0; i < size; i++) {
    const y = (to - from) * nodes[i];
    const cos = Math.exp(omega.im * y) * Math.cos(omega.re * y);
    const sin = Math.exp(omega.im * y) * Math.sin(omega.re * y);
    const at = rightwards ? i : size - 1 - i;
    patch.re[at] = cos * u.re[i] + sin * u.im[i];
    patch.im[at] = cos * u.im[i] - sin * u.re[i];
  }
  return patch;
}

/**
 * From edge `from` to edge `to`, where cell k lies between edges k and k + 1. Returns the last state.
 * `kept` receives the state at each edge and Ψ in each cell.
 */
export function march(
  cells: Cell[],
  from: number,
  to: number,
  omega: Complex,
  start: State,
  kept?: { states?: State[]; patches: Patch[] },
): State {
  const rightwards = to > from;
  let state = start;
  if (kept?.states) kept.states[from] = state;
  for (let edge = from; edge !== to;) {
    const index = rightwards ? edge++ : --edge;
    const cell = cells[index];
    const { size } = cell.grid;
    iterate(cell, rightwards, omega, state);
    if (kept) kept.patches[index] = patchOf(cell, rightwards, omega, state.log);
    const wave = omega.mul(0, cell.to - cell.from).exp();
    const psi = new Complex(u.re[size], u.im[size]).div(wave);
    const defect = new Complex(d.re[size], d.im[size]).mul(wave).add(psi.mul(cell.strength));
    const scale = psi.abs() + defect.abs();
    const taken = scale > 1e20 || (scale < 1e-20 && scale > 0) ? scale : 1;
    state = { psi: psi.div(taken), defect: defect.div(taken), log: state.log + Math.log(taken) };
    if (kept?.states) kept.states[edge] = state;
  }
  return state;
}
