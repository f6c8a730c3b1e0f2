/** The page's own axes, drawn once more by Plotly, out of sight and at the size of the figure. */
import { type Axes, type Size, axesLayout, axesStyle, drawAxes, removeAxes } from "../../../plots/base/axes.ts";
import type { Area } from "../../../plots/base/frame.ts";
import type { Theme } from "../../../ui/theme.ts";
import { type Attributes, element, escapeXml } from "./xml.ts";

const KEPT = new Set(["d", "x", "y", "dy", "transform", "text-anchor", "style"]);

/** Without Plotly's empty groups, classes and data. */
function markupOf(node: Node): string {
  if (!(node instanceof Element)) return escapeXml(node.textContent ?? "");
  const { localName } = node;
  if (!["svg", "g", "path", "text", "tspan"].includes(localName)) return "";
  const content = [...node.childNodes].map(markupOf).join("");
  if (!content && !node.hasAttribute("d")) return "";
  const attributes: Attributes = {};
  for (const { name, value } of node.attributes) if (KEPT.has(name)) attributes[name] = value;
  if (localName === "svg" || (localName === "g" && Object.keys(attributes).length === 0)) return content;
  return element(localName, attributes, content);
}

export async function printAxes(axes: Axes, size: Size, theme: Theme): Promise<{ markup: string; area: Area }> {
  const graph = document.createElement("div");
  // In the document, where text can be measured.
  graph.style.cssText = "position:fixed;top:0;right:200vw;pointer-events:none";
  graph.ariaHidden = "true";
  document.body.append(graph);
  try {
    const layout = axesLayout(axes, size, { ...axesStyle(theme), line: theme.ink });
    // Plotly widens these where the labels need it.
    const area = await drawAxes(graph, { ...layout, margin: { l: 48, r: 12, t: 8, b: 42 } });
    return { markup: [...graph.querySelectorAll("svg")].map(markupOf).join(""), area };
  } finally {
    removeAxes(graph);
    graph.remove();
  }
}
