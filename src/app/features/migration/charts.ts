/** A sweep as data for charts: Re ω, Im ω or |ω − ω₀| against the swept number, and one track in the ω plane. */
import type { Scene } from "../../../scene/types.ts";
import type { SweepEvent, Track, TrackPoint } from "../../../spectrum/tracking/sweep.ts";
import type { Mode, Spectrum } from "../../../spectrum/types.ts";
import { kept } from "../../ui/kept.ts";
import type { ChartCaption, ChartData, ChartSource, Dot, Landmark, Series } from "../../plots/chart/types.ts";
import { frequencyUnit } from "../../state/frequency.ts";
import { unitOf, warningsOf } from "../../state/units.ts";
import { currentSweep } from "../../state/sweep/range.ts";
import type { SweepRun } from "../../state/migration.ts";
import { type Lab, type View, useLab } from "../../state/store.ts";
import { modeColour, readTheme } from "../../ui/theme.ts";
import { loneTrack } from "../../state/sweep/alone.ts";
import { originOfTrack, originWords, originsOf, shiftAt } from "../../state/sweep/shift.ts";
import { chartAxis } from "./range/axis.ts";
import { trackIds } from "./colours.ts";
import { EVENT_NAMES, EVENT_SHAPES } from "../../plots/omega/sweep-layers.ts";
import { valueIn, goTo } from "../../state/sweep/range.ts";
import { lengthAt, sweptIn } from "../../state/sweep/units.ts";

type Part = "re" | "im" | "shift" | "path";

const LABELS: Record<Part, string> = {
  re: "Sweep of Re ω",
  im: "Sweep of Im ω",
  shift: "Sweep of |ω − ω₀|",
  path: "One track in the ω plane",
};

/** Calls `make` again only when an argument has changed. */
function remembered<Args extends unknown[], Value>(make: (...args: Args) => Value): (...args: Args) => Value {
  const last = kept<Value>();
  return (...args: Args): Value => last(args, (): Value => make(...args));
}

/** Where a scene lies along the chart. */
function placeOf(run: SweepRun, scene: Scene, { unit }: View): number | undefined {
  const value = valueIn(run, scene);
  return value === undefined ? undefined : value * sweptIn(run, unit).factor;
}

function caption(part: Part): ChartCaption {
  const lab = useLab.getState();
  const run = currentSweep(lab);
  if ("unready" in run) return run;
  return {
    // The dots ride on the cursor.
    data: { dots: undefined },
    ownUnits:
      part !== "path" &&
      !run.whole &&
      !run.options.param.startsWith("background") &&
      sweptIn(run, lab.view.unit).factor === 1,
    notes: [
      "Each line follows one mode, in its colour in the ω plane.",
      ...(part === "shift" || part === "path" ? [`ω₀ is ${originWords(originsOf(lab))}.`] : []),
    ],
    caveats: run.sweep.complete ? [] : ["The sweep is not known to be complete."],
    description: warningsOf(run.sweep, unitOf(lab)).join(" "),
  };
}

/** What a chart draws, beside the run itself. */
type Reading = [run: SweepRun, choice: View["unit"], lone: number | undefined, bare: Spectrum | undefined];

/** A gap is left where the mode was outside the window. */
function along({ points }: Track, of: (point: TrackPoint) => number): number[] {
  return points.flatMap((point) => (point.returned ? [NaN, of(point)] : [of(point)]));
}

function seriesOf(part: Part, ids: (number | undefined)[], grey: string, ...reading: Reading): Series[] {
  const [run, choice, lone, bare] = reading;
  const { factor } = sweptIn(run, choice);
  return (run.sweep?.tracks ?? []).flatMap((track, index): Series[] => {
    if (lone !== undefined && index !== lone) return [];
    const id = ids[index];
    const origin = originOfTrack(run, choice, track, bare);
    const of = (key: "re" | "im"): number[] => along(track, (point) => point[key] * lengthAt(run, choice, point.value));
    const line: Series = {
      id,
      x: part === "path" ? of("re") : along(track, ({ value }) => value * factor),
      y:
        part === "shift"
          ? along(track, (point) => shiftAt(run, choice, point, origin))
          : of(part === "re" ? "re" : "im"),
      colour: id === undefined ? grey : modeColour(id),
      faint: id === undefined && lone === undefined,
      draw: run.whole ? "both" : "line",
    };
    const ring = { radius: 4.5, stroke: grey, width: 1.25 };
    const centre: Series = { x: [origin.re], y: [origin.im], colour: grey, draw: "dots", marker: ring, key: "ω₀" };
    return part === "path" ? [line, centre] : [line];
  });
}

