/** What the Ringdown tab knows while it is open, and its time cursor, which the lessons and the wave function use too. */
import type { Potential } from "../../potential/types.ts";
import type { Spectrum } from "../../spectrum/types.ts";
import type { Outlook, Ringing, Setup, Signals } from "../../worker/ringdown.worker.ts";
import { part } from "./part.ts";
import { type JobStatus, UNANSWERED } from "./job.ts";

export interface Run extends Signals, Outlook {
  potential: Potential;
  setup: Setup;
  echo: number | "direct" | undefined;
  sumFrom: number;
}

export interface Voice extends Ringing {
  /** As in `Result.ids`. */
  id: number;
}

export interface RingdownState extends JobStatus {
  /** What the handles and fields show. It runs ahead of `run.setup`. */
  setup: Setup | undefined;
  run: Run | undefined;
  /** That of the scene of `run`. */
  spectrum: Spectrum | undefined;
  /** The modes of the sum, least damped first. */
  voices: Voice[];
  /** Why there is no sum, or what it lacks. */
  sumNote: string | undefined;
  time: number;
  playing: boolean;
}

export const SILENCE = { run: undefined, spectrum: undefined, voices: [], sumNote: undefined, time: 0, playing: false };
export const CLOSED: RingdownState = { ...UNANSWERED, ...SILENCE, setup: undefined };

export const useRingdown = part("ringdown", CLOSED);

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
