/** One panel of a figure: a frame with ticks, in plain SVG. */
import type { ReactNode } from "react";
import type { Interval } from "../../../potential/types.ts";

export interface Axis {
  title: ReactNode;
  range: Interval;
  ticks: number[];
}

/** From a point of the data to the drawing's units. */
export type Place = (x: number, y: number) => [number, number];

interface Props {
  label: string;
  x: Axis;
  y: Axis;
  draw: (place: Place) => ReactNode;
}

const SIZE = { width: 360, height: 240 };
const FRAME = { left: 52, right: 350, top: 8, bottom: 198 };

function along({ range: [low, high] }: Axis, value: number, from: number, to: number): number {
  return from + ((value - low) / (high - low)) * (to - from);
}

export function Panel({ label, x, y, draw }: Props): ReactNode {
  const { left, right, top, bottom } = FRAME;
  const across = (value: number): number => along(x, value, left, right);
  const up = (value: number): number => along(y, value, bottom, top);
  const written = (tick: number): string => String(tick).replace("-", "−");
  return (
    <svg className="paper-panel" viewBox={`0 0 ${SIZE.width} ${SIZE.height}`} role="img" aria-label={label}>
      {x.ticks.map((tick: number): ReactNode => (
        <g key={tick} transform={`translate(${across(tick)} 0)`}>
          <line className="paper-rule" y1={top} y2={bottom} />
          <text y={bottom + 17} textAnchor="middle">
            {written(tick)}
          </text>
        </g>
      ))}
      {y.ticks.map((tick: number): ReactNode => (
        <g key={tick} transform={`translate(0 ${up(tick)})`}>
          <line className="paper-rule" x1={left} x2={right} />
          <text x={left - 6} y={4} textAnchor="end">
            {written(tick)}
          </text>
        </g>
      ))}
      <rect className="paper-frame" x={left} y={top} width={right - left} height={bottom - top} />
      <text x={(left + right) / 2} y={SIZE.height - 5} textAnchor="middle">
        {x.title}
      </text>
      <text transform={`translate(14 ${(top + bottom) / 2}) rotate(-90)`} textAnchor="middle">
        {y.title}
      </text>
      {draw((a: number, b: number): [number, number] => [across(a), up(b)])}
    </svg>
  );
}
