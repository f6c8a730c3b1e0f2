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

/** How much the rounding of the points may change each curvature: the same elimination, with every sign adverse. */
export function splineDoubts(points: readonly (readonly [number, number])[], curvature: Float64Array): Float64Array {
  const size = points.length;
  const doubt = new Float64Array(size);
  const upper = new Float64Array(size);
  const side = (i: number): { width: number; doubt: number } => {
    const [[from, start], [to, end]] = [points[i], points[i + 1]];
    const width = to - from;
    const stretch = Math.abs(from) + Math.abs(to);
    const slope = (Math.abs(start) + Math.abs(end) + (Math.abs(end - start) * stretch) / width) / width;
    const bend = stretch * (Math.abs(curvature[i]) + Math.abs(curvature[i + 1]));
    return { width, doubt: Number.EPSILON * (3 * slope + bend) };
  };
  for (let i = 1; i < size - 1; i++) {
    const [before, after] = [side(i - 1), side(i)];
    const pivot = 2 * (before.width + after.width) - before.width * upper[i - 1];
    upper[i] = after.width / pivot;
    doubt[i] = (before.doubt + after.doubt + before.width * doubt[i - 1]) / pivot;
  }
  for (let i = size - 2; i > 0; i--) doubt[i] += upper[i] * doubt[i + 1];
  return doubt;
}
