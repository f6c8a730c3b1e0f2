/** The observer's signal, on a linear and on a logarithmic axis. */
import { type Fit, swingAt } from "../../../observables/ringdown/fit.ts";
import { modeSignal } from "../../../observables/wave/amplitudes.ts";
import { kept } from "../../ui/kept.ts";
import { extent } from "../../plots/chart/scales.ts";
import type { ChartCaption, ChartData, ChartSource, Series } from "../../plots/chart/types.ts";
import { POWER, type Unit, factorOf, quantity, symbolIn, unitOf } from "../../state/units.ts";
import { useLab } from "../../state/store.ts";
import { type Theme, modeColour, readTheme } from "../../ui/theme.ts";
import { scrubTo, type Run, type Voice, useRingdown } from "../../state/ringdown.ts";
import { peakOf } from "./story.ts";
import { DIRECTION_NAMES, settingsOf } from "./settings.ts";

type Scale = "linear" | "log";

/** The logarithmic axis spans at most this ratio, and leaves this one above the peak for labels. */
const DEPTH = 1e-10;
const HEADROOM = 12;
/** The same for the linear axis, as a fraction of its span. */
const LABEL_ROOM = 0.1;

/** NaN before the sum holds, where its terms are huge and mean nothing. */
export function sumOf({ t, sumFrom }: Run, voices: Voice[]): number[] {
  return t.map((time: number): number =>
    time < sumFrom
      ? NaN
      : voices.reduce((sum: number, { mode, amplitude }: Voice): number => sum + modeSignal(mode, amplitude, time), 0),
  );
}

/** NaN outside its span. */
export function fitOf({ t }: Run, { from, to, waves }: Fit): number[] {
  return t.map((time) =>
    time < from || time > to ? NaN : waves.reduce((sum, wave) => sum + swingAt(wave, time - from), 0),
  );
}

function seriesOf(run: Run, summed: Voice[], singled: Voice | undefined, scale: Scale, theme: Theme): Series[] {
  const { t: x, psi, bare } = run;
  const series: Series[] = [];
  if (bare) series.push({ x, y: bare, colour: `${theme.muted}66`, width: 5, key: "background alone" });
  if (bare && scale === "log") {
    const y = psi.map((value: number, k: number): number => value - bare[k]);
    series.push({ x, y, colour: theme.ink, width: 0.75, faint: true, key: "difference" });
  }
  series.push({ x, y: psi, colour: theme.accent, width: 1.75, key: "signal" });
  if (summed.length > 0)
    series.push({
      x,
      y: sumOf(run, summed),
      colour: theme.handle,
      dash: [4, 4],
      width: 2,
      key: `sum of ${summed.length} ${summed.length === 1 ? "mode" : "modes"}`,
    });
  if (singled)
    series.push({ x, y: sumOf(run, [singled]), colour: modeColour(singled.id), width: 1.25, key: "selected mode" });
  return series;
}

function chartOf(run: Run, unscaled: Series[], scale: Scale, unit: Unit): ChartData {
  const { t, psi, bare, echo, setup, error } = run;
  const factor = factorOf(POWER.time, unit);
  const times = t.map((time) => time * factor);
  const series = unscaled.map((each) => ({ ...each, x: times }));
  const rules = typeof echo === "number" && echo < setup.until ? [{ x: echo * factor, label: "first echo" }] : [];
  const x = {
    title: "time",
    symbol: symbolIn("t", POWER.time, unit),
    range: [0, setup.until * factor] as [number, number],
  };
  if (scale === "linear") {
    const [low, high] = extent({ title: "" }, [psi, bare ?? []]);
    const range: [number, number] = [low, high + LABEL_ROOM * (high - low)];
    return { x, y: { title: "signal Ψ", range }, series, rules };
  }
  // The axis ends at the evolution's error, so that noise is never drawn as signal.
  const peak = Math.max(peakOf(t, psi), bare ? peakOf(t, bare) : 0, error, Number.MIN_VALUE / DEPTH);
  const floor = Math.max(error, DEPTH * peak);
  const sizes = series.map((each: Series): Series => ({
    ...each,
    y: Float64Array.from(each.y, (value: number): number => Math.max(Math.abs(value), floor / HEADROOM)),
  }));
  return { x, y: { title: "|Ψ|, logarithmic", log: true, range: [floor, HEADROOM * peak] }, series: sizes, rules };
}

function caption(): ChartCaption {
  const { run, stale, problem, spectrum, voices } = useRingdown.getState();
  if (!run || stale) return { unready: problem ?? "Evolving the wave…" };
  const { pulseAt, pulseWidth, observer, direction = "rest" } = run.setup;
  const unit = unitOf(useLab.getState());
  const [from, width, to] = [pulseAt, pulseWidth, observer].map((value) => quantity(value, POWER.length, unit));
  const partial = voices.length > 0 && spectrum?.complete === false;
  return {
    ownUnits: unit.id === "plain",
    notes: [`Gaussian pulse of width ${width} from x = ${from}, ${DIRECTION_NAMES[direction]}, observed at x = ${to}.`],
    caveats: [...run.warnings, ...(partial ? ["The modes in the sum are not known to be complete."] : [])],
  };
}

export function signalChart(scale: Scale): ChartSource {
  const curves = kept<ChartData>();
  const read = (): ChartData | undefined => {
    const { run, voices, time, fitting } = useRingdown.getState();
    if (!run) return undefined;
    const lab = useLab.getState();
    const { without, panel } = settingsOf(lab);
    const fit = panel === "fit" ? fitting?.fit : undefined;
    const theme = readTheme();
    const singled = voices.find(({ id }: Voice): boolean => id === (lab.hoveredMode ?? lab.selectedMode));
    const unit = unitOf(lab);
    const data = curves([run, unit, voices, without?.join(), singled, theme, panel, fit], (): ChartData => {
      const summed = voices.filter((_: Voice, rank: number): boolean => panel !== "fit" && !without?.includes(rank));
      const series = seriesOf(run, summed, singled, scale, theme);
      if (fit?.waves.length)
        series.push({ x: run.t, y: fitOf(run, fit), colour: theme.handle, dash: [4, 4], width: 2, key: "fit" });
      return chartOf(run, series, scale, unit);
    });
    return { ...data, cursor: time * factorOf(POWER.time, unit) };
  };
  return {
    print: { name: `signal-${scale}`, label: scale === "log" ? "Log signal" : "Signal", caption },
    read,
    curves: [],
    pick: (_: number | undefined, time: number | undefined): void => {
      if (time !== undefined) scrubTo(time / factorOf(POWER.time, unitOf(useLab.getState())));
    },
  };
}
