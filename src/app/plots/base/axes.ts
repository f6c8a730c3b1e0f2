/** Plotly draws the axes, on a transparent ground between the two canvases. */
import type { Layout, LayoutAxis } from "plotly.js";
import Plotly from "plotly.js/lib/core";
import type { Interval } from "../../../potential/types.ts";
import type { Theme } from "../../ui/theme.ts";
import type { Area, Box } from "./frame.ts";
import { plotlyArea } from "./plotly-area.ts";

export interface AxisLabel {
  /** In Plotly's subset of HTML, so never a user's text. */
  title: string;
  /** Ticks show the scene's own value times this. */
  scale: number;
  /** The box then holds log₁₀ of the values, as Plotly's range does. */
  log?: boolean;
}

export interface Axes {
  box: Box;
  x: AxisLabel;
  y: AxisLabel;
}

export interface AxesStyle {
  ink: string;
  line: string;
  zeroLine: string;
  font: string;
  fontSize: number;
}

export interface Size {
  width: number;
  height: number;
}

const CLEAR = "rgba(0,0,0,0)";

/** In pixels, of ticks and of the labels that layers draw. */
export const LABEL_SIZE = 13;

export function axesStyle({ ink, muted, line, font }: Theme): AxesStyle {
  return { ink, line: muted, zeroLine: line, font, fontSize: LABEL_SIZE };
}

function axisLayout(
  range: Interval,
  { title, scale, log }: AxisLabel,
  style: AxesStyle,
): Partial<LayoutAxis> & { ticklabelstandoff: number; minorloglabels: string } {
  return {
    type: log ? "log" : "linear",
    range: [range[0] * scale, range[1] * scale],
    title: { text: title, standoff: style.fontSize / 2, font: { size: style.fontSize + 2 } },
    automargin: true,
    showgrid: false,
    showline: true,
    mirror: "ticks",
    linecolor: style.line,
    ticks: "inside",
    ticklen: 4,
    tickcolor: style.line,
    ticklabelstandoff: 4,
    zerolinecolor: style.zeroLine,
    minorloglabels: "complete",
    exponentformat: "power",
  };
}

export function axesLayout(axes: Axes, size: Size, style: AxesStyle): Partial<Layout> {
  const em = style.fontSize;
  return {
    ...size,
    // Enough for usual labels, so that the area does not shift as they change.
    margin: { l: 5 * em, r: em + 3, t: em, b: Math.round(3.75 * em) },
    paper_bgcolor: CLEAR,
    plot_bgcolor: CLEAR,
    font: { family: style.font, size: em, color: style.ink },
    xaxis: axisLayout(axes.box.x, axes.x, style),
    yaxis: axisLayout(axes.box.y, axes.y, style),
  };
}

export async function drawAxes(element: HTMLElement, layout: Partial<Layout>): Promise<Area> {
  await Plotly.react(element, [], layout, { staticPlot: true });
  return plotlyArea(element);
}

export function removeAxes(element: HTMLElement): void {
  Plotly.purge(element);
}
