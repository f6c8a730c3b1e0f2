/** Workers for long work that comes in parts. They start when needed. */
import type { Remote } from "comlink";
import { type Outcome, type Thread, type Timing, WorkerClient } from "./client.ts";

export type Task<Api, Value> = (api: Remote<Api>) => Promise<Value>;

/** Each worker warms up by itself, so more than this gain little. */
const MAX_WORKERS = 6;

/** Leaves a core each to the page and to the modes, where there are that many. */
export function spareCores(): number {
  return Math.max(1, Math.min(MAX_WORKERS, (navigator.hardwareConcurrency || 2) - 2));
}

export class WorkerPool<Api> {
  private readonly clients: WorkerClient<Api>[];

  constructor(spawn: () => Thread, size: number, timing?: Partial<Timing>) {
    this.clients = Array.from({ length: size }, () => new WorkerClient<Api>(spawn, timing));
  }

  /** Yields the outcomes in the order of the tasks. Once `signal` aborts, no further task is begun. */
  async *run<Value>(tasks: Task<Api, Value>[], signal: AbortSignal): AsyncGenerator<Outcome<Value>> {
    const started: Promise<Outcome<Value>>[] = [];
    const feed = (client: WorkerClient<Api>): void => {
      if (signal.aborted || started.length === tasks.length) return;
      started.push(client.run(tasks[started.length]).finally(() => feed(client)));
    };
    for (const client of this.clients) feed(client);
    // The list grows as workers come free, always before the task that freed one is seen to end.
    for (const pending of started) yield await pending;
  }

  /** Drops all work. Workers that were idle keep their caches, unless they are to end too. */
  stop(idleToo: boolean): void {
    for (const client of this.clients) if (idleToo || client.busy) client.cancel();
  }
}
