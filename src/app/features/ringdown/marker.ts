/** The pulse or the observer as a slider on the potential plot. */
import { type Area, type Frame, clamp } from "../../plots/base/frame.ts";
import type { PotentialState } from "../../plots/potential/layers.ts";
import { POWER, quantity, roundedIn, toShown, unitOf } from "../../state/units.ts";
import { mountSlider } from "../../plots/potential/slider.ts";
import { axisOfWave } from "../../plots/potential/abscissa.ts";
import { useRingdown } from "../../state/ringdown.ts";
import type { Setup } from "../../../observables/arrivals.ts";
import { type Side, arrowTip, freePlace, observerPlaces, pulsePlaces } from "./label.ts";
import { changeSettings } from "./settings.ts";

export const MARKERS = {
  pulseAt: { name: "Pulse position", label: "pulse" },
  observer: { name: "Observer position", label: "observer" },
};

/** In pixels: a label's line, and a letter of it at the widest. */
const [LINE, LETTER] = [17, 6.2];

function placeOfLabel(
  key: keyof typeof MARKERS,
  x: number,
  setup: Setup,
  frame: Frame,
  { lab: { potential }, abscissa }: PotentialState,
): Area | undefined {
  const size = { width: LETTER * MARKERS[key].label.length, height: LINE };
  const places =
    key === "pulseAt"
      ? pulsePlaces((side: Side) => arrowTip(frame, abscissa, setup, side), size)
      : observerPlaces({ x, y: axisOfWave(frame) }, setup.pulseAt <= setup.observer ? 1 : -1, size);
  return freePlace(places, [potential, potential.background], abscissa, frame);
}

/** Returns the function that places it. */
export function mountMarker(
  host: HTMLElement,
  key: keyof typeof MARKERS,
  signal: AbortSignal,
): (frame: Frame, state: PotentialState) => void {
  let shown: { frame: Frame; state: PotentialState; key: string } | undefined;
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
    changeSettings({ [key]: clamp(x, ...state.lab.potential.range) });
  }

  const remember = (): (() => void) => {
    const before = value();
    return () => changeSettings({ [key]: before });
  };
  const { name, label: text } = MARKERS[key];
  const spec = { name, className: "ringdown-marker", frame: () => shown?.frame, pixel, moveTo, remember };
  const element = mountSlider(host, spec, signal);
  element.dataset.marker = key;
  const label = element.appendChild(Object.assign(document.createElement("span"), { textContent: text }));

  return (frame: Frame, state: PotentialState): void => {
    const { setup, time, stale } = useRingdown.getState();
    const released = time > 0 && !stale;
    const now = `${setup?.pulseAt} ${setup?.pulseWidth} ${setup?.observer} ${released}`;
    const placed = shown?.frame === frame && shown.key === now && shown.state.abscissa.name === state.abscissa.name;
    const reshaped = shown?.state.lab.potential !== state.lab.potential;
    shown = { frame, state, key: now };
    if (!setup || (placed && !reshaped)) return;
    element.style.transform = `translate(${pixel()}px,${axisOfWave(frame)}px)`;
    element.classList.toggle("ringdown-marker-away", frame.px(state.abscissa.fromX(value())) !== pixel());
    const place = placeOfLabel(key, pixel(), setup, frame, state);
    label.hidden = !place || (key === "pulseAt" && released);
    if (place) label.style.translate = `${place.left - pixel()}px ${place.top - axisOfWave(frame)}px`;
    const unit = unitOf(state.lab);
    const spoken = (x: number): string => String(toShown(x, POWER.length, unit));
    element.ariaValueNow = spoken(value());
    element.ariaValueText = `x = ${quantity(value(), POWER.length, unit)}`;
    element.ariaValueMin = spoken(Math.min(value(), state.abscissa.toX(frame.box.x[0])));
    element.ariaValueMax = spoken(Math.max(value(), state.abscissa.toX(frame.box.x[1])));
  };
}
