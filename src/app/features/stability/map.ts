/** Keeps the pseudospectrum up with the scene, the plane and the range: coarsely during a gesture, then sharper. */
import { evenly } from "../../../math/search.ts";
import type { Interval } from "../../../potential/types.ts";
import type { Window } from "../../../scene/types.ts";
import { spareCores } from "../../../worker/pool.ts";
import type { Rows, StabilityApi } from "../../../worker/stability.worker.ts";
import { shownWindow } from "../../jobs/backdrop.ts";
import { STILLNESS, follow } from "../../jobs/follow.ts";
import type { Bench } from "../../jobs/job.ts";
import { type JobStatus, UNANSWERED } from "../../state/job.ts";
import { planeOf } from "../../state/mirror.ts";
import { part } from "../../state/part.ts";
import type { Lab } from "../../state/store.ts";
import { CREW } from "./crew.ts";
import { rangeOf } from "./settings.ts";

/** The first and last points of each side lie on the window's edges. */
export interface EpsilonMap extends Pick<Rows, "logs"> {
  window: Window;
  range: Interval;
  columns: number;
  rows: number;
}

const CLOSED: JobStatus & { map: EpsilonMap | undefined } = { ...UNANSWERED, map: undefined };
export const useEpsilonMap = part("pseudospectrum", CLOSED);

/** Columns and rows of each pass. The first costs about a frame; the last has cells of three or four pixels. */
const PASSES: [number, number][] = [
  [22, 14],
  [60, 38],
  [140, 88],
];
/** In points of ω times points of the range: a task of some tens of milliseconds, and a pass of under a minute. */
const WORK = { task: 50_000, pass: 20_000_000 };
/** During a gesture the worker rests this many times as long as it worked, and at least so many ms. */
const REST = { ratio: 12, least: 130 };

function planeIn(lab: Lab): Window | undefined {
  const window = shownWindow(lab);
  return window && planeOf(window, lab.view);
}

async function work(lab: Lab, { each, show }: Bench<StabilityApi, EpsilonMap | undefined>): Promise<void> {
  const [window, range] = [planeIn(lab)!, rangeOf(lab)];
  let nodes = 0;
  for (const [columns, rows] of PASSES) {
    if (columns * rows * nodes > WORK.pass) return;
    if (nodes > 0 && lab.gesturing) await new Promise((resume) => setTimeout(resume, STILLNESS));
    const [re, im] = [evenly(window.re, columns - 1), evenly(window.im, rows - 1)];
    const batch = Math.min(rows, Math.ceil(WORK.task / (columns * nodes)));
    const batches = Array.from({ length: Math.ceil(rows / batch) }, (_, k) => im.slice(k * batch, (k + 1) * batch));
    const logs = new Float64Array(columns * rows);
    let filled = 0;
    for await (const done of each(batches.map((some) => (api) => api.rows(lab.scene, window, range, re, some)))) {
      logs.set(done.logs, filled);
      filled += done.logs.length;
      nodes = done.nodes;
    }
    show({ window, range, columns, rows, logs });
  }
}

export function followMap(): () => void {
  const stop = follow({
    ...CREW,
    workers: spareCores(),
    inputs: (lab) => [lab.potential, JSON.stringify(planeIn(lab)), ...rangeOf(lab)],
    ready: (lab) => planeIn(lab) !== undefined,
    rest: (taken) => Math.max(REST.least, REST.ratio * taken),
    work,
    show: (map) => useEpsilonMap.setState({ map }),
    report: useEpsilonMap.setState,
    blank: undefined,
  });
  return (): void => {
    stop();
    useEpsilonMap.setState(CLOSED);
  };
}
