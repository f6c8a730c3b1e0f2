/** All that a chart draws. */
import { type Frame, type Pixel, clamp, span } from "../base/frame.ts";
import { LABEL_SIZE, type Marks, dot, dots, label, landmark, outline, path, raster } from "../base/marks.ts";
import type { PlotLayer, PlotState } from "../base/plot.ts";
import { coordinate } from "./scales.ts";
import type { ChartCaption, ChartData, Dot, Landmark, Series } from "./types.ts";

/** The point under the pointer. */
export interface Hit {
  x: number;
  y: number;
  series?: Series;
  mark?: Omit<Landmark, "shape">;
  dot?: Dot;
}

export interface ChartState extends PlotState {
  data: ChartData;
  hit: Hit | undefined;
  caption?: ChartCaption;
}

export function pixelOf(data: ChartData, frame: Frame, x: number, y: number): Pixel {
  return { x: frame.px(coordinate(data.x, x)), y: frame.py(coordinate(data.y, y)) };
}

function* drawSeries(frame: Frame, data: ChartData, series: Series, width: number): Marks {
  const { x, y, colour, dash, key, draw = "line" } = series;
  const opacity = series.faint ? 0.55 : 1;
  const points: number[] = [];
  for (let k = 0; k < x.length; k++) {
    const at = pixelOf(data, frame, x[k], y[k]);
    points.push(at.x, at.y);
  }
  if (draw !== "dots") yield path(points, { stroke: colour, width, dash, opacity, key });
  const marker = series.marker ?? { radius: width + 1, fill: colour };
  if (draw !== "line" || x.length === 1) yield dots(points, { ...marker, opacity, key });
}

function* emphasise(frame: Frame, data: ChartData, { x, y, colour, band }: Dot): Marks {
  if (band) {
    const [left, right] = band.map((edge: number): number =>
      clamp(frame.px(coordinate(data.x, edge)), frame.area.left - 2, frame.right + 2),
    );
    yield path(outline({ ...frame.area, left: left - 1, width: right - left + 2 }), { fill: colour, opacity: 0.14 });
  }
  yield dot(pixelOf(data, frame, x, y), 7.5, { stroke: colour, width: 2 });
}

const seriesLayer: PlotLayer<ChartState> = {
  plane: "below",
  inputs: ({ data }: ChartState): unknown[] => [data.series, data.rules, data.field],
  caption: ({ caption = {} }: ChartState): ChartCaption => caption,
  *draw(frame: Frame, { data, theme }: ChartState): Marks {
    if (data.field) yield raster(data.field.image, frame.area, 1);
    for (const series of data.series) yield* drawSeries(frame, data, series, series.width ?? (series.faint ? 1 : 1.75));
    for (const rule of data.rules ?? []) {
      const x = frame.px(coordinate(data.x, rule.x));
      yield path([x, frame.area.top, x, frame.bottom], { stroke: theme.ink, dash: [2, 3] });
      const turned = x > frame.area.left + 0.6 * frame.area.width;
      const at = { x: x + (turned ? -5 : 5), y: frame.area.top + LABEL_SIZE };
      const align = turned ? "right" : "left";
      yield label(rule.label, at, { fill: theme.ink, align });
    }
  },
};

const liveLayer: PlotLayer<ChartState> = {
  plane: "above",
  inputs: ({ data }: ChartState): unknown[] => [
    data.series,
    data.marks,
    JSON.stringify([data.emphasised, data.cursor, data.dots]),
  ],
  *draw(frame: Frame, { data, theme }: ChartState): Marks {
    for (const series of data.series)
      if (series.id !== undefined && data.emphasised?.includes(series.id)) yield* drawSeries(frame, data, series, 3.5);
    if (data.cursor !== undefined) {
      const x = frame.px(coordinate(data.x, data.cursor));
      yield path([x, frame.area.top, x, frame.bottom], { stroke: theme.handle });
    }
    for (const { x, y, colour, key } of data.dots ?? [])
      yield dot(pixelOf(data, frame, x, y), 3.5, { fill: colour, stroke: theme.surface, key });
    for (const each of data.dots ?? [])
      if (each.id !== undefined && data.emphasised?.includes(each.id)) yield* emphasise(frame, data, each);
    for (const { x, y, shape, key } of data.marks ?? [])
      yield* landmark(shape, pixelOf(data, frame, x, y), theme, { key });
  },
};

const readoutLayer: PlotLayer<ChartState> = {
  plane: "above",
  inputs: ({ hit }: ChartState): unknown[] => [hit?.x, hit?.y, hit?.mark?.label, hit?.dot],
  *draw(frame: Frame, { data, hit, theme }: ChartState): Marks {
    if (!hit) return;
    const at = pixelOf(data, frame, hit.x, hit.y);
    const name = hit.mark?.label ?? hit.dot?.label;
    const shared = data.x.origin ? Math.ceil(Math.log10(data.x.origin / span(frame.box.x))) : 0;
    const numbers = `${Number(hit.x.toPrecision(clamp(4 + shared, 5, 16)))}, ${Number(hit.y.toPrecision(5))}`;
    const text = `${name ? `${name} ` : ""}(${numbers.replaceAll("-", "−")})`;
    // On the side of the point that has room.
    const y = at.y + (at.y < frame.area.top + 3 * LABEL_SIZE ? 18 : -16);
    const [x, align] =
      at.x > frame.area.left + frame.area.width / 2
        ? [frame.right - 8, "right" as const]
        : [frame.area.left + 8, "left" as const];
    yield dot(at, 5, { stroke: theme.ink, width: 1.25 });
    yield label(text, { x, y }, { fill: theme.ink, align });
  },
};

export const CHART_LAYERS: readonly PlotLayer<ChartState>[] = [seriesLayer, liveLayer, readoutLayer];
