/** Re ω and Im ω against the swept number, as data for two charts. */
import type { Scene } from "../../../scene/types.ts";
import type { SweepEvent, SweepOptions, Track, TrackPoint } from "../../../spectrum/tracking/sweep.ts";
import type { Mode } from "../../../spectrum/types.ts";
import { kept } from "../../ui/kept.ts";
import type { ChartCaption, ChartData, ChartSource, Dot, Landmark, Series } from "../../plots/chart/types.ts";
import { frequencyUnit } from "../../state/frequency.ts";
import { unitOf, warningsOf } from "../../state/units.ts";
import { currentSweep } from "../../state/sweep/range.ts";
import type { SweepRun } from "../../state/migration.ts";
import { type Lab, type Result, type View, useLab } from "../../state/store.ts";
import { modeColour, readTheme } from "../../ui/theme.ts";
import { pairTracks } from "./identities.ts";
import { EVENT_NAMES, EVENT_SHAPES } from "../../plots/omega/sweep-layers.ts";
import { valueIn, goTo } from "../../state/sweep/range.ts";
import { lengthAt, sweptIn } from "../../state/sweep/units.ts";

type Part = "re" | "im";

/** Calls `make` again only when an argument has changed. */
function remembered<Args extends unknown[], Value>(make: (...args: Args) => Value): (...args: Args) => Value {
  const last = kept<Value>();
  return (...args: Args): Value => last(args, (): Value => make(...args));
}

let known: { options?: SweepOptions; ids: (number | undefined)[] } = { ids: [] };

/** The identity of each track's mode, from when it was last on show. A new list only when one changes. */
const trackIds = remembered((run: SweepRun, result: Result | undefined): (number | undefined)[] => {
  if (known.options !== run.options) known = { options: run.options, ids: [] };
  const value = result && valueIn(run, result.scene);
  if (!result || value === undefined) return known.ids;
  for (const [track, mode] of pairTracks(run.sweep?.tracks ?? [], value, result.spectrum.modes)) {
    if (known.ids[track] === result.ids[mode]) continue;
    known.ids = [...known.ids];
    known.ids[track] = result.ids[mode];
  }
  return known.ids;
});

/** Where a scene lies along the chart. */
function placeOf(run: SweepRun, scene: Scene, { unit }: View): number | undefined {
  const value = valueIn(run, scene);
  return value === undefined ? undefined : value * sweptIn(run, unit).factor;
}

function caption(): ChartCaption {
  const lab = useLab.getState();
  const run = currentSweep(lab);
  if ("unready" in run) return run;
  return {
    // The dots ride on the cursor.
    data: { dots: undefined },
    ownUnits: !run.whole && !run.options.param.startsWith("background") && sweptIn(run, lab.view.unit).factor === 1,
    notes: ["Each line follows one mode, in its colour in the ω plane."],
    caveats: run.sweep.complete ? [] : ["The sweep is not known to be complete."],
    description: warningsOf(run.sweep, unitOf(lab)).join(" "),
  };
}

function sourceOf(part: Part): ChartSource {
  const seriesOf = remembered((run: SweepRun, choice: View["unit"], ids: (number | undefined)[], grey: string) => {
    const { factor } = sweptIn(run, choice);
    return (run.sweep?.tracks ?? []).map(({ points }: Track, track: number): Series => {
      const id = ids[track];
      return {
        id,
        x: points.map(({ value }: TrackPoint): number => value * factor),
        y: points.map((point: TrackPoint): number => point[part] * lengthAt(run, choice, point.value)),
        colour: id === undefined ? grey : modeColour(id),
        faint: id === undefined,
        draw: run.whole ? "both" : "line",
      };
    });
  });
  const frameOf = remembered((run: SweepRun, choice: View["unit"]): Pick<ChartData, "x" | "y" | "marks"> => {
    const { from, to, scale } = run.options;
    const { symbol } = frequencyUnit(run.scene.background, choice);
    const { name, factor } = sweptIn(run, choice);
    const sign = scale === "log" && from < 0 ? -1 : 1;
    return {
      x: { title: name, range: [factor * Math.min(from, to), factor * Math.max(from, to)], log: scale === "log", sign },
      y: { title: part === "re" ? "Re" : "Im", symbol },
      marks: run.sweep?.events.map((event: SweepEvent): Landmark => ({
        x: event.value * factor,
        y: event[part] * lengthAt(run, choice, event.value),
        shape: EVENT_SHAPES[event.kind],
        label: EVENT_NAMES[event.kind],
        key: event.kind,
        pick: (): void => void goTo(event.value),
      })),
    };
  });
  const dotsOf = ({ result, view }: Lab, run: SweepRun): Dot[] => {
    const x = result && placeOf(run, result.scene, view);
    if (!result || x === undefined) return [];
    const { length } = frequencyUnit(result.scene.background, view.unit);
    return result.spectrum.modes.map((mode: Mode, k: number): Dot => ({
      x,
      y: mode[part] * length,
      colour: modeColour(result.ids[k]),
    }));
  };
  return {
    print: { name: `sweep-${part}`, label: `Sweep of ${part === "re" ? "Re" : "Im"} ω`, caption },
    read: (): ChartData | undefined => {
      const lab = useLab.getState();
      const { run, view } = lab;
      if (!run?.sweep) return undefined;
      return {
        ...frameOf(run, view.unit),
        series: seriesOf(run, view.unit, trackIds(run, lab.result), readTheme().muted),
        emphasised: [lab.hoveredMode, lab.selectedMode],
        cursor: placeOf(run, lab.scene, view),
        dots: dotsOf(lab, run),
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
      if (run && x !== undefined && (id === undefined || !result?.ids.includes(id)))
        goTo(x / sweptIn(run, view.unit).factor);
      else setSelectedMode(id === selectedMode ? undefined : id);
    },
  };
}

export const CHARTS: Record<Part, ChartSource> = { re: sourceOf("re"), im: sourceOf("im") };
