/** The norm of a complex symmetric operator A, by Lanczos's method on A*A. Vectors hold re, im, re, im, … */

/** Writes the conjugate of A times `input`. Done twice, that is A*A. */
export type ConjugateProduct = (input: Float64Array, output: Float64Array) => void;

/** Of ‖A‖². Far below the accuracy wanted, so that the second of two close values is not taken for the first. */
const RESIDUAL = 2e-6;
/** At the edge of a dense band the error falls only as 1/steps², and the gain over the last half of them bounds it. */
const STALL = { steps: 16, gain: 2e-5 };
const MAX_STEPS = 1000;

const diagonal = new Float64Array(MAX_STEPS);
/** Entry k joins rows k − 1 and k. */
const beside = new Float64Array(MAX_STEPS + 1);
const estimates = new Float64Array(MAX_STEPS);

/** The greatest eigenvalue of the first rows, by Laguerre's method from a bound above it. */
function topEigenvalue(size: number, bound: number): number {
  let value = bound;
  for (let iteration = 0; iteration < 50; iteration++) {
    // The determinant is the product of the pivots. These are the derivatives of their logarithms.
    let pivot = 1;
    let slope = 0;
    let bend = 0;
    let first = 0;
    let second = 0;
    for (let k = 0; k < size; k++) {
      const pull = (beside[k] * beside[k]) / pivot;
      pivot = value - diagonal[k] - pull;
      if (!(pivot > 0)) return value;
      bend = (pull * (bend - 2 * slope * slope)) / pivot;
      slope = (1 + pull * slope) / pivot;
      first += slope;
      second += slope * slope - bend;
    }
    const step = size / (first + Math.sqrt(Math.max(0, (size - 1) * (size * second - first * first))));
    value -= step;
    if (step < 1e-11 * value) break;
  }
  return value;
}

/** The size of the last entry of the unit eigenvector, by the recurrence from that end, in which it grows. */
function lastEntry(size: number, value: number): number {
  let here = 1;
  let below = 0;
  let square = 1;
  for (let k = size - 1; k > 0; k--) {
    const above = ((value - diagonal[k]) * here - beside[k + 1] * below) / beside[k];
    below = here;
    here = above;
    square += above * above;
  }
  return 1 / Math.sqrt(square);
}

export class Lanczos {
  /** Fill this with the start, which must not be orthogonal to the answer. */
  readonly vector: Float64Array;
  private readonly previous: Float64Array;
  private readonly half: Float64Array;
  private readonly next: Float64Array;

  constructor(size: number) {
    [this.vector, this.previous, this.half, this.next] = [0, 1, 2, 3].map(() => new Float64Array(2 * size));
  }

  /** NaN if it does not converge. */
  norm(product: ConjugateProduct): number {
    const { vector, previous, half, next } = this;
    const { length } = vector;
    let square = 0;
    for (let i = 0; i < length; i++) square += vector[i] * vector[i];
    const unit = 1 / Math.sqrt(square);
    for (let i = 0; i < length; i++) vector[i] *= unit;
    previous.fill(0);
    for (let k = 0; k < MAX_STEPS; k++) {
      product(vector, half);
      product(half, next);
      let alpha = 0;
      for (let i = 0; i < length; i++) alpha += half[i] * half[i];
      const beta = beside[k];
      square = 0;
      for (let i = 0; i < length; i++) {
        const rest = next[i] - alpha * vector[i] - beta * previous[i];
        next[i] = rest;
        square += rest * rest;
      }
      diagonal[k] = alpha;
      beside[k + 1] = Math.sqrt(square);
      const last = k > 0 ? estimates[k - 1] : alpha;
      const bound = (last + alpha) / 2 + Math.sqrt(((last - alpha) / 2) ** 2 + beta * beta);
      const value = (estimates[k] = k < 2 ? bound : topEigenvalue(k + 1, bound));
      const hasStalled = k >= STALL.steps && value - estimates[k >> 1] < STALL.gain * value;
      if (hasStalled || !(beside[k + 1] * lastEntry(k + 1, value) > RESIDUAL * value)) return Math.sqrt(value);
      const scale = 1 / beside[k + 1];
      for (let i = 0; i < length; i++) {
        previous[i] = vector[i];
        vector[i] = next[i] * scale;
      }
    }
    return NaN;
  }
}
