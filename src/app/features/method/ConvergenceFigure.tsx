import { type ReactNode, useMemo, useSyncExternalStore } from "react";
import { GRIDS, type Grid, POINTS } from "../../../methods/options.ts";
import { formatBound } from "../../../scene/digits.ts";
import type { Scene } from "../../../scene/types.ts";
import type { Mode } from "../../../spectrum/types.ts";
import { useJob } from "../../jobs/useJob.ts";
import { ModeName } from "../../plots/ModeName.tsx";
import { RunButton } from "../../jobs/RunButton.tsx";
import { StillChart } from "../../plots/chart/Chart.tsx";
import type { ChartCaption, ChartData, Landmark, Series } from "../../plots/chart/types.ts";
import { type FrequencyUnit, frequencyUnit } from "../../state/frequency.ts";
import { type Lab, useLab } from "../../state/store.ts";
import { type Theme, onThemeChange, readTheme } from "../../ui/theme.ts";
import { brief } from "../../ui/numbers.ts";
import { METHOD_TITLES, METHODS_CREW } from "../../jobs/methods.ts";
import { GRID_TITLES } from "./Controls.tsx";
import { type Convergence, type Sample, convergenceJob } from "./convergence.ts";

/** In ms: a run of key presses starts one job and not many. */
const DELAY = 150;
/** The axis, relative to |ω|. It holds still while the points arrive. */
const RANGE = { top: 10, double: 1e-17, extended: 1e-32 };
const PRINT = { name: "convergence", label: "Convergence" };

function chartOf(
  samples: Sample[],
  mode: Mode,
  { length, symbol }: FrequencyUnit,
  extended: boolean,
  theme: Theme,
): ChartData {
  const size = length * (Math.hypot(mode.re, mode.im) || 1);
  const top = RANGE.top * size;
  const curves = GRIDS.map((grid: Grid, id: number): Series => {
    const own = samples.filter((sample: Sample): boolean => sample.grid === grid);
    const x = own.map(({ points }: Sample): number => points);
    const y = own.map(({ error }: Sample): number => error * length);
    return grid === "uniform"
      ? { x, y, id, draw: "both", colour: theme.handle, dash: [6, 3], key: "uniform" }
      : { x, y, id, draw: "both", colour: theme.accent, key: "Chebyshev" };
  });
  const bound: Series = {
    x: [-POINTS.most, 2 * POINTS.most],
    y: [mode.error * length, mode.error * length],
    colour: theme.ink,
    dash: [2, 3],
    key: "QNM Lab’s error bound",
    faint: true,
  };
  const marks = samples
    .filter(({ error }: Sample): boolean => Number.isNaN(error))
    .map(({ grid, points }: Sample): Landmark => ({
      x: points,
      y: size / 10,
      shape: "x-thin",
      key: "no root",
      label: `${GRID_TITLES[grid]}: no root near the mode`,
    }));
  return {
    x: { title: "points in a block", range: [0, POINTS.most + 4] },
    y: { title: "error in", symbol, log: true, range: [size * (extended ? RANGE.extended : RANGE.double), top] },
    series: [bound, ...curves],
    marks,
  };
}

/** In grey: the chart's own cursor has the uniform grid's colour. */
function withCursor(chart: ChartData, points: number, theme: Theme): ChartData {
  const cursor: Series = { x: [points, points], y: chart.y.range ?? [], colour: theme.muted, faint: true };
  return { ...chart, series: [cursor, ...chart.series] };
}

/** The chart in words, for those who cannot see it. */
function described({ samples }: Convergence, length: number): string {
  return GRIDS.map((grid: Grid): string => {
    const own = samples.filter((sample: Sample): boolean => sample.grid === grid);
    const found = own.filter(({ error }: Sample): boolean => !Number.isNaN(error));
    const best = found.toSorted((a: Sample, b: Sample): number => a.error - b.error).at(0);
    const last = own.at(-1);
    if (!best || !last) return `${GRID_TITLES[grid]}: no root.`;
    const at = ({ error, points }: Sample): string =>
      `${Number.isNaN(error) ? "no root" : formatBound(error * length)} at ${points} points`;
    return `${GRID_TITLES[grid]}: least ${at(best)}, last ${at(last)}.`;
  }).join(" ");
}

function pick(id: number | undefined, points: number | undefined): void {
  if (id !== undefined && points !== undefined) useLab.getState().setView({ grid: GRIDS[id], points });
}

function captionOf(chart: ChartData, { re, im }: Mode, { length }: FrequencyUnit): ChartCaption {
  const [real, imaginary] = [re, im].map((part: number): string => brief(Math.abs(part) * length, 4));
  const note = `Matrix method, for the mode at ${re < 0 ? "−" : ""}${real} ${im < 0 ? "−" : "+"} ${imaginary}i.`;
  return { data: chart, notes: [note] };
}

/** `scene` and `mode` are undefined while the scene is changing. */
export function ConvergenceFigure({ scene, mode }: { scene: Scene | undefined; mode: Mode | undefined }): ReactNode {
  const { extended, points, unit: choice } = useLab((lab: Lab) => lab.view);
  const theme = useSyncExternalStore(onThemeChange, readTheme);
  const unit = useMemo(() => scene && frequencyUnit(scene.background, choice), [scene, choice]);
  const run = useJob(
    METHODS_CREW,
    useMemo(() => scene && mode && convergenceJob(scene, mode, extended), [scene, mode, extended]),
    { delay: DELAY },
  );
  const { value: state } = run;
  const chart = useMemo(
    () => mode && unit && chartOf(state?.samples ?? [], mode, unit, extended, theme),
    [state, mode, unit, extended, theme],
  );
  const data = useMemo(() => chart && withCursor(chart, points, theme), [chart, points, theme]);
  const caption =
    !chart || !mode || !unit
      ? { unready: scene ? "There is no mode whose error could be measured." : "The scene is not solved yet." }
      : run.status === "running"
        ? { unready: "Measuring the errors…" }
        : captionOf(chart, mode, unit);
  const label = `Error against number of points. ${state && unit ? described(state, unit.length) : ""}`;
  return (
    <figure className="method-figure convergence" aria-busy={run.status === "running"}>
      <figcaption>
        <strong
          title={state && `Measured from: ${state.reference ? METHOD_TITLES[state.reference] : "the Modes table"}`}
        >
          Error of {mode ? <ModeName mode={mode} /> : "the mode"}
        </strong>
        {mode && <RunButton run={run} />}
      </figcaption>
      {run.problem ? (
        <p className="field-problem" role="alert">
          {run.problem}
        </p>
      ) : (
        <StillChart label={label} data={data} pick={pick} print={PRINT} caption={caption} />
      )}
      <p className="convergence-legend line-keys">
        <span data-key="uniform">uniform</span>
        <span data-key="chebyshev">Chebyshev</span>
        <span data-key="bound">the app’s error bound</span>
        {chart?.marks?.length ? <span>✕ no root</span> : null}
      </p>
    </figure>
  );
}
