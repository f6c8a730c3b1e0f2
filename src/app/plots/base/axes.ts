/** Plotly's layout. Its ground is clear, since it lies between the two canvases. */
import type { Layout, LayoutAxis } from "plotly.js";
import type { Interval } from "../../../potential/types.ts";
import type { Theme } from "../../ui/theme.ts";
import type { Box } from "./frame.ts";
import { LABEL_SIZE } from "./marks.ts";
import { CLEAR } from "./traces.ts";

export interface AxisLabel {
  /** In Plotly's subset of HTML, so a user's text must pass through `plainMarkup`. */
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

export interface Size {
  width: number;
  height: number;
}

function axisLayout(
  range: Interval,
  { title, scale, log }: AxisLabel,
  theme: Theme,
): Partial<LayoutAxis> & { ticklabelstandoff: number; minorloglabels: string } {
  return {
    type: log ? "log" : "linear",
    range: [range[0] * scale, range[1] * scale],
    title: { text: title, standoff: LABEL_SIZE / 2, font: { size: LABEL_SIZE + 2 } },
    automargin: true,
    // As they are under the upper canvas.
    layer: "below traces",
    showgrid: false,
    showline: true,
    mirror: "ticks",
    linecolor: theme.muted,
    ticks: "inside",
    ticklen: 4,
    tickcolor: theme.muted,
    ticklabelstandoff: 4,
    zerolinecolor: theme.line,
    minorloglabels: "complete",
    exponentformat: "power",
  };
}

export function axesLayout(axes: Axes, size: Size, theme: Theme): Partial<Layout> {
  const em = LABEL_SIZE;
  return {
    ...size,
    // Enough for usual labels, so that the area does not shift as they change.
    margin: { l: 5 * em, r: em + 3, t: em, b: Math.round(3.75 * em) },
    paper_bgcolor: CLEAR,
    plot_bgcolor: CLEAR,
    font: { family: theme.font, size: em, color: theme.ink },
    xaxis: axisLayout(axes.box.x, axes.x, theme),
    yaxis: axisLayout(axes.box.y, axes.y, theme),
  };
}
