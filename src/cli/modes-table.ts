/** A spectrum as lines of text. */
import { formatBound, trustedDigits } from "../scene/digits.ts";
import type { Window } from "../scene/types.ts";
import type { Exclusion, Mode, Spectrum } from "../spectrum/types.ts";
import { aligned, oneLine } from "./output.ts";

const KIND_NOTES: Record<Mode["kind"], string> = {
  ringing: "",
  damped: "purely damped",
  growing: "growing: an instability",
  static: "static",
};

const EXCLUSION_NOTES: Record<Exclusion["reason"], string> = {
  "branch-cut": "round the branch cut",
  untrusted: "too deep to trust",
};

/** Every digit of the doubles, for programs; the `error` column says how many mean something. */
export function modesCsv({ modes }: Spectrum): string[] {
  const columns = ["re", "im", "error", "multiplicity", "kind", "overtone"] as const;
  const row = (mode: Mode): string => columns.map((column: keyof Mode) => mode[column] ?? "").join(",");
  return [columns.join(","), ...modes.map(row)];
}

export function describeWindow({ re, im }: Window): string {
  const range = (ends: number[]): string => ends.map((end: number): number => Number(end.toPrecision(10))).join(" to ");
  return `Re ω from ${range(re)}, Im ω from ${range(im)}`;
}

/** Leaves room for a minus, so that digits line up. */
export function signed(text: string): string {
  return text.startsWith("-") ? text : ` ${text}`;
}

function modeRow({ re, im, error, multiplicity, kind, overtone }: Mode): string[] {
  const notes = [KIND_NOTES[kind], multiplicity > 1 ? `multiplicity ${multiplicity}` : ""];
  const parts = [re, im].map((part: number): string => signed(trustedDigits(part, error)));
  return [String(overtone ?? "-"), ...parts, formatBound(error), notes.filter(Boolean).join(", ")];
}

function verdict({ modes, count, complete }: Spectrum): string {
  const found = modes.reduce((sum: number, mode: Mode): number => sum + mode.multiplicity, 0);
  if (!complete) return `Not known to be complete: ${found} found, ${count} counted.`;
  return count === 0 ? "No modes in this window." : `${found} of ${count} ${count === 1 ? "mode" : "modes"} found.`;
}

/** For people: trusted digits only, with the purely damped modes after the overtones. */
export function modesTable(spectrum: Spectrum, title?: string): string[] {
  const isLast = (mode: Mode): number => Number(mode.kind === "damped");
  const rows = spectrum.modes.toSorted((a: Mode, b: Mode): number => isLast(a) - isLast(b)).map(modeRow);
  return [
    ...(title ? [oneLine(title)] : []),
    `Window: ${describeWindow(spectrum.window)}`,
    "",
    ...(rows.length > 0 ? [...aligned([["n", " Re ω", " Im ω", "error"], ...rows]), ""] : []),
    verdict(spectrum),
    ...spectrum.excluded.map(
      (part: Exclusion): string => `Not searched, ${EXCLUSION_NOTES[part.reason]}: ${describeWindow(part)}`,
    ),
    ...spectrum.warnings.map((warning: string): string => `Warning: ${oneLine(warning)}`),
  ];
}
