/** What the solver says when it cannot be sure, and those words in another unit. */
import { grouped } from "../scene/limits.ts";
import type { Exclusion, Spectrum } from "./types.ts";

/** A warning quotes this many digits of a frequency. */
const DIGITS = 3;
const LEVEL = /(?<=Im ω = )-?\d[\d.]*(?:e[-+]\d+)?(?<!\.)/g;

/** The nearest value towards 0 that a warning can quote exactly, so that what it says of that line is true. */
export function quotable(value: number): number {
  const rounded = Number(value.toPrecision(DIGITS));
  if (Math.abs(rounded) <= Math.abs(value)) return rounded;
  const unit = 10 ** (Math.floor(Math.log10(Math.abs(value))) - DIGITS + 1);
  return Number((rounded - Math.sign(value) * unit).toPrecision(DIGITS));
}

function level(value: number): string {
  return `Im ω = ${Number(value.toPrecision(DIGITS))}`;
}

/** The warnings, with each frequency that they quote written by `omega`. */
export function warningsIn({ warnings }: Pick<Spectrum, "warnings">, omega: (value: number) => string): string[] {
  return warnings.map((warning) => warning.replaceAll(LEVEL, (number) => omega(Number(number))));
}

export const CAVEATS = {
  branchCut:
    "The uncut tail puts a branch cut on the negative imaginary axis. A thin strip along it and a small square round ω = 0 were not searched.",
  massCut:
    "The field's mass μ puts branch points at ω = ±μ, and cuts along the real axis. A thin strip along the cuts and a small square round each point were not searched.",
  levels: "Infinitely many quasi-bound states pile up at ω = μ. Those in a small square round it are not listed.",
  distant:
    "A distant or nearly extremal horizon has modes of its own, crowded along the imaginary axis. A strip along it was not searched.",
  wallCut:
    "The wall's reflectivity is not real on the imaginary axis, so that axis is a cut. A thin strip along it and a small square round ω = 0 were not searched.",
  wallSingular:
    "The wall's reflectivity has a pole or a branch cut in the window, or grows too large. A box round each such place was not searched, and may hold modes.",
  wallGain: (unseen: number): string =>
    unseen > 0
      ? `This wall is unstable: at least ${unseen === 1 ? "one growing mode lies" : `${grouped(unseen)} growing modes lie`} outside the window.`
      : "Where |R| > 1 the wall gives energy, which may make it unstable. Outside the window, growing modes were looked for only at low frequencies.",
  tooDeep: (bottom: number, cause: string): string =>
    `The window is too deep to trust below ${level(bottom)}: ${cause}. Modes above that line are all listed; those below are not.`,
  untrusted: (cause: string): string => `No part of this window can be trusted: ${cause}.`,
  miscount: (missing: number): string =>
    `The contour counts ${Math.abs(missing)} ${missing > 0 ? "more" : "fewer"} than the modes found, so the list may be wrong.`,
  unconfirmed: (count: number): string =>
    `A second discretisation does not confirm ${count} of the modes; their error bounds show how far it differs.`,
  unstable: (unseen: number, isAll: boolean): string =>
    `This potential is unstable: ${unseen === 1 ? "a growing mode lies" : `${grouped(unseen)} growing modes lie`} outside the window, on the positive imaginary axis.${isAll ? "" : " There may be more."}`,
  maybeUnstable: (searchedTo: number): string =>
    `This potential has a well that may make it unstable. Outside the window, growing modes above ${level(searchedTo)} were not looked for.`,
};

const GAP_WARNINGS: [Exclusion["reason"], string][] = [
  ["branch-cut", CAVEATS.branchCut],
  ["mass-cut", CAVEATS.massCut],
  ["wall-cut", CAVEATS.wallCut],
  ["wall-singular", CAVEATS.wallSingular],
  ["levels", CAVEATS.levels],
  ["distant", CAVEATS.distant],
];

export function gapWarnings(excluded: Exclusion[]): string[] {
  return GAP_WARNINGS.filter(([reason]) => excluded.some((gap) => gap.reason === reason)).map(([, words]) => words);
}

/** The gaps round a cut hold no modes; the others may. */
export function hidesModes(excluded: Exclusion[]): boolean {
  return excluded.some(({ reason }) => !reason.endsWith("-cut"));
}

/** What a warning is about, for whoever searches further and so outdates it. */
export function subjectOf(warning: string): "gap" | "depth" | "doubt" | undefined {
  if (GAP_WARNINGS.some(([, words]) => words === warning)) return "gap";
  if (/^(?:The window is too deep|No part of this window)/.test(warning)) return "depth";
  return /^(?:The contour counts|A second discretisation)/.test(warning) ? "doubt" : undefined;
}
