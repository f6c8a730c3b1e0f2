/** The pseudospectrum as shading and labelled contours under the modes. */
import { type Frame, type Pixel, clamp, span } from "../../plots/base/frame.ts";
import { LABEL_SIZE, type Marks, dots, label, path, raster } from "../../plots/base/marks.ts";
import type { Caption } from "../../plots/base/print.ts";
import { contours, cornersOf } from "../../plots/omega/contours.ts";
import { type OmegaLayer, type OmegaState, freshness } from "../../plots/omega/state.ts";
import type { Lab } from "../../state/store.ts";
import { POWER, quantity, unitOf } from "../../state/units.ts";
import { kept } from "../../ui/kept.ts";
import { brief } from "../../ui/numbers.ts";
import { type Levels, levelsOf, scaleOf, shadesOf } from "./levels.ts";
import { type EpsilonMap, useEpsilonMap } from "./map.ts";
import { sizeOf } from "./settings.ts";

/** In pixels: the shortest line that is labelled, the room round a label, and the spacing of the crosses on a gap. */
const [SHORTEST, ROOM, MESH] = [70, 24, 11];
/** Along a line, the places at which its label is tried. */
const PLACES = [0.25, 0.4, 0.12, 0.55, 0.7, 0.85];
/** A spacing of levels that leaves only one. */
const ALONE = 1e12;

function lineAt(map: EpsilonMap, level: number): number[] {
  // A point on a mode lies below every level.
  const logs = map.logs.map((log) => (log === -Infinity ? level - 10 : log));
  return contours(map, cornersOf(map, logs), ALONE, level);
}

function shading({ columns, rows, logs }: EpsilonMap, { offset, ends }: Levels, dark: boolean): ImageData {
  const shades = shadesOf(dark).map((hex) => [1, 3, 5].map((k) => Number.parseInt(hex.slice(k, k + 2), 16)));
  const image = new ImageData(columns, rows);
  logs.forEach((log, cell) => {
    if (!(log < Infinity)) return;
    const at = 4 * ((rows - 1 - Math.floor(cell / columns)) * columns + (cell % columns));
    image.data.set(shades[Math.round((shades.length - 1) * clamp((log + offset - ends[0]) / span(ends), 0, 1))], at);
    image.data[at + 3] = 255;
  });
  return image;
}

interface Picture {
  image: ImageData;
  /** In the grid's units. */
  lines: [level: number, points: number[]][];
}

/** A pan moves the same picture at every frame. */
const pictures = kept<Picture | undefined>();

function pictureOf(map: EpsilonMap, { lab, theme }: OmegaState): Picture | undefined {
  return pictures([map, unitOf(lab), theme.dark], () => {
    const levels = levelsOf(map, unitOf(lab));
    if (!levels) return undefined;
    return {
      image: shading(map, levels, theme.dark),
      lines: levels.values.map((level) => [level, lineAt(map, level - levels.offset)]),
    };
  });
}

/** One place on each long stroke, clear of the frame and of what is `taken`, which it joins. */
function* labelPlaces(points: number[], frame: Frame, taken: Pixel[]): Generator<Pixel> {
  const isFree = ({ x, y }: Pixel): boolean =>
    [-1, 1].every((side) => frame.holds({ x: x + (side * ROOM) / 2, y: y + (side * LABEL_SIZE) / 2 })) &&
    taken.every((other) => Math.abs(other.x - x) > ROOM || Math.abs(other.y - y) > LABEL_SIZE);
  let [stroke, length]: [Pixel[], number] = [[], 0];
  for (let k = 0; k < points.length; k += 2) {
    const [at, last] = [{ x: points[k], y: points[k + 1] }, stroke.at(-1)];
    if (!Number.isNaN(at.x)) {
      length += last ? Math.hypot(at.x - last.x, at.y - last.y) : 0;
      stroke.push(at);
      continue;
    }
    const place = length > SHORTEST && PLACES.map((share) => stroke[Math.floor(share * stroke.length)]).find(isFree);
    [stroke, length] = [[], 0];
    if (!place) continue;
    taken.push(place);
    yield place;
  }
}

