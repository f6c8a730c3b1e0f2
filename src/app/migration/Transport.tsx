import { type ChangeEvent, type KeyboardEvent, type ReactNode, useEffect } from "react";
import { SLIDER_KEY, beginPress } from "../panel/gestures.ts";
import type { SweepRun } from "../store/migration.ts";
import { type Lab, useLab } from "../store/store.ts";
import { PlayIcon } from "../ui/PlayIcon.tsx";
import { pause, play, scrubTo } from "./player.ts";
import { brief, fractionOf, valueIn } from "./range.ts";

const NOTCHES = 200;

/** Play, pause and scrub. */
export function Transport({ run }: { run: SweepRun }): ReactNode {
  const playing = useLab((lab: Lab) => lab.playing);
  const value = useLab((lab: Lab) => valueIn(run, lab.scene));
  useEffect(() => pause, []);
  if (value === undefined) return null;
  const notches = run.whole ? run.options.steps : NOTCHES;
  return (
    <div className="sweep-transport">
      <button
        type="button"
        className="button sweep-play"
        aria-label={playing ? "Pause" : "Play"}
        onClick={playing ? pause : play}
      >
        <PlayIcon playing={playing} />
      </button>
      <input
        className="field-slider"
        type="range"
        aria-label="Place in the sweep"
        aria-valuetext={`${run.name} ${value}`}
        max={notches}
        value={Math.round(Math.max(0, Math.min(1, fractionOf(run.options, value) || 0)) * notches)}
        onPointerDown={() => beginPress("pointer")}
        onKeyDown={(event: KeyboardEvent) => SLIDER_KEY.test(event.key) && beginPress("key")}
        onChange={({ target }: ChangeEvent<HTMLInputElement>) => scrubTo(run, target.valueAsNumber / notches)}
      />
      <span>{brief(value, 5)}</span>
    </div>
  );
}
