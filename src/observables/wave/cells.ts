/** The line cut into cells on which both V and Ψ are short Chebyshev series. */
import { chebyshevGrid, type ChebyshevGrid } from "../../math/chebyshev.ts";
import { interpolationError, isResolved } from "../../math/resolution.ts";
import { blurOf, degreeOf, probesOf, sumAt } from "../../potential/terms.ts";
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
/** The relative error that is allowed in V. */
const TOLERANCE = 1e-14;

export function shellCell(x: number, strength: number): Cell {
  return { from: x, to: x, grid: chebyshevGrid(1), potential: new Float64Array(1), strength };
}

function sampled({ from, to, terms }: Piece, points: number): Cell {
  const grid = chebyshevGrid(points);
  const potential = grid.nodes.map((t: number): number => sumAt(terms, from + (to - from) * t));
  if (!potential.every(Number.isFinite)) throw new InputError("", `V is not finite near x = ${from.toPrecision(6)}`);
  return { from, to, grid, potential, strength: 0 };
}

/** Appends the cells of a piece, good for |ω| ≤ reach. `widest` is the greatest phase across one. */
export function addCells(piece: Piece, reach: number, cells: Cell[], widest: number = CELL_PHASE): void {
  const { terms } = piece;
  const degree = degreeOf(terms);
  const blur = Math.max(TOLERANCE, blurOf(terms));

  /** `allowance` is the ∫|δV| dx that is negligible beside the widest cell that held this one. */
  function refine(from: number, to: number, parentTail: number, allowance: number): void {
    if (cells.length + ((to - from) * reach) / widest > MAX_CELLS)
      throw new InputError("", `following the wave that far needs more than the limit of ${grouped(MAX_CELLS)} cells`);
    const width = to - from;
    const cell = sampled({ from, to, terms }, Math.min(CELL_POINTS, degree + 3));
    const height = cell.potential.reduce((most: number, v: number): number => Math.max(most, Math.abs(v)), 0);
    const phase = width * Math.sqrt(reach * reach + height);
    const tail =
      degree + 3 > CELL_POINTS ? interpolationError(cell.grid, cell.potential, probesOf(terms, from, to)) : 0;
    const place = Math.max(Math.abs(from), Math.abs(to));
    const resolved = isResolved({
      error: tail,
      size: height,
      allowance: Math.max((blur + (Number.EPSILON * place) / width) * height, allowance / width),
      parentError: parentTail,
    });
    if ((phase > widest || !resolved) && width > 64 * Number.EPSILON * place) {
      const negligible = phase > widest ? 0 : allowance || 0.1 * TOLERANCE * height * width;
      refine(from, (from + to) / 2, tail, negligible);
      refine((from + to) / 2, to, tail, negligible);
      return;
    }
    const points = Math.min(CELL_POINTS, pointsFor(2 * phase) + 2 * degree + 2);
    cells.push(points === cell.grid.size ? cell : sampled({ from, to, terms }, points));
  }

  if (piece.to > piece.from) refine(piece.from, piece.to, Infinity, 0);
}
