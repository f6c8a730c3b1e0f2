/** A spectrum as CSV, JSON and LaTeX, in the unit that the page shows. */
import { type Column, modesCsv } from "../../../../report/csv.ts";
import { describeSetting } from "../../../../report/setting.ts";
import { describeExclusion, describeWindow, modeNotes, verdict } from "../../../../report/words.ts";
import { trustedDigits } from "../../../../scene/digits.ts";
import type { Window } from "../../../../scene/types.ts";
import type { Mode, Spectrum } from "../../../../spectrum/types.ts";
import { type FrequencyUnit, type Measured, PLAIN, frequencyUnit, inUnit, observed } from "../../../state/frequency.ts";
import { warningsOf } from "../../../state/units.ts";
import type { View } from "../../../state/view.ts";
import type { Origin } from "../../../state/link/origin.ts";
import { BOUND, type Fact, type Writers, csvFile, jsonFile, unitsText } from "../../../../report/facts.ts";
import { escapeLatex } from "../../../../report/latex-text.ts";
import {
  BOUND_LATEX,
  conventionLatex,
  frequencyCells,
  frequencyHeads,
  latexFile,
  mathsCell,
} from "../../../../report/latex.ts";
import { SHIFT, type Shifts, shiftCells, shiftColumns, shiftFacts } from "./shifts.ts";

type Observed = ReturnType<typeof observed>;

const SYMBOLS: Record<FrequencyUnit["id"], string> = { plain: "ω", rh: "r_h ω", M: "M ω" };
const OVERTONES = "n is the overtone number, where it is known. overtone is only the rank within the window.";

/** A mode that never fades has no damping time. */
function observedColumns(clocks: Observed[]): Column[] {
  return [
    ["frequency_hz", clocks.map(({ frequency }) => frequency.value)],
    ["frequency_error", clocks.map(({ frequency }) => frequency.error)],
    ["damping_time_s", clocks.map(({ time }) => time.value)],
    ["damping_time_error", clocks.map(({ time }) => time.error)],
  ];
}

function sentenceLatex(text: string): string {
  return escapeLatex(text).replaceAll("r\\_h $", "$r_h ").replaceAll(" M $\\omega", " $M \\omega");
}

/** The spectrum's windows and warnings in this unit, to be put into words. */
function statementsIn(
  spectrum: Spectrum,
  unit: FrequencyUnit,
): { window: string; excluded: string[]; warnings: string[] } {
  const named = (text: string): string => text.replaceAll(/(?<=(?:Re|Im) )ω(?= from )/g, SYMBOLS[unit.id]);
  const scaled = <Part extends Window>(part: Part): Part => ({
    ...part,
    re: part.re.map((end) => end * unit.length),
    im: part.im.map((end) => end * unit.length),
  });
  return {
    window: named(describeWindow(scaled(spectrum.window))),
    excluded: spectrum.excluded.map((part) => named(describeExclusion(scaled(part)))),
    warnings: warningsOf(spectrum, unit),
  };
}

export function modeWriters(
  spectrum: Spectrum,
  origin: Origin,
  view: Pick<View, "unit" | "mass">,
  shifts?: Shifts,
): Writers {
  const { count, complete, unstable } = spectrum;
  const { background } = origin.scene;
  const unit = frequencyUnit(background, view.unit);
  const modes = spectrum.modes.map((mode: Mode): Mode => inUnit(mode, unit));
  const units = unitsText(unit.id, unit.length);
  const { window, excluded, warnings } = statementsIn(spectrum, unit.length === 1 ? PLAIN : unit);
  const massUnit = frequencyUnit(background, "M");
  const mass = massUnit.id === "M" ? view.mass : undefined;
  const clocks = mass ? spectrum.modes.map((mode: Mode): Observed => observed(inUnit(mode, massUnit), mass)) : [];
  const setting = describeSetting(origin.scene);
  const unstableNote = unstable ? ["The potential is unstable: a mode grows."] : [];

  const csv = (): string => {
    const facts: Fact[] = [
      ["units", units],
      ["error", BOUND],
      ...(mass ? [["solar masses", String(mass)] satisfies Fact] : []),
      ["n", OVERTONES],
      ...(shifts ? shiftFacts(shifts) : []),
      ...setting.map((line): Fact => ["spacetime", line]),
      ["window", window],
      ...excluded.map((part): Fact => ["not searched", part]),
      ["complete", String(complete)],
      ["count", verdict(spectrum)],
    ];
    const more = [...(mass ? observedColumns(clocks) : []), ...(shifts ? shiftColumns(shifts) : [])];
    const rows = modesCsv({ ...spectrum, modes }, {}, more);
    return csvFile(origin, facts, [...warnings, ...unstableNote], rows);
  };

  const json = (): string =>
    jsonFile(origin, {
      units,
      errors: BOUND,
      overtones: OVERTONES,
      solarMasses: mass,
      spacetime: setting.length > 0 ? setting : undefined,
      pinned: shifts && { delta: SHIFT, link: shifts.from.link ?? null, scene: shifts.from.scene },
      complete,
      count,
      unstable,
      warnings,
      modes: modes.map((mode: Mode, k: number): object => ({
        ...mode,
        frequencyHz: clocks.at(k)?.frequency,
        dampingTimeSeconds: clocks.at(k)?.time,
        delta: shifts && (shifts.values[k] ?? null),
      })),
      searched: { units: "omega in the scene's own units", window: spectrum.window, excluded: spectrum.excluded },
    });

  const latex = (): string => {
    const noted = modes.some(modeNotes);
    const row = (mode: Mode, k: number): string[] => [
      String(mode.n ?? "--"),
      ...frequencyCells(mode),
      ...Object.values(clocks.at(k) ?? {}).map(({ value, error }: Measured) => mathsCell(trustedDigits(value, error))),
      ...(shifts ? shiftCells(shifts.values[k]) : []),
      ...(noted ? [modeNotes(mode)] : []),
    ];
    const rows = modes.map(row);
    const group = (damped: boolean): string[][] =>
      rows.filter((_: string[], k: number): boolean => (modes[k].kind === "damped") === damped);
    const clockHeads = mass ? ["$f$ (Hz)", "$\\tau$ (s)"] : [];
    const shiftHeads = shifts ? frequencyHeads(unit.id, "\\Delta\\,") : [];
    const heads = [
      "$n$",
      ...frequencyHeads(unit.id),
      "error",
      ...clockHeads,
      ...shiftHeads,
      ...(noted ? ["note"] : []),
    ];
    const words = [
      verdict(spectrum),
      ...excluded.map((part) => `Not searched, ${part}.`),
      ...warnings,
      ...unstableNote,
    ];
    const isUnnumbered = modes.some(({ kind, n }) => kind === "ringing" && n === null);
    const caption = [
      `Quasinormal modes with ${sentenceLatex(window)}.`,
      conventionLatex(unit.id),
      BOUND_LATEX,
      ...(mass ? [`The frequency $f$ and damping time $\\tau$ are for ${mathsCell(String(mass))} solar masses.`] : []),
      ...(isUnnumbered ? ["A ringing mode without $n$ is one whose overtone number is not known."] : []),
      ...(shifts ? [`$\\Delta$ is ${SHIFT}.`] : []),
      ...words.map(sentenceLatex),
    ];
    const groups = [group(false), group(true)].filter((each: string[][]): boolean => each.length > 0);
    return latexFile(origin, [{ alignment: "r".padEnd(heads.length, "l"), heads, groups, caption }], shifts?.from);
  };

  return { csv, json, latex };
}
