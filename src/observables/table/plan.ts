/** The rows of a table, and the checks on what was asked. Light enough for the page's own thread. */
import { MAX_DIGITS, checkWhole } from "../../methods/options.ts";
import { MAX_WKB_ORDER } from "../../methods/wkb/options.ts";
import type { EdgeKind } from "../../potential/spacetime/types.ts";
import { InputError, shorten } from "../../scene/errors.ts";
import { LIMITS, grouped } from "../../scene/limits.ts";
import { getNumber, setNumber } from "../../scene/paths.ts";
import { restoreScene } from "../../scene/restore.ts";
import type { Scene } from "../../scene/types.ts";
import type { ModeRow, ModeTable, ModeTableOptions, Variation } from "./types.ts";

/** A warning names this many of its rows. */
const NAMED_ROWS = 3;

const END_NAMES: Record<EdgeKind, string> = {
  junction: "a junction",
  horizon: "a horizon",
  extremal: "an extremal horizon",
  centre: "a regular centre",
  throat: "a throat",
  flat: "flat infinity",
  boundary: "an anti-de Sitter boundary",
};

export interface PlannedRow {
  values: number[];
  /** Without a window, title or view, on which the row does not depend. Not checked. */
  scene: Scene;
}

function refusedValue(param: string, value: number, { path, reason, message }: InputError): InputError {
  return new InputError(param, `the scene refuses the value ${value}: ${path === param ? reason : message}`);
}

function checkVariation(scene: Scene, { param, values }: Variation, earlier: Variation[]): void {
  if (/^(?:window|view|version)\b/.test(param))
    throw new InputError(shorten(param), "the modes do not depend on this; vary a number of the background or a layer");
  getNumber(scene, param);
  if (earlier.some((other) => other.param === param)) throw new InputError(param, "this number is varied twice");
  if (values.length === 0) throw new InputError(param, "give it at least one value");
  if (!values.every(Number.isFinite)) throw new InputError(param, "each of its values must be a finite number");
}

function checkOptions(scene: Scene, { vary = [], overtones, digits, wkb, pade }: ModeTableOptions): void {
  if (overtones === undefined) throw new InputError("overtones", "say how many overtones a row should hold");
  checkWhole("overtones", overtones, 1, LIMITS.tableOvertones);
  checkWhole("digits", digits, 1, MAX_DIGITS);
  checkWhole("wkb", wkb, 1, MAX_WKB_ORDER);
  if (pade && wkb === undefined) throw new InputError("pade", "this option is for WKB; give its order too");
  if (!Array.isArray(vary) || !vary.every((each) => typeof each?.param === "string" && Array.isArray(each.values)))
    throw new InputError("vary", 'expected a list such as [{ param: "background.l", values: [2, 3] }]');
  const sizes = [...vary.map(({ values }) => values.length), overtones];
  const cells = sizes.reduce((product, size) => product * size);
  if (cells > LIMITS.tableCells) {
    const size = `${shorten(sizes.map(grouped).join(" × "))} = ${shorten(grouped(cells))} cells`;
    throw new InputError("vary", `this table has ${size}, past the limit of ${grouped(LIMITS.tableCells)} cells`);
  }
  for (const [k, variation] of vary.entries()) checkVariation(scene, variation, vary.slice(0, k));
}

/** Throws `InputError` for a value that `check` refuses in every row. One that only some rows refuse is left to them. */
export function checkValues(rows: PlannedRow[], vary: Variation[], check: (scene: Scene) => unknown): void {
  const verdicts = new Map<PlannedRow, InputError | undefined>();
  const refusalOf = (row: PlannedRow): InputError | undefined => {
    try {
      if (!verdicts.has(row)) check(row.scene);
      verdicts.set(row, verdicts.get(row));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      verdicts.set(row, error);
    }
    return verdicts.get(row);
  };
  const refused = vary.flatMap(({ param, values }, k) =>
    values.flatMap((value) => {
      const own = rows.filter((row) => row.values[k] === value);
      return own.every(refusalOf) ? [{ param, value, error: refusalOf(own[0])! }] : [];
    }),
  );
  // If no row stands, every value is refused: blame the one that the refusal itself names.
  const [first] = refused;
  const named = refused.find(({ param, error }) => param === error.path) ?? first;
  if (!first) return;
  if (vary.length === 1 || named.param === named.error.path || !rows.every(refusalOf))
    throw refusedValue(named.param, named.value, named.error);
  const params = vary.map(({ param }) => param);
  throw new InputError(
    "",
    `the scene refuses every row, as at ${rowName(params, rows[0].values)}: ${first.error.message}`,
  );
}

/** Throws `InputError` for an unknown path, a value out of its field's range, or a table past the limit. */
export function planTable(whole: Scene, options: ModeTableOptions): PlannedRow[] {
  checkOptions(whole, options);
  const { vary = [] } = options;
  const { window: _window, title: _title, view: _view, ...scene } = whole;
  let rows: PlannedRow[] = [{ values: [], scene }];
  for (const { param, values } of vary) {
    rows = rows.flatMap((row) =>
      values.map((value) => ({ values: [...row.values, value], scene: setNumber(row.scene, param, value) })),
    );
  }
  checkValues(rows, vary, restoreScene);
  return rows;
}

export function rowName(names: string[], values: number[]): string {
  return names.map((name, k) => `${name} = ${values[k]}`).join(", ");
}

/** Past its extremal value a black hole is something else, which has modes all the same. */
function changedEnds(ends: ModeRow["ends"], usual: ModeRow["ends"]): string[] {
  if (!ends || !usual) return [];
  return ["inner", "outer"].flatMap((side, k) =>
    ends[k] === usual[k]
      ? []
      : `The spacetime is of another kind: its ${side} end is ${END_NAMES[ends[k]]}, not ${END_NAMES[usual[k]]}.`,
  );
}

/** Each warning and problem once, with the rows that it concerns unless that is all of them. */
export function tableWarnings(names: string[], rows: ModeRow[]): string[] {
  const places = new Map<string, string[]>();
  const usual = rows.find(({ ends }) => ends)?.ends;
  for (const { values, warnings, modes, ends } of rows) {
    const problems = modes.flatMap((cell) => (cell.re === null ? [cell.problem] : []));
    for (const text of new Set([...problems, ...changedEnds(ends, usual), ...warnings]))
      places.set(text, [...(places.get(text) ?? []), rowName(names, values)]);
  }
  return Array.from(places, ([text, where]) => {
    if (where.length === rows.length) return text;
    const more = where.length > NAMED_ROWS ? ` and ${where.length - NAMED_ROWS} more` : "";
    return `At ${where.slice(0, NAMED_ROWS).join("; ")}${more}: ${text}`;
  });
}

export function tableOf(params: string[], rows: ModeRow[]): ModeTable {
  const complete = rows.every(({ modes }) => modes.every(({ re }) => re !== null));
  return { params, rows, complete, warnings: tableWarnings(params, rows) };
}
