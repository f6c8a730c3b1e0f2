/** All that a layer may draw with. Each call has a direct equal in SVG. Lengths are CSS pixels. */
import type { Area, Pixel } from "./frame.ts";

export interface Style {
  stroke?: string;
  fill?: string;
  width?: number;
  dash?: number[];
  opacity?: number;
}

export interface TextStyle {
  fill: string;
  size: number;
  align?: "left" | "center" | "right";
  /** An outline in this colour keeps the text legible over other marks. */
  halo?: string;
  opacity?: number;
}

export interface Painter {
  /** x, y, x, y, …; a pair of NaN lifts the pen. */
  path: (points: ArrayLike<number>, style: Style) => void;
  circle: (centre: Pixel, radius: number, style: Style) => void;
  /** Centred vertically on `at`. */
  text: (text: string, at: Pixel, style: TextStyle) => void;
  /** Stretched smoothly over the area. */
  image: (image: ImageData, area: Area, opacity: number) => void;
}

export function outline({ left, top, width, height }: Area): number[] {
  const right = left + width;
  const bottom = top + height;
  return [left, top, right, top, right, bottom, left, bottom, left, top];
}

const HATCH_SPACING = 7;

/** Diagonal lines that fill the area. */
export function hatching({ left, top, width, height }: Area): number[] {
  const points: number[] = [];
  for (let reach = HATCH_SPACING; reach < width + height; reach += HATCH_SPACING) {
    const down = Math.min(reach, height);
    const across = Math.min(reach, width);
    points.push(left + reach - down, top + down, left + across, top + reach - across, NaN, NaN);
  }
  return points;
}
