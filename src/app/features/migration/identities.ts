/** Tells which track belongs to which of the modes on show. */
import type { Track, TrackPoint } from "../../../spectrum/tracking/sweep.ts";
import type { Point } from "../../../spectrum/types.ts";
import { distance } from "../../../methods/roots/plane.ts";

interface Estimate extends Point {
  track: number;
  /** How far the mode may be from here. */
  slack: number;
}

function estimate({ points }: Track, track: number, value: number): Estimate[] {
  const exact = points.find((point: TrackPoint): boolean => point.value === value);
  if (exact) return [{ ...exact, track, slack: exact.error }];
  const k = points.findIndex(
    (point: TrackPoint, i: number): boolean =>
      i > 0 && !point.returned && point.value > value !== points[i - 1].value > value,
  );
  if (k < 0) return [];
  const [a, b] = [points[k - 1], points[k]];
  const s = (value - a.value) / (b.value - a.value);
  const slack = distance(a, b) / 2 + a.error + b.error;
  return [{ re: a.re + s * (b.re - a.re), im: a.im + s * (b.im - a.im), track, slack }];
}

/** Pairs of a track's index and a mode's, for the modes at this value. A mode that two tracks might own is left out. */
export function pairTracks(tracks: Track[], value: number, modes: (Point & { error: number })[]): [number, number][] {
  const estimates = tracks.flatMap((track: Track, index: number): Estimate[] => estimate(track, index, value));
  const pairs = estimates.flatMap((guess: Estimate): [number, number][] =>
    [...modes.keys()]
      .filter((mode: number): boolean => distance(guess, modes[mode]) <= guess.slack + modes[mode].error)
      .map((mode: number): [number, number] => [guess.track, mode]),
  );
  return pairs.filter(
    (pair: [number, number]): boolean =>
      !pairs.some(
        (other: [number, number]): boolean => other !== pair && (other[0] === pair[0] || other[1] === pair[1]),
      ),
  );
}
