/** The one judgement of whether a Chebyshev interpolant has resolved a function. Its constants are empirical. */
import { chebyshevCoefficients, chebyshevSum, rowTimes, type ChebyshevGrid } from "./chebyshev.ts";

/** What rounding alone leaves in the last coefficients, in units of ε times the function's size. */
const ROUNDING = 12;
/** Interpolation magnifies the rounding of the samples by up to this, most at the edges. */
const MAGNIFIED = 8;
/** A relative error this small, which halving shrinks by less than STALLED, is the rounding noise of a formula. */
const NOISE_PLATEAU = 1e-9;
const STALLED = 1.5;
const UNDERFLOW = 1e-250;

/**
 * The largest of the interpolant's last three coefficients (symmetry can zero every second one), or by how much it
 * misses one of the `probes`: pairs of t in [0, 1] and the true value, at places where a narrow feature could hide.
 */
export function interpolationError(grid: ChebyshevGrid, values: Float64Array, probes: [number, number][] = []): number {
  let error = 0;
  for (let k = grid.size - 3; k < grid.size; k++)
    error = Math.max(error, Math.abs(rowTimes(grid.analysis, k, values, grid.size)));
  const series = probes.length > 0 ? chebyshevCoefficients(grid, values) : values;
  for (const [t, value] of probes) {
    const miss = Math.abs(value - chebyshevSum(series, t)) / MAGNIFIED;
    if (miss > error) error = miss;
  }
  return error;
}

export interface Fit {
  error: number;
  /** The function's size, on which its rounding depends. */
  size: number;
  /** An error that does no harm, or that the function's values have anyway. */
  allowance: number;
  /** The error before the interval was halved, and the size against which a plateau of noise is judged. */
  parentError?: number;
  plateauSize?: number;
}

export function isResolved({ error, size, allowance, parentError = Infinity, plateauSize = size }: Fit): boolean {
  return (
    error <= ROUNDING * Number.EPSILON * size + allowance + UNDERFLOW ||
    (error > parentError / STALLED && error < NOISE_PLATEAU * plateauSize)
  );
}
