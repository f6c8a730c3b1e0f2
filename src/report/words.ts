/** What the command and the page's exports say about a result. */
import type { Window } from "../scene/types.ts";
import type { ParameterMap } from "../spectrum/tracking/map/map.ts";
import type { Sweep } from "../spectrum/tracking/sweep.ts";
import type { Exclusion, Mode, Spectrum } from "../spectrum/types.ts";
import { counted } from "../scene/limits.ts";

const KIND_NOTES: Record<Mode["kind"], string> = {
  ringing: "",
  damped: "purely damped",
  growing: "growing: an instability",
  static: "static",
};

const EXCLUSION_NOTES: Record<Exclusion["reason"], string> = {
  "branch-cut": "round the branch cut",
  "mass-cut": "round the cut of the massive field",
  levels: "where the bound states pile up",
  distant: "beside the axis, for the distant horizon",
  "wall-cut": "along the cut of the wall's reflectivity",
  "wall-singular": "where the wall's reflectivity is singular",
  untrusted: "too deep to trust",
};

/** Without control characters, by which a title or a field's name could steer the terminal. */
export function oneLine(text: string): string {
  return text.replaceAll(/\p{Cc}+/gu, " ").trim();
}

export function describeWindow({ re, im }: Window): string {
  const range = (ends: number[]): string => ends.map((end: number): number => Number(end.toPrecision(10))).join(" to ");
  return `Re ω from ${range(re)}, Im ω from ${range(im)}`;
}

export function describeExclusion(part: Exclusion): string {
  return `${EXCLUSION_NOTES[part.reason]}: ${describeWindow(part)}`;
}

export function modeNotes({ kind, multiplicity, spurious, parity }: Mode & { spurious?: boolean }): string {
  const notes = [
    spurious ? "spurious" : KIND_NOTES[kind],
    parity,
    multiplicity > 1 ? `multiplicity ${multiplicity}` : "",
  ];
  return notes.filter(Boolean).join(", ");
}

export function modesFound({ modes }: Spectrum): number {
  return modes.reduce((sum: number, mode: Mode): number => sum + mode.multiplicity, 0);
}

export function verdict(spectrum: Spectrum): string {
  const { count, complete } = spectrum;
  const found = modesFound(spectrum);
  if (!complete) return `Not known to be complete: ${found} found, ${count} counted.`;
  return count === 0 ? "No modes in this window." : `${found} of ${counted(count, "mode")} found.`;
}

export function sweepVerdict({ tracks, complete }: Sweep): string {
  const count = counted(tracks.length, "track");
  return complete ? `${count}; every mode in the window was followed.` : `${count}; not known to be complete.`;
}

export function mapVerdict({ x, y, exceptional, failed }: ParameterMap): string {
  const cells = `${x.length} × ${y.length} cells${failed.length > 0 ? `, ${failed.length} not sure` : ""}`;
  return `${cells}; ${exceptional.length > 0 ? counted(exceptional.length, "exceptional point") : "no exceptional point"} found.`;
}
