/** What the Ringdown tab knows while it is open, and its time cursor, which the lessons and the wave function use too. */
import type { ExcitationFactor } from "../../observables/wave/excitation.ts";
import type { Potential } from "../../potential/types.ts";
import type { Spectrum } from "../../spectrum/types.ts";
import type { Fitting, Outlook, Ringing, Setup, Signals } from "../../worker/ringdown.worker.ts";
import { everyFrame } from "../ui/animation.ts";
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
  /** These two belong to `run` and `voices`, and are found only when a panel shows them. */
  fitting?: Fitting;
  factors?: ExcitationFactor[];
  time: number;
  playing: boolean;
}

export const SILENCE = {
  run: undefined,
  spectrum: undefined,
  voices: [],
  sumNote: undefined,
  fitting: undefined,
  factors: undefined,
  time: 0,
  playing: false,
};
export const CLOSED: RingdownState = { ...UNANSWERED, ...SILENCE, setup: undefined };

export const useRingdown = part("ringdown", CLOSED);

/** The pulse moves this many of its widths in a second, unless the whole would then outlast `LONGEST` seconds. */
const WIDTHS_A_SECOND = 7;
const LONGEST = 30;

let playback: AbortController | undefined;

export function scrubTo(time: number): void {
  useRingdown.setState({ time, playing: false });
}

export function pause(): void {
  useRingdown.setState({ playing: false });
}

export function togglePlay(): void {
  const { run, time, playing } = useRingdown.getState();
  if (!run || playing) return pause();
  const { until, pulseWidth } = run.setup;
  const speed = Math.max(WIDTHS_A_SECOND * pulseWidth, until / LONGEST) / 1000;
  playback?.abort();
  playback = new AbortController();
  useRingdown.setState({ playing: true, time: time < until ? time : 0 });
  everyFrame(playback.signal, pause, (elapsed) => {
    const { playing: still, time: last } = useRingdown.getState();
    if (still) useRingdown.setState({ time: Math.min(until, last + speed * elapsed) });
    return still && last + speed * elapsed < until;
  });
}
