/**
 * The description of what a plot shows, as plain data. traces.ts turns it into Plotly's traces, and canvas.ts paints it.
 * Places and lengths are the plot's pixels. Colours are `#rrggbb` or `#rrggbbaa`. All text is plain.
 */
import type { Theme } from "../../ui/theme.ts";
import type { Area, Pixel } from "./frame.ts";

/** In pixels, of ticks and of the labels that layers draw. */
export const LABEL_SIZE = 13;

/** Plotly's names. */
export type Shape = "circle" | "square" | "diamond" | "triangle-up" | "star" | "x-thin";

export interface Style {
  stroke?: string;
  fill?: string;
  width?: number;
  /** Of a path only. */
  dash?: number[];
  opacity?: number;
  /** Its name in the legend of an exported figure. */
  key?: string;
}

export interface DotStyle extends Style {
  radius: number;
  shape?: Shape;
}

export interface TextStyle {
  fill: string;
  size?: number;
  align?: "left" | "center" | "right";
  opacity?: number;
}

/** `points` are x, y, x, y, … */
export type PathMark = { kind: "path"; points: number[] } & Style;
export type DotsMark = { kind: "dots"; points: number[] } & DotStyle;
export type TextMark = { kind: "text"; text: string; points: number[] } & TextStyle;
export type ImageMark = { kind: "image"; image: ImageData; area: Area; opacity: number };
export type Mark = PathMark | DotsMark | TextMark | ImageMark;
export type Marks = Iterable<Mark>;

/** A pair of NaN lifts the pen. Plotly makes an element of each stroke, so they should be few and long. */
export function path(points: number[], style: Style): PathMark {
  return { kind: "path", points, ...style };
}

export function dots(points: number[], style: DotStyle): DotsMark {
  return { kind: "dots", points, ...style };
}

export function dot({ x, y }: Pixel, radius: number, style: Omit<DotStyle, "radius">): DotsMark {
  return { kind: "dots", points: [x, y], ...style, radius };
}

/** Centred vertically on `at`, with a halo in the colour of the ground. */
export function label(text: string, { x, y }: Pixel, style: TextStyle): TextMark {
  return { kind: "text", text, points: [x, y], ...style };
}

/** Stretched smoothly over the area, under all other marks. For the plane "below" only. */
export function raster(image: ImageData, area: Area, opacity: number): ImageMark {
  return { kind: "image", image, area, opacity };
}

/** A cross or a star for a place of note, in ink, and legible over lines. */
export function* landmark(shape: Shape, at: Pixel, { ink, surface }: Theme, style: Style = {}): Marks {
  if (shape !== "x-thin") return yield dot(at, 5.75, { ...style, shape, fill: ink, stroke: surface });
  yield dot(at, 5, { shape, stroke: surface, width: 4.5, opacity: style.opacity });
  yield dot(at, 5, { ...style, shape, stroke: ink, width: 2 });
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

/** Canvases drop a path with coordinates much larger than this. */
const FAR = 1e6;

export function near(coordinate: number): number {
  return Math.min(FAR, Math.max(-FAR, coordinate));
}
