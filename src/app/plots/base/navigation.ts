/**
 * Pan and zoom by drag, wheel and pinch. Plotly's own has no pinch, and would hide the pointer from
 * handles and tools, so all three go through `Frame.moved`.
 */
import { useLab } from "../../state/store.ts";
import { readTheme } from "../../ui/theme.ts";
import { isDrawable, type Box, type Frame, type Pixel } from "./frame.ts";

/** A press that a tool has taken for itself. Escape or a second finger ends it with `kept` false. */
export interface Claim {
  move: (at: Pixel, shift: boolean) => void;
  end: (kept: boolean) => void;
}

export interface Navigator {
  frame: () => Frame | undefined;
  begin?: () => void;
  show: (box: Box) => void;
  end?: () => void;
  /** The pointer is over the plot, or has left it. */
  hover?: (at: Pixel | undefined) => void;
  tap?: (at: Pixel) => void;
  /** Asked at each first press; without a claim the press pans. */
  claim?: (at: Pixel, event: PointerEvent) => Claim | undefined;
}

/** In pixels: a press that strays less is a tap. */
const TAP_SLOP = 4;
const FINGER_SLOP = 10;
/** In ms: a wheel has no release, so a pause this long ends its gesture. */
const WHEEL_PAUSE = 300;
/** One notch of 100 pixels zooms by a fifth. A trackpad's pinch comes as a wheel with Ctrl, in small steps. */
const WHEEL_RATE = 0.002;
const PINCH_RATE = 0.01;
const MAX_WHEEL_STEP = 0.4;
const PIXELS_PER_LINE = 33;
/** Values of `PointerEvent.button`. */
const MIDDLE_BUTTON = 1;
const ERASER_END = 5;

interface Grip extends Pixel {
  spread: number;
}

function gripOf(pointers: Map<number, Pixel>): Grip {
  const [a, b = a] = [...pointers.values()];
  return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, spread: Math.hypot(a.x - b.x, a.y - b.y) };
}

/** In the plot's own pixels, which projector mode magnifies. */
export function pixelOf(event: MouseEvent, element: Element): Pixel {
  const { scale } = readTheme();
  const { left, top } = element.getBoundingClientRect();
  return { x: (event.clientX - left) / scale, y: (event.clientY - top) / scale };
}

/** A handle keeps a press for itself by stopping its propagation. */
export function navigate(element: HTMLElement, navigator: Navigator, signal: AbortSignal): void {
  const pointers = new Map<number, Pixel>();
  let anchor: { frame: Frame; grip: Grip } | undefined;
  let active = false;
  let claimed: { claim: Claim; by: string } | undefined;
  let pause: ReturnType<typeof setTimeout> | undefined;

  function show(box: Box): void {
    if (!isDrawable(box)) return;
    if (!active) navigator.begin?.();
    active = true;
    navigator.show(box);
  }

  function end(): void {
    clearTimeout(pause);
    if (active) navigator.end?.();
    active = false;
    element.classList.remove("plot-panning");
  }

  function regrip(): void {
    const frame = navigator.frame();
    anchor = frame && pointers.size > 0 ? { frame, grip: gripOf(pointers) } : undefined;
  }

  function press(event: PointerEvent): void {
    const at = pixelOf(event, element);
    if (![0, MIDDLE_BUTTON, ERASER_END].includes(event.button) || !navigator.frame()?.holds(at)) return;
    // The hand that holds a pen may rest on the screen, before the pen lands or after.
    if (claimed && claimed.by !== "touch") return;
    unclaim(false);
    if (event.pointerType === "pen") pointers.clear();
    element.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, at);
    const claim = pointers.size === 1 && event.button !== MIDDLE_BUTTON ? navigator.claim?.(at, event) : undefined;
    claimed = claim && { claim, by: event.pointerType };
    regrip();
  }

  function unclaim(kept: boolean): void {
    const claim = claimed?.claim;
    claimed = undefined;
    claim?.end(kept);
  }

  function escape(event: KeyboardEvent): void {
    if (event.key !== "Escape" || !claimed) return;
    event.preventDefault();
    unclaim(false);
    pointers.clear();
    regrip();
  }

  function move(event: PointerEvent): void {
    const at = pixelOf(event, element);
    if (!anchor) return navigator.hover?.(at);
    if (!pointers.has(event.pointerId)) return;
    pointers.set(event.pointerId, at);
    if (claimed) {
      // A fast pen passes many points in a frame. Pages served without TLS are not told of them.
      const passed = "getCoalescedEvents" in event ? event.getCoalescedEvents() : [];
      for (const each of passed.slice(0, -1)) claimed.claim.move(pixelOf(each, element), event.shiftKey);
      return claimed.claim.move(at, event.shiftKey);
    }
    const from = anchor.grip;
    const to = gripOf(pointers);
    const slop = event.pointerType === "touch" ? FINGER_SLOP : TAP_SLOP;
    if (!active && pointers.size === 1 && Math.hypot(to.x - from.x, to.y - from.y) < slop) return;
    element.classList.add("plot-panning");
    show(anchor.frame.moved(from, to, from.spread > 0 ? to.spread / from.spread : 1));
  }

  function release(event: PointerEvent): void {
    if (!pointers.delete(event.pointerId)) return;
    regrip();
    if (pointers.size > 0) return;
    if (claimed) unclaim(event.type !== "pointercancel");
    else if (!active && event.type === "pointerup") navigator.tap?.(pixelOf(event, element));
    end();
  }

  function wheel(event: WheelEvent): void {
    // In an embed the plain wheel belongs to the page around it.
    if (useLab.getState().flags.embed && !event.ctrlKey && !event.metaKey) return;
    const frame = navigator.frame();
    const at = pixelOf(event, element);
    if (anchor || event.buttons !== 0 || event.deltaY === 0 || !frame?.holds(at)) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === 0 ? 1 : PIXELS_PER_LINE);
    const step = Math.min(MAX_WHEEL_STEP, Math.abs(pixels) * (event.ctrlKey ? PINCH_RATE : WHEEL_RATE));
    show(frame.moved(at, at, Math.exp(-Math.sign(pixels) * step)));
    clearTimeout(pause);
    pause = setTimeout(end, WHEEL_PAUSE);
  }

  // Any other action ends a wheel gesture at once, so that the two are not one undo step.
  function interrupt(): void {
    if (pointers.size === 0) end();
  }

  element.addEventListener("pointerdown", press, { signal });
  element.addEventListener("pointermove", move, { signal });
  for (const type of ["pointerup", "pointercancel", "lostpointercapture"] as const)
    element.addEventListener(type, release, { signal });
  element.addEventListener("pointerleave", (): void => navigator.hover?.(undefined), { signal });
  element.addEventListener("wheel", wheel, { signal, passive: false });
  for (const type of ["pointerdown", "keydown"]) document.addEventListener(type, interrupt, { signal, capture: true });
  document.addEventListener("keydown", escape, { signal });
  signal.addEventListener("abort", (): void => {
    unclaim(false);
    end();
  });
}
