/** A spectrum as CSV, JSON and LaTeX, in the unit that the page shows. */
import { modesCsv } from "../../../report/csv.ts";
import { describeExclusion, describeWindow, modeNotes, verdict } from "../../../report/words.ts";
import { trustedDigits } from "../../../scene/digits.ts";
import type { Exclusion, Mode, Spectrum } from "../../../spectrum/types.ts";
import { type Measured, frequencyUnit, inUnit, observed } from "../../plots/frequency.ts";
import type { View } from "../../store/view.ts";
import type { Origin } from "../origin.ts";
import { BOUND, type Fact, OWN_UNITS, type Writers, csvFile, jsonFile, unitsText } from "./facts.ts";
import {
  BOUND_LATEX,
  conventionLatex,
  escapeLatex,
  frequencyCells,
  frequencyHeads,
  latexFile,
  mathsCell,
} from "./latex.ts";

type Observed = ReturnType<typeof observed>;

const OBSERVED_COLUMNS = ",frequency_hz,frequency_error,damping_time_s,damping_time_error";

/** A mode that never fades has no damping time. */
function observedCsv({ frequency, time }: Observed): string {
  const numbers = [frequency.value, frequency.error, time.value, time.error];
  return numbers.map((number: number): string => `,${Number.isFinite(number) ? number : ""}`).join("");
}

export function modeWriters(spectrum: Spectrum, origin: Origin, view: Pick<View, "unit" | "mass">): Writers {
  const { count, complete, unstable, warnings, window, excluded } = spectrum;
  const { background } = origin.scene;
  const unit = frequencyUnit(background, view.unit);
  const modes = spectrum.modes.map((mode: Mode): Mode => inUnit(mode, unit));
  const units = unitsText(unit.id, unit.length) + (unit.length === 1 ? "" : ` ${OWN_UNITS}`);
  const massUnit = frequencyUnit(background, "M");
  const mass = massUnit.id === "M" ? view.mass : undefined;
  const clocks = mass ? spectrum.modes.map((mode: Mode): Observed => observed(inUnit(mode, massUnit), mass)) : [];
  const unstableNote = unstable ? ["The potential is unstable: a mode grows."] : [];

  const csv = (): string => {
    const facts: Fact[] = [
      ["units", units],
      ["error", BOUND],
      ...(mass ? [["solar masses", String(mass)] satisfies Fact] : []),
      ["window", describeWindow(window)],
      ...excluded.map((part: Exclusion): Fact => ["not searched", describeExclusion(part)]),
      ["complete", String(complete)],
      ["count", verdict(spectrum)],
    ];
    const rows = modesCsv({ ...spectrum, modes }, {}).map((row: string, k: number): string =>
      mass ? row + (k === 0 ? OBSERVED_COLUMNS : observedCsv(clocks[k - 1])) : row,
    );
    return csvFile(origin, facts, [...warnings, ...unstableNote], rows);
  };

  const json = (): string =>
    jsonFile(origin, {
      units,
      errors: BOUND,
      solarMasses: mass,
      complete,
      count,
      unstable,
      warnings,
      modes: modes.map((mode: Mode, k: number): object => ({
        ...mode,
        frequencyHz: clocks.at(k)?.frequency,
        dampingTimeSeconds: clocks.at(k)?.time,
      })),
      searched: { units: OWN_UNITS, window, excluded },
    });

  const latex = (): string => {
    const noted = modes.some(modeNotes);
    const row = (mode: Mode, k: number): string[] => [
      String(mode.overtone ?? "--"),
      ...frequencyCells(mode),
      ...Object.values(clocks.at(k) ?? {}).map(({ value, error }: Measured) => mathsCell(trustedDigits(value, error))),
      ...(noted ? [modeNotes(mode)] : []),
    ];
    const rows = modes.map(row);
    const group = (damped: boolean): string[][] =>
      rows.filter((_: string[], k: number): boolean => (modes[k].kind === "damped") === damped);
    const clockHeads = mass ? ["$f$ (Hz)", "$\\tau$ (s)"] : [];
    const heads = ["$n$", ...frequencyHeads(unit.id), "error", ...clockHeads, ...(noted ? ["note"] : [])];
    const scale = unit.length === 1 ? "" : `, in units where $${unit.id === "M" ? "M" : "r_h"} = ${unit.length}$`;
    const words = [
      verdict(spectrum),
      ...excluded.map((part: Exclusion): string => `Not searched, ${describeExclusion(part)}.`),
      ...warnings,
      ...unstableNote,
    ];
    const caption = [
      `Quasinormal modes with ${escapeLatex(describeWindow(window))}${scale}.`,
      conventionLatex(unit.id),
      BOUND_LATEX,
      ...(mass ? [`The frequency $f$ and damping time $\\tau$ are for ${mathsCell(String(mass))} solar masses.`] : []),
      ...words.map(escapeLatex),
    ];
    const groups = [group(false), group(true)].filter((each: string[][]): boolean => each.length > 0);
    return latexFile(origin, [{ alignment: "r".padEnd(heads.length, "l"), heads, groups, caption }]);
  };

  return { csv, json, latex };
}
