import { readTheme } from "../../ui/theme.ts";
import type { Area, Pixel } from "./frame.ts";
import type { Painter, Style, TextStyle } from "./painter.ts";

/** Canvases drop a path with coordinates much larger than this. */
const FAR = 1e6;

export function contextOf(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  const context = canvas.getContext("2d");
  if (!context) throw new Error("This browser cannot draw on a canvas.");
  return context;
}

export function near(coordinate: number): number {
  return Math.min(FAR, Math.max(-FAR, coordinate));
}

/** A canvas that covers a plot's area exactly, and so clips what is drawn to it. */
export class CanvasPainter implements Painter {
  readonly canvas: HTMLCanvasElement = document.createElement("canvas");
  private readonly context: CanvasRenderingContext2D = contextOf(this.canvas);
  private readonly scratch: HTMLCanvasElement = document.createElement("canvas");
  private font: string = "sans-serif";
  private weight: number = 1;
  private place: string = "";

  /** Clears the canvas for a new picture. */
  begin(area: Area, font: string): void {
    const { canvas, context } = this;
    const { scale, weight } = readTheme();
    const density = devicePixelRatio * scale;
    const width = Math.max(1, Math.round(area.width * density));
    const height = Math.max(1, Math.round(area.height * density));
    if (canvas.width !== width) canvas.width = width;
    if (canvas.height !== height) canvas.height = height;
    const place = `left:${area.left}px;top:${area.top}px;width:${area.width}px;height:${area.height}px`;
    if (place !== this.place) canvas.style.cssText = this.place = place;
    context.resetTransform();
    context.clearRect(0, 0, width, height);
    context.scale(width / area.width, height / area.height);
    context.translate(-area.left, -area.top);
    context.lineJoin = "round";
    this.font = font;
    this.weight = weight;
  }

  path(points: ArrayLike<number>, style: Style): void {
    const { context } = this;
    context.beginPath();
    let lifted = true;
    for (let k = 0; k < points.length; k += 2) {
      const gap = Number.isNaN(points[k]) || Number.isNaN(points[k + 1]);
      if (!gap && lifted) context.moveTo(near(points[k]), near(points[k + 1]));
      else if (!gap) context.lineTo(near(points[k]), near(points[k + 1]));
      lifted = gap;
    }
    this.finish(style);
  }

  circle(centre: Pixel, radius: number, style: Style): void {
    this.context.beginPath();
    this.context.arc(centre.x, centre.y, radius, 0, 2 * Math.PI);
    this.finish(style);
  }

  text(text: string, at: Pixel, style: TextStyle): void {
    const { context } = this;
    context.globalAlpha = style.opacity ?? 1;
    context.font = `${style.size}px ${this.font}`;
    context.textAlign = style.align ?? "left";
    context.textBaseline = "middle";
    if (style.halo) {
      context.setLineDash([]);
      context.lineWidth = style.size / 4;
      context.strokeStyle = style.halo;
      context.strokeText(text, at.x, at.y);
    }
    context.fillStyle = style.fill;
    context.fillText(text, at.x, at.y);
  }

  image(image: ImageData, area: Area, opacity: number): void {
    this.scratch.width = image.width;
    this.scratch.height = image.height;
    contextOf(this.scratch).putImageData(image, 0, 0);
    this.context.globalAlpha = opacity;
    this.context.drawImage(this.scratch, area.left, area.top, area.width, area.height);
  }

  private finish({ stroke, fill, width = 1, dash = [], opacity = 1 }: Style): void {
    const { context } = this;
    context.globalAlpha = opacity;
    if (fill) {
      context.fillStyle = fill;
      context.fill();
    }
    if (stroke) {
      context.strokeStyle = stroke;
      context.lineWidth = width * this.weight;
      context.setLineDash(dash);
      context.stroke();
    }
  }
}
