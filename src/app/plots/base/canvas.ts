/** Marks on a canvas, for as long as they move. Each is painted where and as Plotly will draw it. */
import symbols from "plotly.js/src/components/drawing/symbol_defs.js";
import type { Theme } from "../../ui/theme.ts";
import type { Area } from "./frame.ts";
import { LABEL_SIZE, type DotsMark, type Mark, type Style, type TextMark, near } from "./marks.ts";

type Context = CanvasRenderingContext2D;

/** In em: Plotly puts a baseline this far below its point. */
const BASELINE = 0.25;

function contextOf(canvas: HTMLCanvasElement): Context {
  const context = canvas.getContext("2d");
  if (!context) throw new Error("This browser cannot draw on a canvas.");
  return context;
}

export function blankCanvas(width: number, height: number): Context {
  return contextOf(Object.assign(document.createElement("canvas"), { width, height }));
}

export function canvasOf(image: ImageData): HTMLCanvasElement {
  const context = blankCanvas(image.width, image.height);
  context.putImageData(image, 0, 0);
  return context.canvas;
}

function ink(context: Context, shape: Path2D, { stroke, fill, width = 1, dash = [] }: Style, weight: number): void {
  if (fill) {
    context.fillStyle = fill;
    context.fill(shape);
  }
  if (!stroke) return;
  context.strokeStyle = stroke;
  context.lineWidth = width * weight;
  context.setLineDash(dash);
  context.stroke(shape);
}

function polyline(points: number[]): Path2D {
  const line = new Path2D();
  let lifted = true;
  for (let k = 0; k < points.length; k += 2) {
    const gap = Number.isNaN(points[k]) || Number.isNaN(points[k + 1]);
    if (!gap && lifted) line.moveTo(near(points[k]), near(points[k + 1]));
    else if (!gap) line.lineTo(near(points[k]), near(points[k + 1]));
    lifted = gap;
  }
  return line;
}

function paintDots(context: Context, mark: DotsMark, weight: number): void {
  const { points, radius, shape = "circle" } = mark;
  const symbol = shape === "circle" ? undefined : new Path2D(symbols[shape].f(radius, 0));
  for (let k = 0; k < points.length; k += 2) {
    const placed = new Path2D();
    if (symbol) placed.addPath(symbol, { e: points[k], f: points[k + 1] });
    else placed.arc(points[k], points[k + 1], radius, 0, 2 * Math.PI);
    ink(context, placed, mark, weight);
  }
}

function paintText(context: Context, mark: TextMark, { font, surface }: Theme): void {
  const { text, points, fill, size = LABEL_SIZE, align = "left" } = mark;
  const [x, y] = [points[0], points[1] + BASELINE * size];
  context.font = `${size}px ${font}`;
  context.textAlign = align;
  context.textRendering = "geometricPrecision";
  context.setLineDash([]);
  context.lineWidth = size / 4;
  context.strokeStyle = surface;
  context.strokeText(text, x, y);
  context.fillStyle = fill;
  context.fillText(text, x, y);
}

/** Replaces the picture. The canvas covers the area exactly, and so clips the marks to it. */
export function paint(canvas: HTMLCanvasElement, marks: Mark[], area: Area, theme: Theme): void {
  const context = contextOf(canvas);
  const density = devicePixelRatio * theme.scale;
  const width = Math.max(1, Math.round(area.width * density));
  const height = Math.max(1, Math.round(area.height * density));
  if (canvas.width !== width) canvas.width = width;
  if (canvas.height !== height) canvas.height = height;
  const place = `left: ${area.left}px; top: ${area.top}px; width: ${area.width}px; height: ${area.height}px;`;
  if (place !== canvas.style.cssText) canvas.style.cssText = place;
  context.resetTransform();
  context.clearRect(0, 0, width, height);
  context.scale(width / area.width, height / area.height);
  context.translate(-area.left, -area.top);
  context.lineJoin = "round";
  for (const mark of marks) {
    context.globalAlpha = mark.opacity ?? 1;
    if (mark.kind === "path") ink(context, polyline(mark.points), mark, theme.weight);
    else if (mark.kind === "dots") paintDots(context, mark, theme.weight);
    else if (mark.kind === "text") paintText(context, mark, theme);
    else context.drawImage(canvasOf(mark.image), mark.area.left, mark.area.top, mark.area.width, mark.area.height);
  }
}
