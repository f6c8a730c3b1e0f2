/** Moves the scene along the sweep. The modes follow as they do any edit. */
import type { SweepRun } from "../../state/migration.ts";
import { useLab } from "../../state/store.ts";
import { fractionOf, valueAt, valueIn, goTo } from "../../state/sweep/range.ts";
import { rounded } from "../../ui/numbers.ts";

/** In ms: the time to play the whole range, and the most of it that one slow solve may skip. */
const DURATION = 6000;
const LONGEST_FRAME = 150;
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

/** Any other use of the page ends the playback first, so that two gestures never overlap. */
function interrupt(event: Event): void {
  const onButton = event.target instanceof Element && event.target.closest(".sweep-play");
  if (!onButton || (event instanceof KeyboardEvent && !["Enter", " "].includes(event.key))) pause();
}

/** From the present value, or from the start if that is not within the range. One undo step. */
export function play(): void {
  const { run, scene, beginGesture } = useLab.getState();
  const value = run && valueIn(run, scene);
  if (playback || !run || value === undefined) return;
  const { signal } = (playback = new AbortController());
  for (const type of ["pointerdown", "keydown"]) addEventListener(type, interrupt, { capture: true, signal });
  const present = fractionOf(run.options, value);
  let fraction = present > 0 && present < 1 ? present : 0;
  let last: number | undefined;
  const frame = (now: number): void => {
    if (signal.aborted) return;
    const lab = useLab.getState();
    if (lab.run?.options !== run.options || (last !== undefined && lab.problem)) return pause();
    // The potential waits for its modes, so that the two move together.
    if (last === undefined || lab.result?.scene === lab.scene) {
      fraction += Math.min(LONGEST_FRAME, now - (last ?? now)) / DURATION;
      last = now;
      lab.beginGesture();
      if (!scrubTo(run, fraction) || fraction >= 1) return pause();
    }
    requestAnimationFrame(frame);
  };
  beginGesture();
  useLab.setState({ playing: true });
  requestAnimationFrame(frame);
}
