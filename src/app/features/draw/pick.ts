/** The move tool on a curve: picking, dragging, adding and deleting its points. */
import { handlesOf, type Handle } from "../../../scene/handles.ts";
import type { Layer } from "../../../scene/types.ts";
import type { Pixel } from "../../plots/base/frame.ts";
import type { Claim } from "../../plots/base/navigation.ts";
import { useLab } from "../../state/store.ts";
import { claimFor } from "./gesture.ts";
import { deletePoint, dotsOf, groundOf, movedPoint, selectedCurve, setPoints, type Dot } from "./points.ts";
import { indexAt, nearestMiss, type Point } from "./polyline.ts";
import { restOf, type Sheet } from "./sheet.ts";

/** In pixels: how near a press must come, how far it must go to be a drag, and the pull of V = 0. */
const REACH = { fine: 9, coarse: 18 };
const SLOP = 3;
const SNAP = 3;

function reachOf(event: MouseEvent): number {
  return "pointerType" in event && event.pointerType === "touch" ? REACH.coarse : REACH.fine;
}

export function dotAt(at: Pixel, sheet: Sheet, event?: MouseEvent): Dot | undefined {
  let [nearest, best]: [Dot | undefined, number] = [undefined, event ? reachOf(event) : REACH.fine];
  for (const dot of dotsOf(useLab.getState(), sheet)) {
    const distance = Math.hypot(dot.at[0] - at.x, dot.at[1] - at.y);
    if (distance < best) [nearest, best] = [dot, distance];
  }
  return nearest;
}

function isOnLine({ x, y }: Pixel, sheet: Sheet, reach: number): boolean {
  const on = (px: number): Point => [px, sheet.frame.py(sheet.potential.value(sheet.x(px)))];
  for (let px = x - reach; px < x + reach; px++) if (nearestMiss([x, y], on(px), on(px + 1)) < reach) return true;
  return false;
}

function covers(layer: Layer, x: number): boolean {
  return (
    layer.kind === "curve" && !layer.hidden && x > layer.points[0][0] && x < layer.points[layer.points.length - 1][0]
  );
}

/** The layer that a tap means: the curve under it, else the one with a position close by. */
export function layerAt(at: Pixel, sheet: Sheet): number | undefined {
  const { scene, potential } = useLab.getState();
  const xs = [0, -REACH.fine, REACH.fine].map((offset: number): number => sheet.x(at.x + offset));
  const curve = scene.layers.findLastIndex((layer: Layer) => xs.some((x: number): boolean => covers(layer, x)));
  if (curve >= 0 && isOnLine(at, sheet, REACH.coarse)) return curve;
  const distance = (handle: Handle): number => Math.abs(sheet.px(potential.locate(handle.position)) - at.x);
  const near = handlesOf(scene).filter((handle: Handle): boolean => distance(handle) < REACH.coarse);
  return near.toSorted((a: Handle, b: Handle): number => distance(a) - distance(b)).at(0)?.layer;
}

/** Drags the point under the pointer; on the line between two points, a new one. */
export function pressOnCurve(at: Pixel, sheet: Sheet, event: PointerEvent): Claim | undefined {
  const lab = useLab.getState();
  const selected = selectedCurve(lab);
  if (!selected) return undefined;
  const { index, curve } = selected;
  const rest = restOf(lab.scene, index);
  let { points } = curve;
  let dot = dotAt(at, sheet, event);
  if (dot) lab.setSelectedPoint(index, dot.k);
  else {
    const x = sheet.shortX(at.x);
    if (!covers(curve, x) || !isOnLine(at, sheet, reachOf(event) / 2)) return undefined;
    const total = sheet.potential.value(x);
    dot = { k: indexAt(points, x) + 1, at: [at.x, sheet.frame.py(total)] };
    points = points.toSpliced(dot.k, 0, [x, sheet.shortV(total - rest.value(x))]);
  }
  const { k, at: start } = dot;
  let to: Pixel | undefined;
  return claimFor({
    track: (now: Pixel, shift: boolean): void => {
      if (to || Math.hypot(now.x - at.x, now.y - at.y) > SLOP) to = { x: shift ? at.x : now.x, y: now.y };
    },
    apply: (): void => {
      let moved = points;
      if (to) {
        const x = to.x === at.x ? points[k][0] : sheet.shortX(sheet.inside(start[0] + to.x - at.x));
        moved = movedPoint(points, k, [x, 0]);
        const value = sheet.frame.y(start[1] + to.y - at.y) - groundOf(moved, k, rest);
        moved[k] = [moved[k][0], Math.abs(value) < SNAP * sheet.grain ? 0 : sheet.shortV(value)];
      }
      if (moved === curve.points || setPoints(index, moved)) lab.setSelectedPoint(index, k);
    },
  });
}

export function deleteDotAt(at: Pixel, sheet: Sheet): void {
  const [selected, dot] = [selectedCurve(useLab.getState()), dotAt(at, sheet)];
  if (selected && dot) deletePoint(selected, dot.k);
}
