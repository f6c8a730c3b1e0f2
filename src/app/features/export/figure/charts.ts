/** The charts of the tabs, as figures. */
import { sweptIn } from "../../../state/sweep/units.ts";
import type { AxisLabel } from "../../../plots/base/axes.ts";
import type { PlotSpec } from "../../../plots/base/plot.ts";
import type { ChartState } from "../../../plots/chart/layers.ts";
import type { ChartData, Dot, Series } from "../../../plots/chart/types.ts";
import { LENGTH_SYMBOLS, POWER, quantity, symbolMarkup, unitOf, warningsOf } from "../../../state/units.ts";
import { useLab } from "../../../state/store.ts";
import type { Theme } from "../../../ui/theme.ts";
import { useTransmission } from "../../transmission/state.ts";
import { type Unready, currentResult } from "../../../state/current.ts";
import { CONVENTION } from "../data/origin.ts";
import { brief } from "../../../ui/numbers.ts";
import { currentSweep } from "../../../state/sweep/range.ts";
import { useRingdown } from "../../../state/ringdown.ts";
import { dotKey, pathKey, shapeKey } from "./keys.ts";
import { eventKeys, figureOf } from "./planes.ts";
import type { Figure, Key } from "./types.ts";

interface Additions extends Partial<Omit<Figure, "axes" | "paint">> {
  /** Replaces parts of the chart. */
  data?: Partial<ChartData>;
  /** The horizontal axis is in the scene's own units. */
  ownUnits?: boolean;
}

/** Says what a length of 1 is, as in "r_h = 2". */
function sceneUnits(): string {
  const { scene, view } = useLab.getState();
  const { id, length } = unitOf({ scene, view: { unit: view.unit === "plain" ? "auto" : view.unit } });
  if (id === "plain") return "  (scene’s units)";
  return `  (units in which ${symbolMarkup(LENGTH_SYMBOLS[id])} = ${brief(length)})`;
}

function seriesKeys({ key, colour, dash, width = 1.75, faint }: Series): Key[] {
  return key ? [pathKey(key, { stroke: colour, dash, width, opacity: faint ? 0.55 : 1 })] : [];
}

function chartFigure(spec: PlotSpec<ChartState>, theme: Theme, additions: Additions): Figure | Unready {
  const { data: replaced, ownUnits, keys = [], notes = [], caveats = [], description } = additions;
  const shown = spec.state().data;
  const data = { ...shown, cursor: undefined, emphasised: undefined, ...replaced };
  const words = { keys: [...data.series.flatMap(seriesKeys), ...keys], notes, caveats, description };
  const figure = figureOf(spec, { data, hit: undefined, theme }, words);
  if ("unready" in figure) return figure;
  const withUnit = (axis: AxisLabel, symbol: string | undefined, unit: string = ""): AxisLabel => ({
    ...axis,
    title: axis.title + (symbol === "ω" ? "  (1 / unit of <i>x</i>)" : unit),
  });
  const { box, x, y } = figure.axes;
  const axes = { box, x: withUnit(x, data.x.symbol, ownUnits ? sceneUnits() : ""), y: withUnit(y, data.y.symbol) };
  return { ...figure, axes };
}

export function sweepFigure(spec: PlotSpec<ChartState>, theme: Theme): Figure | Unready {
  const run = currentSweep(useLab.getState());
  if ("unready" in run) return run;
  const { events, complete } = run.sweep;
  return chartFigure(spec, theme, {
    // The dots ride on the cursor.
    data: { dots: undefined },
    ownUnits:
      !run.whole &&
      !run.options.param.startsWith("background") &&
      sweptIn(run, useLab.getState().view.unit).factor === 1,
    keys: eventKeys(events, theme),
    notes: ["Each line follows one mode, in its colour in the ω plane."],
    caveats: complete ? [] : ["The sweep is not known to be complete."],
    description: [...warningsOf(run.sweep, unitOf(useLab.getState())), CONVENTION].join(" "),
  });
}

export function signalFigure(spec: PlotSpec<ChartState>, theme: Theme): Figure | Unready {
  const { run, stale, problem, spectrum, voices } = useRingdown.getState();
  if (!run || stale) return { unready: problem ?? "Evolving the wave…" };
  const { pulseAt, pulseWidth, observer } = run.setup;
  const unit = unitOf(useLab.getState());
  const [from, width, to] = [pulseAt, pulseWidth, observer].map((value: number): string =>
    quantity(value, POWER.length, unit),
  );
  const partial = voices.length > 0 && spectrum?.complete === false;
  return chartFigure(spec, theme, {
    ownUnits: unit.id === "plain",
    notes: [`Gaussian pulse of width ${width} from x = ${from}, observed at x = ${to}.`],
    caveats: [...run.warnings, ...(partial ? ["The modes in the sum are not known to be complete."] : [])],
  });
}

export function transmissionFigure(spec: PlotSpec<ChartState>, theme: Theme): Figure | Unready {
  const { run, busy, problem } = useTransmission.getState();
  if (!run || busy) return { unready: problem ?? "Sending in waves…" };
  const { dots = [] } = spec.state().data;
  const has = (listed: boolean): boolean => dots.some(({ id }: Dot): boolean => (id !== undefined) === listed);
  return chartFigure(spec, theme, {
    keys: [
      ...(has(true) ? [dotKey("Re ω of modes", { fill: theme.modes[0] })] : []),
      ...(has(false) ? [dotKey("modes outside the window", { fill: theme.muted })] : []),
    ],
    caveats: [...new Set([...run.own.warnings, ...(run.bare?.warnings ?? [])])],
  });
}

export function convergenceFigure(spec: PlotSpec<ChartState>, theme: Theme): Figure | Unready {
  const result = currentResult(useLab.getState());
  if ("unready" in result) return result;
  const { print, series, marks = [] } = spec.state().data;
  if (!print) return { unready: "There is no mode whose error could be measured." };
  if (print.unfinished) return { unready: "Measuring the errors…" };
  return chartFigure(spec, theme, {
    // The one without a key is the cursor.
    data: { series: series.filter(({ key }: Series): boolean => key !== undefined) },
    keys: marks.length > 0 ? [shapeKey("no root", "cross", theme)] : [],
    notes: [print.note],
  });
}
