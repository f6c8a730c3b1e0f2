import type { ReactNode } from "react";
import { grouped } from "../../scene/limits.ts";
import { IconButton } from "./Button.tsx";
import { Slider } from "./Slider.tsx";

interface Props {
  /** The index of the first item on show, a multiple of `size`. */
  first: number;
  size: number;
  count: number;
  things: string;
  show: (first: number) => void;
}

/** With more pages than this there is a slider too. */
const FEW_PAGES = 5;

/** Moves through a list that is too long to make all at once. */
export function Pager({ first, size, count, things, show }: Props): ReactNode {
  if (count <= size) return null;
  const place = `${grouped(first + 1)}–${grouped(Math.min(count, first + size))} of ${grouped(count)}`;
  const turn = (name: string, to: number, icon: "up" | "down"): ReactNode => (
    <IconButton icon={icon} label={`${name} ${things}`} disabled={to < 0 || to >= count} onClick={() => show(to)} />
  );
  return (
    <div className="pager">
      {turn("Earlier", first - size, "up")}
      <span>{place}</span>
      {turn("Later", first + size, "down")}
      {count > FEW_PAGES * size && (
        <Slider
          className="field-slider"
          aria-label={`Page of ${things}`}
          aria-valuetext={place}
          max={count - 1}
          step={size}
          value={first}
          slideTo={show}
        />
      )}
    </div>
  );
}
