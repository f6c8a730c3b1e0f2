/** Long work on a worker of its own, which ends with the component or the inputs that asked for it. */
import type { Remote } from "comlink";
import { useEffect, useState } from "react";
import { WorkerClient } from "../../worker/client.ts";
import type { MethodsApi } from "../../worker/methods.worker.ts";
import { problemOf } from "../ui/faults.ts";

export type Methods = Remote<MethodsApi>;

/** Calls `report` with all that it knows so far. */
export type Job<State> = (methods: Methods, report: (state: State) => void) => Promise<void>;

export interface Run<State> {
  status: "running" | "done" | "cancelled" | "failed";
  state?: State;
  problem?: string;
}

export function methodsClient(): WorkerClient<MethodsApi> {
  return new WorkerClient(
    (): Worker => new Worker(new URL("../../worker/methods.worker.ts", import.meta.url), { type: "module" }),
  );
}

/** Runs each new `job`, after `delay` ms. What one job reported is never returned for another. */
export function useJob<State>(
  job: Job<State> | undefined,
  delay: number = 0,
): Run<State> & { cancel: () => void; again: () => void } {
  const [attempt, setAttempt] = useState(0);
  const [latest, setLatest] = useState<Run<State> & { job: Job<State>; attempt: number }>();
  const run: Run<State> = latest && latest.job === job && latest.attempt === attempt ? latest : { status: "running" };
  const cancelled = run.status === "cancelled";

  useEffect(() => {
    if (!job || cancelled) return undefined;
    const client = methodsClient();
    let state: State | undefined;
    let running = true;
    const report = (next: State): void => {
      state = next;
      if (running) setLatest({ job, attempt, status: "running", state });
    };
    const start = async (): Promise<void> => {
      const outcome = await client.run((methods: Methods): Promise<void> => job(methods, report));
      if (!running || outcome.status === "dropped") return;
      running = false;
      client.cancel();
      const problem = outcome.status === "failed" ? problemOf(outcome.error) : undefined;
      setLatest({ job, attempt, status: outcome.status, state, problem });
    };
    const timer = setTimeout((): void => void start(), delay);
    return (): void => {
      running = false;
      clearTimeout(timer);
      client.cancel();
    };
  }, [job, attempt, cancelled, delay]);

  return {
    ...run,
    cancel: (): void => job && setLatest({ job, attempt, status: "cancelled", state: run.state }),
    again: (): void => setAttempt(attempt + 1),
  };
}
