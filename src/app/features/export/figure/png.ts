/** The PNG is a picture of the SVG, so that the two never differ. */
import { blankCanvas } from "../../../plots/base/canvas.ts";
import type { Origin } from "../../../state/link/origin.ts";
import { annotatedPng } from "./png-chunks.ts";
import type { Sheet } from "./svg.ts";

const MILLIMETRES_PER_INCH = 25.4;

export function svgUrl({ svg }: Sheet): string {
  return `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
}

export function pixelsOf({ width, height }: Sheet, dotsPerInch: number): { width: number; height: number } {
  const dots = (length: number): number => Math.round((length * dotsPerInch) / MILLIMETRES_PER_INCH);
  return { width: dots(width), height: dots(height) };
}

export async function pngOf(sheet: Sheet, dotsPerInch: number, { title, link, program }: Origin): Promise<Blob> {
  const image = Object.assign(new Image(), { src: svgUrl(sheet) });
  await image.decode();
  const { width, height } = pixelsOf(sheet, dotsPerInch);
  const context = blankCanvas(width, height);
  const { canvas } = context;
  // Or rounding would leave the last row partly clear.
  context.fillStyle = "white";
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = await new Promise((resolve: BlobCallback): void => canvas.toBlob(resolve, "image/png"));
  if (!png) throw new Error("This browser cannot make so large a PNG. Take the SVG, or one column.");
  const texts = { Title: title, Source: link, Software: program };
  return annotatedPng(new Uint8Array(await png.arrayBuffer()), dotsPerInch, texts);
}
