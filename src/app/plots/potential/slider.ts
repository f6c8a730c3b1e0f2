/** A place in x that a tab adds to the potential plot, as a slider. Pointer and keys both end in `moveTo`. */
import { SLIDER_KEY, beginPress } from "../../state/gestures.ts";
import type { Frame } from "../base/frame.ts";
import { pixelOf } from "../base/navigation.ts";

/** As a fraction of the axis. Shift and the page keys make it ten times larger. */
const KEY_STEP = 0.005;

export interface SliderSpec {
  name: string;
  className: string;
  /** Undefined until it is first placed. */
  frame: () => Frame | undefined;
  pixel: () => number;
  moveTo: (px: number) => void;
  /** Called at a press, and returns what Escape does during the drag. */
  remember: () => () => void;
}

export function mountSlider(host: HTMLElement, spec: SliderSpec, signal: AbortSignal): HTMLElement {
  const { name, className, pixel, moveTo } = spec;
  const element = Object.assign(document.createElement("div"), { className, tabIndex: 0 });
  element.role = "slider";
  element.ariaLabel = element.title = name;
  // Under the layers' handles, whose cue goes by their being last.
  host.insertBefore(element, host.querySelector(".handle"));
  signal.addEventListener("abort", (): void => element.remove());

  let grip: { pointer: number; offset: number; restore: () => void } | undefined;
  element.addEventListener("pointerdown", (event): void => {
    event.stopPropagation();
    if (event.button !== 0) return;
    grip = { pointer: event.pointerId, offset: pixelOf(event, host).x - pixel(), restore: spec.remember() };
    element.setPointerCapture(event.pointerId);
    beginPress("pointer", (): void => (grip = undefined));
  });
  element.addEventListener("pointermove", (event): void => {
    if (event.pointerId === grip?.pointer) moveTo(pixelOf(event, host).x - grip.offset);
  });
  element.addEventListener("keydown", (event): void => {
    if (event.key === "Escape" && grip) {
      grip.restore();
      grip = undefined;
    }
    const frame = spec.frame();
    if (!frame || !SLIDER_KEY.test(event.key) || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    beginPress("key");
    const sign = /Left|Down|Home/.test(event.key) ? -1 : 1;
    const large = event.shiftKey || event.key.startsWith("Page");
    const fraction = /Home|End/.test(event.key) ? 1 : KEY_STEP * (large ? 10 : 1);
    moveTo(pixel() + sign * fraction * frame.area.width);
  });
  return element;
}
