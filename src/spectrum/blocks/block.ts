/**
 * One block of the matrix, with its interior eliminated.
 *
 * Collocating Ψ″ = (V − ω²) Ψ on a block and eliminating the interior points leaves a 2×2 map of
 * (Ψ, Ψ′) from its left edge to its right. We keep only Δ, the difference from the map of V = 0,
 * so that a faint V keeps all its digits. Δ is a power series in λ = −ω² with real coefficients.
 *
 * Lengths are in units of 1/reach and frequencies in units of reach, so |λ| ≤ 1.
 */
import { chebyshevGrid, rowTimes, type ChebyshevGrid } from "../../math/chebyshev.ts";
import { factor, substitute } from "../../math/linear.ts";

export interface Block {
  width: number;
  /** Δ₁₁, Δ₁₂, Δ₂₁, Δ₂₂ for each power of λ; empty where V = 0. */
  series: Float64Array;
  /** ∫|V| dx. */
  strength: number;
  /** A bound on ∫|δV| dx, where δV is what rounding and interpolation have changed. */
  doubt: number;
  /** Equal blocks in a row. */
  repeat: number;
}

/** The greatest phase width · √(|ω|² + |V|) across a block. Wider, the series in λ cancels badly. */
export const MAX_PHASE = 3.3;
/** Series are cut where a term falls below this fraction of the first. */
const NEGLIGIBLE = 2e-17;
export const MAX_POINTS = 24;
export const MAX_TERMS = 30;

/** Term k of Δ is about width²ᵏ / (2k)! of the first. */
export function termsFor(width: number, tolerance: number = NEGLIGIBLE): number {
  let terms = 1;
  for (let size = (width * width) / 2; size > tolerance && terms < MAX_TERMS; terms++) {
    size *= (width * width) / ((2 * terms + 1) * (2 * terms + 2));
  }
  return terms;
}

/** Coefficient n of a wave of this phase across the block is about (phase / 4)ⁿ / n!. */
export function pointsFor(phase: number, tolerance: number = NEGLIGIBLE): number {
  let points = 1;
  for (let size = phase / 4; size > tolerance && points < MAX_POINTS; size *= phase / (4 * points)) points++;
  return points;
}

const matrix = new Float64Array(MAX_POINTS * MAX_POINTS);
const pivots = new Int32Array(MAX_POINTS);
const free = new Float64Array(MAX_POINTS);
const curvature = new Float64Array(MAX_POINTS);
const scattered = new Float64Array(MAX_POINTS);

/**
 * The series of Δ for V given at the nodes.
 *
 * With t across the block, U = width² V and Ψ = Σ (λ width²)ᵏ (Fₖ + Dₖ), where Fₖ = t^(2k+σ) / (2k+σ)!
 * is the free solution that starts as 1 (σ = 0) or t (σ = 1): Dₖ″ = U (Fₖ + Dₖ) + Dₖ₋₁. The unknown is
 * Dₖ″, which avoids the N⁴ rounding of a second-derivative matrix.
 */
export function eliminate(grid: ChebyshevGrid, potential: Float64Array, width: number): Float64Array {
  const { size, nodes, once, twice } = grid;
  const square = width * width;
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++) matrix[i * size + j] = -square * potential[i] * twice[i * size + j];
    matrix[i * size + i] += 1;
  }
  factor(matrix, size, pivots);

  const terms = termsFor(width);
  const series = new Float64Array(4 * terms);
  for (let sigma = 0; sigma < 2; sigma++) {
    for (let i = 0; i < size; i++) {
      free[i] = sigma === 0 ? 1 : nodes[i];
      scattered[i] = 0;
    }
    let scale = sigma === 0 ? 1 : width;
    for (let k = 0; k < terms; k++) {
      const next = 1 / ((2 * k + sigma + 1) * (2 * k + sigma + 2));
      for (let i = 0; i < size; i++) {
        curvature[i] = scattered[i] + square * potential[i] * free[i];
        free[i] *= nodes[i] * nodes[i] * next;
      }
      substitute(matrix, size, pivots, curvature);
      series[4 * k + sigma] = scale * rowTimes(twice, size, curvature, size);
      series[4 * k + 2 + sigma] = (scale / width) * rowTimes(once, size, curvature, size);
      if (k + 1 < terms) for (let i = 0; i < size; i++) scattered[i] = rowTimes(twice, i, curvature, size);
      scale *= square;
    }
  }
  return series;
}

/** The grid for a block on which V is a polynomial of this degree. */
export function gridFor(phase: number, degree: number, fullSize: number): ChebyshevGrid {
  return chebyshevGrid(Math.min(fullSize, pointsFor(phase) + degree + 2));
}

const NO_SERIES = new Float64Array(0);

export function gapBlock(width: number): Block {
  return { width, series: NO_SERIES, strength: 0, doubt: 0, repeat: 1 };
}

/** The junction row of a shell: Ψ′ jumps by strength · Ψ. `blur` is the rounding of its place. */
export function shellBlock(strength: number, blur: number): Block {
  const size = Math.abs(strength);
  return { width: 0, series: Float64Array.of(0, 0, strength, 0), strength: size, doubt: size * blur, repeat: 1 };
}
