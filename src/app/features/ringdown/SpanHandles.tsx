import { type KeyboardEvent, type PointerEvent, type ReactNode, useRef } from "react";
import type { Interval } from "../../../potential/types.ts";
import { type Frame, clamp } from "../../plots/base/frame.ts";
import { SLIDER_KEY, beginPress } from "../../state/gestures.ts";
import { useLab } from "../../state/store.ts";
import { POWER, quantity, roundedIn, toShown, unitOf } from "../../state/units.ts";
import { changeSettings } from "./settings.ts";

/** Each moves these ends of the span. */
const GRIPS = [
  { part: "whole", name: "Span of the fit", ends: [0, 1] },
  { part: "from", name: "Start of the fit", ends: [0] },
  { part: "to", name: "End of the fit", ends: [1] },
];
/** As fractions of the duration: a key's step, which Shift and the page keys make ten times larger, and the least span. */
const KEY_STEP = 0.01;
const NARROWEST = 0.02;

/** The span as a band over a chart whose axis runs from 0 to `until`. Pointer and keys both end in `move`. */
export function SpanHandles({
  frame: { area },
  span,
  until,
}: {
  frame: Frame;
  span: Interval;
  until: number;
}): ReactNode {
  const unit = useLab(unitOf);
  const grip = useRef<{ x: number; span: Interval }>(undefined);
  const perPixel = until / area.width;

  function move(ends: number[], [from, to]: Interval, by: number): void {
    const room = Math.max(0, to - from - NARROWEST * until);
    const shift = clamp(by, ends.includes(0) ? -from : -room, ends.includes(1) ? until - to : room);
    const [start, end] = [from, to].map((time, k) =>
      ends.includes(k) ? clamp(roundedIn(time + shift, perPixel, POWER.time, unit), 0, until) : time,
    );
    if (start < end) changeSettings({ span: [start, end] });
  }

  function press(event: PointerEvent): void {
    if (event.button !== 0) return;
    grip.current = { x: event.clientX, span };
    event.currentTarget.setPointerCapture(event.pointerId);
    beginPress("pointer", () => (grip.current = undefined));
  }

  function type(event: KeyboardEvent, ends: number[]): void {
    if (!SLIDER_KEY.test(event.key) || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    beginPress("key");
    const large = event.shiftKey || event.key.startsWith("Page");
    const fraction = /Home|End/.test(event.key) ? 1 : KEY_STEP * (large ? 10 : 1);
    move(ends, span, (/Left|Down|Home/.test(event.key) ? -1 : 1) * fraction * until);
  }

  const [left, right] = span.map((time) => area.left + time / perPixel);
  return (
    <div className="ringdown-span" style={{ left, width: right - left, top: area.top, height: area.height }}>
      {GRIPS.map(({ part, name, ends }) => (
        <div
          key={part}
          role="slider"
          tabIndex={0}
          data-part={part}
          title={name}
          aria-label={name}
          aria-valuemin={0}
          aria-valuemax={toShown(until, POWER.time, unit)}
          aria-valuenow={toShown(span[ends[0]], POWER.time, unit)}
          aria-valuetext={`t = ${ends.map((k) => quantity(span[k], POWER.time, unit)).join(" to ")}`}
          onPointerDown={press}
          onPointerMove={({ clientX }) =>
            grip.current && move(ends, grip.current.span, (clientX - grip.current.x) * perPixel)
          }
          onKeyDown={(event) => type(event, ends)}
        />
      ))}
    </div>
  );
}
