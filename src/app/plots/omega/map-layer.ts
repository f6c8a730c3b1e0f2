/** The determinant as a picture under the modes. */
import type { DeterminantMap } from "../../../spectrum/types.ts";
import type { Area, Frame } from "../base/frame.ts";
import type { Painter, Style } from "../base/painter.ts";
import { angleCornersOf, contours, cornersOf } from "./contours.ts";
import { reliefOf, type Relief } from "./relief.ts";
import { freshness, type OmegaLayer, type OmegaState } from "./state.ts";

/** Contour lines across the bulk of the values. */
const LEVELS = 9;
/** In ln |det M|. On a nearly level map, closer lines would crowd round every zero and pole. */
const CLOSEST_LEVELS = 0.25;
/** The opacity of the shading at the bottom of a well, and of the phase colours. */
const DEEPEST_SHADE = 0.3;
const PHASE_OPACITY = 0.36;

/** `colour` writes the RGBA of a cell. Cells of rounding noise stay clear. */
function raster(map: DeterminantMap, colour: (cell: number, out: Uint8ClampedArray, at: number) => void): ImageData {
  const { columns, rows, logModulus } = map;
  const image = new ImageData(columns, rows);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const cell = row * columns + column;
      if (!Number.isNaN(logModulus[cell])) colour(cell, image.data, 4 * ((rows - 1 - row) * columns + column));
    }
  }
  return image;
}

function shading(map: DeterminantMap, { heights, spread }: Relief, hex: string): ImageData {
  const rgb = [1, 3, 5].map((k: number): number => Number.parseInt(hex.slice(k, k + 2), 16));
  return raster(map, (cell: number, out: Uint8ClampedArray, at: number): void => {
    for (let k = 0; k < 3; k++) out[at + k] = rgb[k];
    // A logistic curve, a fifth of the way up at the median, so that only the wells are dark.
    out[at + 3] = 255 / (1 + 4 * Math.exp((4 * heights[cell]) / spread));
  });
}

function phaseColours(map: DeterminantMap): ImageData {
  return raster(map, (cell: number, out: Uint8ClampedArray, at: number): void => {
    for (let k = 0; k < 3; k++) out[at + k] = 140 + 110 * Math.cos(map.phase[cell] - (2 * Math.PI * k) / 3);
    out[at + 3] = 255;
  });
}

function areaOf({ window: { re, im } }: DeterminantMap, frame: Frame): Area {
  const left = frame.px(re[0]);
  const top = frame.py(im[1]);
  return { left, top, width: frame.px(re[1]) - left, height: frame.py(im[0]) - top };
}

function draw(painter: Painter, frame: Frame, { lab, status, theme }: OmegaState): void {
  const { map } = status;
  if (!map || lab.view.map === "off") return;
  const area = areaOf(map, frame);
  const opacity = freshness(status.mapLags);
  const lines = (points: number[], style: Style): void => {
    for (let k = 0; k < points.length; k += 2) {
      points[k] = area.left + (area.width * (points[k] + 0.5)) / map.columns;
      points[k + 1] = area.top + area.height * (1 - (points[k + 1] + 0.5) / map.rows);
    }
    painter.path(points, style);
  };

  if (lab.view.map === "phase") {
    painter.image(phaseColours(map), area, PHASE_OPACITY * opacity);
  } else if (lab.view.map === "zeros") {
    const phase = map.phase.map((angle: number, k: number): number => (Number.isNaN(map.logModulus[k]) ? NaN : angle));
    const corners = angleCornersOf(map, phase);
    lines(contours(map, corners, Math.PI, Math.PI / 2), { stroke: theme.accent, opacity: 0.7 * opacity });
    lines(contours(map, corners, Math.PI), { stroke: theme.handle, opacity: 0.7 * opacity });
  } else {
    const relief = reliefOf(map);
    painter.image(shading(map, relief, theme.accent), area, DEEPEST_SHADE * opacity);
    const levels = contours(map, cornersOf(map, relief.heights), Math.max(CLOSEST_LEVELS, relief.spread / LEVELS));
    lines(levels, { stroke: theme.accent, width: 0.75, opacity: 0.22 * opacity });
  }
}

export const mapLayer: OmegaLayer = {
  plane: "below",
  inputs: ({ lab, status }: OmegaState): unknown[] => [status.map, status.mapLags, lab.view.map],
  draw,
};
