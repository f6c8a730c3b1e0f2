/** All that a chart draws, through the painter alone. */
import type { Theme } from "../../ui/theme.ts";
import { LABEL_SIZE } from "../base/axes.ts";
import { type Frame, type Pixel, clamp, span } from "../base/frame.ts";
import { type Painter, outline } from "../base/painter.ts";
import type { PlotLayer } from "../base/plot.ts";
import { coordinate } from "./scales.ts";
import { drawShape } from "./shapes.ts";
import type { ChartData, Dot, Mark, Series } from "./types.ts";

/** The point under the pointer. */
export interface Hit {
  x: number;
  y: number;
  series?: Series;
  mark?: Mark;
  dot?: Dot;
}

export interface ChartState {
  data: ChartData;
  hit: Hit | undefined;
  theme: Theme;
}

export function pixelOf(data: ChartData, frame: Frame, x: number, y: number): Pixel {
  return { x: frame.px(coordinate(data.x, x)), y: frame.py(coordinate(data.y, y)) };
}

function drawSeries(painter: Painter, frame: Frame, data: ChartData, series: Series, width: number): void {
  const { x, y, colour, dash, draw = "line" } = series;
  const opacity = series.faint ? 0.55 : 1;
  const path: number[] = [];
  for (let k = 0; k < x.length; k++) {
    const at = pixelOf(data, frame, x[k], y[k]);
    path.push(at.x, at.y);
    if (draw !== "line" || x.length === 1) painter.circle(at, width + 1, { fill: colour, opacity });
  }
  if (draw !== "dots") painter.path(path, { stroke: colour, width, dash, opacity });
}

function emphasise(painter: Painter, frame: Frame, data: ChartData, { x, y, colour, band }: Dot): void {
  if (band) {
    const [left, right] = band.map((edge: number): number =>
      clamp(frame.px(coordinate(data.x, edge)), frame.area.left - 2, frame.right + 2),
    );
    painter.path(outline({ ...frame.area, left: left - 1, width: right - left + 2 }), { fill: colour, opacity: 0.14 });
  }
  painter.circle(pixelOf(data, frame, x, y), 7.5, { stroke: colour, width: 2 });
}

const seriesLayer: PlotLayer<ChartState> = {
  plane: "below",
  inputs: ({ data }: ChartState): unknown[] => [data.series, data.rules],
  draw: (painter: Painter, frame: Frame, { data, theme }: ChartState): void => {
    for (const series of data.series)
      drawSeries(painter, frame, data, series, series.width ?? (series.faint ? 1 : 1.75));
    for (const rule of data.rules ?? []) {
      const x = frame.px(coordinate(data.x, rule.x));
      painter.path([x, frame.area.top, x, frame.bottom], { stroke: theme.ink, dash: [2, 3] });
      const turned = x > frame.area.left + 0.6 * frame.area.width;
      const at = { x: x + (turned ? -5 : 5), y: frame.area.top + LABEL_SIZE };
      const align = turned ? "right" : "left";
      painter.text(rule.label, at, { fill: theme.ink, size: LABEL_SIZE, align, halo: theme.surface });
    }
    const labelled = data.series.filter((series: Series): boolean => series.label !== undefined);
    for (const [row, { label = "", colour, dash, draw }] of labelled.entries()) {
      const [x, y] = [frame.right - 30, frame.area.top + (row + 1) * (LABEL_SIZE + 3)];
      if (draw === "dots") painter.circle({ x: x + 10, y }, 3, { fill: colour });
      else painter.path([x, y, x + 20, y], { stroke: colour, width: 1.75, dash });
      painter.text(label, { x: x - 6, y }, { fill: theme.ink, size: LABEL_SIZE, align: "right", halo: theme.surface });
    }
  },
};

const liveLayer: PlotLayer<ChartState> = {
  plane: "above",
  inputs: ({ data }: ChartState): unknown[] => [data],
  draw: (painter: Painter, frame: Frame, { data, theme }: ChartState): void => {
    for (const series of data.series)
      if (series.id !== undefined && data.emphasised?.includes(series.id))
        drawSeries(painter, frame, data, series, 3.5);
    if (data.cursor !== undefined) {
      const x = frame.px(coordinate(data.x, data.cursor));
      painter.path([x, frame.area.top, x, frame.bottom], { stroke: theme.handle });
    }
    for (const { x, y, colour } of data.dots ?? [])
      painter.circle(pixelOf(data, frame, x, y), 3.5, { fill: colour, stroke: theme.surface });
    for (const dot of data.dots ?? [])
      if (dot.id !== undefined && data.emphasised?.includes(dot.id)) emphasise(painter, frame, data, dot);
    for (const { x, y, shape } of data.marks ?? []) drawShape(painter, shape, pixelOf(data, frame, x, y), theme);
  },
};

const readoutLayer: PlotLayer<ChartState> = {
  plane: "above",
  inputs: ({ hit }: ChartState): unknown[] => [hit],
  draw: (painter: Painter, frame: Frame, { data, hit, theme }: ChartState): void => {
    if (!hit) return;
    const at = pixelOf(data, frame, hit.x, hit.y);
    const name = hit.mark?.label ?? hit.dot?.label ?? hit.series?.label;
    const shared = data.x.origin ? Math.ceil(Math.log10(data.x.origin / span(frame.box.x))) : 0;
    const numbers = `${Number(hit.x.toPrecision(clamp(4 + shared, 5, 16)))}, ${Number(hit.y.toPrecision(5))}`;
    const text = `${name ? `${name} ` : ""}(${numbers.replaceAll("-", "−")})`;
    // On the side of the point that has room.
    const y = at.y + (at.y < frame.area.top + 3 * LABEL_SIZE ? 18 : -16);
    const [x, align] =
      at.x > frame.area.left + frame.area.width / 2
        ? [frame.right - 8, "right" as const]
        : [frame.area.left + 8, "left" as const];
    painter.circle(at, 5, { stroke: theme.ink, width: 1.25 });
    painter.text(text, { x, y }, { fill: theme.ink, size: LABEL_SIZE, halo: theme.surface, align });
  },
};

export const CHART_LAYERS: readonly PlotLayer<ChartState>[] = [seriesLayer, liveLayer, readoutLayer];
