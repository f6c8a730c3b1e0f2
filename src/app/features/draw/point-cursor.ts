/** The one element that stands for all points of the selected curve, for the keyboard and screen readers. */
import { beginPress } from "../../state/gestures.ts";
import { clamp } from "../../plots/base/frame.ts";
import { POWER, quantity } from "../../state/units.ts";
import { useLab } from "../../state/store.ts";
import { addPointAfter, deletePoint, movedPoint, pixelOfPoint, selectedCurve, setPoints } from "./points.ts";
import type { Point } from "./polyline.ts";
import { restOf, type Sheet } from "./sheet.ts";

/** In pixels, right and up. Shift makes them ten times larger. */
export const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: [-2, 0],
  ArrowRight: [2, 0],
  ArrowUp: [0, 2],
  ArrowDown: [0, -2],
};
const STRIDES: Record<string, number | undefined> = {
  PageUp: -1,
  "[": -1,
  PageDown: 1,
  "]": 1,
  Home: -Infinity,
  End: Infinity,
};

export class PointCursor {
  readonly element: HTMLElement = document.createElement("div");
  private sheet: Sheet | undefined;

  constructor(host: HTMLElement, signal: AbortSignal) {
    const { element } = this;
    Object.assign(element, { className: "point-cursor", tabIndex: 0, role: "slider", hidden: true });
    element.ariaLabel = "Point of the curve";
    element.setAttribute(
      "aria-description",
      "Arrows move it, Page Up and Down choose another, Enter adds, Delete removes.",
    );
    element.addEventListener("keydown", (event: KeyboardEvent): void => this.key(event));
    host.append(element);
    signal.addEventListener("abort", (): void => element.remove());
  }

  place(sheet: Sheet): void {
    this.sheet = sheet;
    const lab = useLab.getState();
    const selected = lab.tool === "move" ? selectedCurve(lab) : undefined;
    const { element } = this;
    element.hidden = !selected;
    if (!selected) return;
    const { points } = selected.curve;
    const k = Math.min(lab.selectedPoint ?? 0, points.length - 1);
    const [x, y] = pixelOfPoint(points, k, restOf(lab.scene, selected.index), sheet);
    const { area, right, bottom } = sheet.frame;
    element.style.transform = `translate(${clamp(x, area.left, right)}px,${clamp(y, area.top, bottom)}px)`;
    element.classList.toggle("point-chosen", lab.selectedPoint !== undefined && sheet.frame.holds({ x, y }));
    element.ariaValueMin = "1";
    element.ariaValueMax = String(points.length);
    element.ariaValueNow = String(k + 1);
    const [place, value] = [
      quantity(points[k][0], POWER.length, sheet.unit),
      quantity(points[k][1], POWER.potential, sheet.unit),
    ];
    element.ariaValueText = `point ${k + 1} of ${points.length}: x = ${place}, V = ${value}`;
  }

  private key(event: KeyboardEvent): void {
    const lab = useLab.getState();
    const { sheet } = this;
    const selected = selectedCurve(lab);
    if (!selected || !sheet || event.ctrlKey || event.metaKey || event.altKey) return;
    const { points } = selected.curve;
    const k = Math.min(lab.selectedPoint ?? 0, points.length - 1);
    const [arrow, stride] = [ARROWS[event.key], STRIDES[event.key]];
    if (arrow) {
      const [right, up] = arrow.map((pixels: number): number => pixels * (event.shiftKey ? 10 : 1));
      const [x, value] = points[k];
      const to: Point = right
        ? [sheet.shortX(sheet.px(x) + right), value]
        : [x, sheet.shortV(value + up * sheet.grain)];
      beginPress("key");
      setPoints(selected.index, movedPoint(points, k, to));
      lab.setSelectedPoint(selected.index, k);
    } else if (stride) lab.setSelectedPoint(selected.index, clamp(k + stride, 0, points.length - 1));
    else if (event.key === "Delete" || event.key === "Backspace") deletePoint(selected, k);
    else if (event.key === "Enter" || event.key === "Insert") addPointAfter(selected, k);
    else return;
    event.preventDefault();
  }
}
