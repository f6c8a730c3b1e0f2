/** Truncated power series with real coefficients. Operands have one length, and so has the result. */

export type Series = Float64Array;

export function series(length: number, ...leading: number[]): Series {
  const result = new Float64Array(length);
  for (let k = 0; k < length && k < leading.length; k++) result[k] = leading[k];
  return result;
}

export function product(a: Series, b: Series): Series {
  const result = new Float64Array(a.length);
  for (let k = 0; k < a.length; k++) {
    const factor = a[k];
    if (factor !== 0) for (let n = k; n < a.length; n++) result[n] += factor * b[n - k];
  }
  return result;
}

export function quotient(a: Series, b: Series): Series {
  const result = new Float64Array(a.length);
  // Most divisors are short polynomials.
  let degree = a.length - 1;
  while (degree > 0 && b[degree] === 0) degree--;
  for (let n = 0; n < a.length; n++) {
    let sum = a[n];
    for (let k = 1; k <= n && k <= degree; k++) sum -= b[k] * result[n - k];
    result[n] = sum / b[0];
  }
  return result;
}

export function horner(coefficients: ArrayLike<number>, z: number): number {
  let sum = 0;
  for (let k = coefficients.length - 1; k >= 0; k--) sum = sum * z + coefficients[k];
  return sum;
}
