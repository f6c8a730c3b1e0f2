/** Modes and range → stability worker → the worst δV for one mode, and then every condition number. */
import type { Worst } from "../../../observables/stability/condition.ts";
import type { Interval } from "../../../potential/types.ts";
import type { Mode } from "../../../spectrum/types.ts";
import type { StabilityApi } from "../../../worker/stability.worker.ts";
import { follow } from "../../jobs/follow.ts";
import type { Bench } from "../../jobs/job.ts";
import { type JobStatus, UNANSWERED } from "../../state/job.ts";
import { part } from "../../state/part.ts";
import { modeWithId, solved } from "../../state/result.ts";
import type { Lab, Result } from "../../state/store.ts";
import { CREW } from "./crew.ts";
import { rangeOf, sizeOf } from "./settings.ts";

export interface Target {
  id: number;
  mode: Mode;
  size: number;
  /** Or why there is none. */
  worst: Worst | string;
}

export interface Conditions {
  result: Result;
  range: Interval;
  /** Of the first modes of the result; more come in. */
  numbers: number[];
  target: Target | undefined;
}

const CLOSED: JobStatus & { run: Conditions | undefined } = { ...UNANSWERED, run: undefined };
export const useConditions = part("conditions", CLOSED);

/** The least damped modes that are listed, and how many of them make one task. */
export const MOST_LISTED = 200;
const BATCH = 8;

/** The selected mode, or else the least damped. */
export function targetId({ result, selectedMode }: Lab): number | undefined {
  return modeWithId(result, selectedMode) ? selectedMode : result?.ids[0];
}

async function work(lab: Lab, { call, show }: Bench<StabilityApi, Conditions | undefined>): Promise<void> {
  const [result, range, id, size] = [solved(lab)!, rangeOf(lab), targetId(lab), sizeOf(lab)];
  const { scene, spectrum } = result;
  const { run: before } = useConditions.getState();
  let numbers = before?.result === result && String(before.range) === String(range) ? before.numbers : [];
  const mode = modeWithId(result, id);
  const target = mode && {
    id: id!,
    mode,
    size,
    worst: await call<Worst | string>((api) => api.worst(scene, mode, range, size)),
  };
  const modes = spectrum.modes.slice(0, MOST_LISTED);
  do {
    const next = modes.slice(numbers.length, numbers.length + BATCH);
    numbers = [...numbers, ...(await call((api) => api.conditions(scene, next, range)))];
    show({ result, range, numbers, target });
  } while (numbers.length < modes.length);
}

export function followConditions(): () => void {
  const stop = follow({
    ...CREW,
    inputs: (lab) => [lab.scene, solved(lab), ...rangeOf(lab)],
    framing: (lab) => [targetId(lab), sizeOf(lab)],
    ready: (lab) => solved(lab) !== undefined,
    work,
    show: (run) => useConditions.setState({ run }),
    report: useConditions.setState,
    blank: undefined,
  });
  return (): void => {
    stop();
    useConditions.setState(CLOSED);
  };
}
