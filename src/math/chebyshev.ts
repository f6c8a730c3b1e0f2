/** Chebyshev collocation on [0, 1]. The nodes are of the first kind, so V is never asked for at a jump. */

export interface ChebyshevGrid {
  size: number;
  /** Ascending. */
  nodes: Float64Array;
  /** Row k gives the coefficient of T_k(2t − 1) from the values at the nodes. */
  analysis: Float64Array;
  /** Row i gives ∫ from 0 to node i; the extra last row gives ∫ from 0 to 1. */
  once: Float64Array;
  /** The same for the double integral. */
  twice: Float64Array;
}

/** Σ coefficients[k] T_k(2t − 1), by Clenshaw's recurrence. */
export function chebyshevSum(coefficients: Float64Array, t: number): number {
  const s = 2 * t - 1;
  let next = 0;
  let afterNext = 0;
  for (let k = coefficients.length - 1; k > 0; k--) {
    const current = coefficients[k] + 2 * s * next - afterNext;
    afterNext = next;
    next = current;
  }
  return coefficients[0] + s * next - afterNext;
}

/** The coefficients of the integral from 0 to t. */
export function chebyshevIntegral(coefficients: Float64Array): Float64Array {
  const size = coefficients.length;
  const result = new Float64Array(size + 1);
  for (let k = size; k >= 1; k--) {
    const below = k === 1 ? 2 * coefficients[0] : coefficients[k - 1];
    result[k] = (below - (k + 1 < size ? coefficients[k + 1] : 0)) / (4 * k);
    result[0] += k % 2 === 1 ? result[k] : -result[k];
  }
  return result;
}

function buildGrid(size: number): ChebyshevGrid {
  const nodes = new Float64Array(size);
  const analysis = new Float64Array(size * size);
  for (let j = 0; j < size; j++) {
    nodes[j] = Math.sin((Math.PI * (2 * j + 1)) / (4 * size)) ** 2;
    for (let k = 0; k < size; k++) {
      // The angle is reduced in integers, which keeps the cosine accurate to the last place.
      const angle = (Math.PI * ((k * (2 * (size - j) - 1)) % (4 * size))) / (2 * size);
      analysis[k * size + j] = ((k === 0 ? 1 : 2) * Math.cos(angle)) / size;
    }
  }
  const once = new Float64Array((size + 1) * size);
  const twice = new Float64Array((size + 1) * size);
  for (let j = 0; j < size; j++) {
    const first = chebyshevIntegral(nodes.map((_: number, k: number): number => analysis[k * size + j]));
    const second = chebyshevIntegral(first);
    for (let i = 0; i <= size; i++) {
      const t = i < size ? nodes[i] : 1;
      once[i * size + j] = chebyshevSum(first, t);
      twice[i * size + j] = chebyshevSum(second, t);
    }
  }
  return { size, nodes, analysis, once, twice };
}

const grids: ChebyshevGrid[] = [];

export function chebyshevGrid(size: number): ChebyshevGrid {
  return (grids[size] ??= buildGrid(size));
}

/** Row `row` of a matrix with `size` columns, times a vector. */
export function rowTimes(matrix: Float64Array, row: number, vector: Float64Array, size: number): number {
  let sum = 0;
  for (let j = 0, at = row * size; j < size; j++, at++) sum += matrix[at] * vector[j];
  return sum;
}

export function chebyshevCoefficients(grid: ChebyshevGrid, values: Float64Array): Float64Array {
  const coefficients = new Float64Array(grid.size);
  for (let k = 0; k < grid.size; k++) coefficients[k] = rowTimes(grid.analysis, k, values, grid.size);
  return coefficients;
}
