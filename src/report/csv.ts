/** Results as rows of CSV, for the command and the page alike. No cell holds a user's text. */
import type { MethodMode, MethodSpectrum, SolveOptions } from "../methods/index.ts";
import type { ParameterMap } from "../spectrum/tracking/map/map.ts";
import type { Sweep, SweepEvent, TrackPoint } from "../spectrum/tracking/sweep.ts";

/** A column that only the page adds, with a cell for each mode. */
export type Column = [name: string, cells: (number | undefined)[]];

/** Columns of equal length by name. One that is undefined is left out, and a cell without a number is empty. */
export function columnsCsv(columns: Record<string, (number | null)[] | undefined>): string[] {
  const given = Object.entries(columns).flatMap(([name, cells]) => (cells ? [{ name, cells }] : []));
  const row = (k: number): string => given.map(({ cells }) => (Number.isFinite(cells[k]) ? cells[k] : "")).join(",");
  return [given.map(({ name }) => name).join(","), ...given[0].cells.map((_, k) => row(k))];
}

/** Every digit of the doubles, for programs; the `error` column says how many mean something. */
export function modesCsv({ modes }: MethodSpectrum, { method, digits }: SolveOptions, more: Column[] = []): string[] {
  const columns = [
    ...(["re", "im", "error", "multiplicity", "kind", "overtone"] as const),
    ...(method === "literal" ? (["distance", "spurious"] as const) : []),
    ...(digits === undefined ? [] : (["text_re", "text_im"] as const)),
  ];
  const hasParity = modes.some(({ parity }) => parity);
  const row = (mode: MethodMode, k: number): string => {
    const fields = { ...mode, text_re: mode.text?.re, text_im: mode.text?.im };
    const added = more.map(([, cells]) => (Number.isFinite(cells[k]) ? cells[k] : ""));
    return [...columns.map((column) => fields[column]), ...added, mode.n, ...(hasParity ? [mode.parity] : [])].join(
      ",",
    );
  };
  // Scripts pick columns by their place, so the newer ones come last.
  return [
    [...columns, ...more.map(([name]) => name), "n", ...(hasParity ? ["parity"] : [])].join(","),
    ...modes.map(row),
  ];
}

/** One table: the points of each track, and then the events, which belong to no track and have no error bound. */
export function sweepCsv({ tracks, events }: Sweep, scaled?: (value: number) => number): string[] {
  const row = (track: number | "", { value, re, im }: TrackPoint | SweepEvent, ...rest: (number | string)[]): string =>
    [track, value, re, im, ...rest, ...(scaled ? [scaled(value)] : [])].join(",");
  return [
    `track,value,re,im,error,event${scaled ? ",scaled_value" : ""}`,
    ...tracks.flatMap(({ points }, track) => points.map((point) => row(track, point, point.error, ""))),
    ...events.map((event) => row("", event, "", event.kind)),
  ];
}

/**
 * One table: the cells row by row, with no ω where there is none, and then the exceptional points, which have no error
 * bound. `note` is empty for a cell that is sure. `more` adds a column with a number for each cell that has a mode.
 */
export function mapCsv(
  { x, y, fundamental, exceptional, failed }: ParameterMap,
  more?: [name: string, of: (row: number, column: number) => number | undefined],
): string[] {
  const notes = new Map(failed.map(({ row, column, kind }) => [row * x.length + column, kind]));
  const cells = fundamental.flatMap((cellsOfRow, row) =>
    cellsOfRow.map((cell, column) => {
      const note = notes.get(row * x.length + column);
      return [x[column], y[row], cell?.re, cell?.im, cell?.error, note, ...(more ? [more[1](row, column)] : [])];
    }),
  );
  const points = exceptional.map((at) => [at.x, at.y, at.re, at.im, "", "exceptional", ...(more ? [""] : [])]);
  return [`x,y,re,im,error,note${more ? `,${more[0]}` : ""}`, ...[...cells, ...points].map((row) => row.join(","))];
}
