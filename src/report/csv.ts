/** Results as rows of CSV, for the command and the page alike. No cell holds a user's text. */
import type { MethodMode, MethodSpectrum, SolveOptions } from "../methods/index.ts";
import type { Sweep, SweepEvent, Track, TrackPoint } from "../spectrum/tracking/sweep.ts";

/** Every digit of the doubles, for programs; the `error` column says how many mean something. */
export function modesCsv({ modes }: MethodSpectrum, { method, digits }: SolveOptions): string[] {
  const columns = [
    ...(["re", "im", "error", "multiplicity", "kind", "overtone"] as const),
    ...(method === "literal" ? (["distance", "spurious"] as const) : []),
    ...(digits === undefined ? [] : (["text_re", "text_im"] as const)),
  ];
  const row = (mode: MethodMode): string => {
    const fields = { ...mode, text_re: mode.text?.re, text_im: mode.text?.im };
    return columns.map((column) => fields[column] ?? "").join(",");
  };
  return [columns.join(","), ...modes.map(row)];
}

/** One table: the points of each track, and then the events, which belong to no track and have no error bound. */
export function sweepCsv({ tracks, events }: Sweep): string[] {
  return [
    "track,value,re,im,error,event",
    ...tracks.flatMap(({ points }: Track, track: number): string[] =>
      points.map(({ value, re, im, error }: TrackPoint): string => [track, value, re, im, error, ""].join(",")),
    ),
    ...events.map(({ kind, value, re, im }: SweepEvent): string => ["", value, re, im, "", kind].join(",")),
  ];
}
