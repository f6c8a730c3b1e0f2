/**
 * The baseline: det M for the outer cut as Shen et al. set it up (arXiv:2203.14320, Section 4), by dense LU.
 * It is as fast as we can fairly make it: all that is free of ω is precomputed, and a call allocates nothing.
 */
import type { Point } from "../src/spectrum/types.ts";

/** The first and second derivative on Chebyshev-Lobatto nodes, row by row. */
function differentiation(nodes: number[]): [Float64Array, Float64Array] {
  const size = nodes.length;
  const weight = (j: number): number => (j % 2 ? -1 : 1) * (j === 0 || j === size - 1 ? 0.5 : 1);
  const first = new Float64Array(size * size);
  const second = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    const diagonal = i * size + i;
    for (let j = 0; j < size; j++) {
      if (j === i) continue;
      first[i * size + j] = weight(j) / weight(i) / (nodes[i] - nodes[j]);
      first[diagonal] -= first[i * size + j];
    }
    for (let j = 0; j < size; j++) {
      if (j === i) continue;
      second[i * size + j] = 2 * first[i * size + j] * (first[diagonal] - 1 / (nodes[i] - nodes[j]));
      second[diagonal] -= second[i * size + j];
    }
  }
  return [first, second];
}

/**
 * M = constant + iω linear + ω² quadratic, the last diagonal, for rh = 1 and l = s = 2. With u = 1 − 1/r and
 * p = u(1 − u)², the paper's Φ obeys pΦ″ + bΦ′ + cΦ = 0, where b = p′ + 2iω(4u − 2u² − 1) and
 * c = 4ω²(2 − u) + 4iω(1 − u) − 3(1 + u). The unknown is R = zΦ, with z = u/u(cut).
 */
function pencil(size: number, cut: number): Record<"constant" | "linear" | "quadratic", Float64Array> {
  const end = 1 - 1 / cut;
  const nodes = Array.from({ length: size }, (_, j): number => end * Math.sin((Math.PI * j) / (2 * size - 2)) ** 2);
  const [first, second] = differentiation(nodes);
  const constant = new Float64Array(size * size);
  const linear = new Float64Array(size * size);
  const quadratic = new Float64Array(size);
  const last = size - 1;
  for (let i = 1; i < last; i++) {
    const u = nodes[i];
    const p = u * (1 - u) ** 2;
    const b0 = (1 - u) * (1 - 3 * u);
    const b1 = 2 * (4 * u - 2 * u * u - 1);
    for (let at = i * size; at < (i + 1) * size; at++) {
      constant[at] = p * second[at] + (b0 - (2 * p) / u) * first[at];
      linear[at] = b1 * first[at];
    }
    constant[i * size + i] += -3 * (1 + u) - b0 / u + (2 * p) / (u * u);
    linear[i * size + i] += 4 * (1 - u) - b1 / u;
    quadratic[i] = 4 * (2 - u);
  }
  // The first row is R = 0 at the horizon, and the last dR/dz = (1 + 2iω) R at the cut.
  constant[0] = 1;
  for (let at = last * size; at < size * size; at++) constant[at] = end * first[at];
  constant[size * size - 1] -= 1;
  linear[size * size - 1] = -2;
  return { constant, linear, quadratic };
}

/** Gaussian elimination with partial pivoting, in place. */
function eliminate(re: Float64Array, im: Float64Array, size: number, determinant: Point): void {
  let productRe = 1;
  let productIm = 0;
  for (let k = 0; k < size; k++) {
    const top = k * size;
    let best = top;
    let largest = 0;
    for (let row = top; row < size * size; row += size) {
      const magnitude = Math.abs(re[row + k]) + Math.abs(im[row + k]);
      if (magnitude > largest) {
        largest = magnitude;
        best = row;
      }
    }
    if (best !== top) {
      for (let j = k; j < size; j++) {
        const heldRe = re[top + j];
        const heldIm = im[top + j];
        re[top + j] = re[best + j];
        im[top + j] = im[best + j];
        re[best + j] = heldRe;
        im[best + j] = heldIm;
      }
    }
    const pivotRe = re[top + k];
    const pivotIm = im[top + k];
    const sign = best === top ? 1 : -1;
    const nextRe = sign * (productRe * pivotRe - productIm * pivotIm);
    productIm = sign * (productRe * pivotIm + productIm * pivotRe);
    productRe = nextRe;
    const scale = 1 / (pivotRe * pivotRe + pivotIm * pivotIm);
    for (let row = top + size; row < size * size; row += size) {
      const factorRe = (re[row + k] * pivotRe + im[row + k] * pivotIm) * scale;
      const factorIm = (im[row + k] * pivotRe - re[row + k] * pivotIm) * scale;
      for (let j = k + 1; j < size; j++) {
        const aboveRe = re[top + j];
        const aboveIm = im[top + j];
        re[row + j] -= factorRe * aboveRe - factorIm * aboveIm;
        im[row + j] -= factorRe * aboveIm + factorIm * aboveRe;
      }
    }
  }
  determinant.re = productRe;
  determinant.im = productIm;
}

/** ω → det M on `size` points, for a cut at r = `cut`. The result is overwritten by the next call. */
export function denseDeterminant(size: number, cut: number): (re: number, im: number) => Point {
  const { constant, linear, quadratic } = pencil(size, cut);
  const matrixRe = new Float64Array(size * size);
  const matrixIm = new Float64Array(size * size);
  const determinant = { re: 0, im: 0 };
  return (re: number, im: number): Point => {
    for (let at = 0; at < size * size; at++) {
      matrixRe[at] = constant[at] - im * linear[at];
      matrixIm[at] = re * linear[at];
    }
    for (let i = 0; i < size; i++) {
      matrixRe[i * size + i] += (re * re - im * im) * quadratic[i];
      matrixIm[i * size + i] += 2 * re * im * quadratic[i];
    }
    eliminate(matrixRe, matrixIm, size, determinant);
    return determinant;
  };
}