function frameOf(part: Part, ...[run, choice, lone]: Reading): Pick<ChartData, "x" | "y" | "marks"> {
  const { symbol } = frequencyUnit(run.scene.background, choice);
  const swept = sweptIn(run, choice);
  const x = chartAxis(run.options, swept);
  if (part === "path") return { x: { title: "Re", symbol }, y: { title: "Im", symbol } };
  if (part === "shift") return { x, y: { title: "", symbol: symbol.replace("ω", "|ω − ω_0|"), log: true } };
  return {
    x,
    y: { title: part === "re" ? "Re" : "Im", symbol },
    marks: (lone === undefined ? run.sweep?.events : undefined)?.map((event: SweepEvent): Landmark => ({
      x: event.value * swept.factor,
      y: event[part] * lengthAt(run, choice, event.value),
      shape: EVENT_SHAPES[event.kind],
      label: EVENT_NAMES[event.kind],
      key: event.kind,
      pick: (): void => void goTo(event.value),
    })),
  };
}

/** The modes on show, each where its track has it. */
function dotsOf(part: Part, lab: Lab, ...[run, choice, lone, bare]: Reading): Dot[] {
  const { result, view } = lab;
  const [x, value] = result ? [placeOf(run, result.scene, view), valueIn(run, result.scene)] : [];
  if (!result || x === undefined || value === undefined) return [];
  const { length } = frequencyUnit(result.scene.background, choice);
  const ids = trackIds(lab);
  return result.spectrum.modes.flatMap((mode: Mode, k: number): Dot[] => {
    const colour = modeColour(result.ids[k]);
    if (lone !== undefined && ids[lone] !== result.ids[k]) return [];
    if (part === "path") return [{ x: mode.re * length, y: mode.im * length, colour }];
    if (part !== "shift") return [{ x, y: mode[part] * length, colour }];
    const track = run.sweep?.tracks[ids.indexOf(result.ids[k])];
    const y = track ? shiftAt(run, choice, { ...mode, value }, originOfTrack(run, choice, track, bare)) : NaN;
    return y > 0 ? [{ x, y, colour }] : [];
  });
}

function sourceOf(part: Part): ChartSource {
  const [series, frame] = [remembered(seriesOf), remembered(frameOf)];
  return {
    print: { name: `sweep-${part}`, label: LABELS[part], caption: () => caption(part) },
    read: (): ChartData | undefined => {
      const lab = useLab.getState();
      const { run, view } = lab;
      if (!run?.sweep) return undefined;
      const reading: Reading = [run, view.unit, loneTrack(lab), view.shift && originsOf(lab)];
      return {
        ...frame(part, ...reading),
        series: series(part, trackIds(lab), readTheme().muted, ...reading),
        emphasised: [lab.hoveredMode, lab.selectedMode],
        cursor: part === "path" ? undefined : placeOf(run, lab.scene, view),
        dots: dotsOf(part, lab, ...reading),
      };
    },
    hover: (id: number | undefined): void => {
      const { result, hoveredMode, setHoveredMode } = useLab.getState();
      const shown = id !== undefined && result?.ids.includes(id) ? id : undefined;
      if (shown !== hoveredMode) setHoveredMode(shown);
    },
    pick: (id: number | undefined, x: number | undefined): void => {
      const { run, view, result, selectedMode, setSelectedMode } = useLab.getState();
      // A mode that is not in the window now is brought into it.
      if (run && part !== "path" && x !== undefined && (id === undefined || !result?.ids.includes(id)))
        goTo(x / sweptIn(run, view.unit).factor);
      else setSelectedMode(id === selectedMode ? undefined : id);
    },
  };
}

export const CHARTS: Record<Part, ChartSource> = {
  re: sourceOf("re"),
  im: sourceOf("im"),
  shift: sourceOf("shift"),
  path: sourceOf("path"),
};
