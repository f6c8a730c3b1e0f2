/** The one way to get results from workers. follow.ts ties a job to the store, and useJob.ts to a component. */
import { proxy } from "comlink";
import { InputError } from "../../scene/errors.ts";
import type { Thread, Timing } from "../../worker/client.ts";
import { type Task, WorkerPool } from "../../worker/pool.ts";
import { type JobStatus, UNANSWERED } from "../state/job.ts";
import { problemOf } from "../ui/faults.ts";
import { Lag } from "./status.ts";

/** Work that is no longer wanted stops at an `await` of `call` or `each`, which never returns. It need not check. */
export interface Bench<Api, Value> {
  /** Throws what the task throws. */
  call: <Answer>(task: Task<Api, Answer>) => Promise<Answer>;
  /** Shares the tasks among the workers, and yields their answers in order. One at a time. */
  each: <Answer>(tasks: Task<Api, Answer>[]) => AsyncGenerator<Answer>;
  /** Puts a result on show. Call it again with each fuller or finer one. */
  show: (value: Value) => void;
  /** May be passed to a worker. */
  progress: (fraction: number) => void;
  /** Aborts once the work is over or overtaken. */
  signal: AbortSignal;
}

export type Work<Api, Value> = (bench: Bench<Api, Value>) => Promise<void>;

export interface Crew {
  spawn: () => Thread;
  /** How many workers `each` may use. */
  workers?: number;
  timing?: Partial<Timing>;
  /** Words a failure. */
  explain?: (error: unknown) => string;
}

export interface JobSpec<Value> extends Crew {
  show: (value: Value) => void;
  report: (status: JobStatus) => void;
  /** Shown in place of an older result, if work fails before it has shown its own. */
  blank: Value;
  /** The workers end with each piece of work, and their caches with them. */
  once?: boolean;
}

/** What becomes of the call in hand: its answer is shown as stale, it is ignored, or its worker is ended. */
export type Overtaken = "show" | "ignore" | "stop";

export class Job<Api, Value> {
  status: JobStatus = UNANSWERED;
  private readonly spec: JobSpec<Value>;
  private readonly pool: WorkerPool<Api>;
  private readonly lag: Lag = new Lag((lags) => this.set({ lags }));
  private wanted: AbortController | undefined;
  /** Counts the pieces of work; none before `heard` may show anything. */
  private turns: number = 0;
  private heard: number = 0;

  constructor(spec: JobSpec<Value>) {
    this.spec = spec;
    this.pool = new WorkerPool(spec.spawn, spec.workers ?? 1, spec.timing);
  }

  /** Says that new work will come. Unless `stale`, what is on show stays true meanwhile. */
  outdate(overtaken: Overtaken, stale: boolean = true): void {
    this.overtake(overtaken);
    this.lag.asked();
    this.set({ status: "running", stale: stale || this.status.stale, progress: undefined });
  }

  /** Call it on a new job, or after `outdate`. Resolves when the work first shows a result, or stops without one. */
  run(work: Work<Api, Value>): Promise<void> {
    const { spec, pool } = this;
    const { signal } = (this.wanted = new AbortController());
    const turn = ++this.turns;
    const isHeard = (): boolean => turn >= this.heard;
    let shown = false;
    return new Promise((answered) => {
      async function* each<Answer>(tasks: Task<Api, Answer>[]): AsyncGenerator<Answer> {
        let left = tasks.length;
        for await (const outcome of pool.run(tasks, signal)) {
          if (outcome.status === "dropped" || !isHeard()) break;
          if (outcome.status === "failed") throw outcome.error;
          left--;
          yield outcome.value;
        }
        if (left > 0 || !isHeard()) await new Promise(() => answered());
      }
      const call = async <Answer>(task: Task<Api, Answer>): Promise<Answer> => (await each([task]).next()).value;
      const show = (value: Value): void => {
        if (!isHeard()) return;
        [this.heard, shown] = [turn, true];
        answered();
        spec.show(value);
        this.set({ stale: signal.aborted && this.status.stale, problem: undefined, crashed: false });
        this.lag.answered(!signal.aborted);
      };
      const progress = proxy((fraction: number): void => {
        if (!signal.aborted) this.set({ progress: fraction, problem: undefined, crashed: false });
      });
      const fail = (error: unknown): void => {
        if (signal.aborted) return;
        if (!shown) spec.show(spec.blank);
        const problem = (spec.explain ?? problemOf)(error);
        this.end({ status: "failed", stale: false, lags: false, problem, crashed: !(error instanceof InputError) });
      };
      void work({ call, each, show, progress, signal })
        .then(() => signal.aborted || this.end({ status: "done" }), fail)
        .finally(answered);
    });
  }

  /** Stops the work, and keeps what it has shown. */
  cancel(): void {
    if (this.status.status === "running") this.end({ status: "cancelled" });
  }

  /** Ends the workers without a word, and leaves the job as new. */
  close(): void {
    this.overtake("ignore");
    this.pool.stop(true);
    this.lag.rest();
    this.status = UNANSWERED;
  }

  private overtake(overtaken: Overtaken): void {
    this.wanted?.abort();
    if (overtaken !== "show") this.heard = this.turns + 1;
    if (overtaken === "stop") this.pool.stop(this.spec.once ?? false);
  }

  private end(patch: Partial<JobStatus>): void {
    this.overtake("stop");
    this.lag.rest();
    this.set({ ...patch, progress: undefined });
  }

  private set(patch: Partial<JobStatus>): void {
    this.spec.report((this.status = { ...this.status, ...patch }));
  }
}
