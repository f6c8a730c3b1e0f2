/** The pulse or the observer as a slider on the potential plot. Pointer and keys both end in `moveTo`. */
import { type Area, type Frame, clamp } from "../plots/base/frame.ts";
import { pixelOf } from "../plots/base/navigation.ts";
import type { PotentialState } from "../plots/potential/layers.ts";
import { POWER, quantity, roundedIn, toShown, unitOf } from "../plots/units.ts";
import { SLIDER_KEY, beginPress } from "../panel/gestures.ts";
import { crosses, labelCorner } from "./label.ts";
import { changeSettings, useRingdown } from "./state.ts";

export const MARKERS = {
  pulseAt: { name: "Pulse position", label: "pulse" },
  observer: { name: "Observer position", label: "observer" },
};

/** As a fraction of the axis. Shift and the page keys make it ten times larger. */
const KEY_STEP = 0.005;
/** In pixels: a label's line, and a letter of it at the widest. */
const [LINE, LETTER] = [17, 6.2];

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
  const label = Object.assign(document.createElement("span"), { textContent: MARKERS[key].label });
  element.append(label);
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
    const x = roundedIn(at(inside), at(inside + 1) - at(inside), POWER.length, unitOf(state.lab));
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
    const reshaped = shown?.state.lab.potential !== state.lab.potential;
    shown = { frame, state, key: now };
    if (!setup || (placed && !reshaped)) return;
    element.style.transform = `translate(${pixel()}px,${axisOfWave(frame)}px)`;
    element.classList.toggle("ringdown-marker-away", frame.px(state.abscissa.fromX(value())) !== pixel());
    // Each label stands on the side away from the other marker.
    const side = (key === "pulseAt") === setup.pulseAt <= setup.observer ? -1 : 1;
    const marker = { x: pixel(), y: axisOfWave(frame) };
    const size = { width: LETTER * MARKERS[key].label.length, height: LINE };
    const isTaken = (area: Area): boolean => crosses(state.lab.potential, state.abscissa, frame, area);
    const corner = labelCorner(marker, side, size, frame, isTaken);
    label.style.translate = `${corner.x - marker.x}px ${corner.y - marker.y}px`;
    const unit = unitOf(state.lab);
    const spoken = (x: number): string => String(toShown(x, POWER.length, unit));
    element.ariaValueNow = spoken(value());
    element.ariaValueText = `x = ${quantity(value(), POWER.length, unit)}`;
    element.ariaValueMin = spoken(Math.min(value(), state.abscissa.toX(frame.box.x[0])));
    element.ariaValueMax = spoken(Math.max(value(), state.abscissa.toX(frame.box.x[1])));
  };
}

/** The pixel row of Ψ = 0: high enough for the wave to swing both ways, and clear of most knobs. */
export function axisOfWave({ area }: Frame): number {
  return area.top + 0.45 * area.height;
}
