/** Results as rows of CSV, for the command and the page alike. No cell holds a user's text. */
import type { MethodMode, MethodSpectrum, SolveOptions } from "../methods/index.ts";
import type { Sweep, SweepEvent, TrackPoint } from "../spectrum/tracking/sweep.ts";

/** A column that only the page adds, with a cell for each mode. */
export type Column = [name: string, cells: (number | undefined)[]];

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
