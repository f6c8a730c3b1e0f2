/** Nearest neighbours among thousands of points, by scanning outwards along their longer direction. */
import { lastAtMost } from "../../math/search.ts";
import { distance } from "../scan/contour.ts";
import type { Point } from "../types.ts";

export class Neighbours {
  private readonly points: readonly Point[];
  private readonly order: number[];
  private readonly keys: number[];
  private readonly axis: "re" | "im";

  constructor(points: readonly Point[]) {
    this.points = points;
    const spread = (axis: "re" | "im"): number =>
      points.reduce((sum: number, point: Point): number => sum + Math.abs(point[axis] - points[0][axis]), 0);
    const axis = (this.axis = spread("re") >= spread("im") ? "re" : "im");
    this.order = points
      .map((_: Point, index: number): number => index)
      .toSorted((a: number, b: number): number => points[a][axis] - points[b][axis]);
    this.keys = this.order.map((index: number): number => points[index][axis]);
  }

  /** The indices of up to `count` points nearest to `to`, nearest first, leaving out the index `except`. */
  nearest(to: Point, count: number, except: number = -1): number[] {
    const { points, order, axis } = this;
    const found: number[] = [];
    const gaps: number[] = [];
    const { keys } = this;
    const target = to[axis];
    let below = lastAtMost(keys.length, (rank: number): number => keys[rank], target);
    let above = below + 1;
    for (;;) {
      const down = below >= 0 ? target - keys[below] : Infinity;
      const up = above < keys.length ? keys[above] - target : Infinity;
      if (!(Math.min(down, up) < (gaps.length < count ? Infinity : gaps[count - 1]))) break;
      const index = order[down <= up ? below-- : above++];
      if (index === except) continue;
      const gap = distance(points[index], to);
      if (gaps.length === count && gap >= gaps[count - 1]) continue;
      let place = Math.min(gaps.length, count - 1);
      for (; place > 0 && gaps[place - 1] > gap; place--) {
        gaps[place] = gaps[place - 1];
        found[place] = found[place - 1];
      }
      gaps[place] = gap;
      found[place] = index;
    }
    return found;
  }
}
