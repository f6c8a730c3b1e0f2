/** What the curves show, in words. Every figure is computed. */
import { type Resonance, isTrusted } from "../../observables/transmission/curve.ts";
import { type Probabilities, isClosed } from "../../observables/transmission/scatterer.ts";
import { formatBound } from "../../scene/digits.ts";
import type { Mode } from "../../spectrum/types.ts";
import { brief } from "../migration/range.ts";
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

/** Those that ring for at least this many radians while they fade by a factor e. */
const SHARP = 20;

export function sharpPeaks({ own }: Run): Resonance[] {
  return own.resonances.filter(({ mode }: Resonance): boolean => mode.re > SHARP * Math.abs(mode.im));
}

export function storyOf(run: Run, length: number): string {
  const { potential } = run;
  const [sharpest] = sharpPeaks(run).toSorted((a: Resonance, b: Resonance): number => b.mode.im - a.mode.im);
  const width = sharpest && widthOf(sharpest.mode, length);
  if (isClosed(potential)) {
    const trapped = sharpest ? " It builds up at the pitch of a trapped mode." : "";
    return `The mirror sends every wave back: R\u00a0=\u00a01. The curve shows how intense the wave is when it gets there.${trapped}`;
  }
  if (potential.wall)
    return `A wave comes in from the right. The wall absorbs a share T of it, and the rest comes back.${sharpest ? " Each peak is a trapped mode." : ""}`;
  if (potential.terms.length === 0 && potential.shells.length === 0)
    return "Nothing is in the way, so every wave passes. Add a layer, and some of it comes back.";
  const lead = potential.background.radial
    ? "Of a wave sent in, a share T, the greybody factor, is swallowed; R comes back."
    : "Of a wave sent in, a share T passes through; the rest, R, comes back.";
  if (sharpest) return `${lead} A long-lived mode opens a gate at its own pitch: the narrowest is ${width} wide.`;
  if (run.change === undefined) return `${lead} A mode that fades quickly leaves no sharp peak.`;
  const change = run.change > UNCHANGED ? `up to ${brief(run.change, 2)}` : `less than ${brief(UNCHANGED)}`;
  return `${lead} In this range the layers change T by ${change}.`;
}
