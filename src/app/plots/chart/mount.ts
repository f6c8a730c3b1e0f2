import { brief } from "../../ui/numbers.ts";
import { offerCurves } from "../../state/curves.ts";
import { useLab } from "../../state/store.ts";
import { type Theme, readTheme } from "../../ui/theme.ts";
import type { Axes, AxisLabel } from "../base/axes.ts";
import type { Box, Frame, Pixel } from "../base/frame.ts";
import { kept } from "../../ui/kept.ts";
import { pixelOf as pointerAt } from "../base/navigation.ts";
import { Plot } from "../base/plot.ts";
import { plainMarkup } from "../base/traces.ts";
import { LENGTH_SYMBOLS, symbolMarkup, unitOf } from "../../state/units.ts";
import { seriesOffer } from "./data.ts";
import { CHART_LAYERS, type ChartState, type Hit, pixelOf } from "./layers.ts";
import { extent, valueOf } from "./scales.ts";
import type { ChartAxis, ChartData, ChartSource, Series } from "./types.ts";
import { zoomAlongX } from "./zoom.ts";

/** In pixels. */
const HIT_RADIUS = 14;
const EMPTY: ChartData = { x: { title: "" }, y: { title: "" }, series: [] };

/** Says what a length of 1 is, as in "r_h = 2". */
function sceneUnits(): string {
  const { scene, view } = useLab.getState();
  const { id, length } = unitOf({ scene, view: { unit: view.unit === "plain" ? "auto" : view.unit } });
  if (id === "plain") return "  (scene’s units)";
  return `  (units in which ${symbolMarkup(LENGTH_SYMBOLS[id])} = ${brief(length)})`;
}

/** A figure is read away from the page, and so says more of its units. */
function labelOf({ title, symbol = "", log, sign, origin }: ChartAxis, printed = false, ownUnits = false): AxisLabel {
  const name = `${plainMarkup(title)} ${symbolMarkup(symbol)}${origin ? ` − ${origin}` : ""}`.trim();
  const unit = printed && symbol === "ω" ? "  (1 / unit of <i>x</i>)" : ownUnits ? sceneUnits() : "";
  return { title: (log && sign === -1 ? `−(${name})` : name) + unit, scale: 1, log };
}

function boxOf({ x, y, series }: ChartData): Box {
  const along = (axis: "x" | "y"): ArrayLike<number>[] => series.map((each: Series) => each[axis]);
  return { x: extent(x, along("x")), y: extent(y, along("y")) };
}

/** A mark or a dot if one is near, and else the nearest point of a series. */
function hitAt(data: ChartData, frame: Frame, pointer: Pixel): Hit | undefined {
  let hit: Hit | undefined;
  let least = HIT_RADIUS;
  const consider = (candidate: Hit): void => {
    const { x, y } = pixelOf(data, frame, candidate.x, candidate.y);
    const distance = Math.hypot(x - pointer.x, y - pointer.y);
    if (distance < least) [hit, least] = [candidate, distance];
  };
  for (const mark of data.marks ?? []) consider({ x: mark.x, y: mark.y, mark });
  for (const dot of data.dots ?? []) if (dot.label !== undefined) consider({ x: dot.x, y: dot.y, dot });
  if (hit) return hit;
  if (data.field) {
    const [x, y] = [valueOf(data.x, frame.x(pointer.x)), valueOf(data.y, frame.y(pointer.y))];
    const mark = frame.holds(pointer) ? data.field.at(x, y) : undefined;
    return mark && { x: mark.x, y: mark.y, mark };
  }
  for (const series of data.series)
    for (let k = 0; k < series.x.length; k++) consider({ x: series.x[k], y: series.y[k], series });
  return hit;
}

export function mountChart(host: HTMLElement, source: ChartSource, signal: AbortSignal): void {
  let hit: Hit | undefined;
  const fitted = kept<Box>();
  const state = (): ChartState => ({ data: source.read() ?? EMPTY, hit, theme: readTheme() });
  const axes = ({ data, printed, caption }: ChartState): Axes | undefined => {
    if (data === EMPTY) return undefined;
    const box = fitted([data.series, data.x, data.y], (): Box => boxOf(data));
    return { box, x: labelOf(data.x, printed, caption?.ownUnits), y: labelOf(data.y, printed) };
  };
  const printedState = (theme: Theme): ChartState => {
    const caption = source.print?.caption();
    const shown = source.read();
    const data = shown ? { ...shown, cursor: undefined, emphasised: undefined, ...caption?.data } : EMPTY;
    return { data, caption, hit: undefined, theme, printed: true };
  };
  const print = source.print && { ...source.print, state: printedState };
  const { still, drawn, curves = source.print ? [seriesOffer(source, source.print)] : [] } = source;
  signal.addEventListener("abort", offerCurves(...curves));
  const plot = new Plot(host, { print, still, drawn, state, axes, layers: CHART_LAYERS }, signal);
  const stop = source.subscribe?.((): void => plot.invalidate());
  if (stop) signal.addEventListener("abort", stop);

  const point = (event: MouseEvent | undefined): void => {
    hit = event && plot.frame && hitAt(state().data, plot.frame, pointerAt(event, host));
    host.classList.toggle("plot-pointing", hit !== undefined && (hit.mark ?? source).pick !== undefined);
    source.hover?.((hit?.dot ?? hit?.series)?.id);
    plot.invalidate();
  };
  const panned = source.zoom && zoomAlongX(host, (): Frame | undefined => plot.frame, source.zoom, signal);
  const click = (event: MouseEvent): void => {
    if (panned?.()) return;
    point(event);
    if (hit?.mark) hit.mark.pick?.();
    else source.pick?.((hit?.dot ?? hit?.series)?.id, hit?.x);
  };
  host.addEventListener("pointermove", point, { signal });
  host.addEventListener("pointerleave", (): void => point(undefined), { signal });
  host.addEventListener("click", click, { signal });
}
