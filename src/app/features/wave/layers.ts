/** Ψ or δω/δV over the potential. */
import type { Polar } from "../../../observables/wave/profile.ts";
import { type Frame, clamp } from "../../plots/base/frame.ts";
import { LABEL_SIZE, type Marks, type Style, type TextStyle, dot, label, path } from "../../plots/base/marks.ts";
import type { Caption } from "../../plots/base/print.ts";
import { modeName } from "../../plots/mode-name.ts";
import type { PotentialLayer, PotentialState } from "../../plots/potential/layers.ts";
import { useSolverStatus } from "../../jobs/status.ts";
import { axisOfWave } from "../../plots/potential/abscissa.ts";
import { type Theme, modeColour } from "../../ui/theme.ts";
import { decade, moduli, refusalOf, stopAt, timeFactor, worstStop } from "./curves.ts";
import { type Settings, settingsOf } from "./settings.ts";
import { type Wave, useWave, isOwed } from "./state.ts";

/** Of the plot's height: that of |Ψ| = 1, and the margin below the sensitivity's scale. */
const HEIGHT = 0.38;
const BOTTOM = 0.07;
/** Where |Ψ| outgrows the plot, it would only hatch and flood it: it fades out over so many factors of 2^¼. */
const FADES = 10;
/** In pixels: the room for the scale's title, and the least distance between two of its labels. */
const TOP = 30;
const LABEL_GAP = 30;
/** A node would take the scale down without end, so it leaves out this fraction of the places. */
const NODES = 0.03;
const DIMMED = 0.35;
const MOST_KINKS = 12;
/** In pixels: the room that the words on growth need. */
const WORDS = 95;

interface Brush {
  frame: Frame;
  /** Each sample's pixel. */
  px: number[];
  colour: string;
  opacity: number;
  text: TextStyle;
}

/** What the plot can show now. */
export function drawable({ lab, abscissa, printed }: PotentialState): Wave | undefined {
  const { wave } = useWave.getState();
  // Out of view the wave function is not kept up, and so is left out of a figure.
  if (printed && isOwed(lab)) return undefined;
  if (!wave || wave.id !== lab.selectedMode || wave.stretch.axis !== abscissa.name) return undefined;
  return refusalOf(wave, settingsOf(lab).show) ? undefined : wave;
}

function* drawWave(brush: Brush, wave: Wave, settings: Settings, { lab, theme }: PotentialState): Marks {
  const { frame, px, colour, opacity, text } = brush;
  const zero = axisOfWave(frame);
  const time = timeFactor(wave, useWave.getState().cycle);
  const sizes = moduli(wave, settings.level);
  const fades = sizes.map((size: number): number => clamp(Math.floor(4 * Math.log2(size)), 0, FADES));
  const { top, height } = frame.area;
  const unit = HEIGHT * height * Math.exp(time.log);
  // Dashes cost time even far off the canvas.
  const py = (k: number, part: number): number =>
    clamp(zero - unit * Math.min(sizes[k], 1e9) * part, top - height, frame.bottom + height);
  const angle = (k: number): number => wave.psi[k].phase - wave.gauge + time.phase;
  const stroke = (part: (k: number) => number, style: Style): Marks => {
    const ys = px.map((_: number, k: number): number => py(k, part(k)));
    const lines = Array.from({ length: FADES }, (): number[] => []);
    for (let k = 1; k < px.length; k++) {
      if (fades[k] === FADES || Math.max(ys[k - 1], ys[k]) < top || Math.min(ys[k - 1], ys[k]) > frame.bottom) continue;
      const line = lines[fades[k]];
      if (line.at(-2) !== px[k - 1]) line.push(NaN, NaN, px[k - 1], ys[k - 1]);
      line.push(px[k], ys[k]);
    }
    return lines.map((line, fade) => path(line, { ...style, stroke: colour, opacity: opacity * (1 - fade / FADES) }));
  };

  yield path([px[0], zero, px[px.length - 1], zero], { stroke: colour, opacity: 0.35 * opacity });
  if (settings.modulus || !wave.resolved) {
    for (let from = 0, to = 1; to < px.length; to++) {
      if (fades[to + 1] === fades[to]) continue;
      const run = Array.from({ length: to - from + 1 }, (_: unknown, k: number): number => from + k);
      const upper = run.flatMap((k: number): number[] => [px[k], py(k, 1)]);
      const lower = run.toReversed().flatMap((k: number): number[] => [px[k], py(k, -1)]);
      const left = opacity * (1 - fades[to] / FADES);
      if (left > 0) {
        yield path(upper.concat(lower), { fill: colour, opacity: 0.1 * left });
        yield path(upper.concat(NaN, NaN, lower), { stroke: colour, opacity: 0.5 * left, key: "±|Ψ|" });
      }
      from = to;
    }
  }
  if (fades.at(-1) === FADES && frame.right - px[fades.findLastIndex((fade: number): boolean => fade < FADES)] > WORDS)
    yield label("Ψ goes on growing", { x: frame.right - 8, y: zero - LABEL_SIZE }, { ...text, align: "right" });
  if (!wave.resolved) return yield label("zoom in to see the waves", { x: frame.area.left + 8, y: zero }, text);
  // A mode that does not oscillate is real.
  if (settings.im && wave.mode.re !== 0)
    yield* stroke((k: number): number => Math.sin(angle(k)), { width: 1.25, dash: [4, 3], key: "Im Ψ" });
  if (!settings.re) return;
  yield* stroke((k: number): number => Math.cos(angle(k)), { width: 2, key: "Re Ψ" });
  if (lab.potential.shells.length > MOST_KINKS) return;
  for (const shell of lab.potential.shells) {
    const k = wave.x.indexOf(shell.x);
    if (k < 0) continue;
    yield dot({ x: px[k], y: py(k, Math.cos(angle(k))) }, 3, { fill: theme.surface, stroke: colour, opacity });
  }
}

