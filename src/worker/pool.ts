/** Workers for one piece of long work that comes in parts. They start when needed. */
import type { Remote } from "comlink";
import { type Outcome, type Thread, WorkerClient } from "./client.ts";

export type Task<Api, Value> = (api: Remote<Api>) => Promise<Value>;

/** Each worker warms up by itself, so more than this gain little. */
const MAX_WORKERS = 6;

/** Leaves a core each to the page and to the modes, where there are that many. */
export function spareCores(): number {
  return Math.max(1, Math.min(MAX_WORKERS, (navigator.hardwareConcurrency || 2) - 2));
}

export class WorkerPool<Api> {
  private readonly clients: WorkerClient<Api>[];
  private closed: boolean = false;

  constructor(spawn: () => Thread, size: number) {
    this.clients = Array.from({ length: size }, (): WorkerClient<Api> => new WorkerClient(spawn));
  }

  /**
   * Yields the results in the order of the tasks, and throws a task's error in its turn. Ends early if the pool is
   * closed. One call at a time.
   */
  async *run<Value>(tasks: Task<Api, Value>[]): AsyncGenerator<Value> {
    const started: Promise<Outcome<Value>>[] = [];
    const feed = (client: WorkerClient<Api>): void => {
      if (this.closed || started.length === tasks.length) return;
      const outcome = client.run(tasks[started.length]);
      started.push(outcome.finally((): void => feed(client)));
    };
    for (const client of this.clients) feed(client);
    // The list grows as workers come free, always before the task that freed one is seen to end.
    for (const pending of started) {
      const outcome = await pending;
      if (this.closed || outcome.status === "dropped") return;
      if (outcome.status === "failed") throw outcome.error;
      yield outcome.value;
    }
  }

  /** Drops all work and ends the workers, for good. */
  close(): void {
    this.closed = true;
    for (const client of this.clients) client.cancel();
  }
}
