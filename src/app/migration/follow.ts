/** A path names a layer by its place in the list, which an edit may change. */
import { findNumber } from "../../scene/paths.ts";
import type { Layer, Scene } from "../../scene/types.ts";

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

/** The same settings, naming the same number after an edit or an undo; undefined if that number is gone. */
export function followNumber<Settings extends { param: string }>(
  settings: Settings,
  before: Scene,
  after: Scene,
): Settings | undefined {
  const param = settings.param.replace(
    /^layers\.(\d+)\./,
    (_: string, index: string): string => `layers.${placeAfter(Number(index), before.layers, after.layers)}.`,
  );
  if (findNumber(after, param) === undefined) return undefined;
  return param === settings.param ? settings : { ...settings, param };
}
