/** The one caller of Plotly. */
import type { Image, Layout } from "plotly.js";
import Plotly from "plotly.js/lib/core";
import type { Axes } from "./axes.ts";
import { blankCanvas, canvasOf } from "./canvas.ts";
import { Frame } from "./frame.ts";
import type { ImageMark, Mark } from "./marks.ts";
import { plotlyArea } from "./plotly-area.ts";
import { tracesOf } from "./traces.ts";

const STATIC = { staticPlot: true };
const addresses: WeakMap<ImageData, string> = new WeakMap();

/** Some viewers of SVG do not smooth an image that they enlarge, so a figure's is enlarged beforehand. */
export function enlarged(image: ImageData, times: number): ImageData {
  const [width, height] = [times * image.width, times * image.height];
  const large = blankCanvas(width, height);
  large.drawImage(canvasOf(image), 0, 0, width, height);
  return large.getImageData(0, 0, width, height);
}

function imageOf({ image, area, opacity }: ImageMark, frame: Frame, { x, y }: Axes): Partial<Image> {
  const source = addresses.get(image) ?? canvasOf(image).toDataURL();
  addresses.set(image, source);
  // On a logarithmic axis too, Plotly places an image in the coordinates of the range.
  const [left, right] = [area.left, area.left + area.width].map((px: number): number => frame.x(px) * x.scale);
  const [top, bottom] = [area.top, area.top + area.height].map((py: number): number => frame.y(py) * y.scale);
  const place = { x: left, y: top, sizex: right - left, sizey: top - bottom };
  return { source, opacity, ...place, xref: "x", yref: "y", sizing: "stretch", layer: "below" };
}

/** Axes alone. Marks can be placed only once Plotly has made room for the axes' labels. */
export async function drawAxes(element: HTMLElement, layout: Partial<Layout>, axes: Axes): Promise<Frame> {
  await Plotly.react(element, [], structuredClone(layout), STATIC);
  return new Frame(plotlyArea(element), axes.box);
}

/** What `drawAxes` was given, and what it found. */
export interface Stage {
  layout: Partial<Layout>;
  axes: Axes;
  frame: Frame;
}

/** The same axes with named groups of marks, from the bottom up. Resolves when all can be shown. */
export async function drawMarks(
  element: HTMLElement,
  { layout, axes, frame }: Stage,
  groups: Record<string, Mark[]>,
  weight: number,
): Promise<void> {
  const traces = Object.entries(groups).flatMap(([name, marks]) => tracesOf(name, marks, frame, axes, weight));
  const images = Object.values(groups)
    .flat()
    .flatMap((mark: Mark) => (mark.kind === "image" ? [imageOf(mark, frame, axes)] : []));
  await Plotly.react(element, traces, { ...structuredClone(layout), images }, STATIC);
  await Promise.all(images.map(({ source }) => Object.assign(document.createElement("img"), { src: source }).decode()));
}

export function removeGraph(element: HTMLElement): void {
  Plotly.purge(element);
}
