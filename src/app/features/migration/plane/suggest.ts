import type { Scene } from "../../../../scene/types.ts";
import type { Range } from "../../../../spectrum/tracking/range.ts";
import { parameterAt, parametersOf, suggestSweep } from "../../../state/sweep/parameters.ts";
import type { PlaneAxes } from "../../../state/sweep/plane.ts";

/** Fine enough for the lines to be smooth, and done in seconds. */
const STEPS = 32;

export function forMap(scene: Scene, range: Range): Range {
  return parameterAt(scene, range.param)?.whole ? range : { ...range, steps: Math.min(range.steps, STEPS) };
}

/** The sweep's number across, and up a size of the same layer if there is one. Undefined if the scene has no second number. */
export function suggestAxes(scene: Scene, x: Range): PlaneAxes | undefined {
  const group = parameterAt(scene, x.param)?.group;
  const others = parametersOf(scene).filter(({ path }) => path !== x.param);
  const smooth = others.filter(({ whole }) => !whole);
  const second = smooth.findLast((each) => each.group === group) ?? smooth.at(0) ?? others.at(0);
  return second && { x: forMap(scene, x), y: forMap(scene, suggestSweep(scene, second.path)), window: scene.window };
}
