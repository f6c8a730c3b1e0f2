/** Second derivatives at the knots of the natural cubic spline through points with distinct ascending x. */
export function splineCurvatures(points: readonly (readonly [number, number])[]): Float64Array {
  const size = points.length;
  const curvature = new Float64Array(size);
  const upper = new Float64Array(size);
  for (let i = 1; i < size - 1; i++) {
    const before = points[i][0] - points[i - 1][0];
    const after = points[i + 1][0] - points[i][0];
    const bend = (points[i + 1][1] - points[i][1]) / after - (points[i][1] - points[i - 1][1]) / before;
    const pivot = 2 * (before + after) - before * upper[i - 1];
    upper[i] = after / pivot;
    curvature[i] = (6 * bend - before * curvature[i - 1]) / pivot;
  }
  for (let i = size - 2; i > 0; i--) curvature[i] -= upper[i] * curvature[i + 1];
  return curvature;
}
