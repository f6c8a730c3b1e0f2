import type { Track } from "../../../spectrum/tracking/sweep.ts";
import type { Lab } from "../store.ts";

/** The index of the track that is shown alone, if one is. Tracks are numbered for good only once the sweep is over. */
export function loneTrack({ run, view }: Pick<Lab, "run" | "view">): number | undefined {
  const { track } = view;
  return track !== undefined && run?.status !== "running" && run?.sweep?.tracks[track] ? track : undefined;
}

export function shownTracks(lab: Pick<Lab, "run" | "view">): Track[] {
  const [tracks, lone] = [lab.run?.sweep?.tracks ?? [], loneTrack(lab)];
  return lone === undefined ? tracks : [tracks[lone]];
}
