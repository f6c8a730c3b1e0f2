/** A block on a path in complex r. It is `blocks/block.ts` again, with complex V and a complex, uneven dx/dt. */
import { rowTimes, type ChebyshevGrid } from "../../math/chebyshev.ts";
import { factorComplex, split, swap, type Split } from "../../math/linear.ts";
import { MAX_POINTS } from "../blocks/block.ts";

const kernel = split(MAX_POINTS * MAX_POINTS);
const matrix = split(MAX_POINTS * MAX_POINTS);
const pivots = new Int32Array(MAX_POINTS);
const distance = split(MAX_POINTS + 1);
/** Each holds both solutions side by side, four numbers a node, so that a matrix is read once for the two. `source` is V times the free one. */
const source = new Float64Array(4 * MAX_POINTS);
const scattered = new Float64Array(4 * MAX_POINTS);
const curvature = new Float64Array(4 * MAX_POINTS);

/** Fills `distance` with ξ = ∫ J dt, and `kernel` with the matrix of ∫ (ξᵢ − ξ) J · dt, the double integral along ξ. */
function integrate({ size, once }: ChebyshevGrid, stretch: Split): void {
  for (let i = 0; i <= size; i++) {
    distance.re[i] = rowTimes(once, i, stretch.re, size);
    distance.im[i] = rowTimes(once, i, stretch.im, size);
  }
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++) {
      const re = (distance.re[i] - distance.re[j]) * once[i * size + j];
      const im = (distance.im[i] - distance.im[j]) * once[i * size + j];
      kernel.re[i * size + j] = re * stretch.re[j] - im * stretch.im[j];
      kernel.im[i * size + j] = re * stretch.im[j] + im * stretch.re[j];
    }
  }
}

/** Writes Δ's four entries for one power: ∫∫ and ∫ of `curvature` to the block's end. */
function record({ size, once }: ChebyshevGrid, stretch: Split, series: Float64Array, at: number): void {
  for (let j = 0; j < size; j++) {
    const weightRe = once[size * size + j] * stretch.re[j];
    const weightIm = once[size * size + j] * stretch.im[j];
    const restRe = distance.re[size] - distance.re[j];
    const restIm = distance.im[size] - distance.im[j];
    for (let k = 0; k < 4; k += 2) {
      const re = curvature[4 * j + k] * weightRe - curvature[4 * j + k + 1] * weightIm;
      const im = curvature[4 * j + k] * weightIm + curvature[4 * j + k + 1] * weightRe;
      series[at + k] += re * restRe - im * restIm;
      series[at + k + 1] += re * restIm + im * restRe;
      series[at + k + 4] += re;
      series[at + k + 5] += im;
    }
  }
}

/** out[i] ← sign · Σ row[j] curvature[j] for j in [from, to), plus `out[i]` if the sign is −1. */
function rowInto(
  { re, im }: Split,
  row: number,
  from: number,
  to: number,
  out: Float64Array,
  i: number,
  sign: number,
): void {
  const x = curvature;
  let a = 0;
  let b = 0;
  let c = 0;
  let d = 0;
  for (let j = 4 * from, at = row + from; j < 4 * to; j += 4, at++) {
    const u = re[at];
    const v = im[at];
    const x0 = x[j];
    const x1 = x[j + 1];
    const x2 = x[j + 2];
    const x3 = x[j + 3];
    a += u * x0 - v * x1;
    b += u * x1 + v * x0;
    c += u * x2 - v * x3;
    d += u * x3 + v * x2;
  }
  const keep = sign < 0 ? 1 : 0;
  out[4 * i] = keep * out[4 * i] + sign * a;
  out[4 * i + 1] = keep * out[4 * i + 1] + sign * b;
  out[4 * i + 2] = keep * out[4 * i + 2] + sign * c;
  out[4 * i + 3] = keep * out[4 * i + 3] + sign * d;
}

/** Solves in place with the factors of `factorComplex`, whose diagonal is inverted. */
function substitute(size: number): void {
  const x = curvature;
  for (let i = 0; i < size; i++) {
    if (pivots[i] !== i) for (let k = 0; k < 4; k++) swap(x, 4 * i + k, 4 * pivots[i] + k);
    rowInto(matrix, i * size, 0, i, x, i, -1);
  }
  for (let i = size - 1; i >= 0; i--) {
    rowInto(matrix, i * size, i + 1, size, x, i, -1);
    const u = matrix.re[i * size + i];
    const v = matrix.im[i * size + i];
    for (let at = 4 * i; at < 4 * i + 4; at += 2) {
      const re = x[at];
      x[at] = re * u - x[at + 1] * v;
      x[at + 1] = re * v + x[at + 1] * u;
    }
  }
}

/**
 * The series of Δ in powers of −ω², four complex entries a power. Lengths are in units of the block's
 * size: `stretch` is dx/dt at the nodes, and `potential` is V.
 */
export function eliminateComplex(grid: ChebyshevGrid, stretch: Split, potential: Split, terms: number): Float64Array {
  const { size } = grid;
  integrate(grid, stretch);
  for (let i = 0; i < size; i++) {
    for (let at = i * size; at < (i + 1) * size; at++) {
      matrix.re[at] = potential.im[i] * kernel.im[at] - potential.re[i] * kernel.re[at];
      matrix.im[at] = -potential.re[i] * kernel.im[at] - potential.im[i] * kernel.re[at];
    }
    matrix.re[i * size + i] += 1;
  }
  factorComplex(matrix, size, pivots);

  const series = new Float64Array(8 * terms);
  scattered.fill(0);
  for (let i = 0; i < size; i++) {
    const [re, im, vRe, vIm] = [distance.re[i], distance.im[i], potential.re[i], potential.im[i]];
    source[4 * i] = vRe;
    source[4 * i + 1] = vIm;
    source[4 * i + 2] = vRe * re - vIm * im;
    source[4 * i + 3] = vRe * im + vIm * re;
  }
  for (let k = 0; k < terms; k++) {
    const even = 1 / ((2 * k + 1) * (2 * k + 2));
    const odd = 1 / ((2 * k + 2) * (2 * k + 3));
    for (let i = 0; i < size; i++) {
      const squareRe = distance.re[i] * distance.re[i] - distance.im[i] * distance.im[i];
      const squareIm = 2 * distance.re[i] * distance.im[i];
      for (let at = 4 * i, next = even; at < 4 * i + 4; at += 2, next = odd) {
        const re = source[at];
        const im = source[at + 1];
        curvature[at] = scattered[at] + re;
        curvature[at + 1] = scattered[at + 1] + im;
        source[at] = (re * squareRe - im * squareIm) * next;
        source[at + 1] = (re * squareIm + im * squareRe) * next;
      }
    }
    substitute(size);
    record(grid, stretch, series, 8 * k);
    if (k + 1 < terms) for (let i = 0; i < size; i++) rowInto(kernel, i * size, 0, size, scattered, i, 1);
  }
  return series;
}
