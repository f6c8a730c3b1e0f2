/** Polynomials on the unit element [0, 1], held by their values at the Gauss-Lobatto nodes. */

export interface Rule {
  nodes: Float64Array;
  weights: Float64Array;
}

export const DEGREE = 10;
export const NODES = DEGREE + 1;

/** From Chebyshev guesses, Newton's method has reached rounding well before this. */
const NEWTON_STEPS = 12;

/** Legendre's Pₙ(z) and Pₙ₋₁(z). */
function legendre(n: number, z: number): [number, number] {
  let [value, before] = [z, 1];
  for (let k = 2; k <= n; k++) [value, before] = [((2 * k - 1) * z * value - (k - 1) * before) / k, value];
  return [value, before];
}

export function gaussRule(size: number): Rule {
  const rule = { nodes: new Float64Array(size), weights: new Float64Array(size) };
  for (let i = 0; i < size; i++) {
    let z = -Math.cos((Math.PI * (i + 0.75)) / (size + 0.5));
    let slope = 1;
    for (let step = 0; step < NEWTON_STEPS; step++) {
      const [value, before] = legendre(size, z);
      slope = (size * (before - z * value)) / (1 - z * z);
      z -= value / slope;
    }
    rule.nodes[i] = (1 + z) / 2;
    rule.weights[i] = 1 / ((1 - z * z) * slope * slope);
  }
  return rule;
}

function lobattoRule(): Rule {
  const rule = { nodes: new Float64Array(NODES), weights: new Float64Array(NODES) };
  for (let i = 0; i < NODES; i++) {
    let z = -Math.cos((Math.PI * i) / DEGREE);
    for (let step = 0; step < NEWTON_STEPS; step++) {
      const [value, before] = legendre(DEGREE, z);
      z -= (z * value - before) / (NODES * value);
    }
    rule.nodes[i] = (1 + z) / 2;
    rule.weights[i] = 1 / (DEGREE * NODES * legendre(DEGREE, z)[0] ** 2);
  }
  return rule;
}

export const LOBATTO: Rule = lobattoRule();

/** Gives the weights that interpolate at a place from values at `nodes`, by the barycentric formula. */
export function interpolator(nodes: Float64Array): (at: number) => Float64Array {
  const barycentric = nodes.map((node: number, i: number): number =>
    nodes.reduce((product: number, other: number, j: number): number => product / (i === j ? 1 : node - other), 1),
  );
  return (at: number): Float64Array => {
    const weights = new Float64Array(nodes.length);
    let sum = 0;
    for (let i = 0; i < nodes.length; i++) {
      weights[i] = barycentric[i] / (at - nodes[i]);
      if (!Number.isFinite(weights[i])) return weights.fill(0).fill(1, i, i + 1);
      sum += weights[i];
    }
    for (let i = 0; i < nodes.length; i++) weights[i] /= sum;
    return weights;
  };
}

/** Every basis function φᵢ at one place. */
export const basisAt: (at: number) => Float64Array = interpolator(LOBATTO.nodes);

export function dot(weights: Float64Array, values: Float64Array, offset: number = 0): number {
  let sum = 0;
  for (let i = 0; i < weights.length; i++) sum += weights[i] * values[offset + i];
  return sum;
}

/** Adds weight · row rowᵀ to an element's matrix. */
export function addOuter(matrix: Float64Array, row: Float64Array, weight: number): void {
  for (let i = 0; i < NODES; i++) {
    for (let j = 0; j < NODES; j++) matrix[i * NODES + j] += weight * row[i] * row[j];
  }
}

function stiffness(): Float64Array {
  const { nodes, weights } = LOBATTO;
  const values = nodes.map((node: number): number => legendre(DEGREE, 2 * node - 1)[0]);
  const matrix = new Float64Array(NODES * NODES);
  for (let k = 0; k < NODES; k++) {
    const slopes = nodes.map((node: number, i: number): number =>
      i === k ? 0 : values[k] / values[i] / (nodes[k] - node),
    );
    slopes[k] = -slopes.reduce((sum: number, slope: number): number => sum + slope);
    addOuter(matrix, slopes, weights[k]);
  }
  return matrix;
}

/** ∫ φᵢ′ φⱼ′. */
export const STIFFNESS: Float64Array = stiffness();
