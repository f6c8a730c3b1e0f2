/** What the curves show, in words. Every figure is computed. */
import { isWormhole } from "../../../observables/arrivals.ts";
import { thresholdOf } from "../../../observables/stops.ts";
import { type Resonance, isTrusted } from "../../../observables/transmission/curve.ts";
import { type Probabilities, isClosed } from "../../../observables/transmission/scatterer.ts";
import { formatBound, trustedDigits } from "../../../scene/digits.ts";
import type { Mode } from "../../../spectrum/types.ts";
import type { Unit } from "../../state/units.ts";
import { brief } from "../../ui/numbers.ts";
import type { Run } from "./state.ts";

const DIGITS = 6;
/** A smaller difference between two curves may be rounding. */
const UNCHANGED = 1e-10;

/** To no more digits than its error leaves. */
export function probability(value: Probabilities, key: "transmission" | "reflection"): string {
  if (!isTrusted(value)) return "?";
  const number = value[key];
  const noise = number === 0 ? value.noise : Math.max(value.noise, Number.EPSILON);
  // The noise is relative for T, and absolute for the square root of R.
  const relative = 2 * (key === "transmission" || noise === 0 ? noise : noise / Math.sqrt(number));
  if (relative > 0.1) return `< ${formatBound((Math.sqrt(number) + noise) ** 2).replace("-", "−")}`;
  return brief(number, Math.min(DIGITS, Math.floor(-Math.log10(relative))));
}

/** The full width at half height, 2 |Im ω|, times `length`. */
export function widthOf({ im, error }: Mode, length: number): string {
  const width = 2 * Math.abs(im) * length;
  if (Math.abs(im) > 20 * error) return brief(width, 2);
  return `under ${formatBound(width + 2 * error * length).replace("-", "−")}`;
}

/** Re ω times `length`, to a tenth of the peak's half-width if that much is known. */
export function placeOf({ re, im, error }: Mode, length: number): string {
  return trustedDigits(re * length, Math.max(Math.abs(im) / 10, error) * length);
}

export function peaksInRange({ sharp, range: [from, to] }: Run): Resonance[] {
  return sharp.peaks.filter(({ mode }) => mode.re >= from && mode.re <= to);
}

/** For a range that holds none of the scene's sharp peaks. */
function whereabouts({ sharp, range: [from, to] }: Run, { length, symbol }: Unit): string | undefined {
  const distance = ({ mode }: Resonance): number => Math.abs(mode.re - (from + to) / 2);
  const nearest = sharp.peaks.toSorted((a, b) => distance(a) - distance(b)).at(0);
  const place = nearest && `${symbol.replace("_", "")}\u00a0=\u00a0${placeOf(nearest.mode, length)}`;
  return place && `The nearest sharp peak lies outside this range, at ${place}.`;
}

function effectOfLayers({ change }: Run): string | undefined {
  if (change === undefined) return undefined;
  return `In this range the layers change T by ${change > UNCHANGED ? `up to ${brief(change, 2)}` : `less than ${brief(UNCHANGED)}`}.`;
}

function sentences(run: Run, unit: Unit): (string | undefined)[] {
  const { potential } = run;
  const narrowest = peaksInRange(run)
    .toSorted((a, b) => b.mode.im - a.mode.im)
    .at(0);
  const elsewhere = narrowest ? undefined : whereabouts(run, unit);
  if (isClosed(potential))
    return [
      "The mirror sends every wave back: R\u00a0=\u00a01. The curve shows how intense the wave is when it gets there.",
      narrowest ? "It builds up at the pitch of a trapped mode." : elsewhere,
    ];
  if (potential.wall)
    return [
      "A wave comes in from the right. The wall absorbs a share T of it, and the rest comes back.",
      run.own.samples.some(({ transmission }) => transmission < 0)
        ? "Where it gives energy instead, T is negative and R is above 1."
        : undefined,
      narrowest ? "Each peak is a trapped mode." : elsewhere,
    ];
  if (potential.terms.length === 0 && potential.shells.length === 0)
    return ["Nothing is in the way, so every wave passes. Add a layer, and some of it comes back."];
  const lead = isWormhole(potential)
    ? "Of a wave sent in, a share T passes through the throat; the rest, R, comes back."
    : potential.background.chart
      ? "Of a wave sent in, a share T, the greybody factor, is swallowed; R comes back."
      : "Of a wave sent in, a share T passes through; the rest, R, comes back.";
  if (narrowest) {
    const width = widthOf(narrowest.mode, unit.length);
    return [lead, `A long-lived mode opens a gate at its own pitch: the narrowest in this range is ${width} wide.`];
  }
  const none = run.sharp.complete ? "In this range no mode lives long enough to leave a sharp peak." : undefined;
  return [lead, elsewhere ?? effectOfLayers(run) ?? none];
}

export function storyOf(run: Run, unit: Unit): string {
  const mu = thresholdOf(run.potential);
  const mass =
    mu > run.range[0] &&
    `Below the field's mass, ${unit.symbol.replace("_", "")}\u00a0=\u00a0${brief(mu * unit.length, 3)}, no wave travels far out.`;
  return [...sentences(run, unit), mass].filter(Boolean).join(" ");
}
