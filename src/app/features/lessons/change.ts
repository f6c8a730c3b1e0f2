/** Where a scene, with its view, stands on the way that a step asks the reader to move one number. */
import { findNumber, getNumber, setNumber } from "../../../scene/paths.ts";
import type { Scene } from "../../../scene/types.ts";
import type { SweepOptions } from "../../../spectrum/tracking/sweep.ts";
import { fractionOf, valueAt } from "../../state/sweep/range.ts";
import type { Scale } from "../../state/controls/scales.ts";
import { rounded } from "../../ui/numbers.ts";
import type { Change, Step } from "./content/types.ts";

const NOTCHES = 100;
/** Of the way: a hand that drags on the plot stops about here. */
const NEAR_ENOUGH = 0.97;

function wayOf({ path, to, scale }: Change, start: Scene): SweepOptions {
  return { param: path, from: getNumber(start, path), to, steps: NOTCHES, scale: scale === "log" ? "log" : "linear" };
}

/** The value at this fraction of the way, short to read. */
export function valueAlong(change: Change, start: Scene, fraction: number): number {
  const way = wayOf(change, start);
  if (fraction <= 0 || fraction >= 1) return fraction <= 0 ? way.from : way.to;
  const value = valueAt(way, fraction);
  if (change.scale === "whole") return Math.round(value);
  return rounded(value, Math.abs(valueAt(way, fraction + 0.5 / NOTCHES) - value));
}

/** The slider spans just the way, and like any other has its lesser end on the left. */
export function scaleOf(change: Change, start: Scene): Scale {
  const way = wayOf(change, start);
  const notches = change.scale === "whole" ? Math.abs(way.to - way.from) : NOTCHES;
  const turned = (fraction: number): number => (way.to < way.from ? 1 - fraction : fraction);
  return {
    notches,
    notchOf: (value: number): number => Math.round(notches * turned(fractionOf(way, value))) || 0,
    valueAt: (notch: number): number => valueAlong(change, start, turned(notch / notches)),
  };
}

export function hasArrived(change: Change, start: Scene, scene: Scene): boolean {
  const value = findNumber(scene, change.path) ?? NaN;
  return change.exact ? value === change.to : fractionOf(wayOf(change, start), value) >= NEAR_ENOUGH;
}

/** JSON in which the order of fields does not count. */
function canonical(value: unknown): string {
  return JSON.stringify(value, (_key: string, part: unknown): unknown =>
    typeof part === "object" && part !== null && !Array.isArray(part)
      ? Object.entries(part).toSorted(([a]: [string, unknown], [b]: [string, unknown]): number => a.localeCompare(b))
      : part,
  );
}

/** Whether the potential is the step's own, but for the number to be moved. If not, its words may not hold. */
export function isOnCourse({ action }: Step, start: Scene, scene: Scene): boolean {
  const value = action.kind === "change" ? findNumber(scene, action.path) : undefined;
  const { background, layers, sheet } =
    action.kind === "change" && value !== undefined ? setNumber(start, action.path, value) : start;
  return canonical([background, layers, sheet]) === canonical([scene.background, scene.layers, scene.sheet]);
}
