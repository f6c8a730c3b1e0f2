/** T and R against real ω, over the background's, with the modes as dots. */
import { type Curve, type Resonance, type Sample, isTrusted } from "../../../observables/transmission/curve.ts";
import { isClosed } from "../../../observables/transmission/scatterer.ts";
import type { Interval } from "../../../potential/types.ts";
import type { Mode } from "../../../spectrum/types.ts";
import { kept } from "../../ui/kept.ts";
import type { ChartAxis, ChartCaption, ChartData, ChartSource, Dot, Series } from "../../plots/chart/types.ts";
import { frequencyUnit } from "../../state/frequency.ts";
import { modeLabel } from "../../plots/mode-name.ts";
import { type Lab, useLab } from "../../state/store.ts";
import { type Theme, modeColour, readTheme } from "../../ui/theme.ts";
import { TRANSMISSION_CURVES } from "./data.ts";
import { isShowable, originOf, tidied } from "./range.ts";
import { type Marked, type Run, type Scale, changeSettings, settingsOf, shownRange, useTransmission } from "./state.ts";
import { peaksInRange } from "./words.ts";

type Key = "transmission" | "reflection";

/** T falls without end towards ω = 0, so the logarithmic axis does not follow it into this fraction of the range. */
const FOOT = 0.03;
/** Nor does it follow R, which has zeros, below this. */
const LEAST_REFLECTION = 1e-8;
/** Of the axis, above and below the curves. */
const ROOM = 0.07;

export function scaleOf(lab: Lab, run: Run | undefined): Scale {
  return settingsOf(lab).scale ?? (run && isClosed(run.potential) ? "log" : "linear");
}

/** R is 0 as far as is known where its amplitude is under the noise. */
function valueOf(sample: Sample, key: Key): number {
  return key === "reflection" && sample.reflection < sample.noise ** 2 ? 0 : sample[key];
}

function axisOf({ own, bare, range, potential }: Run, scale: Scale): ChartAxis & { range: Interval } {
  const closed = isClosed(potential);
  const title = closed ? "intensity" : "probability";
  let [least, most] = [0.1, 1];
  for (const { omega, transmission, reflection } of [...own.samples, ...(bare?.samples ?? [])]) {
    most = Math.max(most, transmission);
    if (omega < FOOT * range[1]) continue;
    least = Math.min(least, transmission || least, closed ? 1 : Math.max(reflection, LEAST_REFLECTION));
  }
  if (scale === "linear") return { title, range: [-ROOM * most, (1 + ROOM) * most] };
  least = Math.max(least, 1e-280);
  const room = most ** ROOM / least ** ROOM;
  return { title, log: true, range: [least / room, most * room] };
}

function seriesOf(run: Run, length: number, floor: number, theme: Theme): Series[] {
  const line = ({ samples }: Curve, key: Key): Pick<Series, "x" | "y"> => ({
    x: samples.map(({ omega }: Sample): number => omega * length),
    y: samples.map((sample: Sample): number => Math.max(valueOf(sample, key), floor)),
  });
  const { own, bare } = run;
  const open = !isClosed(run.potential);
  const name = open ? "T" : "intensity";
  const series: Series[] = [];
  if (bare && open)
    series.push({ ...line(bare, "reflection"), colour: `${theme.muted}2e`, width: 5, key: "R, no layers" });
  if (bare)
    series.push({ ...line(bare, "transmission"), colour: `${theme.muted}66`, width: 5, key: `${name}, no layers` });
  if (open) series.push({ ...line(own, "reflection"), colour: theme.ink, width: 1, dash: [4, 3], key: "reflection R" });
  return [...series, { ...line(own, "transmission"), colour: theme.accent, key: open ? "transmission T" : name }];
}

/** The sharp peaks whose modes lie outside the window. */
export function unlisted(run: Run): Resonance[] {
  const isListed = ({ re, im, error }: Mode): boolean =>
    run.marked.some(({ mode }: Marked): boolean => Math.hypot(mode.re - re, mode.im - im) <= 2 * (mode.error + error));
  return peaksInRange(run).filter(({ mode }: Resonance): boolean => !isListed(mode));
}

function dotsOf(run: Run, length: number, theme: Theme): Dot[] {
  const others = unlisted(run)
    .filter(({ top }: Resonance): boolean => isTrusted(top))
    .map(({ mode, top }: Resonance): Dot => ({
      x: mode.re * length,
      y: top.transmission,
      colour: theme.muted,
      label: "mode outside the window",
      key: "modes outside the window",
    }));
  const listed = run.marked.flatMap(({ mode, id }: Marked, k: number): Dot[] => {
    const { re, im } = mode;
    const { own } = run.atModes[k];
    const band: Interval = [(re + im) * length, (re - im) * length];
    const dot = { x: re * length, y: own.transmission, colour: modeColour(id), id, label: modeLabel(mode), band };
    return isTrusted(own) ? [{ ...dot, key: "Re ω of modes" }] : [];
  });
  return [...others, ...listed.toReversed()];
}

function caption(): ChartCaption {
  const { run, status, problem } = useTransmission.getState();
  if (!run || status === "running") return { unready: problem ?? "Sending in waves…" };
  return { caveats: [...new Set([...run.own.warnings, ...(run.bare?.warnings ?? [])])] };
}

export function transmissionChart(): ChartSource {
  const curves = kept<Omit<ChartData, "x">>();
  const read = (): ChartData | undefined => {
    const { run } = useTransmission.getState();
    if (!run) return undefined;
    const lab = useLab.getState();
    const [theme, scale, [from, to]] = [readTheme(), scaleOf(lab, run), shownRange() ?? run.range];
    const { length, symbol } = frequencyUnit(run.background, lab.view.unit);
    const drawn = curves([run, scale, length, theme], (): Omit<ChartData, "x"> => {
      const y = axisOf(run, scale);
      // Just off the axis, so that a line runs down to a zero.
      const floor = y.log ? y.range[0] / 10 : 0;
      return { y, series: seriesOf(run, length, floor, theme), dots: dotsOf(run, length, theme) };
    });
    const range: Interval = [from * length, to * length];
    const x = { title: "frequency", symbol, range, origin: originOf(range) };
    const cursor = run.atProbe && run.atProbe.omega * length;
    return { ...drawn, x, cursor, emphasised: [lab.hoveredMode, lab.selectedMode] };
  };
  return {
    print: { name: "transmission", label: "Transmission", caption },
    read,
    curves: [TRANSMISSION_CURVES],
    hover: (id: number | undefined): void => {
      if (id !== useLab.getState().hoveredMode) useLab.getState().setHoveredMode(id);
    },
    pick: (id: number | undefined, x: number | undefined): void => {
      const { run } = useTransmission.getState();
      const lab = useLab.getState();
      if (!run) return;
      const onCurve = id === undefined && x !== undefined;
      if (!onCurve) lab.setSelectedMode(id);
      changeSettings({ probe: onCurve ? x / frequencyUnit(run.background, lab.view.unit).length : undefined });
    },
    zoom: {
      range: shownRange,
      show: (range: Interval): void => {
        const held = tidied(range);
        if (isShowable(held)) useTransmission.setState({ held });
      },
      end: (): void => {
        const { held } = useTransmission.getState();
        if (held) changeSettings({ range: held });
        useTransmission.setState({ held: undefined });
      },
    },
  };
}