/** An even mesh over the points that cannot be trusted. */
function crosses({ window: { re, im }, columns, rows, logs }: EpsilonMap, frame: Frame): number[] {
  const points: number[] = [];
  for (let y = frame.bottom - MESH / 2; y > frame.area.top; y -= MESH) {
    for (let x = frame.area.left + MESH / 2; x < frame.right; x += MESH) {
      const column = Math.round(((frame.x(x) - re[0]) / span(re)) * (columns - 1));
      const row = Math.round(((frame.y(y) - im[0]) / span(im)) * (rows - 1));
      if (column >= 0 && column < columns && Number.isNaN(logs[row * columns + column])) points.push(x, y);
    }
  }
  return points;
}

/** The Stability tab's size has a contour of its own, which holds all that such a change can do. */
function markedSize(lab: Lab): number | undefined {
  return lab.view.tab === "stability" ? sizeOf(lab) : undefined;
}

function* draw(frame: Frame, state: OmegaState): Marks {
  const [{ map, lags, stale }, { lab, theme, printed }] = [useEpsilonMap.getState(), state];
  if (!map || (printed && stale)) return;
  const { window, columns, rows } = map;
  const opacity = freshness(lags);
  const x = (column: number): number => frame.px(window.re[0] + (span(window.re) * column) / (columns - 1));
  const y = (row: number): number => frame.py(window.im[0] + (span(window.im) * row) / (rows - 1));
  const placed = (points: number[]): number[] => points.map((at, k) => (k % 2 === 0 ? x(at) : y(at)));
  const picture = pictureOf(map, state);
  const [left, top] = [x(-0.5), y(rows - 0.5)];
  if (picture)
    yield raster(picture.image, { left, top, width: x(columns - 0.5) - left, height: y(-0.5) - top }, opacity);
  const lost = crosses(map, frame);
  if (lost.length > 0)
    yield dots(lost, {
      shape: "x-thin",
      radius: 2,
      stroke: theme.warning,
      opacity: 0.6 * opacity,
      key: "ε not trusted",
    });

  const lines = picture?.lines.map(([level, points]) => ({ level, points: placed(points) })) ?? [];
  const all = lines.flatMap(({ points }) => points);
  yield path(all, { stroke: theme.ink, width: 0.75, opacity: 0.4 * opacity, key: "contours of log₁₀ ε" });
  const size = markedSize(lab);
  if (size !== undefined) {
    const key = `ε = ${quantity(size, POWER.potential, unitOf(lab), 3)}`;
    yield path(placed(lineAt(map, Math.log10(size))), { stroke: theme.accent, width: 1.75, opacity, key });
  }
  // Each mode has its own label above it and to the right.
  const taken = (lab.result?.spectrum.modes ?? []).flatMap(({ re, im }) =>
    [0, 1].map((aside) => ({ x: frame.px(re) + aside * ROOM, y: frame.py(im) - aside * LABEL_SIZE })),
  );
  for (const { level, points } of lines) {
    for (const at of labelPlaces(points, frame, taken))
      yield label(brief(level), at, { fill: theme.ink, size: LABEL_SIZE - 2, align: "center", opacity });
  }
}

function caption({ lab, theme }: OmegaState): Caption {
  const { map, status, problem } = useEpsilonMap.getState();
  if (!map)
    return problem ? { caveats: [`No pseudospectrum: ${problem}`] } : { unready: "Finishing the pseudospectrum…" };
  const unit = unitOf(lab);
  const levels = levelsOf(map, unit);
  const [from, to] = map.range.map((x) => quantity(x, POWER.length, unit));
  return {
    unready: status === "running" ? "Finishing the pseudospectrum…" : undefined,
    scale: levels && scaleOf(levels, unit, theme.dark),
    notes: [`No change in V smaller than ε, between x = ${from} and ${to}, can make ω a mode.`],
  };
}

export const epsilonLayer: OmegaLayer = {
  plane: "below",
  inputs: ({ lab }) => {
    const { map, lags } = useEpsilonMap.getState();
    return [map, lags, unitOf(lab), markedSize(lab), lab.gesturing || lab.result];
  },
  draw,
  caption,
};
