/** A map of two numbers as CSV, JSON and LaTeX, with ω in the unit that the page shows. */
import { mapCsv } from "../../../../report/csv.ts";
import { describeWindow, mapVerdict } from "../../../../report/words.ts";
import { distance } from "../../../../spectrum/scan/contour.ts";
import type { ParameterMap } from "../../../../spectrum/tracking/map/map.ts";
import { frequencyUnit, inUnit } from "../../../state/frequency.ts";
import { type PlaneRun, axisIn, shiftOrigin, unitAt } from "../../../state/sweep/plane.ts";
import type { View } from "../../../state/view.ts";
import { BOUND, type Fact, OWN_UNITS, type Writers, csvFile, jsonFile, unitsText } from "../../../../report/facts.ts";
import { escapeLatex } from "../../../../report/latex-text.ts";
import { BOUND_LATEX, type Table, conventionLatex, frequencyCells, frequencyHeads } from "../../../../report/latex.ts";
import { latexFile, mathsCell } from "../../../../report/latex.ts";
import type { Origin } from "../../../state/link/origin.ts";

const CELLS = "A cell is the least damped ringing mode in the window.";
const POINTS = "Exceptional points are located numerically, and have no error bound.";
/** Those that the page lists. */
const DIGITS = 8;

export function planeWriters(run: PlaneRun & { map: ParameterMap }, origin: Origin, choice: View["unit"]): Writers {
  const { x, y, window, failed } = run.map;
  const stopped = run.status === "done" ? [] : ["The search for exceptional points was stopped."];
  const map: ParameterMap = {
    ...run.map,
    fundamental: run.map.fundamental.map((cells, row) =>
      cells.map((cell, column) => cell && inUnit(cell, unitAt(run, choice, { x: x[column], y: y[row] }))),
    ),
    exceptional: run.map.exceptional.map((point) => {
      const { length } = unitAt(run, choice, point);
      return { ...point, re: point.re * length, im: point.im * length };
    }),
    warnings: [...run.map.warnings, ...stopped],
  };
  const unit = frequencyUnit(run.scene.background, choice);
  const mayVary = [run.axes.x, run.axes.y].some(({ param }) => param.startsWith("background"));
  const units = `${unitsText(unit.id, mayVary ? undefined : unit.length)} x and y are in the scene's units. ${OWN_UNITS}`;
  const [across, up] = [axisIn(run, "x", "plain").name, axisIn(run, "y", "plain").name];
  const from = shiftOrigin(run, choice);

  const csv = (): string => {
    const facts: Fact[] = [
      ["x", `${across} (${run.axes.x.param})`],
      ["y", `${up} (${run.axes.y.param})`],
      ["cells", `${CELLS} One with a note is not sure, or is an exceptional point.`],
      ...(from ? [["shift", `The distance from ${from.words}.`] satisfies Fact] : []),
      ["units", units],
      ["error", `${BOUND} ${POINTS}`],
      ["window", describeWindow(window)],
      ["complete", String(map.complete)],
    ];
    const shift = (row: number, column: number): number | undefined => {
      const cell = map.fundamental[row][column];
      return cell && from ? distance(cell, from.mode) : undefined;
    };
    return csvFile(origin, facts, map.warnings, mapCsv(map, ["shift", shift]));
  };

  const json = (): string =>
    jsonFile(origin, {
      parameters: { x: { name: across, ...run.axes.x }, y: { name: up, ...run.axes.y } },
      units,
      errors: `${BOUND} ${POINTS}`,
      shiftFrom: from ? { ...from.mode, meaning: from.words } : null,
      ...map,
    });

  const latex = (): string => {
    const cellOf = (value: number): string => mathsCell(String(Number(value.toPrecision(DIGITS))));
    const heads = [escapeLatex(across), escapeLatex(up), ...frequencyHeads(unit.id)];
    const unsure = new Set(failed.map(({ row, column }) => row * x.length + column));
    const groups = map.fundamental.map((cells, row) =>
      cells.map((cell, column) => {
        const isSure = !unsure.has(row * x.length + column);
        const rest = cell && isSure ? frequencyCells(cell) : ["--", "--", isSure ? "no mode" : "not sure"];
        return [cellOf(x[column]), cellOf(y[row]), ...rest];
      }),
    );
    const searched = `${CELLS} It has ${describeWindow(window)}, in the scene's units as the two parameters are.`;
    const notes = [mapVerdict(map), ...map.warnings].map(escapeLatex);
    const caption = [escapeLatex(searched), conventionLatex(unit.id), BOUND_LATEX, ...notes];
    const tables: Table[] = [{ alignment: "lllll", heads: [...heads, "error"], groups, caption }];
    const points = map.exceptional.map((point) => [point.x, point.y, point.re, point.im].map(cellOf));
    if (points.length > 0)
      tables.push({ alignment: "llll", heads, groups: [points], caption: [POINTS, conventionLatex(unit.id)] });
    return latexFile(origin, tables);
  };

  return { csv, json, latex };
}
