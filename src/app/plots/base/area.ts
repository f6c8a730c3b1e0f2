/** The inside of a plot's axes as an element. It takes the keys that pan and zoom, and keeps a finger from scrolling. */
import type { Box, Frame, Pixel } from "./frame.ts";

export const ZOOM_STEP = 1.5;
export const AREA_KEYS = { zoomIn: "+", zoomOut: "-", fit: "0", previous: "[", next: "]" } as const;

/** Where each arrow looks, in pixels' directions. */
const PANS: Record<string, Pixel | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
/** As fractions of the axis. */
const PAN_STEP = 0.05;
const SHIFT_PAN_STEP = 0.5;

export interface Steering {
  label: string;
  frame: () => Frame | undefined;
  /** Before a key moves the axes. */
  begin?: () => void;
  show: (box: Box) => void;
  zoom: (magnification: number) => void;
  fit: () => void;
  /** Selects the next or the previous mode. */
  step?: (direction: 1 | -1) => void;
}

function moveOf({ key, shiftKey }: KeyboardEvent, steering: Steering): (() => void) | undefined {
  // On many keyboards + is Shift and =.
  if (key === AREA_KEYS.zoomIn || key === "=") return (): void => steering.zoom(ZOOM_STEP);
  if (key === AREA_KEYS.zoomOut) return (): void => steering.zoom(1 / ZOOM_STEP);
  if (key === AREA_KEYS.fit) return steering.fit;
  const [pan, frame] = [PANS[key], steering.frame()];
  if (!pan || !frame) return undefined;
  const fraction = shiftKey ? SHIFT_PAN_STEP : PAN_STEP;
  const from = { x: pan.x * fraction * frame.area.width, y: pan.y * fraction * frame.area.height };
  return (): void => steering.show(frame.moved(from, { x: 0, y: 0 }, 1));
}

const STRIDES: Record<string, 1 | -1 | undefined> = {
  [AREA_KEYS.previous]: -1,
  [AREA_KEYS.next]: 1,
  PageUp: -1,
  PageDown: 1,
};

/** Returns the function that lays the element on a frame. */
export function mountArea(host: HTMLElement, steering: Steering, signal: AbortSignal): (frame: Frame) => void {
  const element = document.createElement("div");
  element.className = "plot-area";
  element.tabIndex = 0;
  // The one role for which a screen reader passes all these keys on.
  element.setAttribute("role", "application");
  element.setAttribute("aria-label", steering.label);
  const selecting = steering.step ? " Page Down and Page Up select a mode." : "";
  element.setAttribute("aria-description", `Arrows pan, plus and minus zoom, zero fits.${selecting}`);
  element.addEventListener("keydown", (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const [move, stride] = [moveOf(event, steering), STRIDES[event.key]];
    if (move) {
      steering.begin?.();
      move();
    } else if (stride && steering.step) steering.step(stride);
    else return;
    event.preventDefault();
  });
  host.prepend(element);
  signal.addEventListener("abort", (): void => element.remove());

  let placed = "";
  return ({ area: { left, top, width, height } }: Frame): void => {
    const style = `left:${left}px;top:${top}px;width:${width}px;height:${height}px`;
    if (style !== placed) element.style.cssText = placed = style;
  };
}
