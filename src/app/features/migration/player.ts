/** Moves the scene along the sweep. The modes follow as they do any edit. */
import type { SweepRun } from "../../state/migration.ts";
import { useLab } from "../../state/store.ts";
import { fractionOf, valueAt, valueIn, goTo } from "../../state/sweep/range.ts";
import { rounded } from "../../ui/numbers.ts";
import { LONGEST_FRAME, everyFrame, stopOnInput } from "../../ui/animation.ts";

/** In ms: the time to play the whole range. */
const DURATION = 6000;
/** Of the range: values are rounded to this, so that fields and links stay short. */
const RESOLUTION = 1e-3;

let playback: AbortController | undefined;

export function scrubTo({ options }: SweepRun, fraction: number): boolean {
  if (fraction <= 0 || fraction >= 1) return goTo(fraction <= 0 ? options.from : options.to);
  const value = valueAt(options, fraction);
  return goTo(rounded(value, Math.abs(valueAt(options, fraction + RESOLUTION) - value)));
}

export function pause(): void {
  if (!playback) return;
  playback.abort();
  playback = undefined;
  useLab.setState({ playing: false });
  useLab.getState().endGesture();
}

/** From the present value, or from the start if that is not within the range. One undo step. */
export function play(): void {
  const { run, scene, beginGesture } = useLab.getState();
  const value = run && valueIn(run, scene);
  if (playback || !run || value === undefined) return;
  const { signal } = (playback = new AbortController());
  stopOnInput(".sweep-play", pause, signal);
  const present = fractionOf(run.options, value);
  let fraction = present > 0 && present < 1 ? present : 0;
  let waited: number | undefined;
  const advance = (elapsed: number): boolean => {
    const lab = useLab.getState();
    const begun = waited !== undefined;
    if (lab.run?.options !== run.options || (begun && lab.problem)) return false;
    waited = (waited ?? 0) + elapsed;
    // The potential waits for its modes, so that the two move together.
    if (begun && lab.result?.scene !== lab.scene) return true;
    fraction += Math.min(LONGEST_FRAME, waited) / DURATION;
    waited = 0;
    lab.beginGesture();
    return scrubTo(run, fraction) && fraction < 1;
  };
  beginGesture();
  useLab.setState({ playing: true });
  everyFrame(signal, pause, advance);
}
