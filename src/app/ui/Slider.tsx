import { type ChangeEvent, type ComponentProps, type PointerEvent, type ReactNode, useRef, useState } from "react";
import { LatestEdit } from "./frames.ts";

/** In pixels: a finger that has strayed less may still be a tap, a slide or the start of a scroll. */
const SLOP = 8;

interface Touch {
  x: number;
  y: number;
  intent: "unknown" | "slide" | "scroll";
  /** Where the browser wanted the thumb while the intent was unknown. */
  wanted?: number;
}

interface Props extends Omit<ComponentProps<"input">, "type" | "onChange"> {
  slideTo: (value: number) => void;
}

/** A range input that a scrolling finger leaves alone. Browsers move the thumb as soon as the track is touched. */
export function Slider({ slideTo, onPointerDown, style, value, ...input }: Props): ReactNode {
  const touch = useRef<Touch>(undefined);
  const isHeld = useRef(false);
  const [latest] = useState(() => new LatestEdit("background"));
  /** Under a pointer the thumb runs ahead of `value`. */
  const [ahead, setAhead] = useState<number>();

  function slide(to: number): void {
    if (!isHeld.current) return slideTo(to);
    setAhead(to);
    latest.offer(() => slideTo(to));
  }

  function letGo(): void {
    isHeld.current = false;
    latest.flush();
    setAhead(undefined);
  }

  function press(event: PointerEvent<HTMLInputElement>): void {
    const { pointerType, clientX: x, clientY: y } = event;
    touch.current = pointerType === "mouse" ? undefined : { x, y, intent: "unknown" };
    isHeld.current = event.button === 0;
    onPointerDown?.(event);
  }

  function settle(intent: Touch["intent"]): void {
    const { current } = touch;
    if (current?.intent !== "unknown") return;
    current.intent = intent;
    if (intent === "slide" && current.wanted !== undefined) slide(current.wanted);
  }

  function end(intent: Touch["intent"]): void {
    letGo();
    settle(intent);
  }

  function move({ clientX, clientY, pointerType }: PointerEvent): void {
    if (!touch.current || pointerType === "mouse") return;
    const [across, along] = [Math.abs(clientY - touch.current.y), Math.abs(clientX - touch.current.x)];
    if (Math.max(across, along) >= SLOP) settle(along > across ? "slide" : "scroll");
  }

  function change({ target }: ChangeEvent<HTMLInputElement>): void {
    if (!touch.current || touch.current.intent === "slide") slide(target.valueAsNumber);
    else touch.current.wanted = target.valueAsNumber;
  }

  // A cancelled pointer's touch goes on, and may still move the thumb; only its end frees the slider.
  const lift = (): void => (touch.current = undefined);

  return (
    <input
      {...input}
      type="range"
      value={ahead ?? value}
      style={{ touchAction: "pan-y", ...style }}
      onPointerDown={press}
      onPointerMove={move}
      onPointerUp={() => end("slide")}
      onPointerCancel={() => end("scroll")}
      onBlur={letGo}
      onTouchEnd={lift}
      onTouchCancel={lift}
      onKeyDownCapture={lift}
      onChange={change}
    />
  );
}
