/** Scheduling for one Comlink worker: one job runs, and only the newest waits. */
import { wrap, type Endpoint, type Remote } from "comlink";
import { carryInputErrors, type Alive } from "./serve.ts";

export type Outcome<Value> =
  | { status: "done"; value: Value }
  | { status: "failed"; error: Error }
  /** Superseded or cancelled. */
  | { status: "dropped" };

/** The part of `Worker` that is used. It reports a crash by an `error` event. */
export interface Thread extends Endpoint {
  terminate: () => void;
}

export interface Timing {
  /** In ms: how long a job may run and still be waited for once a newer one has come. */
  patience: number;
  /** In ms: an idle worker that takes longer to answer has died without a word. */
  silence: number;
}

/** A restart loses caches and compiled code, so it pays only for work that a person would notice. */
const DEFAULT_TIMING: Timing = { patience: 1000, silence: 2000 };
/** A job that has killed this many workers is itself the cause. */
const MAX_DEATHS = 3;

interface Job<Api> {
  start: (api: Remote<Api>) => Promise<() => void>;
  settle: (outcome: Outcome<never>) => void;
  deaths: number;
}

interface Link<Api> {
  thread: Thread;
  api: Remote<Api>;
  alive: Remote<Alive>;
  /** Until its first answer a worker may still be downloading, which takes any time. */
  loaded: boolean;
}

export class WorkerClient<Api> {
  private readonly spawn: () => Thread;
  private readonly timing: Timing;
  private link: Link<Api> | undefined;
  private running: Job<Api> | undefined;
  private waiting: Job<Api> | undefined;
  private overdue: boolean = false;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(spawn: () => Thread, timing: Partial<Timing> = {}) {
    carryInputErrors();
    this.spawn = spawn;
    this.timing = { ...DEFAULT_TIMING, ...timing };
  }

  /** Always resolves. `work` runs again if its worker dies. */
  run<Value>(work: (api: Remote<Api>) => Promise<Value>): Promise<Outcome<Value>> {
    return new Promise((settle: (outcome: Outcome<Value>) => void): void => {
      const start = async (api: Remote<Api>): Promise<() => void> => {
        const value = await work(api);
        return (): void => settle({ status: "done", value });
      };
      this.waiting?.settle({ status: "dropped" });
      this.waiting = { start, settle, deaths: 0 };
      this.advance();
    });
  }

  /** Drops all work and ends the worker. A later `run` starts another. */
  cancel(): void {
    this.waiting?.settle({ status: "dropped" });
    this.waiting = undefined;
    this.terminate()?.settle({ status: "dropped" });
  }

  private advance(): void {
    if (!this.waiting) return;
    if (this.running && this.overdue) this.terminate()?.settle({ status: "dropped" });
    if (this.running) return;
    const job = this.waiting;
    this.waiting = undefined;
    void this.execute(job);
  }

  private async execute(job: Job<Api>): Promise<void> {
    this.running = job;
    let report: () => void;
    try {
      const link = (this.link ??= this.connect());
      void this.watch(link, job);
      report = await job.start(link.api);
    } catch (thrown: unknown) {
      const error = thrown instanceof Error ? thrown : new Error(String(thrown));
      report = (): void => job.settle({ status: "failed", error });
    }
    if (this.running !== job) return;
    this.release();
    this.advance();
    report();
  }

  /** The ping travels just ahead of the job, so its answer says that the job has begun. */
  private async watch(link: Link<Api>, job: Job<Api>): Promise<void> {
    if (link.loaded) this.timer = setTimeout((): void => this.revive(link), this.timing.silence);
    await link.alive.ping();
    link.loaded = true;
    if (this.link !== link || this.running !== job) return;
    clearTimeout(this.timer);
    this.timer = setTimeout((): void => {
      this.overdue = true;
      this.advance();
    }, this.timing.patience);
  }

  private connect(): Link<Api> {
    const thread = this.spawn();
    const link = { thread, api: wrap<Api>(thread), alive: wrap<Alive>(thread), loaded: false };
    thread.addEventListener("error", (): void => this.revive(link));
    return link;
  }

  private revive(link: Link<Api>): void {
    if (this.link !== link) return;
    const job = this.terminate();
    if (job && this.waiting) job.settle({ status: "dropped" });
    else if (job && job.deaths + 1 < MAX_DEATHS) this.waiting = { ...job, deaths: job.deaths + 1 };
    else {
      const error = new Error("The solver stopped, and stopped again each time it was restarted.");
      job?.settle({ status: "failed", error });
    }
    this.advance();
  }

  /** Returns the job that was cut short. */
  private terminate(): Job<Api> | undefined {
    const job = this.running;
    this.link?.thread.terminate();
    this.link = undefined;
    this.release();
    return job;
  }

  private release(): void {
    clearTimeout(this.timer);
    this.running = undefined;
    this.overdue = false;
  }
}
