/** Keeps a job's result in step with the store. */
import { isStale } from "../state/result.ts";
import { type Lab, useLab } from "../state/store.ts";
import { same } from "../ui/kept.ts";
import { type Bench, Job, type JobSpec } from "./job.ts";

/** In ms: a hand that has been still for this long has stopped. */
export const STILLNESS = 350;

export interface Following<Api, Value> extends JobSpec<Value> {
  /** When one of these changes, the result is stale and the work is done again. */
  inputs: (lab: Lab) => unknown[];
  /** A change of these, as of a chart's range, leaves the result true: the work is done again at once, on warm workers. */
  framing?: (lab: Lab) => unknown[];
  /** The work waits for this, and for the page to be visible. */
  ready: (lab: Lab) => boolean;
  /**
   * With this, the work goes on during a gesture, and after each first result rests for so many ms, given those that
   * it took. Without it, a change stops the work until the hand is still.
   */
  rest?: (taken: number) => number;
  work: (lab: Lab, bench: Bench<Api, Value>) => Promise<void>;
}

/** As `ready`, leaves the processor to the modes until they are found or refused. */
export function afterModes(lab: Lab): boolean {
  return !isStale(lab) || lab.problem !== undefined;
}

/** Returns the function that stops it. The result of one loaded scene is never shown for another. */
export function follow<Api, Value>(spec: Following<Api, Value>): () => void {
  const { inputs, framing, ready, rest, work } = spec;
  const job = new Job<Api, Value>(spec);
  const look = (lab: Lab): Record<"load" | "inputs" | "framing" | "pace", unknown[]> => ({
    load: [lab.epoch],
    inputs: inputs(lab),
    framing: framing?.(lab) ?? [],
    pace: [lab.gesturing, ready(lab)],
  });
  let seen = look(useLab.getState());
  let owed = true;
  let resting = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function start(): Promise<void> {
    const lab = useLab.getState();
    if (document.hidden || !ready(lab)) return;
    [owed, resting] = [false, rest !== undefined];
    const begun = performance.now();
    await job.run((bench) => work(lab, bench));
    if (rest) setTimeout(wake, rest(performance.now() - begun));
  }

  function wake(): void {
    resting = false;
    schedule();
  }

  function schedule(): void {
    clearTimeout(timer);
    const { gesturing } = useLab.getState();
    if (!owed || (gesturing && resting)) return;
    timer = setTimeout(() => void start(), gesturing && !rest && job.status.stale ? STILLNESS : 0);
  }

  const stop = useLab.subscribe(() => {
    const before = seen;
    const now = (seen = look(useLab.getState()));
    const changed = (key: keyof typeof now): boolean => !same(now[key], before[key]);
    const stale = changed("load") || changed("inputs");
    if (stale || changed("framing")) {
      owed = true;
      if (rest) job.outdate(changed("load") ? "ignore" : "show", stale);
      else job.outdate(stale ? "stop" : "ignore", stale);
      if (changed("load")) spec.show(spec.blank);
    } else if (!changed("pace")) return;
    schedule();
  });
  document.addEventListener("visibilitychange", schedule);
  job.outdate("stop");
  schedule();
  return (): void => {
    stop();
    document.removeEventListener("visibilitychange", schedule);
    owed = false;
    clearTimeout(timer);
    job.close();
  };
}
