/** A sweep and its events as CSV, JSON and LaTeX, in the unit that the page shows. */
import { sweepCsv } from "../../../../report/csv.ts";
import { describeWindow, sweepVerdict } from "../../../../report/words.ts";
import { powerAt } from "../../../../scene/handles.ts";
import { setNumber } from "../../../../scene/paths.ts";
import type { Sweep, SweepEvent, Track, TrackPoint } from "../../../../spectrum/tracking/sweep.ts";
import { type FrequencyUnit, frequencyUnit, inUnit } from "../../../state/frequency.ts";
import { factorOf, nameIn, toShown } from "../../../state/units.ts";
import type { SweepRun } from "../../../state/migration.ts";
import type { View } from "../../../state/view.ts";
import type { Origin } from "../../../state/link/origin.ts";
import { BOUND, type Fact, OWN_UNITS, type Writers, csvFile, jsonFile, unitsText } from "../../../../report/facts.ts";
import { escapeLatex } from "../../../../report/latex-text.ts";
import {
  BOUND_LATEX,
  type Table,
  conventionLatex,
  frequencyCells,
  frequencyHeads,
  latexFile,
  mathsCell,
} from "../../../../report/latex.ts";

const EVENTS = "Events are located numerically, and have no error bound.";
/** An event's digits are those that the page lists. */
const DIGITS = { value: 10, event: 6 };

function cellOf(value: number, digits: number): string {
  return mathsCell(String(Number(value.toPrecision(digits))));
}

/** How the page shows the sweep. */
interface Reading {
  /** The one track on show. */
  lone?: number;
  /** What ω₀ is, and |ω − ω₀| for each point of each track; NaN within the error bounds. */
  shifts?: { from: string; of: number[][] };
}

export function sweepWriters(
  { sweep, options, name }: Pick<SweepRun, "options" | "name"> & { sweep: Sweep },
  origin: Origin,
  choice: View["unit"],
  { lone, shifts }: Reading = {},
): Writers {
  const { complete, warnings, window } = sweep;
  const unit = frequencyUnit(origin.scene.background, choice);
  // The swept number may itself move the horizon or change the mass, and finding a metric's horizon is slow.
  const known = new Map<number, FrequencyUnit>();
  const unitAt = (value: number): FrequencyUnit => {
    if (!options.param.startsWith("background")) return unit;
    const own = known.get(value) ?? frequencyUnit(setNumber(origin.scene, options.param, value).background, choice);
    known.set(value, own);
    return own;
  };
  const tracks = sweep.tracks.flatMap(({ points }, track): Track[] => {
    const shown = points.map((point, k) => ({
      ...inUnit(point, unitAt(point.value)),
      ...(shifts && { shift: shifts.of[track][k] }),
    }));
    return lone === undefined || lone === track ? [{ points: shown }] : [];
  });
  const reading: Fact[] = [];
  if (lone !== undefined) reading.push(["track", `Only track ${lone} of the sweep is listed, as track 0.`]);
  if (shifts) reading.push(["shift", `The distance from ${shifts.from}; none where that is within the error bounds.`]);
  const events = sweep.events.map((event: SweepEvent): SweepEvent => {
    const { length } = unitAt(event.value);
    return { ...event, re: event.re * length, im: event.im * length };
  });
  const varies = [...known.values()].some(({ length }: FrequencyUnit): boolean => length !== unit.length);
  const scaled = varies || unit.length !== 1;
  const units = unitsText(unit.id, varies ? undefined : unit.length) + (scaled ? ` ${OWN_UNITS}` : "");
  const { param, from, to, steps, scale = "linear" } = options;
  const range = `from ${from} to ${to} in ${steps} ${scale === "log" ? "logarithmic " : ""}steps`;

  const power = powerAt(origin.scene, param);
  const shownName = nameIn(name, power, unit);
  const shown = (value: number): number => toShown(value, power, unit);
  const scaledValue = factorOf(power, unit) === 1 ? undefined : shown;

  const csv = (): string => {
    const facts: Fact[] = [
      ["value", `${name} (${param}) in the scene's units, ${range}`],
      ...(scaledValue ? [["scaled_value", `${shownName}, as the page shows it`] satisfies Fact] : []),
      ...reading,
      ["units", units],
      ["error", `${BOUND} ${EVENTS}`],
      ["window", describeWindow(window)],
      ["complete", String(complete)],
      ["count", sweepVerdict(sweep)],
    ];
    const rows = sweepCsv({ ...sweep, tracks, events }, scaledValue);
    const column = shifts && ["shift", ...(lone === undefined ? shifts.of.flat() : shifts.of[lone])];
    return csvFile(origin, facts, warnings, column ? rows.map((row, k) => `${row},${column[k] || ""}`) : rows);
  };

  const json = (): string =>
    jsonFile(origin, {
      parameter: { name, param, from, to, steps, scale, shown: { name: shownName, factor: factorOf(power, unit) } },
      units: `${units} value is in the scene's units.`,
      errors: `${BOUND} ${EVENTS}`,
      ...Object.fromEntries(reading),
      complete,
      warnings,
      tracks,
      events,
      searched: { units: OWN_UNITS, window },
    });

  const latex = (): string => {
    const heads = [escapeLatex(shownName), ...frequencyHeads(unit.id)];
    const rowsOf = ({ points }: Track, track: number): string[][] =>
      points.map((point: TrackPoint) => [
        String(track),
        cellOf(shown(point.value), DIGITS.value),
        ...frequencyCells(point),
      ]);
    const eventRow = ({ kind, value, re, im }: SweepEvent): string[] => [
      kind,
      ...[shown(value), re, im].map((number: number): string => cellOf(number, DIGITS.event)),
    ];
    const searched = `${name} runs ${range}, with ${describeWindow(window)}, all in the scene's units.`;
    const tables: Table[] = [
      {
        alignment: "rllll",
        heads: ["track", ...heads, "error"],
        groups: tracks.map(rowsOf),
        caption: [
          escapeLatex(searched),
          conventionLatex(unit.id),
          BOUND_LATEX,
          ...[sweepVerdict(sweep), ...(lone === undefined ? [] : [reading[0][1]]), ...warnings].map(escapeLatex),
        ],
      },
    ];
    if (events.length > 0) {
      const caption = [EVENTS, conventionLatex(unit.id)];
      tables.push({ alignment: "llll", heads: ["event", ...heads], groups: [events.map(eventRow)], caption });
    }
    return latexFile(origin, tables);
  };

  return { csv, json, latex };
}
