/** Level lines of values on a grid, by marching squares. */

export interface Grid {
  columns: number;
  rows: number;
}

/** Writes a cell's corner values anticlockwise from `index`, its lowest left corner. */
export type Corners = (index: number, out: Float64Array) => void;

const CORNER_X = [0, 1, 1, 0];
const CORNER_Y = [0, 0, 1, 1];
/** A cell crossed by more levels than this is next to a zero, where the lines would only make a blot. */
const MAX_LEVELS = 3;

function crossCell(values: Float64Array, level: number, column: number, row: number, out: number[]): void {
  let ends = 0;
  for (let a = 0; a < 4; a++) {
    const b = (a + 1) % 4;
    if (values[a] < level === values[b] < level) continue;
    const t = (level - values[a]) / (values[b] - values[a]);
    out.push(
      column + CORNER_X[a] + t * (CORNER_X[b] - CORNER_X[a]),
      row + CORNER_Y[a] + t * (CORNER_Y[b] - CORNER_Y[a]),
    );
    if (++ends % 2 === 0) out.push(NaN, NaN);
  }
}

/** Lines at offset + k · spacing, as segments in grid units parted by NaN pairs. Cells with a NaN are left out. */
export function contours({ columns, rows }: Grid, corners: Corners, spacing: number, offset: number = 0): number[] {
  const out: number[] = [];
  const values = new Float64Array(4);
  for (let row = 0; row < rows - 1; row++) {
    for (let column = 0; column < columns - 1; column++) {
      corners(row * columns + column, values);
      const first = Math.ceil((Math.min(values[0], values[1], values[2], values[3]) - offset) / spacing);
      const last = Math.floor((Math.max(values[0], values[1], values[2], values[3]) - offset) / spacing);
      if (!(last - first < MAX_LEVELS)) continue;
      for (let k = first; k <= last; k++) crossCell(values, offset + k * spacing, column, row, out);
    }
  }
  return out;
}

export function cornersOf({ columns }: Grid, values: ArrayLike<number>): Corners {
  return (index: number, out: Float64Array): void => {
    out[0] = values[index];
    out[1] = values[index + 1];
    out[2] = values[index + columns + 1];
    out[3] = values[index + columns];
  };
}

/** Corners of an angle, unwrapped within each cell so that the jump at ±π draws no line. */
export function angleCornersOf(grid: Grid, angles: ArrayLike<number>): Corners {
  const raw = cornersOf(grid, angles);
  return (index: number, out: Float64Array): void => {
    raw(index, out);
    for (let k = 1; k < 4; k++) out[k] -= 2 * Math.PI * Math.round((out[k] - out[k - 1]) / (2 * Math.PI));
    // The angle winds round this cell, so it holds a zero and no unwrapping exists.
    if (Math.abs(out[3] - out[0]) > Math.PI) out[0] = NaN;
  };
}
