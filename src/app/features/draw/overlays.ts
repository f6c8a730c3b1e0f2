/** What drawing adds to the picture. */
import { layerEffect } from "../../../potential/layers/index.ts";
import { rowValue } from "../../../potential/terms.ts";
import type { Layer } from "../../../scene/types.ts";
import { clamp, type Frame } from "../../plots/base/frame.ts";
import { LABEL_SIZE, type Marks, dot, dots, label, outline, path } from "../../plots/base/marks.ts";
import type { PotentialLayer, PotentialState } from "../../plots/potential/layers.ts";
import { addsHeight, magnifyingPower, powerLabel } from "./faint.ts";
import { lineEnd } from "./ink.ts";
import { sweptBy, type Pen } from "./pen.ts";
import { dotsOf } from "./points.ts";
import { Sheet } from "./sheet.ts";

/** In a scene with more layers than this, only the selected one is magnified. */
const MOST_MAGNIFIED = 8;
const OUTLINE_SAMPLES = 120;
/** Dots shrink in a crowd of more than this. */
const CROWD = 40;

function isPlainlySeen(points: [number, number][], sheet: Sheet): boolean {
  let tallest = 0;
  for (const point of points) tallest = Math.max(tallest, Math.abs(point[1]));
  return magnifyingPower(tallest, sheet) === 0;
}

function* magnify(sheet: Sheet, layer: Layer, { theme }: PotentialState): Marks {
  // Building a long curve's terms takes a frame, and one point in plain sight shows that they are not needed.
  if (layer.kind === "curve" && isPlainlySeen(layer.points, sheet)) return;
  const { extent, add = [] } = layerEffect(layer, { background: sheet.potential.background, path: "" });
  const xs = Array.from(
    { length: OUTLINE_SAMPLES },
    (_: unknown, k: number): number => extent[0] + ((extent[1] - extent[0]) * k) / OUTLINE_SAMPLES,
  );
  const values = xs.map((x: number): number => rowValue(add, x));
  const top = values.reduce(
    (best: number, v: number, k: number) => (Math.abs(v) > Math.abs(values[best]) ? k : best),
    0,
  );
  const power = magnifyingPower(values[top], sheet);
  if (power === 0) return;
  const py = (value: number): number => sheet.frame.py(value * 10 ** power);
  const [left, right] = extent.map((x: number): number => sheet.px(x));
  const line = xs.flatMap((x: number, k: number): number[] => [sheet.px(x), py(values[k])]);
  const style = { stroke: theme.accent, width: 1.5, dash: [2, 3] };
  yield path([left, py(0), ...line, right, py(values[OUTLINE_SAMPLES - 1]), right, py(0)], style);
  const y = clamp(py(values[top]) - LABEL_SIZE, sheet.frame.area.top + LABEL_SIZE, sheet.frame.bottom - LABEL_SIZE);
  const text = { fill: theme.accent };
  yield label(powerLabel(power), { x: sheet.px(xs[top]) + 6, y }, text);
}

/** A layer too low to see is drawn again, dotted and magnified. */
export const faintLayer: PotentialLayer = {
  plane: "above",
  inputs: ({ lab }: PotentialState): unknown[] => [lab.potential, lab.selectedLayer],
  *draw(frame: Frame, state: PotentialState): Marks {
    const { scene, potential, view, selectedLayer } = state.lab;
    const sheet = new Sheet(frame, potential, view.axis);
    for (const [index, layer] of scene.layers.entries())
      if (addsHeight(layer) && (scene.layers.length <= MOST_MAGNIFIED || index === selectedLayer))
        yield* magnify(sheet, layer, state);
  },
};

export const dotLayer: PotentialLayer = {
  plane: "above",
  inputs: ({ lab }: PotentialState): unknown[] => [lab.potential, lab.selectedLayer, lab.tool],
  *draw(frame: Frame, { lab, theme }: PotentialState): Marks {
    if (lab.tool !== "move") return;
    const points = dotsOf(lab, new Sheet(frame, lab.potential, lab.view.axis));
    const style = { fill: theme.surface, stroke: theme.handle, width: 1.5 };
    yield dots(
      points.flatMap(({ at }) => at),
      { ...style, radius: points.length > CROWD ? 2.25 : 3.75 },
    );
  },
};

export function penLayer(pen: Pen): PotentialLayer {
  return {
    plane: "above",
    inputs: ({ lab }: PotentialState): unknown[] => [pen.marks, lab.tool],
    *draw(frame: Frame, { lab: { tool }, theme }: PotentialState): Marks {
      const { hover, path: stroke, anchor } = pen.marks;
      const guide = { stroke: theme.handle, width: 1.25, dash: [4, 4] };
      if (tool === "eraser" || tool === "smooth") {
        const swept = stroke ?? (hover && [hover]);
        if (!swept) return;
        const [left, right] = sweptBy(swept);
        yield path(outline({ ...frame.area, left, width: right - left }), { fill: theme.handle, opacity: 0.13 });
      } else if (tool === "freehand" || tool === "steps" || tool === "line") {
        if (stroke) yield path(stroke.flat(), { stroke: theme.handle, width: 1.5, opacity: 0.55 });
        if (anchor && hover) yield path([...anchor, ...lineEnd(anchor, hover, false)], guide);
        if (anchor) yield dot({ x: anchor[0], y: anchor[1] }, 3.5, { fill: theme.handle });
      } else if (tool !== "move" && hover) yield path([hover[0], frame.area.top, hover[0], frame.bottom], guide);
    },
  };
}
