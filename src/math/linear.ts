/** Small dense LU factorisations in place, row-major, with partial pivoting. */

function swapRows(matrix: Float64Array, size: number, a: number, b: number): void {
  for (let j = 0; j < size; j++) swap(matrix, a * size + j, b * size + j);
}

export function swap(vector: Float64Array, a: number, b: number): void {
  const kept = vector[a];
  vector[a] = vector[b];
  vector[b] = kept;
}

export function factor(matrix: Float64Array, size: number, pivots: Int32Array): void {
  for (let k = 0; k < size; k++) {
    let best = k;
    for (let i = k + 1; i < size; i++) {
      if (Math.abs(matrix[i * size + k]) > Math.abs(matrix[best * size + k])) best = i;
    }
    pivots[k] = best;
    if (best !== k) swapRows(matrix, size, k, best);
    const inverse = (matrix[k * size + k] = 1 / matrix[k * size + k]);
    for (let i = k + 1; i < size; i++) {
      const ratio = (matrix[i * size + k] *= inverse);
      for (let j = k + 1; j < size; j++) matrix[i * size + j] -= ratio * matrix[k * size + j];
    }
  }
}

/** Overwrites `vector` with the solution, given the output of `factor`. */
export function substitute(matrix: Float64Array, size: number, pivots: Int32Array, vector: Float64Array): void {
  for (let i = 0; i < size; i++) {
    if (pivots[i] !== i) swap(vector, i, pivots[i]);
    let sum = vector[i];
    for (let j = 0; j < i; j++) sum -= matrix[i * size + j] * vector[j];
    vector[i] = sum;
  }
  for (let i = size - 1; i >= 0; i--) {
    let sum = vector[i];
    for (let j = i + 1; j < size; j++) sum -= matrix[i * size + j] * vector[j];
    vector[i] = sum * matrix[i * size + i];
  }
}

/** A complex vector or matrix, as its two real parts. */
export interface Split {
  re: Float64Array;
  im: Float64Array;
}

export function split(length: number): Split {
  return { re: new Float64Array(length), im: new Float64Array(length) };
}

export function factorComplex({ re, im }: Split, size: number, pivots: Int32Array): void {
  for (let k = 0; k < size; k++) {
    let best = k;
    let largest = 0;
    for (let i = k; i < size; i++) {
      const square = re[i * size + k] ** 2 + im[i * size + k] ** 2;
      if (square > largest) {
        largest = square;
        best = i;
      }
    }
    pivots[k] = best;
    if (best !== k) {
      swapRows(re, size, k, best);
      swapRows(im, size, k, best);
    }
    const inverseRe = (re[k * size + k] /= largest);
    const inverseIm = (im[k * size + k] /= -largest);
    for (let i = k + 1; i < size; i++) {
      const at = i * size + k;
      const ratioRe = re[at] * inverseRe - im[at] * inverseIm;
      const ratioIm = re[at] * inverseIm + im[at] * inverseRe;
      re[at] = ratioRe;
      im[at] = ratioIm;
      for (let j = k + 1; j < size; j++) {
        re[i * size + j] -= ratioRe * re[k * size + j] - ratioIm * im[k * size + j];
        im[i * size + j] -= ratioRe * im[k * size + j] + ratioIm * re[k * size + j];
      }
    }
  }
}

export function substituteComplex({ re, im }: Split, size: number, pivots: Int32Array, vector: Split): void {
  const { re: x, im: y } = vector;
  for (let i = 0; i < size; i++) {
    if (pivots[i] !== i) {
      swap(x, i, pivots[i]);
      swap(y, i, pivots[i]);
    }
    let sumRe = x[i];
    let sumIm = y[i];
    for (let j = 0, at = i * size; j < i; j++, at++) {
      sumRe -= re[at] * x[j] - im[at] * y[j];
      sumIm -= re[at] * y[j] + im[at] * x[j];
    }
    x[i] = sumRe;
    y[i] = sumIm;
  }
  for (let i = size - 1; i >= 0; i--) {
    let sumRe = x[i];
    let sumIm = y[i];
    const diagonal = i * size + i;
    for (let j = i + 1, at = diagonal + 1; j < size; j++, at++) {
      sumRe -= re[at] * x[j] - im[at] * y[j];
      sumIm -= re[at] * y[j] + im[at] * x[j];
    }
    x[i] = sumRe * re[diagonal] - sumIm * im[diagonal];
    y[i] = sumRe * im[diagonal] + sumIm * re[diagonal];
  }
}
