/** What a table holds: some of its rows, and the curve through all of them. */
import { type ReactNode, useMemo } from "react";
import { buildPotential } from "../../../potential/build.ts";
import { InputError, shorten } from "../../../scene/errors.ts";
import { grouped } from "../../../scene/limits.ts";
import type { ColumnPair } from "../../../scene/table/columns.ts";
import { type Join, curveScene } from "../../../scene/table/table.ts";
import type { CurvePoint, Row, Table } from "../../../scene/table/types.ts";
import { POWER, type Unit, quantity } from "../../state/units.ts";
import { attempt } from "./attempt.ts";

const SHOWN_ROWS = 6;
const WIDTH = 300;
const HEIGHT = 150;
const MARGIN = 8;
/** More dots than this would merge into a thick line. */
const MOST_DOTS = 60;

interface RowsProps {
  table: Table;
  columns: ColumnPair;
  /** The path of the error, as in `line 7`. The rows round that line are shown. */
  faultyLine: string | undefined;
}

export function RowsPreview({ table: { names, rows }, columns, faultyLine }: RowsProps): ReactNode {
  const faulty = rows.findIndex(({ line }: Row): boolean => faultyLine === `line ${line}`);
  const first = Math.max(0, Math.min(faulty - SHOWN_ROWS / 2, rows.length - SHOWN_ROWS));
  const style = (column: number): string | undefined => (columns.includes(column) ? "used" : undefined);
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls
    <div className="import-rows aside" tabIndex={0}>
      <table aria-label="Rows of the table">
        <thead>
          <tr>
            <th>Line</th>
            {[...names.keys()].map((column: number) => (
              <th key={column} className={style(column)}>
                {shorten(names[column]) || `Column ${column + 1}`}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(first, first + SHOWN_ROWS).map((row: Row, index: number) => (
            <tr key={first + index} className={first + index === faulty ? "faulty" : undefined}>
              <td>{row.line}</td>
              {[...names.keys()].map((column: number) => (
                <td key={column} className={style(column)}>
                  {shorten(row.cells[column] ?? "")}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** Each piece by the solver's own potential, so that the preview is what will be solved. */
function outline(points: CurvePoint[], join: Join): CurvePoint[] {
  const potential = attempt(() => buildPotential(curveScene(points, join)));
  if (potential instanceof InputError) return points;
  const [start, end] = [points[0][0], points[points.length - 1][0]];
  const path: CurvePoint[] = [[start, 0]];
  for (const { from, to, degree, value } of potential.terms) {
    const reached = path[path.length - 1][0];
    if (from > reached) path.push([reached, 0], [from, 0]);
    const steps = degree > 1 ? Math.ceil((WIDTH * (to - from)) / (end - start)) : 1;
    for (let step = 0; step <= steps; step++) {
      const x = step === steps ? to : from + ((to - from) * step) / steps;
      path.push([x, value(x)]);
    }
  }
  path.push([path[path.length - 1][0], 0], [end, 0]);
  return path;
}

function rangeOf(points: CurvePoint[], axis: 0 | 1): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (const point of points) [low, high] = [Math.min(low, point[axis]), Math.max(high, point[axis])];
  return [low, high];
}

interface CurveProps {
  points: CurvePoint[];
  join: Join;
  /** That in which the page will show the curve. */
  unit: Unit;
}

export function CurvePreview({ points, join, unit }: CurveProps): ReactNode {
  const describeRange = (range: number[], power: number): string =>
    range.map((end) => quantity(end, power, unit, 4)).join(" to ");
  const path = useMemo((): CurvePoint[] => outline(points, join), [points, join]);
  const [left, right] = rangeOf(points, 0);
  const [low, high] = rangeOf([...path, ...points], 1);
  const across = (x: number): number => 2 * MARGIN + ((WIDTH - 4 * MARGIN) * (x - left)) / (right - left || 1);
  const up = (V: number): number => HEIGHT - MARGIN - ((HEIGHT - 2 * MARGIN) * (V - low)) / (high - low || 1);
  const place = ([x, V]: CurvePoint): string => `${across(x).toFixed(1)},${up(V).toFixed(1)}`;
  return (
    <figure className="import-curve">
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} aria-hidden="true">
        <path className="axis" d={`M0,${up(0)}H${WIDTH}`} />
        <path className="curve" d={`M${path.map(place).join("L")}`} />
        {points.length <= MOST_DOTS && <path className="dots" d={`M${points.map(place).join("h0M")}h0`} />}
      </svg>
      <figcaption>
        <span>{grouped(points.length)} points</span>
        <span>
          <i>x</i> from {describeRange([left, right], POWER.length)}
        </span>
        <span>
          <i>V</i> from {describeRange(rangeOf(points, 1), POWER.potential)}
        </span>
      </figcaption>
    </figure>
  );
}
