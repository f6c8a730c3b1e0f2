/** Re ω and Im ω along one direction of the table: a line for each place along a second, at one place along the rest. */
import type { Cell } from "../../../observables/table/types.ts";
import type { UnitId } from "../../../report/facts.ts";
import { type Heading, type Sheet, headingText } from "../../../report/table/cells.ts";
import type { ChartData, Series } from "../../plots/chart/types.ts";
import type { Settings } from "./settings.ts";

export const SYMBOLS: Record<UnitId, string> = { plain: "ω", rh: "r_hω", M: "Mω" };
/** Stands for no direction: a single line. */
export const ONE_LINE = "";
/** Values that span more than this factor get a logarithmic axis. */
const WIDE = 200;

/** A varied number, or n. */
export interface Direction {
  id: string;
  heading: Heading;
  values: number[];
}

export interface Slice {
  /** Those with more than one value. */
  directions: Direction[];
  against: Direction;
  lines: Direction | undefined;
  fixed: [Direction, value: number][];
}

/** Undefined for a table of one cell. */
export function sliceOf({ table, headings, options }: Sheet, settings: Settings): Slice | undefined {
  const directions = [
    ...table.params.map((id, k) => ({
      id,
      heading: headings[k],
      values: [...new Set(table.rows.map(({ values }) => values[k]))],
    })),
    { id: "n", heading: { name: "n" }, values: Array.from({ length: options.overtones }, (_, n) => n) },
  ].filter(({ values }) => values.length > 1);
  const against = directions.find(({ id }) => id === settings.against) ?? directions.at(0);
  if (!against) return undefined;
  const others = directions.filter((each) => each !== against);
  const lines =
    settings.lines === ONE_LINE ? undefined : (others.find(({ id }) => id === settings.lines) ?? others.at(-1));
  const fixed = others
    .filter((each) => each !== lines)
    .map((each): [Direction, number] => [each, each.values[settings.at?.[each.id] ?? 0] ?? each.values[0]]);
  return { directions, against, lines, fixed };
}

export function placeName({ heading }: Direction, value: number): string {
  return `${headingText(heading)} = ${value}`;
}

export function chartOf(
  { table, unit }: Sheet,
  { against, lines, fixed }: Slice,
  part: "re" | "im",
  colours: string[],
): ChartData {
  const cells = table.rows.flatMap(({ values, modes }) =>
    modes.map((cell) => ({
      cell,
      at: ({ id }: Direction) => (id === "n" ? cell.n : values[table.params.indexOf(id)]),
    })),
  );
  const shown = cells.filter(({ at }) => fixed.every(([direction, value]) => at(direction) === value));
  const x = against.values.toSorted((a, b) => a - b);
  const series = (lines?.values ?? [0]).flatMap((value, k): Series[] => {
    const own = new Map(
      shown.filter(({ at }) => !lines || at(lines) === value).map(({ cell, at }) => [at(against), cell]),
    );
    const along = (read: (cell: Cell) => number | null | undefined): number[] =>
      x.map((place) => (own.has(place) ? read(own.get(place)!) : undefined) ?? NaN);
    const colour = colours[k % colours.length];
    const wkb = along((cell) => cell.wkb?.[part]);
    return [
      { x, y: along((cell) => cell[part]), colour, draw: "both", key: lines && placeName(lines, value) },
      ...(wkb.some(Number.isFinite)
        ? [{ x, y: wkb, colour, dash: [4, 3], width: 1, key: k === 0 ? "WKB" : undefined }]
        : []),
    ];
  });
  return {
    x: { title: headingText(against.heading), log: x[0] > 0 && x[x.length - 1] > WIDE * x[0] },
    y: { title: part === "re" ? "Re" : "Im", symbol: SYMBOLS[unit] },
    // A figure's legend lists the last drawn first.
    series: [...series.filter(({ dash }) => dash), ...series.filter(({ dash }) => !dash).toReversed()],
  };
}
