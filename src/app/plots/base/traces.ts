/** Marks as Plotly's traces, in the values that the axes' ticks show. */
import type { Data } from "plotly.js";
import type { AxisLabel, Axes } from "./axes.ts";
import { type Frame, clamp } from "./frame.ts";
import { LABEL_SIZE, type ImageMark, type Mark, near } from "./marks.ts";

/** Plotly reads a subset of HTML wherever it shows text. */
export function plainMarkup(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

type Traced = Exclude<Mark, ImageMark>;

export const CLEAR = "rgba(0,0,0,0)";
/** Plotly names the side of the point that the text is on. */
const POSITIONS = { left: "middle right", center: "middle center", right: "middle left" };
/** In pixels: a dot this far outside the area may still reach into it. */
const REACH = 12;

function shown(coordinate: number, { scale, log }: AxisLabel): number {
  // Plotly takes a number beyond these powers for a gap.
  return log ? 10 ** clamp(coordinate * scale, -320, 300) : coordinate * scale;
}

/** Equal for marks that one trace can hold. */
function styleOf(mark: Traced): string {
  if (mark.kind === "path") return JSON.stringify({ ...mark, points: undefined });
  return mark.kind === "text" ? `text ${mark.opacity}` : "dots";
}

/**
 * A trace costs Plotly far more than a point does, so neighbours share one. A line may also pass other lines to join
 * one of its own style: five hundred trails are then as many traces as they have colours.
 */
function gathered(marks: Mark[]): Traced[][] {
  const groups: Traced[][] = [];
  let open = new Map<string, Traced[]>();
  let afterLine = false;
  for (const mark of marks) {
    if (mark.kind === "image" || mark.points.length === 0) continue;
    const [style, line] = [styleOf(mark), mark.kind === "path" && !mark.fill];
    if (!(line && afterLine) && (mark.kind === "path" || !open.has(style))) open = new Map();
    afterLine = line;
    const group = open.get(style) ?? [];
    if (group.push(mark) === 1) groups.push(group);
    open.set(style, group);
  }
  return groups;
}

function traceOf(group: Traced[], frame: Frame, axes: Axes, weight: number): object {
  const [first] = group;
  const { area, right, bottom } = frame;
  const x: number[] = [];
  const y: number[] = [];
  const owners: Traced[] = [];
  for (const mark of group) {
    const points = mark.kind === "path" && x.length > 0 ? [NaN, NaN].concat(mark.points) : mark.points;
    for (let k = 0; k < points.length; k += 2) {
      const [px, py] = [near(points[k]), near(points[k + 1])];
      const seen = px > area.left - REACH && px < right + REACH && py > area.top - REACH && py < bottom + REACH;
      if (mark.kind === "dots" && !seen) continue;
      x.push(shown(frame.x(px), axes.x));
      y.push(shown(frame.y(py), axes.y));
      owners.push(mark);
    }
  }
  if (first.kind === "path") {
    const { stroke, fill, width = 1, dash, opacity, key: name } = first;
    const dashes = dash?.map((length: number): string => `${length}px`).join();
    const line = { color: stroke, width: width * weight, dash: dashes, simplify: false };
    return {
      x,
      y,
      name,
      opacity,
      mode: stroke ? "lines" : "none",
      line,
      fill: fill ? "toself" : "none",
      fillcolor: fill,
    };
  }
  if (first.kind === "text") {
    const texts = owners.filter((mark) => mark.kind === "text");
    const text = texts.map((mark) => plainMarkup(mark.text));
    const textposition = texts.map(({ align = "left" }) => POSITIONS[align]);
    const textfont = { color: texts.map(({ fill }) => fill), size: texts.map(({ size = LABEL_SIZE }) => size) };
    return { x, y, opacity: first.opacity, mode: "text", text, textposition, textfont };
  }
  const dots = owners.filter((mark) => mark.kind === "dots");
  const marker = {
    symbol: dots.map(({ shape = "circle" }) => shape),
    size: dots.map(({ radius }) => 2 * radius),
    color: dots.map(({ fill = CLEAR }) => fill),
    opacity: dots.map(({ opacity = 1 }) => opacity),
    line: {
      color: dots.map(({ stroke = CLEAR }) => stroke),
      width: dots.map(({ stroke, width = 1 }) => (stroke ? width * weight : 0)),
    },
  };
  return { x, y, mode: "markers", marker };
}

/** Plotly gives each trace's element the class `trace${name}-${k}`. */
export function tracesOf(name: string, marks: Mark[], frame: Frame, axes: Axes, weight: number): Data[] {
  return gathered(marks).map((group: Traced[], k: number): Data => ({
    type: "scatter",
    uid: `${name}-${k}`,
    ...traceOf(group, frame, axes, weight),
  }));
}
