import type { Pixel } from "../../plots/base/frame.ts";
import type { Painter, Style } from "../../plots/base/painter.ts";
import { type Shape, drawShape } from "../../plots/chart/shapes.ts";
import type { Theme } from "../../theme/theme.ts";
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
