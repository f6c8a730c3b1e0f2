/** A press on a control is one undo step, wherever and however it ends. */
import { beat } from "./beat.ts";
import { useLab } from "./store.ts";

/** The keys that move a slider. */
export const SLIDER_KEY: RegExp = /^(Arrow|Page|Home|End)/;

let pressed = false;

/** Begins a gesture that lasts until the pointer or key is released, or the window loses focus. */
export function beginPress(by: "pointer" | "key", onEnd?: () => void): void {
  if (pressed) return;
  pressed = true;
  beat.isKeyed = by === "key";
  const listening = new AbortController();
  const end = (): void => {
    listening.abort();
    pressed = beat.isKeyed = false;
    useLab.getState().endGesture();
    onEnd?.();
  };
  for (const type of by === "key" ? ["keyup", "blur"] : ["pointerup", "pointercancel", "contextmenu", "blur"]) {
    addEventListener(type, end, { signal: listening.signal });
  }
  useLab.getState().beginGesture();
}
