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
  /** In ms: a stream that has sent nothing for this long has stopped, and its last job waits no longer than any other. */
  pause: number;
}

/** A restart loses caches and compiled code, so it pays only for work that a person would notice. */
const DEFAULT_TIMING: Timing = { patience: 1000, silence: 2000, pause: 400 };
/** A job that has killed this many workers is itself the cause. */
const MAX_DEATHS = 3;
/** In units of `patience`: what a job is allowed at first when the next one only carries it further. */
const STREAM_PATIENCE = 3;

interface Job<Api> {
  start: (api: Remote<Api>) => Promise<() => void>;
  settle: (outcome: Outcome<never>) => void;
  deaths: number;
  streaming: boolean;
  asked: number;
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
  /** When the worker began the running job. */
  private begun: number | undefined;
  /** In ms: the patience within a stream. It grows with the jobs' length, so that some of them always finish. */
  private allowance: number;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(spawn: () => Thread, timing: Partial<Timing> = {}) {
    carryInputErrors();
    this.spawn = spawn;
    this.timing = { ...DEFAULT_TIMING, ...timing };
    this.allowance = STREAM_PATIENCE * this.timing.patience;
  }

  get busy(): boolean {
    return this.running !== undefined;
  }

  /** Always resolves. `work` runs again if its worker dies. A `streaming` job is one of many, as in a drag. */
  run<Value>(work: (api: Remote<Api>) => Promise<Value>, streaming: boolean = false): Promise<Outcome<Value>> {
    return new Promise((settle: (outcome: Outcome<Value>) => void): void => {
      const start = async (api: Remote<Api>): Promise<() => void> => {
        const value = await work(api);
        return (): void => settle({ status: "done", value });
      };
      this.waiting?.settle({ status: "dropped" });
      this.waiting = { start, settle, deaths: 0, streaming, asked: performance.now() };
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
    if (this.begun !== undefined) {
      const { streaming, asked } = this.waiting;
      const { patience, pause } = this.timing;
      const usual = Math.max(this.begun + patience, streaming ? asked + pause : 0);
      const inStream = streaming ? this.begun + this.allowance : Infinity;
      const left = Math.min(usual, inStream) - performance.now();
      clearTimeout(this.timer);
      if (left > 0) this.timer = setTimeout((): void => this.advance(), left);
      else {
        if (inStream <= usual) this.allowance *= 2;
        this.terminate()?.settle({ status: "dropped" });
      }
    }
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
    const taken = this.begun === undefined ? 0 : performance.now() - this.begun;
    this.allowance = STREAM_PATIENCE * Math.max(this.timing.patience, taken);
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
    this.begun = performance.now();
    this.advance();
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
      const error = new Error(
        link.loaded
          ? "The solver stopped, and stopped again each time it was restarted."
          : "The solver could not be started. Check the connection, or reload the page.",
      );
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
    this.begun = undefined;
  }
}