function* drawSensitivity({ frame, px, colour, opacity, text }: Brush, wave: Wave, theme: Theme): Marks {
  const decades = wave.psi.map(({ log }: Polar): number => (2 * log) / Math.LN10);
  const sorted = wave.stops.map((k: number): number => decades[k]).toSorted((a: number, b: number): number => a - b);
  const worst = worstStop(wave);
  const high = Math.ceil(decades[worst]);
  const least = sorted.slice(Math.floor(NODES * sorted.length)).find(Number.isFinite);
  if (least === undefined) return;
  const low = Math.min(high - 1, Math.floor(least));
  const { left, top, height } = frame.area;
  const perDecade = (height * (1 - BOTTOM) - TOP) / (high - low);
  const py = (value: number): number => top + TOP + perDecade * (high - value);

  const curve = px.flatMap((x: number, k: number): number[] => [x, py(decades[k])]);
  const area = [px[0], frame.bottom].concat(curve, px[px.length - 1], frame.bottom);
  yield path(area, { fill: colour, opacity: 0.1 * opacity });
  yield path(curve, { stroke: colour, width: 2, opacity, key: `|δω/δV| of ${modeName(wave.mode)}` });
  const step = Math.ceil(LABEL_GAP / perDecade);
  for (let value = step * Math.ceil(low / step); value <= high; value += step) {
    yield path([left, py(value), frame.right, py(value)], { stroke: colour, opacity: 0.18 * opacity });
    yield label(decade(value), { x: frame.right - 7, y: py(value) }, { ...text, align: "right" });
  }

  const { stops } = wave;
  const outwards = wave.mode.im < 0 && (worst === stops[0] || worst === stops[stops.length - 1]);
  const onRight = px[worst] > left + frame.area.width / 2;
  // Far enough out, a damped mode's sensitivity outgrows any peak.
  const peak = wave.mode.im < 0 ? "in view, a flea hurts most here" : "a flea hurts most here";
  const words = outwards ? "a flea hurts more the further out" : peak;
  const x = onRight ? Math.min(px[worst] - 8, frame.right - 44) : px[worst] + 10;
  const y = clamp(py(decades[worst]) - 10, top + Math.max(TOP, outwards ? height / 5 : 0), frame.bottom);
  yield label(words, { x, y }, { ...text, align: onRight ? "right" : "left" });
  yield label("|δω/δV|", { x: frame.right - 7, y: top + 0.8 * LABEL_SIZE }, { ...text, align: "right" });
  const stop = stopAt(wave, useWave.getState().probe);
  const at = { x: px[stop], y: Math.min(frame.bottom, py(decades[stop])) };
  yield dot(at, 4.5, { fill: colour, stroke: theme.surface, width: 1.5, opacity });
}

export const waveLayer: PotentialLayer = {
  // It is slow to paint, and in a drag changes less often than the potential.
  plane: "below",
  inputs: ({ lab }: PotentialState): unknown[] => {
    const { wave, lags, cycle, probe } = useWave.getState();
    return [wave, lags, cycle, probe, useSolverStatus.getState().modesLag, settingsOf(lab), lab.selectedMode];
  },
  *draw(frame: Frame, state: PotentialState): Marks {
    const wave = drawable(state);
    if (!wave) return;
    const opacity = useWave.getState().lags || useSolverStatus.getState().modesLag ? DIMMED : 1;
    const colour = modeColour(wave.id);
    const px = wave.places.map((place: number): number => frame.px(place));
    const text = { fill: colour, size: LABEL_SIZE - 1, opacity };
    const brush = { frame, px, colour, opacity, text };
    const settings = settingsOf(state.lab);
    if (settings.show === "wave") yield* drawWave(brush, wave, settings, state);
    else yield* drawSensitivity(brush, wave, state.theme);
  },
  caption: (state: PotentialState): Caption => {
    if (isOwed(state.lab) && useWave.getState().visible && !state.lab.problem)
      return { unready: "Computing the wave function…" };
    const [wave, { show, level }] = [drawable(state), settingsOf(state.lab)];
    if (!wave || show !== "wave") return {};
    const levelled = level ? ", divided by its outward growth" : "";
    return { notes: [`Ψ of ${modeName(wave.mode)}, on an arbitrary scale${levelled}.`] };
  },
};
