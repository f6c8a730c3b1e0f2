/** A path names a layer, or a curve's point, by its place in a list, which an edit may change. */
import { findNumber } from "../../../../scene/paths.ts";
import type { Layer, Scene } from "../../../../scene/types.ts";

/** An edit keeps the objects of the layers that it does not touch. −1 if the layer is gone. */
function placeAfter(index: number, before: Layer[], after: Layer[]): number {
  const layer = before.at(index);
  if (!layer) return -1;
  if (after[index] === layer) return index;
  if (after.includes(layer)) return after.indexOf(layer);
  const without = (layers: Layer[], others: Set<Layer>): Layer[] =>
    layers.filter((each: Layer): boolean => each.kind === layer.kind && !others.has(each));
  const [gone, come] = [without(before, new Set(after)), without(after, new Set(before))];
  // With fewer come than gone, there is no telling which was changed and which removed.
  return come.length < gone.length ? -1 : after.indexOf(come[gone.indexOf(layer)]);
}

/** As long as the curve has as many points, they have only moved. −1 if the point is gone. */
function pointAfter(index: number, before: Layer | undefined, after: Layer | undefined): number {
  if (before?.kind !== "curve" || after?.kind !== "curve") return -1;
  if (before.points.length === after.points.length) return index;
  const point = before.points.at(index);
  return after.points.findIndex(([x, V]) => x === point?.[0] && V === point[1]);
}

/** The same settings, naming the same number after an edit or an undo; undefined if that number is gone. */
export function followNumber<Settings extends { param: string }>(
  settings: Settings,
  before: Scene,
  after: Scene,
): Settings | undefined {
  const keys = settings.param.split(".");
  if (keys[0] === "layers") {
    const index = Number(keys[1]);
    const place = placeAfter(index, before.layers, after.layers);
    keys[1] = String(place);
    if (keys[2] === "points") keys[3] = String(pointAfter(Number(keys[3]), before.layers[index], after.layers[place]));
  }
  const param = keys.join(".");
  if (findNumber(after, param) === undefined) return undefined;
  return param === settings.param ? settings : { ...settings, param };
}
