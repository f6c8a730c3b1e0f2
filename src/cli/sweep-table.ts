/** A sweep as lines of text. */
import { formatBound, trustedDigits } from "../scene/digits.ts";
import type { Sweep, SweepEvent, Track, TrackPoint } from "../spectrum/tracking/sweep.ts";
import { brief, describeWindow, signed } from "./modes-table.ts";
import { aligned, oneLine, warningLines } from "./output.ts";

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

function trackRows({ points }: Track, track: number): string[][] {
  const rows = points.map(({ value, re, im, error }: TrackPoint): string[] => [
    String(track),
    brief(value, 10),
    signed(trustedDigits(re, error)),
    signed(trustedDigits(im, error)),
    formatBound(error),
  ]);
  return [...rows, []];
}

function eventRow({ kind, value, re, im }: SweepEvent): string[] {
  return [kind, brief(value, 9), brief(re, 7), brief(im, 7)];
}

/** For people: track by track in trusted digits, and the events last, where a terminal leaves them in view. */
export function sweepTable(sweep: Sweep, param: string, title?: string): string[] {
  const { tracks, events, complete, warnings, window } = sweep;
  const columns = [` ${oneLine(param)}`, " Re ω", " Im ω"];
  const count = `${tracks.length} ${tracks.length === 1 ? "track" : "tracks"}`;
  return [
    ...(title ? [oneLine(title)] : []),
    `Window: ${describeWindow(window)}`,
    "",
    ...(tracks.length > 0 ? aligned([["track", ...columns, "error"], ...tracks.flatMap(trackRows)]) : []),
    ...(events.length > 0 ? aligned([["event", ...columns], ...events.map(eventRow)]) : ["No events found."]),
    "",
    complete ? `${count}; every mode in the window was followed.` : `${count}; not known to be complete.`,
    ...warningLines(warnings),
  ];
}
