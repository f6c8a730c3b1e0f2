import { drawShades } from "../../../plots/omega/colour-bar.ts";
import type { Swept } from "../../../state/sweep/units.ts";
import { LABEL_SIZE } from "../../../plots/base/axes.ts";
import type { Pixel } from "../../../plots/base/frame.ts";
import type { Painter, Style } from "../../../plots/base/painter.ts";
import { type Shape, drawShape } from "../../../plots/chart/shapes.ts";
import type { SweepRun } from "../../../state/migration.ts";
import type { Theme } from "../../../ui/theme.ts";
import { brief } from "../../../ui/numbers.ts";
import type { Key } from "./types.ts";

/** In pixels. */
export const SAMPLE_WIDTH = 20;

/** x, y, x, y, … about the centre. */
export const OUTLINES = {
  line: [-SAMPLE_WIDTH / 2, 0, SAMPLE_WIDTH / 2, 0],
  square: [-5, -5, 5, -5, 5, 5, -5, 5, -5, -5],
  diamond: [-5, 0, 0, -5, 5, 0, 0, 5, -5, 0],
  triangle: [-5, 4, 0, -5, 5, 4, -5, 4],
};

export function pathKey(label: string, style: Style, outline: number[] = OUTLINES.line): Key {
  const draw = (painter: Painter, { x, y }: Pixel): void =>
    painter.path(
      outline.map((offset: number, k: number): number => offset + (k % 2 === 0 ? x : y)),
      style,
    );
  return { label, draw };
}

export function dotKey(label: string, style: Style): Key {
  return { label, draw: (painter: Painter, at: Pixel): void => painter.circle(at, 4.25, style) };
}

export function shapeKey(label: string, shape: Shape, theme: Theme): Key {
  return { label, draw: (painter: Painter, at: Pixel): void => drawShape(painter, shape, at, theme) };
}

/** In pixels. */
const BAR = { width: 70, height: 6, gap: 3, digit: 6.5 };

/** The tracks' colours, between the two ends of the sweep. */
export function sweepKey({ options }: SweepRun, { name, factor }: Swept, theme: Theme): Key {
  const [from, to] = [brief(options.from * factor, 4), brief(options.to * factor, 4)];
  const width = BAR.width + 3 * BAR.gap + BAR.digit * (from.length + to.length);
  const draw = (painter: Painter, { x, y }: Pixel): void => {
    const left = x - width / 2 + BAR.digit * from.length + BAR.gap;
    const style = { fill: theme.ink, size: LABEL_SIZE - 1 };
    painter.text(from, { x: left - BAR.gap, y }, { ...style, align: "right" });
    drawShades(painter, { left, top: y - BAR.height / 2, width: BAR.width, height: BAR.height }, theme, 1);
    painter.text(to, { x: left + BAR.width + BAR.gap, y }, style);
  };
  return { label: options.scale === "log" ? `${name} (log)` : name, width, draw };
}
