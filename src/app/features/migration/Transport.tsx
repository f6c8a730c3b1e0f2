import { type KeyboardEvent, type ReactNode, useEffect } from "react";
import { SLIDER_KEY, beginPress } from "../../state/gestures.ts";
import { Slider } from "../../ui/Slider.tsx";
import type { SweepRun } from "../../state/migration.ts";
import { type Lab, useLab } from "../../state/store.ts";
import { PlayButton } from "../../ui/PlayButton.tsx";
import { pause, play, scrubTo } from "./player.ts";
import { fractionOf, valueIn } from "../../state/sweep/range.ts";
import { sweptIn } from "../../state/sweep/units.ts";

const NOTCHES = 200;

/** Play, pause and scrub. */
export function Transport({ run }: { run: SweepRun }): ReactNode {
  const playing = useLab((lab: Lab) => lab.playing);
  const value = useLab((lab: Lab) => valueIn(run, lab.scene));
  const choice = useLab((lab: Lab) => lab.view.unit);
  const swept = sweptIn(run, choice);
  useEffect(() => pause, []);
  if (value === undefined) return null;
  const notches = run.whole ? run.options.steps : NOTCHES;
  return (
    <div className="sweep-transport transport">
      <PlayButton playing={playing} className="button sweep-play" onClick={playing ? pause : play} />
      <Slider
        className="field-slider"
        aria-label="Place in the sweep"
        aria-valuetext={`${run.name} ${swept.text(value, 15)}`}
        max={notches}
        value={Math.round(Math.max(0, Math.min(1, fractionOf(run.options, value) || 0)) * notches)}
        onPointerDown={() => beginPress("pointer")}
        onKeyDown={(event: KeyboardEvent) => SLIDER_KEY.test(event.key) && beginPress("key")}
        slideTo={(notch: number) => scrubTo(run, notch / notches)}
      />
      <span>{swept.text(value, 5)}</span>
    </div>
  );
}
