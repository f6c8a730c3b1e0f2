/** A block on a path in complex r. It is `blocks/block.ts` again, with complex V and a complex, uneven dx/dt. */
import { rowTimes, type ChebyshevGrid } from "../../math/chebyshev.ts";
import { factorComplex, split, substituteComplex, type Split } from "../../math/linear.ts";
import { MAX_POINTS } from "../blocks/block.ts";

const kernel = split(MAX_POINTS * MAX_POINTS);
const matrix = split(MAX_POINTS * MAX_POINTS);
const pivots = new Int32Array(MAX_POINTS);
const distance = split(MAX_POINTS + 1);
const free = split(MAX_POINTS);
const scattered = split(MAX_POINTS);
const curvature = split(MAX_POINTS);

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

/** Writes Δ's two entries for one solution and one power: ∫∫ and ∫ of `curvature` to the block's end. */
function record({ size, once }: ChebyshevGrid, stretch: Split, series: Float64Array, at: number): void {
  for (let j = 0; j < size; j++) {
    const weight = once[size * size + j];
    const re = weight * (curvature.re[j] * stretch.re[j] - curvature.im[j] * stretch.im[j]);
    const im = weight * (curvature.re[j] * stretch.im[j] + curvature.im[j] * stretch.re[j]);
    const restRe = distance.re[size] - distance.re[j];
    const restIm = distance.im[size] - distance.im[j];
    series[at] += re * restRe - im * restIm;
    series[at + 1] += re * restIm + im * restRe;
    series[at + 4] += re;
    series[at + 5] += im;
  }
}

function applyKernel(size: number): void {
  const { re, im } = kernel;
  const { re: x, im: y } = curvature;
  for (let i = 0; i < size; i++) {
    let sumRe = 0;
    let sumIm = 0;
    for (let j = 0, at = i * size; j < size; j++, at++) {
      sumRe += re[at] * x[j] - im[at] * y[j];
      sumIm += re[at] * y[j] + im[at] * x[j];
    }
    scattered.re[i] = sumRe;
    scattered.im[i] = sumIm;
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
  for (let sigma = 0; sigma < 2; sigma++) {
    for (let i = 0; i < size; i++) {
      free.re[i] = sigma === 0 ? 1 : distance.re[i];
      free.im[i] = sigma === 0 ? 0 : distance.im[i];
      scattered.re[i] = scattered.im[i] = 0;
    }
    for (let k = 0; k < terms; k++) {
      const next = 1 / ((2 * k + sigma + 1) * (2 * k + sigma + 2));
      for (let i = 0; i < size; i++) {
        const re = free.re[i];
        const im = free.im[i];
        curvature.re[i] = scattered.re[i] + potential.re[i] * re - potential.im[i] * im;
        curvature.im[i] = scattered.im[i] + potential.re[i] * im + potential.im[i] * re;
        const stepRe = (distance.re[i] ** 2 - distance.im[i] ** 2) * next;
        const stepIm = 2 * distance.re[i] * distance.im[i] * next;
        free.re[i] = re * stepRe - im * stepIm;
        free.im[i] = re * stepIm + im * stepRe;
      }
      substituteComplex(matrix, size, pivots, curvature);
      record(grid, stretch, series, 8 * k + 2 * sigma);
      if (k + 1 < terms) applyKernel(size);
    }
  }
  return series;
}
