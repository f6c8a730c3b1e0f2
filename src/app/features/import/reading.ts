/** What a table's numbers mean beside the scene that is open: by its headings, and else by the user's answers. */
import { buildBackground } from "../../../potential/backgrounds/index.ts";
import { locate } from "../../../potential/layers/effect.ts";
import { quoted } from "../../../scene/errors.ts";
import type { ColumnPair } from "../../../scene/table/columns.ts";
import { type Length, type Unit, isLength, positionHeading, valueHeading } from "../../../scene/table/headings.ts";
import { type Curve, type Reading, tableCurve } from "../../../scene/table/points.ts";
import type { Table } from "../../../scene/table/types.ts";
import { assumedUnits } from "../../../scene/table/units.ts";
import type { BackgroundSpec } from "../../../scene/types.ts";
import { frequencyUnit } from "../../state/frequency.ts";

/** `none` is the scene's own unit of length. */
export type Scale = Length | "none";

export interface Hole {
  lengths: Record<Scale, number>;
  /** Throws `InputError` for a radius that has no x. */
  tortoise: (r: number) => number;
}

/** Each is undefined until it is known. */
export interface Answers {
  axis?: "x" | "r" | undefined;
  position?: Scale | undefined;
  value?: Scale | undefined;
}

export interface Meaning extends Answers {
  /** Whether either heading names a unit. */
  statesUnits: boolean;
  /** Why an answer is missing. */
  questions: string[];
}

export interface Imported extends Curve {
  /** The points were measured by the black hole, and so belong with it. */
  onHole: boolean;
}

export function holeOf(spec: BackgroundSpec): Hole | undefined {
  const background = buildBackground(spec);
  if (background.chart?.horizon === undefined) return undefined;
  const mass = frequencyUnit(spec, "M").length;
  return {
    lengths: { none: 1, M: mass, "2M": 2 * mass, r_h: background.chart.horizon },
    tortoise: (r) => locate(background, { r }, "position"),
  };
}

/** Beside a column in units of M, a bare heading may be in those or in the scene's. */
function scaleOf(unit: Unit, other: Unit, { lengths }: Hole): Scale | undefined {
  if (unit !== "none") return isLength(unit) ? unit : undefined;
  return isLength(other) && lengths[other] !== 1 ? undefined : "none";
}

export function meaningOf({ names }: Table, columns: ColumnPair, hole: Hole | undefined, answers: Answers): Meaning {
  const headings = columns.map((column) => quoted(names[column]));
  const { coordinate = "x", unit: ofPosition } = positionHeading(names[columns[0]]);
  const ofValue = valueHeading(names[columns[1]]).unit;
  const statesUnits = ofPosition !== "none" || ofValue !== "none";
  if (!hole) {
    const axis = answers.axis === "x" || coordinate === "x" ? "x" : undefined;
    const question = `${headings[0]} holds radii: first open their black hole. If they are x, choose that.`;
    return { axis, position: "none", value: "none", statesUnits, questions: axis ? [] : [question] };
  }
  const position = answers.position ?? scaleOf(ofPosition, ofValue, hole);
  const value = answers.value ?? scaleOf(ofValue, ofPosition, hole);
  const questions = [position, value].flatMap((scale, k) =>
    scale ? [] : [`Choose the unit of ${headings[k]}: its heading does not settle it.`],
  );
  return { axis: answers.axis ?? coordinate, position, value, statesUnits, questions };
}

function brief(length: number): number {
  return Number(length.toPrecision(6));
}

/** Undefined while a question is open. Throws `InputError`. */
export function importedCurve(
  table: Table,
  reading: Pick<Reading, "columns" | "decimal">,
  hole: Hole | undefined,
  { axis, position, value }: Answers,
): Imported | undefined {
  if (!axis || !position || !value) return undefined;
  if (!hole) {
    const { points, notes } = tableCurve(table, reading);
    const assumed = assumedUnits(table.names[reading.columns[0]], table.names[reading.columns[1]]);
    return { points, notes: [...notes, ...assumed.notes, ...assumed.doubts], onHole: false };
  }
  const { lengths, tortoise } = hole;
  const { points, notes } = tableCurve(table, {
    ...reading,
    lengths: [lengths[position], lengths[value]],
    tortoise: axis === "r" ? tortoise : undefined,
  });
  const onHole = axis === "r" || position !== "none" || value !== "none";
  const size = `M = ${brief(lengths.M)} and its horizon at r = ${brief(lengths.r_h)}`;
  if (onHole) notes.push(`The numbers are converted by the present black hole, which has ${size}.`);
  return { points, notes, onHole };
}
