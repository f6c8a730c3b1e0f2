import { ZERO, type Arithmetic, type Big } from "../../math/extended/index.ts";
import type { LayerOf } from "../../scene/types.ts";
import type { Series } from "./series.ts";

export interface Segment {
  from: Big;
  to: Big;
  /** About `from`. */
  polynomial: Series;
}

/** V″ at the knots of the natural cubic spline, by elimination down its tridiagonal system and back. */
function curvatures(A: Arithmetic, widths: Big[], slopes: Big[]): Big[] {
  const result: Big[] = [ZERO];
  const upper: Big[] = [ZERO];
  for (let i = 1; i < widths.length; i++) {
    const pivot = A.sub(A.times(A.add(widths[i - 1], widths[i]), 2), A.mul(widths[i - 1], upper[i - 1]));
    upper[i] = A.div(widths[i], pivot);
    result[i] = A.div(A.sub(A.times(A.sub(slopes[i], slopes[i - 1]), 6), A.mul(widths[i - 1], result[i - 1])), pivot);
  }
  result.push(ZERO);
  for (let i = widths.length - 1; i > 0; i--) result[i] = A.sub(result[i], A.mul(upper[i], result[i + 1]));
  return result;
}

/** Joins knots of distinct, ascending x. */
export function joined(A: Arithmetic, x: Big[], V: Big[], join: LayerOf<"curve">["join"]): Segment[] {
  const widths = x.slice(1).map((to: Big, i: number): Big => A.sub(to, x[i]));
  const slopes = join === "step" ? [] : widths.map((width: Big, i: number): Big => A.div(A.sub(V[i + 1], V[i]), width));
  const bends = join === "smooth" ? curvatures(A, widths, slopes) : [];
  const polynomial = (i: number): Series => {
    if (join !== "smooth") return join === "step" ? [V[i]] : [V[i], slopes[i]];
    const sag = A.over(A.mul(widths[i], A.add(A.times(bends[i], 2), bends[i + 1])), 6);
    return [
      V[i],
      A.sub(slopes[i], sag),
      A.over(bends[i], 2),
      A.div(A.sub(bends[i + 1], bends[i]), A.times(widths[i], 6)),
    ];
  };
  return widths.map((_: Big, i: number): Segment => ({ from: x[i], to: x[i + 1], polynomial: polynomial(i) }));
}

/** A repeated x is a jump, at which a spline begins afresh. */
export function curveSegments(A: Arithmetic, { points, join }: LayerOf<"curve">): Segment[] {
  const runs: [Big[], Big[]][] = [];
  points.forEach(([x, V]: [number, number], i: number): void => {
    if (i === 0 || x === points[i - 1][0]) runs.push([[], []]);
    runs[runs.length - 1][0].push(A.decimal(x));
    runs[runs.length - 1][1].push(A.decimal(V));
  });
  return runs.flatMap(([x, V]: [Big[], Big[]]): Segment[] => joined(A, x, V, join));
}
