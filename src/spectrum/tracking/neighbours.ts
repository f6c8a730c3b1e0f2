/** Nearest neighbours among thousands of points, by scanning outwards along their longer direction. */
import { lastAtMost } from "../../math/search.ts";
import { distance } from "../scan/contour.ts";
import type { Point } from "../types.ts";

export class Neighbours {
  private readonly points: readonly Point[];
  private readonly order: number[];
  private readonly axis: "re" | "im";

  constructor(points: readonly Point[]) {
    this.points = points;
    const spread = (axis: "re" | "im"): number =>
      points.reduce((sum: number, point: Point): number => sum + Math.abs(point[axis] - points[0][axis]), 0);
    const axis = (this.axis = spread("re") >= spread("im") ? "re" : "im");
    this.order = points
      .map((_: Point, index: number): number => index)
      .toSorted((a: number, b: number): number => points[a][axis] - points[b][axis]);
  }

  /** The indices of up to `count` points nearest to `to`, nearest first, leaving out the index `except`. */
  nearest(to: Point, count: number, except: number = -1): number[] {
    const { points, order, axis } = this;
    const found: number[] = [];
    const gaps: number[] = [];
    const start = lastAtMost(order.length, (rank: number): number => points[order[rank]][axis], to[axis]);
    let [below, above] = [start, start + 1];
    const offset = (rank: number): number =>
      rank < 0 || rank >= order.length ? Infinity : Math.abs(points[order[rank]][axis] - to[axis]);
    while (Math.min(offset(below), offset(above)) < (gaps.at(count - 1) ?? Infinity)) {
      const index = order[offset(below) <= offset(above) ? below-- : above++];
      if (index === except) continue;
      const gap = distance(points[index], to);
      let place = gaps.length;
      while (place > 0 && gaps[place - 1] > gap) place--;
      if (place >= count) continue;
      gaps.splice(place, 0, gap);
      found.splice(place, 0, index);
    }
    return found.slice(0, count);
  }
}
