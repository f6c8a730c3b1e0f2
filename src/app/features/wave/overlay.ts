/** Puts the selected mode on the potential plot, and runs its clock. */
import type { Frame } from "../../plots/base/frame.ts";
import { pixelOf } from "../../plots/base/navigation.ts";
import type { PotentialState } from "../../plots/potential/layers.ts";
import { addOverlay } from "../../plots/potential/overlays.ts";
import { offerCurves } from "../../state/curves.ts";
import { useLab } from "../../state/store.ts";
import { everyFrame } from "../../ui/animation.ts";
import { WAVE_CURVES } from "./data.ts";
import { drawable, waveLayer } from "./layers.ts";
import { followWave, noteStretch } from "./runner.ts";
import { settingsOf } from "./settings.ts";
import { CLOSED, useWave } from "./state.ts";

/** In ms: one cycle of any mode. */
const CYCLE = 2400;

function watchVisibility(host: HTMLElement, signal: AbortSignal): void {
  let onScreen = false;
  const update = (): void => useWave.setState({ visible: onScreen && !document.hidden });
  const observer = new IntersectionObserver((entries: IntersectionObserverEntry[]): void => {
    onScreen = entries[entries.length - 1].isIntersecting;
    update();
  });
  observer.observe(host);
  document.addEventListener("visibilitychange", update, { signal });
  signal.addEventListener("abort", (): void => observer.disconnect());
}

/** Returns the function that stops it. */
export function runClock(): () => void {
  const life = new AbortController();
  const stop = (): void => life.abort();
  everyFrame(life.signal, stop, (elapsed) => {
    useWave.setState({ cycle: (useWave.getState().cycle + elapsed / CYCLE) % 1 });
    return true;
  });
  return stop;
}

/** The sensitivity is read under the pointer; a finger's place stays after it lifts. */
function followPointer(host: HTMLElement, frame: () => Frame | undefined, signal: AbortSignal): void {
  const read = (event: PointerEvent): void => {
    const lab = useLab.getState();
    if (settingsOf(lab).show !== "sensitivity" || lab.gesturing) return;
    const at = pixelOf(event, host);
    useWave.setState({ probe: frame()?.holds(at) ? frame()?.x(at.x) : undefined });
  };
  const leave = (event: PointerEvent): void => {
    if (event.pointerType !== "touch") useWave.setState({ probe: undefined });
  };
  host.addEventListener("pointermove", read, { signal });
  host.addEventListener("pointerdown", read, { signal });
  host.addEventListener("pointerleave", leave, { signal });
}

/** Returns the function that takes it away, and ends its worker. */
export function showMode(): () => void {
  const stop = followWave();
  const withdraw = offerCurves(WAVE_CURVES);
  const remove = addOverlay({
    layers: [waveLayer],
    leads: (state: PotentialState): boolean => drawable(state) !== undefined,
    mount: (host: HTMLElement, mounted: AbortSignal) => {
      let shown: Frame | undefined;
      watchVisibility(host, mounted);
      followPointer(host, (): Frame | undefined => shown, mounted);
      return (frame: Frame, state: PotentialState): void => {
        shown = frame;
        noteStretch(frame, state);
      };
    },
  });
  return (): void => {
    stop();
    withdraw();
    remove();
    useWave.setState(CLOSED);
  };
}
