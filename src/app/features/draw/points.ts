/** Editing single points of a curve. The plot, the keys and the layer's card all come through here. */
import type { Potential } from "../../../potential/types.ts";
import type { LayerOf } from "../../../scene/types.ts";
import { removeLayer, replaceLayer } from "../../state/edits.ts";
import { clamp } from "../../plots/base/frame.ts";
import { useLab, type Lab } from "../../state/store.ts";
import { rounded } from "../../ui/numbers.ts";
import { indexAt, type Point } from "./polyline.ts";
import { limitOf, restOf, type Sheet } from "./sheet.ts";

/** More dots than this in view are a smear; zooming in brings them back. */
const MOST_DOTS = 400;

export interface Selected {
  index: number;
  curve: LayerOf<"curve">;
}

export function selectedCurve({ scene, selectedLayer: index }: Lab): Selected | undefined {
  const curve = index === undefined ? undefined : scene.layers.at(index);
  return index !== undefined && curve?.kind === "curve" && !curve.hidden ? { index, curve } : undefined;
}

/** What the other layers put under a point. The first of a jump, and the last of all, belong to their left. */
export function groundOf(points: Point[], k: number, rest: Potential): number {
  const [x] = points[k];
  return limitOf(rest, x, k === points.length - 1 || points[k + 1][0] === x ? "left" : "right");
}

/** A point is shown on the total V. */
export function pixelOfPoint(points: Point[], k: number, rest: Potential, sheet: Sheet): Point {
  return [sheet.px(points[k][0]), sheet.frame.py(points[k][1] + groundOf(points, k, rest))];
}

export interface Dot {
  k: number;
  at: Point;
}

export function dotsOf(lab: Lab, sheet: Sheet): Dot[] {
  const selected = selectedCurve(lab);
  if (!selected) return [];
  const { points } = selected.curve;
  const first = indexAt(points, sheet.x(sheet.open[0] - 1)) + 1;
  const count = indexAt(points, sheet.x(sheet.open[1] + 1)) + 1 - first;
  if (count > MOST_DOTS) return [];
  const rest = restOf(lab.scene, selected.index);
  return Array.from({ length: count }, (_: unknown, n: number): Dot => ({
    k: first + n,
    at: pixelOfPoint(points, first + n, rest, sheet),
  }));
}

/** The point stays short of its neighbours, and the other end of its jump goes sideways with it. */
export function movedPoint(points: Point[], k: number, [x, value]: Point): Point[] {
  const [old] = points[k];
  const low = points.findLast((point: Point): boolean => point[0] < old)?.[0] ?? -Infinity;
  const high = points.find((point: Point): boolean => point[0] > old)?.[0] ?? Infinity;
  // Meeting a neighbour makes a jump; but a curve must keep some width.
  const met = clamp(x, low, high);
  const moved = points.map((point: Point, i: number): Point => {
    if (i === k) return [met, value];
    return point[0] === old ? [met, point[1]] : point;
  });
  return moved[0][0] < moved[moved.length - 1][0] ? moved : points.with(k, [old, value]);
}

export function setPoints(index: number, points: Point[], field?: string): boolean {
  const { scene, edit } = useLab.getState();
  const curve = scene.layers[index];
  return curve.kind === "curve" && edit(replaceLayer(scene, index, { ...curve, points }), field);
}

/** A curve with no width left goes altogether. */
export function deletePoint({ index, curve }: Selected, k: number): void {
  const { scene, edit, setSelectedLayer, setSelectedPoint } = useLab.getState();
  const points = curve.points.toSpliced(k, 1);
  if (points[0][0] === points[points.length - 1][0]) {
    if (edit(removeLayer(scene, index))) setSelectedLayer(undefined);
  } else if (setPoints(index, points)) setSelectedPoint(index, Math.min(k, points.length - 1));
}

/** Half-way to the next point, or one stride past the last. */
export function addPointAfter({ index, curve: { points, join } }: Selected, k: number): void {
  let before = k;
  while (before + 1 < points.length && points[before + 1][0] === points[k][0]) before++;
  const [x, value] = points[before];
  const stride = (x - points[0][0]) / (points.length - 1);
  const [nextX, nextValue] = points.at(before + 1) ?? [x + 2 * stride, value];
  const middle = join === "step" ? value : Number(((value + nextValue) / 2).toPrecision(15));
  const point: Point = [rounded((x + nextX) / 2, (nextX - x) / 1000), middle];
  if (setPoints(index, points.toSpliced(before + 1, 0, point))) useLab.getState().setSelectedPoint(index, before + 1);
}
