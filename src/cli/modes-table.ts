/** A spectrum as lines of text. */
import type { MethodMode, MethodSpectrum, SolveOptions } from "../methods/index.ts";
import { formatBound, trustedDigits } from "../scene/digits.ts";
import type { Window } from "../scene/types.ts";
import type { Exclusion, Mode, Spectrum } from "../spectrum/types.ts";
import { aligned, oneLine, warningLines } from "./output.ts";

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
export function modesCsv({ modes }: MethodSpectrum, { method, digits }: SolveOptions): string[] {
  const columns = [
    ...(["re", "im", "error", "multiplicity", "kind", "overtone"] as const),
    ...(method === "literal" ? (["distance", "spurious"] as const) : []),
    ...(digits === undefined ? [] : (["text_re", "text_im"] as const)),
  ];
  const row = (mode: MethodMode): string => {
    const fields = { ...mode, text_re: mode.text?.re, text_im: mode.text?.im };
    return columns.map((column) => fields[column] ?? "").join(",");
  };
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

export function brief(value: number, digits: number): string {
  return signed(String(Number(value.toPrecision(digits))));
}

/** A finite matrix's root is shown to the digits that are surely its own, or surely the true mode's. */
function modeRow(mode: MethodMode): string[] {
  const { re, im, error, multiplicity, kind, overtone, text, textError, rootError, distance, spurious } = mode;
  const notes = [spurious ? "spurious" : KIND_NOTES[kind], multiplicity > 1 ? `multiplicity ${multiplicity}` : ""];
  const shown = (part: number): string => trustedDigits(part, Math.min(error, rootError ?? error));
  const parts = text ? [text.re, text.im] : [re, im].map(shown);
  const bounds = (distance === undefined ? [textError ?? error] : [error, distance]).map((bound: number): string =>
    bound < Number.MAX_VALUE ? formatBound(bound) : "?",
  );
  return [String(overtone ?? "-"), ...parts.map(signed), ...bounds, notes.filter(Boolean).join(", ")];
}

function verdict({ modes, count, complete }: Spectrum): string {
  const found = modes.reduce((sum: number, mode: Mode): number => sum + mode.multiplicity, 0);
  if (!complete) return `Not known to be complete: ${found} found, ${count} counted.`;
  return count === 0 ? "No modes in this window." : `${found} of ${count} ${count === 1 ? "mode" : "modes"} found.`;
}

/** For people: trusted digits only, with the purely damped modes after the overtones. */
export function modesTable(spectrum: MethodSpectrum, title?: string, method?: string): string[] {
  const isLast = (mode: Mode): number => Number(mode.kind === "damped");
  const rows = spectrum.modes.toSorted((a: Mode, b: Mode): number => isLast(a) - isLast(b)).map(modeRow);
  const header = ["n", " Re ω", " Im ω", "error", ...(spectrum.modes[0]?.distance === undefined ? [] : ["distance"])];
  return [
    ...(title ? [oneLine(title)] : []),
    `Window: ${describeWindow(spectrum.window)}`,
    ...(method ? [`Method: ${method}`] : []),
    "",
    ...(rows.length > 0 ? [...aligned([header, ...rows]), ""] : []),
    verdict(spectrum),
    ...spectrum.excluded.map(
      (part: Exclusion): string => `Not searched, ${EXCLUSION_NOTES[part.reason]}: ${describeWindow(part)}`,
    ),
    ...warningLines(spectrum.warnings),
  ];
}
