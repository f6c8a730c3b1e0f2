/** What the signals and the modes show, in words. Every figure is computed. */
import type { Mode, Spectrum } from "../../spectrum/types.ts";
import { brief } from "../migration/range.ts";
import type { Run } from "./state.ts";

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

export function powerOfTen(exponent: number): string {
  if (exponent > 0 && exponent < 4) return String(10 ** exponent);
  const digits = String(Math.abs(exponent)).replaceAll(/\d/g, (digit: string): string => SUPERSCRIPTS[Number(digit)]);
  return `10${exponent < 0 ? "⁻" : ""}${digits}`;
}

/** Rounded up to one digit, so that "less than" stays true. */
function bound(fraction: number): string {
  const exponent = Math.floor(Math.log10(fraction));
  const digit = Math.floor(fraction / 10 ** exponent) + 1;
  if (exponent >= -3) return `${brief(100 * digit * 10 ** exponent, 1)}%`;
  return digit === 10 ? powerOfTen(exponent + 1) : `${digit}\u00a0×\u00a0${powerOfTen(exponent)}`;
}

/** The greatest of |values| up to a time. */
export function peakOf(t: ArrayLike<number>, values: ArrayLike<number>, until: number = Infinity): number {
  let peak = 0;
  for (let k = 0; k < t.length && t[k] <= until; k++) peak = Math.max(peak, Math.abs(values[k]));
  return peak;
}

function leastDamped(spectrum: Spectrum | undefined): Mode | undefined {
  return spectrum?.complete ? spectrum.modes.find((mode: Mode): boolean => mode.kind === "ringing") : undefined;
}

/** From the background's least damped mode to the scene's, as a fraction of the first. */
export function shiftOfFundamental(spectrum: Spectrum | undefined, uncut: Spectrum | undefined): number | undefined {
  const [now, before] = [leastDamped(spectrum), leastDamped(uncut)];
  if (!now || !before) return undefined;
  return Math.hypot(Math.abs(now.re) - Math.abs(before.re), now.im - before.im) / Math.hypot(before.re, before.im);
}

/** A shift of the mode that is worth a "yet", if the signal's is this many times smaller. */
const CONTRAST = 100;

export function storyOf({ t, psi, bare, echo, setup, error }: Run, shift: number | undefined, growth: number): string {
  if (growth > 0)
    return `A mode grows, so the signal never dies away: in the end it doubles every ${brief(Math.LN2 / growth, 2)} units of time.`;
  if (!bare || echo === undefined)
    return "This is the background alone. Add a layer to see how much, and how late, the signal changes.";
  const difference = psi.map((value: number, k: number): number => value - bare[k]);
  const peak = peakOf(t, psi);
  if (peak <= error) return "The pulse has not reached the observer. Lengthen the duration.";
  const modes = shift === undefined ? "" : `The least damped mode has moved by ${brief(100 * shift, 2)}%. `;
  if (echo === "direct") {
    const most = brief((100 * peakOf(t, difference)) / peak, 2);
    return `${modes}The layers are so near that the signals part at once, by up to ${most}% of the peak.`;
  }
  const change = (peakOf(t, difference, echo) + error) / peak;
  const yet = shift !== undefined && shift > CONTRAST * change;
  const when = `${yet ? "Yet until" : "Until"} the first echo, at t\u00a0=\u00a0${brief(echo, 2)},`;
  const later = echo > setup.until ? " Lengthen the duration to see it." : "";
  return `${modes}${when} the signal has changed by less than ${bound(change || Number.EPSILON)} of its peak.${later}`;
}
