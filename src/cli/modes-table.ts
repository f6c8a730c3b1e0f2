/** A spectrum as lines of text. */
import type { Solution } from "../index.ts";
import { describeExclusion, describeWindow, modeNotes, oneLine, verdict } from "../report/words.ts";
import { formatBound, trustedDigits } from "../scene/digits.ts";
import type { Exclusion, Mode } from "../spectrum/types.ts";
import { aligned, warningLines } from "./output.ts";

/** Leaves room for a minus, so that digits line up. */
export function signed(text: string): string {
  return text.startsWith("-") ? text : ` ${text}`;
}

export function brief(value: number, digits: number): string {
  return signed(String(Number(value.toPrecision(digits))));
}

function excitationCells({ excitation, excitationError = 0 }: Solution["modes"][number]): string[] {
  if (excitation === undefined) return [];
  return (["re", "im"] as const).map((part) =>
    excitation ? signed(trustedDigits(excitation[part], excitationError)) : " -",
  );
}

/** A finite matrix's root is shown to the digits that are surely its own, or surely the true mode's. */
function modeRow(mode: Solution["modes"][number]): string[] {
  const { re, im, error, n, kind, text, textError, rootError, distance } = mode;
  const shown = (part: number): string => trustedDigits(part, Math.min(error, rootError ?? error));
  const parts = text ? [text.re, text.im] : [re, im].map(shown);
  const bounds = (distance === undefined ? [textError ?? error] : [error, distance]).map((bound: number): string =>
    bound < Number.MAX_VALUE ? formatBound(bound) : "?",
  );
  return [
    String(n ?? (kind === "ringing" ? "?" : "-")),
    ...parts.map(signed),
    ...bounds,
    ...excitationCells(mode),
    modeNotes(mode),
  ];
}

/** For people: trusted digits only, with the purely damped modes after the overtones. */
export function modesTable(spectrum: Solution, title?: string, method?: string, setting: string[] = []): string[] {
  const isLast = (mode: Mode): number => Number(mode.kind === "damped");
  const rows = spectrum.modes.toSorted((a: Mode, b: Mode): number => isLast(a) - isLast(b)).map(modeRow);
  const header = ["n", " Re ω", " Im ω", "error", ...(spectrum.modes[0]?.distance === undefined ? [] : ["distance"])];
  if (spectrum.modes[0]?.excitation !== undefined) header.push(" Re B", " Im B");
  const reasons = new Set(spectrum.modes.flatMap(({ excitationReason }) => excitationReason ?? []));
  return [
    ...(title ? [oneLine(title)] : []),
    ...setting,
    `Window: ${describeWindow(spectrum.window)}`,
    ...(method ? [`Method: ${method}`] : []),
    "",
    ...(rows.length > 0 ? [...aligned([header, ...rows]), ""] : []),
    verdict(spectrum),
    ...spectrum.excluded.map((part: Exclusion): string => `Not searched, ${describeExclusion(part)}`),
    ...[...reasons].map((reason) => `No excitation factor B where marked: ${oneLine(reason)}.`),
    ...warningLines(spectrum.warnings),
  ];
}
