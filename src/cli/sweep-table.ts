/** A sweep as lines of text. */
import { describeWindow, oneLine, sweepVerdict } from "../report/words.ts";
import { formatBound, trustedDigits } from "../scene/digits.ts";
import type { Sweep, SweepEvent, Track, TrackPoint } from "../spectrum/tracking/sweep.ts";
import { brief, signed } from "./modes-table.ts";
import { aligned, warningLines } from "./output.ts";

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
  const { tracks, events, warnings, window } = sweep;
  const columns = [` ${oneLine(param)}`, " Re ω", " Im ω"];
  return [
    ...(title ? [oneLine(title)] : []),
    `Window: ${describeWindow(window)}`,
    "",
    ...(tracks.length > 0 ? aligned([["track", ...columns, "error"], ...tracks.flatMap(trackRows)]) : []),
    ...(events.length > 0 ? aligned([["event", ...columns], ...events.map(eventRow)]) : ["No events found."]),
    "",
    sweepVerdict(sweep),
    ...warningLines(warnings),
  ];
}
