/** The rows in the page's unit, and as files. */
import type { PlannedRow } from "../../../observables/table/plan.ts";
import { tableOf, tableWarnings } from "../../../observables/table/plan.ts";
import type { Cell, FoundCell, ModeRow, RowModes, Variation } from "../../../observables/table/types.ts";
import { BOUND, type Fact, type Origin, type Writers, csvFile, jsonFile, unitsText } from "../../../report/facts.ts";
import { type Heading, type Sheet, headingText, headingsOf, wkbName } from "../../../report/table/cells.ts";
import { tableCsv } from "../../../report/table/csv.ts";
import { tableLatex } from "../../../report/table/latex.ts";
import { powerAt } from "../../../scene/handles.ts";
import type { Scene } from "../../../scene/types.ts";
import { decimalOf } from "../../state/digits/decimal.ts";
import { digitsInUnit } from "../../state/digits/value.ts";
import { PLAIN, frequencyUnit, inUnit } from "../../state/frequency.ts";
import { type Unit, lengthsIn, suffixOf, toShown, warningsOf } from "../../state/units.ts";
import type { View } from "../../state/view.ts";
import type { Settings } from "./settings.ts";

const OVERTONES = "n is the overtone number: how many ringing modes with Re omega > 0 are less damped.";

/** The unit of a layer's varied numbers: the page's, unless the table varies that unit itself. */
export function valueUnit({ background }: Scene, vary: Variation[], choice: View["unit"]): Unit {
  const unit = frequencyUnit(background, choice);
  const source =
    "rh" in background ? "background.rh" : unit.id === "M" && unit.blur === 0 ? "background.params.M" : "background";
  return vary.some(({ param }) => `${param}.`.startsWith(`${source}.`) && !param.startsWith("background.field"))
    ? PLAIN
    : unit;
}

function textInUnit(cell: FoundCell, unit: Unit): Pick<FoundCell, "text"> {
  if (!cell.text) return {};
  // Each part is within one unit of its last digit.
  const [re, im] = (["re", "im"] as const).map((part) => {
    const text = cell.text!;
    return /\d/.test(text[part])
      ? digitsInUnit(
          { ...cell, text: { re: text[part], im: text[part] }, error: 10 ** decimalOf(text[part]).place },
          unit,
        ).re
      : text[part];
  });
  return { text: { re, im } };
}

function cellIn(cell: Cell, unit: Unit): Cell {
  const { wkb } = cell;
  const scaled = wkb ? { wkb: { ...wkb, re: wkb.re * unit.length, im: wkb.im * unit.length } } : {};
  return cell.re === null ? { ...cell, ...scaled } : { ...inUnit(cell, unit), ...textInUnit(cell, unit), ...scaled };
}

/** A row that has not come yet has no `modes`. */
export function sheetOf(
  scene: Scene,
  vary: Variation[],
  planned: PlannedRow[],
  found: (RowModes | undefined)[],
  { overtones, digits, wkb, pade }: Settings,
  choice: View["unit"],
): Sheet {
  const params = vary.map(({ param }) => param);
  const { id } = frequencyUnit(scene.background, choice);
  // Each row has its own M or r_h. One with nothing to show may be of a scene that has neither.
  const units = planned.map((row, k) =>
    found[k]?.modes.some((cell) => cell.re !== null || cell.wkb)
      ? frequencyUnit(row.scene.background, choice)
      : undefined,
  );
  const isShared = units.every((unit) => unit === undefined || unit.id === id);
  const own = valueUnit(scene, vary, choice);
  const powers = params.map((param) => powerAt(scene, param));
  const rows = planned.map(({ values }, k): ModeRow => {
    const unit = (isShared && units[k]) || PLAIN;
    const said = (text: string): string => lengthsIn(warningsOf({ warnings: [text] }, unit)[0], unit);
    const { modes = [], window = null, warnings = [], ends } = found[k] ?? {};
    return {
      values: values.map((value, column) => toShown(value, powers[column], own)),
      modes: modes.map((cell) => cellIn(cell.re === null ? { ...cell, problem: said(cell.problem) } : cell, unit)),
      window,
      ends,
      warnings: warnings.map(said),
    };
  });
  const headings = headingsOf(scene, params).map((heading, k): Heading => {
    const length = suffixOf(Math.abs(powers[k]), own);
    return { ...heading, unit: length && (powers[k] > 0 ? `/${length}` : ` ${length}`) };
  });
  return {
    table: tableOf(params, rows),
    options: { overtones, digits: digits || undefined, wkb, pade: wkb !== undefined && pade },
    headings,
    unit: isShared ? id : "plain",
  };
}

export function writersOf(sheet: Sheet, origin: Origin): Writers {
  const { table, options, headings, unit } = sheet;
  const units = unitsText(unit, undefined);
  const values = table.params.map((param, k) => `${param} holds ${headingText(headings[k])}`);
  const wkb = options.wkb === undefined ? undefined : wkbName(options);
  const facts: Fact[] = [
    ["units", units],
    ...values.map((text): Fact => ["column", text]),
    ["error", BOUND],
    ["n", OVERTONES],
    ...(wkb ? [["wkb", wkb.replace("é", "e")] satisfies Fact] : []),
    ["complete", String(table.complete)],
  ];
  return {
    latex: () => tableLatex(sheet, origin),
    csv: () => csvFile(origin, facts, tableWarnings(table.params, table.rows), tableCsv(sheet)),
    json: () =>
      jsonFile(origin, {
        units,
        values,
        errors: BOUND,
        overtones: OVERTONES,
        wkb,
        windows: "omega in the scene's own units",
        ...table,
      }),
  };
}
