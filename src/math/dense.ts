/** The singular vectors, least squares and eigenvalues of small dense matrices, which are lists of columns. */
import { Complex } from "complex.js";

const MAX_SWEEPS = 40;
const MAX_SHIFTS = 60;

export function inner(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** Householder's reflections, in place: the first `count` columns become R, and any others Qᵀ times themselves. */
function triangularise(columns: Float64Array[], count: number): void {
  for (let k = 0; k < count; k++) {
    const v = columns[k].slice(k);
    const size = Math.sqrt(inner(v, v)) * (v[0] < 0 ? -1 : 1);
    if (size === 0) continue;
    v[0] += size;
    for (const column of columns.slice(k)) {
      const part = column.subarray(k);
      const share = inner(v, part) / (size * v[0]);
      for (let i = 0; i < v.length; i++) part[i] -= share * v[i];
    }
    columns[k].fill(0, k + 1);
  }
}

/** For each target, the weights of the columns that come nearest to it. There must be no more columns than rows. */
export function leastSquares(columns: Float64Array[], targets: Float64Array[]): Float64Array[] {
  const n = columns.length;
  const all = [...columns, ...targets].map((column) => column.slice());
  triangularise(all, n);
  return all.slice(n).map((target) => {
    const weights = target.slice(0, n);
    for (let k = n - 1; k >= 0; k--) {
      weights[k] = all[k][k] === 0 ? 0 : weights[k] / all[k][k];
      for (let i = 0; i < k; i++) weights[i] -= weights[k] * all[k][i];
    }
    return weights;
  });
}

/** The singular values, descending, with their right vectors: Jacobi's rotations of the rows of R. */
export function singularVectors(columns: Float64Array[]): { value: number; vector: Float64Array }[] {
  const R = columns.map((column) => column.slice());
  triangularise(R, R.length);
  const rows = R.map((_, i) => Float64Array.from(R, (column) => column[i]));
  const floor = Number.EPSILON ** 2 * rows.reduce((sum, row) => sum + inner(row, row), 0);
  for (let sweep = 0, turned = true; turned && sweep < MAX_SWEEPS; sweep++) {
    turned = false;
    for (const [j, a] of rows.entries())
      for (const b of rows.slice(j + 1)) {
        const [aa, bb, ab] = [inner(a, a), inner(b, b), inner(a, b)];
        if (Math.min(aa, bb) <= floor || Math.abs(ab) <= 8 * Number.EPSILON * Math.sqrt(aa * bb)) continue;
        turned = true;
        const angle = Math.atan2(2 * ab, aa - bb) / 2;
        const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
        for (let i = 0; i < a.length; i++) {
          const kept = a[i];
          a[i] = cos * kept + sin * b[i];
          b[i] = cos * b[i] - sin * kept;
        }
      }
  }
  return rows
    .map((row) => {
      const value = Math.sqrt(inner(row, row));
      return { value, vector: row.map((entry) => entry / (value || 1)) };
    })
    .toSorted((a, b) => b.value - a.value);
}

/** The unitary change of basis, in k and k + 1, that takes (a, b) to a multiple of (1, 0). */
function rotate(matrix: Complex[][], size: number, k: number, a: Complex, b: Complex): void {
  const length = Math.hypot(a.abs(), b.abs());
  if (length === 0) return;
  const [c, s] = [a.div(length), b.div(length)];
  const [cBar, sBar] = [c.conjugate(), s.conjugate()];
  for (let j = 0; j < size; j++) {
    const [p, q] = [matrix[k][j], matrix[k + 1][j]];
    [matrix[k][j], matrix[k + 1][j]] = [cBar.mul(p).add(sBar.mul(q)), c.mul(q).sub(s.mul(p))];
  }
  for (const row of matrix.slice(0, size)) {
    const [p, q] = [row[k], row[k + 1]];
    [row[k], row[k + 1]] = [p.mul(c).add(q.mul(s)), q.mul(cBar).sub(p.mul(sBar))];
  }
}

/** By the QR iteration with Wilkinson's shift. */
export function eigenvalues(columns: Float64Array[]): Complex[] {
  const n = columns.length;
  const H = columns.map((column) => Array.from(column, (entry) => new Complex(entry, 0)));
  const negligible = Number.EPSILON * Math.sqrt(columns.reduce((sum, column) => sum + inner(column, column), 0));
  for (let j = 0; j < n - 2; j++) for (let k = n - 2; k > j; k--) rotate(H, n, k, H[k][j], H[k + 1][j]);
  for (let last = n - 1; last > 0; last--)
    for (let shifts = 1; H[last][last - 1].abs() > negligible && shifts <= MAX_SHIFTS; shifts++) {
      let first = last - 1;
      while (first > 0 && H[first][first - 1].abs() > negligible) first--;
      const half = H[last - 1][last - 1].sub(H[last][last]).div(2);
      const root = half
        .mul(half)
        .add(H[last - 1][last].mul(H[last][last - 1]))
        .sqrt();
      const nearer = half.add(root).abs() < half.sub(root).abs() ? half.add(root) : half.sub(root);
      // Now and then another shift, to break a cycle.
      const shift = H[last][last].add(shifts % 10 === 0 ? new Complex(0.6, 0.8).mul(H[last][last - 1].abs()) : nearer);
      rotate(H, last + 1, first, H[first][first].sub(shift), H[first + 1][first]);
      for (let k = first + 1; k < last; k++) rotate(H, last + 1, k, H[k][k - 1], H[k + 1][k - 1]);
    }
  return H.map((row, k) => row[k]);
}
