/** A job whose result one component keeps, and which ends with it. */
import { useEffect, useLayoutEffect, useState } from "react";
import { type JobStatus, UNANSWERED } from "../state/job.ts";
import { type Crew, Job, type Work } from "./job.ts";

export interface Run<Value> extends JobStatus {
  value: Value | undefined;
  cancel: () => void;
  again: () => void;
}

interface Options {
  /** In ms: a drag of a slider starts one piece of work and not many. */
  delay?: number;
  /** The workers and the last result stay while new work is done. Otherwise no work's result is returned for another. */
  keep?: boolean;
}

/** Runs each new `work`. */
export function useJob<Api, Value>(
  crew: Crew,
  work: Work<Api, Value> | undefined,
  { delay = 0, keep = false }: Options = {},
): Run<Value> {
  const [status, report] = useState(UNANSWERED);
  const [value, show] = useState<Value>();
  const [job] = useState(
    () => new Job<Api, Value | undefined>({ ...crew, show, report, blank: undefined, once: !keep }),
  );
  const [asked, ask] = useState({ work });
  const again = (): void => {
    ask({ work });
    if (keep) return;
    show(undefined);
    report(UNANSWERED);
  };
  if (asked.work !== work) again();

  // Before the browser goes on, so that no answer to the old work slips in.
  useLayoutEffect(() => {
    if (!keep) job.close();
    job.outdate("show");
    const timer = setTimeout(() => asked.work && job.status.status === "running" && void job.run(asked.work), delay);
    return (): void => clearTimeout(timer);
  }, [job, asked, delay, keep]);
  useEffect(() => (): void => job.close(), [job]);

  const isNew = !keep && asked.work !== work;
  return { ...status, value: isNew ? undefined : value, cancel: (): void => job.cancel(), again };
}
