/** The literal matrix as something to draw. */
import type { Scene } from "../../scene/types.ts";
import type { Point } from "../../spectrum/types.ts";
import type { Grid } from "../options.ts";
import { buildPencil, type Row } from "./pencil.ts";

export interface GridPoint {
  /** −Infinity at the horizon and +Infinity at spatial infinity, which the paper's coordinates reach. */
  x: number;
  /** The coordinate in which the grid is laid, from 0 to 1 across the block. */
  z: number;
  /** From 0. A junction point is shared, and counts to the block on its left. */
  block: number;
}

export interface MatrixPicture {
  /** One for each row and column. */
  points: GridPoint[];
  blocks: number;
  size: number;
  /** |M(ω)| row by row, size × size; exactly 0 outside the blocks. */
  magnitudes: Float64Array;
  rows: Row["kind"][];
}

/** Throws `InputError` where the literal method does not apply, or the matrix would be too large. */
export function matrixPicture(scene: Scene, grid: Grid, points: number, omega: Point): MatrixPicture {
  const pencil = buildPencil(scene, { grid, points });
  const size = pencil.rows.length;
  const magnitudes = new Float64Array(size * size);
  const [re, im] = [omega.im, -omega.re];
  for (const [index, { start, rounded }] of pencil.rows.entries()) {
    const [a, b, c] = rounded;
    for (let j = 0; j < a.length; j++) {
      const real = a[j] + b[j] * re + c[j] * (re * re - im * im);
      magnitudes[index * size + start + j] = Math.hypot(real, (b[j] + 2 * c[j] * re) * im);
    }
  }
  const rows = pencil.rows.map(({ kind }: Row): Row["kind"] => kind);
  return { points: pencil.points, blocks: (size - 1) / (points - 1), size, magnitudes, rows };
}
