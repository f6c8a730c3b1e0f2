/** The pulse or the observer as a slider on the potential plot. Pointer and keys both end in `moveTo`. */
import { type Frame, clamp, rounded } from "../plots/base/frame.ts";
import { pixelOf } from "../plots/base/navigation.ts";
import type { PotentialState } from "../plots/potential/layers.ts";
import { SLIDER_KEY, beginPress } from "../panel/gestures.ts";
import { changeSettings, useRingdown } from "./state.ts";

export const MARKERS = {
  pulseAt: { name: "Pulse position", label: "pulse" },
  observer: { name: "Observer position", label: "observer" },
};

/** As a fraction of the axis. Shift and the page keys make it ten times larger. */
const KEY_STEP = 0.005;
/** In pixels. With less to its right, a label goes above its marker and to the left. */
const LABEL_ROOM = 45;

/** Returns the function that places it. */
export function mountMarker(
  host: HTMLElement,
  key: keyof typeof MARKERS,
  signal: AbortSignal,
): (frame: Frame, state: PotentialState) => void {
  const element = Object.assign(document.createElement("div"), { className: "ringdown-marker", tabIndex: 0 });
  element.role = "slider";
  element.ariaLabel = MARKERS[key].name;
  element.dataset.marker = key;
  element.append(Object.assign(document.createElement("span"), { textContent: MARKERS[key].label }));
  // Under the layers' handles, whose cue goes by their being last.
  host.insertBefore(element, host.querySelector(".handle"));
  signal.addEventListener("abort", (): void => element.remove());

  let shown: { frame: Frame; state: PotentialState; key: string } | undefined;
  let grip: { pointer: number; offset: number; before: number } | undefined;
  const value = (): number => useRingdown.getState().setup?.[key] ?? 0;
  const pixel = (): number => {
    if (!shown) return 0;
    return clamp(shown.frame.px(shown.state.abscissa.fromX(value())), shown.frame.area.left, shown.frame.right);
  };

  function moveTo(px: number): void {
    if (!shown) return;
    const { frame, state } = shown;
    const at = (place: number): number => state.abscissa.toX(frame.x(place));
    const inside = clamp(px, frame.area.left, frame.right);
    const x = rounded(at(inside), at(inside + 1) - at(inside));
    changeSettings({ [key]: Math.max(x, state.lab.potential.wall?.x ?? -Infinity) });
  }

  element.addEventListener("pointerdown", (event: PointerEvent): void => {
    event.stopPropagation();
    if (event.button !== 0) return;
    grip = { pointer: event.pointerId, offset: pixelOf(event, host).x - pixel(), before: value() };
    element.setPointerCapture(event.pointerId);
    beginPress("pointer", (): void => (grip = undefined));
  });
  element.addEventListener("pointermove", (event: PointerEvent): void => {
    if (event.pointerId === grip?.pointer) moveTo(pixelOf(event, host).x - grip.offset);
  });
  element.addEventListener("keydown", (event: KeyboardEvent): void => {
    if (event.key === "Escape" && grip) {
      changeSettings({ [key]: grip.before });
      grip = undefined;
    }
    if (!shown || !SLIDER_KEY.test(event.key) || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    beginPress("key");
    const sign = /Left|Down|Home/.test(event.key) ? -1 : 1;
    const large = event.shiftKey || event.key.startsWith("Page");
    const fraction = /Home|End/.test(event.key) ? 1 : KEY_STEP * (large ? 10 : 1);
    moveTo(pixel() + sign * fraction * shown.frame.area.width);
  });

  return (frame: Frame, state: PotentialState): void => {
    const { setup } = useRingdown.getState();
    const now = `${setup?.pulseAt} ${setup?.observer}`;
    const placed = shown?.frame === frame && shown.key === now && shown.state.abscissa.name === state.abscissa.name;
    const rescaled = shown?.state.lab.scene.background !== state.lab.scene.background;
    shown = { frame, state, key: now };
    if (!setup || (placed && !rescaled)) return;
    element.style.transform = `translate(${pixel()}px,${axisOfWave(frame)}px)`;
    element.classList.toggle("ringdown-marker-away", frame.px(state.abscissa.fromX(value())) !== pixel());
    // Each label stands on the side away from the other marker.
    element.dataset.side = (key === "pulseAt") === setup.pulseAt <= setup.observer ? "left" : "right";
    element.toggleAttribute("data-at-edge", pixel() > frame.right - LABEL_ROOM);
    element.ariaValueNow = String(value());
    element.ariaValueText = `x = ${value()}`;
    element.ariaValueMin = String(Math.min(value(), state.abscissa.toX(frame.box.x[0])));
    element.ariaValueMax = String(Math.max(value(), state.abscissa.toX(frame.box.x[1])));
  };
}

/** The pixel row of Ψ = 0: high enough for the wave to swing both ways, and clear of most knobs. */
export function axisOfWave({ area }: Frame): number {
  return area.top + 0.45 * area.height;
}
