import type { Theme } from "../../ui/theme.ts";
import type { Pixel } from "../base/frame.ts";
import type { Painter } from "../base/painter.ts";

export type Shape = "cross" | "star";

/** In pixels. */
const ARM = 5;
const STAR_RADII = [8, 3.4];

export function drawShape(painter: Painter, shape: Shape, { x, y }: Pixel, theme: Theme, opacity: number = 1): void {
  if (shape === "cross") {
    const arms = [x - ARM, y - ARM, x + ARM, y + ARM, NaN, NaN, x - ARM, y + ARM, x + ARM, y - ARM];
    painter.path(arms, { stroke: theme.surface, width: 4.5, opacity });
    painter.path(arms, { stroke: theme.ink, width: 2, opacity });
    return;
  }
  const corners = Array.from({ length: 11 }, (_: unknown, k: number): number[] => {
    const [radius, angle] = [STAR_RADII[k % 2], (k * Math.PI) / 5];
    return [x + radius * Math.sin(angle), y - radius * Math.cos(angle)];
  });
  painter.path(corners.flat(), { fill: theme.ink, stroke: theme.surface, opacity });
}
