/** A track keeps the colour that its mode first had, also when the mode comes back as a stranger. */
import type { Track } from "../../../spectrum/tracking/sweep.ts";
import type { Lab } from "../../state/store.ts";
import { valueIn } from "../../state/sweep/range.ts";
import { palette } from "../../ui/palette.ts";
import { pairTracks } from "./identities.ts";

type Ids = (number | undefined)[];

/** By a track's first point, which it keeps while the sweep grows and when it is joined to its sequel. */
let known: { options?: object; byStart: Map<string, number> } = { byStart: new Map() };
let last: { run?: Lab["run"]; result?: Lab["result"]; ids: Ids } = { ids: [] };

const startOf = ({ points: [{ value, re, im }] }: Track): string => [value, re, im].join();

/** The identity of each track's mode, from when it was last on show. A new list only when one changes. */
export function trackIds({ run, result }: Pick<Lab, "run" | "result">): Ids {
  if (!run?.sweep || (run === last.run && result === last.result)) return last.ids;
  if (known.options !== run.options) known = { options: run.options, byStart: new Map() };
  const { tracks } = run.sweep;
  const value = result && valueIn(run, result.scene);
  let changed = run !== last.run;
  if (result && value !== undefined) {
    for (const [track, mode] of pairTracks(tracks, value, result.spectrum.modes)) {
      const start = startOf(tracks[track]);
      const [before, id] = [known.byStart.get(start), result.ids[mode]];
      if (before === id) continue;
      if (before !== undefined && !result.ids.includes(before)) palette.inherit(id, before);
      known.byStart.set(start, id);
      changed = true;
    }
  }
  last = { run, result, ids: changed ? tracks.map((track) => known.byStart.get(startOf(track))) : last.ids };
  return last.ids;
}
