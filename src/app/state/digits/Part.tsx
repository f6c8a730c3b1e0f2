import "./part.css";
import type { ReactNode } from "react";
import type { Digits } from "./formats.ts";
import { markedLength } from "./value.ts";

/** One part of a value, with the first `agreeing` significant digits of the whole marked. */
export function Part({
  value,
  part,
  agreeing = 0,
}: {
  value: Digits;
  part: keyof Digits;
  agreeing?: number;
}): ReactNode {
  const text = value[part];
  const start = text.startsWith("-") ? 1 : 0;
  const end = Math.max(start, markedLength(value, part, agreeing));
  return (
    <span className="value-part" data-part={part}>
      <span className="value-sign" data-negative={start > 0}>
        {text.slice(0, start)}
      </span>
      {end > start && <mark>{text.slice(start, end)}</mark>}
      {text.slice(end)}
    </span>
  );
}
