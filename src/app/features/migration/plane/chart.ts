/** The map as a chart: its colours, its lines and points, and the present scene on it. */
import type { Sounding } from "../../../../spectrum/tracking/map/cells.ts";
import type { MapPoint } from "../../../../spectrum/tracking/map/map.ts";
import type { ChartAxis, ChartCaption, ChartData, ChartSource, Field } from "../../../plots/chart/types.ts";
import { type Lab, useLab } from "../../../state/store.ts";
import {
  type PlaneRun,
  axisIn,
  currentPlane,
  goToPoint,
  planeSettings,
  pointIn,
  pointOfCell,
  shiftOrigin,
  usePlane,
} from "../../../state/sweep/plane.ts";
import { fractionOf } from "../../../state/sweep/range.ts";
import { kept } from "../../../ui/kept.ts";
import { brief } from "../../../ui/numbers.ts";
import { readTheme } from "../../../ui/theme.ts";
import { chartAxis } from "../range/axis.ts";
import { type Picture, pictureOf } from "./picture.ts";

/** It lies on the map's colours, which do not change with the theme. */
const LINE_COLOUR = "#14171c";

const [lastPicture, lastData] = [kept<Picture>(), kept<ChartData>()];

export function shownPicture(run: PlaneRun, { view }: Pick<Lab, "view">): Picture {
  const { colour } = planeSettings({ view });
  return lastPicture([run.soundings, run.bare, colour, view.unit], () => pictureOf(run, colour, view.unit));
}

function readingOf(sounding: Sounding, { scale, valueOf }: Picture): string {
  const value = valueOf(sounding);
  if (value !== undefined) return `${scale?.name} = ${brief(value, 4)} at`;
  if (!sounding.problem) return "No ringing mode at";
  return sounding.problem.kind === "refused" ? "No valid scene at" : "Not sure at";
}

/** Pieces that share an end are chained, since each stroke costs the plot far more than a point does. */
function chained(pieces: [MapPoint, MapPoint][]): MapPoint[] {
  const keyOf = ({ x, y }: MapPoint): string => `${x} ${y}`;
  const touching = new Map<string, [MapPoint, MapPoint][]>();
  for (const piece of pieces)
    for (const key of piece.map(keyOf)) touching.set(key, [...(touching.get(key) ?? []), piece]);
  const left = new Set(pieces);
  const onFrom = (start: MapPoint): MapPoint[] => {
    const line = [start];
    for (;;) {
      const key = keyOf(line.at(-1)!);
      const next = touching.get(key)?.find((piece) => left.has(piece));
      if (!next) return line;
      left.delete(next);
      line.push(next[keyOf(next[0]) === key ? 1 : 0]);
    }
  };
  return pieces.flatMap((piece) =>
    left.delete(piece) ? [...onFrom(piece[0]).toReversed(), ...onFrom(piece[1]), { x: NaN, y: NaN }] : [],
  );
}

function dataOf(run: PlaneRun, lab: Lab): ChartData {
  const picture = shownPicture(run, lab);
  const [across, up] = [axisIn(run, "x", lab.view.unit), axisIn(run, "y", lab.view.unit)];
  const [x, y]: ChartAxis[] = [chartAxis(run.axes.x, across), chartAxis(run.axes.y, up)];
  const shown = (point: MapPoint): MapPoint => ({ x: point.x * across.factor, y: point.y * up.factor });
  const at: Field["at"] = (pointerX, pointerY) => {
    const { x: columns, y: rows } = run.axes;
    const column = columns.steps * fractionOf(columns, pointerX / across.factor);
    const sounding = picture.cellAt(column, rows.steps * fractionOf(rows, pointerY / up.factor));
    if (!sounding) return undefined;
    const point = pointOfCell(run, sounding.place);
    return { ...shown(point), label: readingOf(sounding, picture), pick: () => goToPoint(point) };
  };
  const line = chained(run.map?.overtaken ?? []).map(shown);
  const [lineX, lineY] = [line.map((point) => point.x), line.map((point) => point.y)];
  return {
    x,
    y,
    field: { image: picture.image, at },
    series: [{ x: lineX, y: lineY, colour: LINE_COLOUR, width: 1.25, key: "fundamental overtaken" }],
    marks: run.map?.exceptional.map((point) => ({
      ...shown(point),
      shape: "diamond",
      label: "Exceptional point",
      key: "exceptional point",
      pick: () => goToPoint(point),
    })),
  };
}

function caption(): ChartCaption {
  const lab = useLab.getState();
  const run = currentPlane(lab);
  if ("unready" in run) return run;
  const origin = planeSettings(lab).colour === "shift" && shiftOrigin(run, lab.view.unit);
  return {
    data: { dots: undefined },
    scale: shownPicture(run, lab).scale,
    notes: [`Colour shows the least damped ringing mode in the window.${origin ? ` ω₀ is ${origin.words}.` : ""}`],
    caveats: [
      ...(run.map.complete ? [] : ["Hatched cells could not be solved for sure."]),
      ...(run.status === "done" ? [] : ["The search for exceptional points was stopped."]),
    ],
    description: run.map.warnings.join(" "),
  };
}

export const PLANE_CHART: ChartSource = {
  print: { name: "map", label: "Map of two parameters", caption },
  read: () => {
    const [lab, { run }] = [useLab.getState(), usePlane.getState()];
    if (!run?.soundings.length) return undefined;
    const data = lastData([shownPicture(run, lab), run.map], () => dataOf(run, lab));
    const here = pointIn(run, lab.scene);
    if (!here) return data;
    const [x, y] = (["x", "y"] as const).map((axis) => here[axis] * factors(run, lab)[axis]);
    return { ...data, dots: [{ x, y, colour: readTheme().handle, id: 0 }], emphasised: [0] };
  },
};

const lastFactors = kept<MapPoint>();

/** Asked for at every frame of a drag. */
function factors(run: PlaneRun, { view: { unit } }: Lab): MapPoint {
  return lastFactors([run.axes, unit], () => ({ x: axisIn(run, "x", unit).factor, y: axisIn(run, "y", unit).factor }));
}
