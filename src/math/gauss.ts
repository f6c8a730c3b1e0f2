/** Gauss–Legendre quadrature on [0, 1]. */

export interface GaussRule {
  /** Ascending. */
  nodes: Float64Array;
  weights: Float64Array;
  /** Row i: the share of each node's weight that goes into ∫ from 0 to node i. With its transpose it adds up to 1. */
  shares: Float64Array;
}

/** P₀ to Pₙ at s. */
function legendre(n: number, s: number): number[] {
  const values = [1, s];
  for (let k = 1; k < n; k++) values.push(((2 * k + 1) * s * values[k] - k * values[k - 1]) / (k + 1));
  return values;
}

function buildRule(size: number): GaussRule {
  const slope = (s: number, P: number[]): number => (size * (P[size - 1] - s * P[size])) / (1 - s * s);
  const roots = Array.from({ length: size }, (_, i) => {
    let s = -Math.cos((Math.PI * (i + 0.75)) / (size + 0.5));
    for (let step = 0; step < 6; step++) {
      const P = legendre(size, s);
      s -= P[size] / slope(s, P);
    }
    return s;
  });
  const tables = roots.map((s) => legendre(size, s));
  const shares = Float64Array.from({ length: size * size }, (_, at) => {
    const [P, Q] = [tables[Math.floor(at / size)], tables[at % size]];
    let sum = P[1] + 1;
    for (let k = 1; k < size; k++) sum += Q[k] * (P[k + 1] - P[k - 1]);
    return sum / 2;
  });
  return {
    nodes: Float64Array.from(roots, (s) => (s + 1) / 2),
    weights: Float64Array.from(roots, (s, i) => 1 / ((1 - s * s) * slope(s, tables[i]) ** 2)),
    shares,
  };
}

const rules: GaussRule[] = [];

export function gaussRule(size: number): GaussRule {
  return (rules[size] ??= buildRule(size));
}

/** About the rule's error for e^(i · phase · t): phase²ⁿ (n!)⁴ / ((2n + 1) (2n)!³). */
export function gaussError(size: number, phase: number): number {
  let error = 1 / (2 * size + 1);
  for (let k = 1; k <= size; k++) error *= (phase * phase * k ** 4) / (2 * k * (2 * k - 1)) ** 3;
  return error;
}
