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

/** x, y, x, y. It has the higher ground on its right, so that each begins where another ends. */
type Segment = number[];

function crossCell(values: Float64Array, level: number, column: number, row: number, out: Segment[]): void {
  let first: number[] | undefined;
  for (let a = 0; a < 4; a++) {
    const b = (a + 1) % 4;
    if (values[a] < level === values[b] < level) continue;
    const t = (level - values[a]) / (values[b] - values[a]);
    const x = column + CORNER_X[a] + t * (CORNER_X[b] - CORNER_X[a]);
    const y = row + CORNER_Y[a] + t * (CORNER_Y[b] - CORNER_Y[a]);
    if (first) out.push(values[b] < level ? [...first, x, y] : [x, y, ...first]);
    first = first ? undefined : [x, y];
  }
}

/** Ends that agree to this fraction of a cell are one point. */
const GRAIN = 2 ** -12;

function placeKey(x: number, y: number): number {
  return Math.round(x / GRAIN) * 2 ** 26 + Math.round(y / GRAIN);
}

function joined(segments: Segment[]): number[] {
  const starting = new Map(segments.map((each: Segment): [number, Segment] => [placeKey(each[0], each[1]), each]));
  const ends = new Set(segments.map((each: Segment): number => placeKey(each[2], each[3])));
  const left = new Set(segments);
  const out: number[] = [];
  // Open lines from their beginnings, and then the loops.
  for (const first of [...segments.filter(([x, y]: Segment): boolean => !ends.has(placeKey(x, y))), ...segments]) {
    if (!left.has(first)) continue;
    out.push(first[0], first[1]);
    let next: Segment | undefined = first;
    for (; next && left.delete(next); next = starting.get(placeKey(next[2], next[3]))) out.push(next[2], next[3]);
    out.push(NaN, NaN);
  }
  return out;
}

/** Lines at offset + k · spacing, in grid units and parted by NaN pairs. Cells with a NaN are left out. */
export function contours({ columns, rows }: Grid, corners: Corners, spacing: number, offset: number = 0): number[] {
  const out: Segment[] = [];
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
  return joined(out);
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
