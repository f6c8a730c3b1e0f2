import type { Frame } from "../base/frame.ts";
import { LABEL_SIZE, type Marks, dots, label, path } from "../base/marks.ts";
import type { PotentialLayer, PotentialState } from "./layers.ts";

/** In pixels: marks closer than this to the one before would only thicken it. */
const LEAST_GAP = 1;
/** More points than this are drawn small. */
const CROWD = 50;

function spaced(xs: number[], px: (x: number) => number): number[] {
  let last = -Infinity;
  return xs.filter((x: number): boolean => {
    if (px(x) - last < LEAST_GAP) return false;
    last = px(x);
    return true;
  });
}

/** The Method tab's grid points and block edges. */
export const gridLayer: PotentialLayer = {
  plane: "above",
  inputs: ({ lab }: PotentialState): unknown[] => [lab.gridOverlay, lab.potential],
  *draw(frame: Frame, { lab: { gridOverlay }, abscissa, theme, lab, printed }: PotentialState): Marks {
    if (!gridOverlay || (printed && gridOverlay.potential !== lab.potential)) return;
    const { potential, points, edges } = gridOverlay;
    const opacity = potential === lab.potential ? 1 : 0.45;
    const px = (x: number): number => (Number.isFinite(x) ? frame.px(abscissa.fromX(x)) : x);
    const isSeen = (x: number): boolean => px(x) >= frame.area.left && px(x) <= frame.right;
    const lines = spaced(edges.filter(isSeen), px).flatMap((x: number): number[] => [
      px(x),
      frame.area.top,
      px(x),
      frame.bottom,
      NaN,
      NaN,
    ]);
    yield path(lines, {
      stroke: theme.muted,
      dash: [2, 3],
      opacity: (2 * edges.length > CROWD ? 0.4 : 0.8) * opacity,
    });

    // At a jump a point sits on the piece to its right, and the last on the piece to its left.
    const last = points[points.length - 1];
    const inset = 1e-9 * (potential.extent[1] - potential.extent[0]);
    const places = spaced(points.filter(isSeen), px).flatMap((x: number): number[] => [
      px(x),
      frame.py(potential.value(x === last ? x - inset : x + inset)),
    ]);
    const radius = points.length > CROWD ? 1.25 : 2.25;
    // All the rims first, or each would cover the dot before it.
    yield dots(places, { radius: radius + 1, fill: theme.surface, opacity });
    yield dots(places, { radius, fill: theme.ink, opacity, key: "grid points" });
    const style = { fill: theme.muted, size: LABEL_SIZE - 1, opacity };
    const y = frame.area.top + 2.6 * LABEL_SIZE;
    const before = points.filter((x: number): boolean => px(x) < frame.area.left).length;
    const after = points.filter((x: number): boolean => px(x) > frame.right).length;
    if (before > 0) yield label(`← ${before} more`, { x: frame.area.left + 7, y }, style);
    if (after > 0) yield label(`${after} more →`, { x: frame.right - 7, y }, { ...style, align: "right" });
  },
};
