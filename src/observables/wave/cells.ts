/** The line cut into cells on which both V and Ψ are short Chebyshev series. */
import {
  chebyshevCoefficients,
  chebyshevGrid,
  chebyshevSum,
  chebyshevTail,
  type ChebyshevGrid,
} from "../../math/chebyshev.ts";
import type { Term } from "../../potential/types.ts";
import { InputError } from "../../scene/errors.ts";
import { grouped } from "../../scene/limits.ts";
import { pointsFor } from "../../spectrum/blocks/block.ts";
import type { Piece } from "../../spectrum/pieces.ts";

/** A cell of no width is a shell. */
export interface Cell {
  from: number;
  to: number;
  grid: ChebyshevGrid;
  /** V at the nodes. */
  potential: Float64Array;
  /** The jump in Ψ′/Ψ. */
  strength: number;
}

export const CELL_POINTS = 20;
/** The greatest width · √(|ω|² + |V|). The iteration carries e^(2iωx), so this is half a block's. */
const CELL_PHASE = 1.6;
const MAX_CELLS = 200_000;
/** V is resolved when its Chebyshev tail is this small beside it. */
const RESOLVED = 1e-14;
/** A relative tail this small that halving no longer shrinks is the rounding noise of a formula. */
const NOISE_PLATEAU = 1e-9;

export function shellCell(x: number, strength: number): Cell {
  return { from: x, to: x, grid: chebyshevGrid(1), potential: new Float64Array(1), strength };
}

function valueOf(terms: Term[], x: number): number {
  let total = 0;
  for (const term of terms) total += term.value(x);
  return total;
}

function sampled({ from, to, terms }: Piece, points: number): Cell {
  const grid = chebyshevGrid(points);
  const potential = grid.nodes.map((t: number): number => valueOf(terms, from + (to - from) * t));
  if (!potential.every(Number.isFinite)) throw new InputError("", `V is not finite near x = ${from.toPrecision(6)}`);
  return { from, to, grid, potential, strength: 0 };
}

/** The Chebyshev tail, or the miss at a landmark or an edge, where a narrow feature could hide. */
function unresolved({ from, to, grid, potential }: Cell, terms: Term[]): number {
  const coefficients = chebyshevCoefficients(grid, potential);
  const inset = 1e-6 * (to - from);
  const probes = terms.flatMap((term: Term): number[] => term.landmarks ?? []);
  if (!terms.some((term: Term): boolean => Boolean(term.singular?.length))) probes.push(from + inset, to - inset);
  let worst = chebyshevTail(grid, potential);
  for (const x of probes) {
    if (x <= from || x >= to) continue;
    const miss = Math.abs(valueOf(terms, x) - chebyshevSum(coefficients, (x - from) / (to - from))) / 8;
    if (miss > worst) worst = miss;
  }
  return worst;
}

/** Appends the cells of a piece, good for |ω| ≤ reach. */
export function addCells(piece: Piece, reach: number, cells: Cell[]): void {
  const { terms } = piece;
  const degree = terms.reduce((most: number, term: Term): number => Math.max(most, term.degree), 0);
  const blur = terms.reduce((most: number, term: Term): number => Math.max(most, term.blur ?? 0), RESOLVED);

  /** `allowance` is the ∫|δV| dx that is negligible beside the widest cell that held this one. */
  function refine(from: number, to: number, parentTail: number, allowance: number): void {
    if (cells.length + ((to - from) * reach) / CELL_PHASE > MAX_CELLS)
      throw new InputError("", `following the wave that far needs more than the limit of ${grouped(MAX_CELLS)} cells`);
    const width = to - from;
    const cell = sampled({ from, to, terms }, Math.min(CELL_POINTS, degree + 3));
    const height = cell.potential.reduce((most: number, v: number): number => Math.max(most, Math.abs(v)), 0);
    const phase = width * Math.sqrt(reach * reach + height);
    const tail = degree + 3 > CELL_POINTS ? unresolved(cell, terms) : 0;
    const place = Math.max(Math.abs(from), Math.abs(to));
    const resolved =
      tail <= (blur + (Number.EPSILON * place) / width) * height + 1e-250 ||
      tail * width <= allowance ||
      (tail > parentTail / 1.5 && tail < NOISE_PLATEAU * height);
    if ((phase > CELL_PHASE || !resolved) && width > 64 * Number.EPSILON * place) {
      const negligible = phase > CELL_PHASE ? 0 : allowance || 0.1 * RESOLVED * height * width;
      refine(from, (from + to) / 2, tail, negligible);
      refine((from + to) / 2, to, tail, negligible);
      return;
    }
    const points = Math.min(CELL_POINTS, pointsFor(2 * phase) + 2 * degree + 2);
    cells.push(points === cell.grid.size ? cell : sampled({ from, to, terms }, points));
  }

  if (piece.to > piece.from) refine(piece.from, piece.to, Infinity, 0);
}
