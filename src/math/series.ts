/** Truncated power series with real coefficients. Operands have one length, and so has the result. */

export type Series = Float64Array;

export function series(length: number, ...leading: number[]): Series {
  const result = new Float64Array(length);
  result.set(leading.slice(0, length));
  return result;
}

export function product(a: Series, b: Series): Series {
  return a.map((_: number, n: number): number => {
    let sum = 0;
    for (let k = 0; k <= n; k++) sum += a[k] * b[n - k];
    return sum;
  });
}

export function quotient(a: Series, b: Series): Series {
  const result = new Float64Array(a.length);
  for (let n = 0; n < a.length; n++) {
    let sum = a[n];
    for (let k = 1; k <= n; k++) sum -= b[k] * result[n - k];
    result[n] = sum / b[0];
  }
  return result;
}

export function horner(coefficients: ArrayLike<number>, z: number): number {
  let sum = 0;
  for (let k = coefficients.length - 1; k >= 0; k--) sum = sum * z + coefficients[k];
  return sum;
}
