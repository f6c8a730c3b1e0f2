/** Plotly draws a figure out of sight. Its SVG is then kept to SVG 1.1, which editors and converters all read. */
import type { Layout } from "plotly.js";
import { type Axes, type Size, axesLayout } from "../../../plots/base/axes.ts";
import type { Area, Frame } from "../../../plots/base/frame.ts";
import { drawAxes, drawMarks, removeGraph } from "../../../plots/base/graph.ts";
import type { Mark } from "../../../plots/base/marks.ts";
import type { Theme } from "../../../ui/theme.ts";
import { type Attributes, element, escapeXml } from "./xml.ts";

const ELEMENTS = new Set("svg defs clipPath rect g path image text tspan".split(" "));
const ATTRIBUTES = new Set("d x y dy width height transform text-anchor style opacity preserveAspectRatio".split(" "));

/** Without Plotly's empty groups, classes and data. `name` replaces the random part of the clips' names. */
function markupOf(node: Node, name: string, halo: string | undefined): string {
  if (!(node instanceof Element)) return escapeXml(node.textContent ?? "");
  const { localName } = node;
  if (!ELEMENTS.has(localName) || (localName === "rect" && !node.closest("clipPath"))) return "";
  const content = [...node.childNodes].map((child: Node): string => markupOf(child, name, halo)).join("");
  if (!content && !node.matches("[d], rect, image")) return "";
  const attributes: Attributes = {};
  for (const { name: key, value } of node.attributes)
    if (key === "clip-path" || (key === "id" && localName === "clipPath"))
      attributes[key] = value.replace(/(^|#)clip[\da-f]{6}/, `$1${name}-`);
    else if (ATTRIBUTES.has(key)) attributes[key] = value;
  if (node instanceof SVGImageElement) attributes["xlink:href"] = node.href.baseVal;
  if (localName === "svg" || (localName === "g" && Object.keys(attributes).length === 0)) return content;
  const markup = element(localName, attributes, content);
  if (!halo || !node.matches(".textpoint text")) return markup;
  // The page's halo needs `paint-order`, which SVG 1.1 lacks.
  return element(localName, { ...attributes, stroke: halo, "stroke-width": 3 }, content) + markup;
}

async function printed(
  layout: Partial<Layout>,
  axes: Axes,
  marks: (frame: Frame) => Mark[],
  name: string,
  halo?: string,
): Promise<{ markup: string; area: Area }> {
  const graph = document.createElement("div");
  // In the document, where text can be measured.
  graph.style.cssText = "position:fixed;top:0;right:200vw;pointer-events:none";
  graph.ariaHidden = "true";
  document.body.append(graph);
  try {
    const frame = await drawAxes(graph, layout, axes);
    await drawMarks(graph, { layout, axes, frame }, { [name]: marks(frame) }, 1);
    const markup = [...graph.querySelectorAll("svg")].map((svg: Element): string => markupOf(svg, name, halo));
    return { markup: markup.join(""), area: frame.area };
  } finally {
    removeGraph(graph);
    graph.remove();
  }
}

export function printPlot(
  axes: Axes,
  size: Size,
  marks: (frame: Frame) => Mark[],
  theme: Theme,
): Promise<{ markup: string; area: Area }> {
  // Plotly widens these where the labels need it.
  const margin = { l: 48, r: 12, t: 8, b: 42 };
  const layout = { ...axesLayout(axes, size, { ...theme, muted: theme.ink }), margin };
  return printed(layout, axes, marks, "plot", theme.surface);
}

/** Marks in the sheet's own pixels, on axes that do not show. */
export async function printWords(marks: Mark[], size: Size, theme: Theme): Promise<string> {
  const unit = { title: "", scale: 1 };
  const axes: Axes = { box: { x: [0, 1], y: [0, 1] }, x: unit, y: unit };
  const [hidden, margin] = [
    { visible: false, range: [0, 1] },
    { l: 0, r: 0, t: 0, b: 0 },
  ];
  const layout = { ...axesLayout(axes, size, theme), margin, xaxis: hidden, yaxis: { ...hidden } };
  return (await printed(layout, axes, (): Mark[] => marks, "words")).markup;
}
