import type { ReactNode } from "react";
import type { SweepRun } from "../../state/migration.ts";
import { useLab } from "../../state/store.ts";
import { loneTrack } from "../../state/sweep/alone.ts";
import { bareModes, originsOf } from "../../state/sweep/shift.ts";
import { lengthAt } from "../../state/sweep/units.ts";
import { brief } from "../../ui/numbers.ts";
import { type Option, Select } from "../../ui/Select.tsx";

const ALL = -1;

/** Which tracks are drawn, and what of them. */
export function TrackChoice({ run }: { run: SweepRun }): ReactNode {
  const { setView } = useLab.getState();
  const choice = useLab((lab) => lab.view.unit);
  const lone = useLab(loneTrack);
  const hasBare = useLab((lab) => bareModes(lab) !== undefined);
  const shift = useLab((lab) => lab.view.shift && (originsOf(lab) ? "bare" : "start"));
  const tracks = (run.status === "running" ? [] : (run.sweep?.tracks ?? [])).map(
    ({ points: [{ re, im, value }] }, track): Option<number> => {
      const part = (size: number): string => brief(size * lengthAt(run, choice, value), 3);
      return [track, `Track ${track}: ${part(re)} ${im < 0 ? "−" : "+"} ${part(Math.abs(im))}i`];
    },
  );
  return (
    <div className="sweep-choice">
      <Select
        className="input"
        aria-label="Tracks shown"
        options={[[ALL, "Every mode"], ...tracks]}
        value={lone ?? ALL}
        choose={(track) => setView({ track: track === ALL ? undefined : track })}
      />
      <Select<"parts" | "bare" | "start">
        className="input"
        aria-label="What is charted"
        options={[
          ["parts", "Re and Im ω"],
          ["bare", "|ω − ω₀|, from the background alone", !hasBare],
          ["start", "|ω − ω₀|, from the track’s start"],
        ]}
        value={shift ?? "parts"}
        choose={(chosen) => setView({ shift: chosen === "parts" ? undefined : chosen })}
      />
    </div>
  );
}
