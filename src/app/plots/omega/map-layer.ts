/** The determinant as a picture under the modes. */
import type { DeterminantMap } from "../../../spectrum/types.ts";
import { type View, mapsDeterminant } from "../../state/view.ts";
import type { Theme } from "../../ui/theme.ts";
import type { Area, Frame } from "../base/frame.ts";
import { type Marks, type Style, path, raster } from "../base/marks.ts";
import { kept } from "../../ui/kept.ts";
import type { Caption } from "../base/print.ts";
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
function cells(map: DeterminantMap, colour: (cell: number, out: Uint8ClampedArray, at: number) => void): ImageData {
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
  return cells(map, (cell: number, out: Uint8ClampedArray, at: number): void => {
    for (let k = 0; k < 3; k++) out[at + k] = rgb[k];
    // A logistic curve, a fifth of the way up at the median, so that only the wells are dark.
    out[at + 3] = 255 / (1 + 4 * Math.exp((4 * heights[cell]) / spread));
  });
}

function phaseColours(map: DeterminantMap): ImageData {
  return cells(map, (cell: number, out: Uint8ClampedArray, at: number): void => {
    for (let k = 0; k < 3; k++) out[at + k] = 140 + 110 * Math.cos(map.phase[cell] - (2 * Math.PI * k) / 3);
    out[at + 3] = 255;
  });
}

function areaOf({ window: { re, im } }: DeterminantMap, frame: Frame): Area {
  const left = frame.px(re[0]);
  const top = frame.py(im[1]);
  return { left, top, width: frame.px(re[1]) - left, height: frame.py(im[0]) - top };
}

/** A picture of a map: its lines are in the grid's units. */
interface Picture {
  image?: { cells: ImageData; opacity: number };
  lines: [number[], Style & { opacity: number }][];
}

function pictureOf(map: DeterminantMap, choice: View["map"], { accent, handle }: Theme): Picture {
  if (choice === "phase") return { image: { cells: phaseColours(map), opacity: PHASE_OPACITY }, lines: [] };
  if (choice === "zeros") {
    const phase = map.phase.map((angle: number, k: number): number => (Number.isNaN(map.logModulus[k]) ? NaN : angle));
    const corners = angleCornersOf(map, phase);
    return {
      lines: [
        [contours(map, corners, Math.PI), { stroke: handle, opacity: 0.7, key: "Im det M = 0" }],
        [contours(map, corners, Math.PI, Math.PI / 2), { stroke: accent, opacity: 0.7, key: "Re det M = 0" }],
      ],
    };
  }
  const relief = reliefOf(map);
  const levels = contours(map, cornersOf(map, relief.heights), Math.max(CLOSEST_LEVELS, relief.spread / LEVELS));
  return {
    image: { cells: shading(map, relief, accent), opacity: DEEPEST_SHADE },
    lines: [[levels, { stroke: accent, width: 0.75, opacity: 0.22, key: "log |det M|, less its trend" }]],
  };
}

/** A pan moves the same picture at every frame. */
const pictures = kept<Picture>();

/** In a figure, a map that still lags could not be made for this scene. */
function shownMap({ lab, status, printed }: OmegaState): DeterminantMap | undefined {
  return !mapsDeterminant(lab.view) || (printed && status.mapLags) ? undefined : status.map;
}

export const mapLayer: OmegaLayer = {
  plane: "below",
  inputs: ({ lab, status }: OmegaState): unknown[] => [status.map, status.mapLags, lab.view.map],
  *draw(frame: Frame, state: OmegaState): Marks {
    const [map, choice, { status, theme }] = [shownMap(state), state.lab.view.map, state];
    if (!map) return;
    const { image, lines } = pictures([map, choice, theme], (): Picture => pictureOf(map, choice, theme));
    const area = areaOf(map, frame);
    const opacity = freshness(status.mapLags);
    const placed = (at: number, k: number): number =>
      k % 2 === 0
        ? area.left + (area.width * (at + 0.5)) / map.columns
        : area.top + area.height * (1 - (at + 0.5) / map.rows);
    if (image) yield raster(image.cells, area, image.opacity * opacity);
    for (const [points, style] of lines) yield path(points.map(placed), { ...style, opacity: style.opacity * opacity });
  },
  caption: (state: OmegaState): Caption => ({
    unready: state.status.backdropDone ? undefined : "Finishing the map… With “No map” on the plot, this is quicker.",
    notes: shownMap(state) && state.lab.view.map === "phase" ? ["The hue is the phase of det M."] : [],
  }),
};
