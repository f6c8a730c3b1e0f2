/** Runs the time cursor, and with it the wave on the potential. */
import { useRingdown } from "./state.ts";

/** The pulse moves this many of its widths in a second, unless the whole would then outlast `LONGEST` seconds. */
const WIDTHS_A_SECOND = 7;
const LONGEST = 30;
/** In ms: the most that one slow frame may skip. */
const LONGEST_FRAME = 100;

let request = 0;

export function scrubTo(time: number): void {
  useRingdown.setState({ time, playing: false });
}

export function togglePlay(): void {
  const { run, time, playing } = useRingdown.getState();
  if (!run || playing) return scrubTo(time);
  const { until, pulseWidth } = run.setup;
  const speed = Math.max(WIDTHS_A_SECOND * pulseWidth, until / LONGEST) / 1000;
  let last: number | undefined;
  const frame = (now: number): void => {
    const state = useRingdown.getState();
    if (!state.playing) return;
    const next = Math.min(until, state.time + speed * Math.min(LONGEST_FRAME, now - (last ?? now)));
    last = now;
    useRingdown.setState({ time: next, playing: next < until });
    request = requestAnimationFrame(frame);
  };
  useRingdown.setState({ playing: true, time: time < until ? time : 0 });
  cancelAnimationFrame(request);
  request = requestAnimationFrame(frame);
}
