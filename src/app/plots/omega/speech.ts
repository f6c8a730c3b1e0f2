/** The spectrum in a few spoken sentences. It claims no more than the table does. */
import { modesFound } from "../../../report/words.ts";
import { trustedDigits } from "../../../scene/digits.ts";
import type { Exclusion, Mode, Spectrum } from "../../../spectrum/types.ts";
import { type FrequencyUnit, inUnit } from "../../state/frequency.ts";
import { clusterNote, modeName } from "../mode-name.ts";

/** Relative: three digits are as many as a listener keeps. */
const SPOKEN_PRECISION = 4.9e-4;

const UNITS: Record<FrequencyUnit["id"], string> = {
  rh: ", in units of one over the horizon radius",
  M: ", in units of one over the mass",
  plain: "",
};

function spoken(value: number, error: number): string {
  return trustedDigits(value, Math.max(error, SPOKEN_PRECISION * Math.abs(value)))
    .replace("e", " times ten to the ")
    .replaceAll("-", "minus ")
    .replace("?", "unknown");
}

function valueOf(mode: Mode, unit: FrequencyUnit): string {
  const { re, im, error } = inUnit(mode, unit);
  return `real part ${spoken(re, error)}, imaginary part ${spoken(im, error)}${UNITS[unit.id]}.`;
}

function tally(spectrum: Spectrum): string {
  const found = modesFound(spectrum);
  const modes = `${found || "No"} ${found === 1 ? "mode" : "modes"}`;
  if (!spectrum.complete) return `Not complete. ${modes} located, and others may be missing.`;
  const cut = spectrum.excluded.some(({ reason }: Exclusion): boolean => reason === "branch-cut");
  return `${modes} in the window${found > 0 ? ", none missing" : ""}.${cut ? " The strip along the branch cut is not searched." : ""}`;
}

export function speechOf(spectrum: Spectrum, unit: FrequencyUnit): string {
  const sentences = [tally(spectrum)];
  if (spectrum.unstable) sentences.push("The potential is unstable.");
  const first = spectrum.modes.at(0);
  if (first) {
    const rank = first.kind === "growing" ? "Fastest growing" : "Least damped";
    sentences.push(`${rank} of these: ${valueOf(first, unit)}`);
  }
  return sentences.join(" ");
}

export function speechOfMode(mode: Mode, unit: FrequencyUnit): string {
  const name = mode.n === null ? modeName(mode) : `overtone ${mode.n}`;
  const cluster = mode.multiplicity > 1 ? `, ${clusterNote(mode)}` : "";
  return `Selected ${name}${cluster}: ${valueOf(mode, unit)}`;
}
