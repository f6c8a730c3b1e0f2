/** What the headings of two columns mean where there is no black hole to give M, r_h or the map from r to x. */
import { InputError, quoted } from "../errors.ts";
import { type Unit, isLength, positionHeading, valueHeading } from "./headings.ts";

export interface Assumptions {
  notes: string[];
  /** Those without which the modes may be of another potential than the table's. */
  doubts: string[];
}

const NEEDS_HOLE = "import it on the page with that black hole open";

function radiiRefusal(name: string): InputError {
  const cause = `the column ${quoted(name)} holds radii, and only a black hole turns them into the tortoise coordinate`;
  return new InputError("", `${cause}: ${NEEDS_HOLE}, or give a column headed x`);
}

/** For a heading whose unit cannot be converted. */
function unitRemark(name: string, unit: Unit): string[] {
  if (unit === "foreign") return [`The unit of ${quoted(name)} is not converted: V must be in 1 / (the unit of x)².`];
  return unit === "unclear" ? [`The heading ${quoted(name)} is not understood: its numbers are not converted.`] : [];
}

/** For positions that are read as x, and numbers that are taken as they stand. Throws `InputError`. */
export function assumedUnits(position: string, value: string): Assumptions {
  const columns = [
    { name: position, unit: positionHeading(position).unit },
    { name: value, unit: valueHeading(value).unit },
  ];
  const [first, second] = columns.filter(({ unit }) => isLength(unit));
  if (second && first.unit !== second.unit) {
    const cause = `${quoted(position)} is in units of ${first.unit}, but ${quoted(value)} in units of ${second.unit}`;
    throw new InputError("", `${cause}: give both in one unit, or ${NEEDS_HOLE}`);
  }
  const remarks = (kind: Unit): string[] =>
    columns.flatMap(({ name, unit }) => (unit === kind ? unitRemark(name, unit) : []));
  const notes = remarks("foreign");
  if (first) {
    const { name, unit } = first;
    notes.push(`After ${quoted(name)}, both columns are read in units where ${unit} = 1, and so ω is ${unit} ω.`);
  }
  return { notes, doubts: remarks("unclear") };
}

/** As `assumedUnits`, where nobody can be asked whether a column of r is meant as x. Throws `InputError`. */
export function assumedOfHeadings(position: string, value: string): Assumptions {
  const { coordinate, unit } = positionHeading(position);
  if (coordinate !== "r") return assumedUnits(position, value);
  // A bare r may be that of flat space, which is x.
  if (isLength(unit) || unit === "unclear" || isLength(valueHeading(value).unit)) throw radiiRefusal(position);
  const { notes, doubts } = assumedUnits(position, value);
  const doubt = `The column ${quoted(position)} is read as the tortoise coordinate x, not as a radius.`;
  return { notes, doubts: [`${doubt} For a black hole's radii these modes are wrong: ${NEEDS_HOLE}.`, ...doubts] };
}
