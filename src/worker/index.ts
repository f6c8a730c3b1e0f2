import type { BackdropApi } from "./backdrop.worker.ts";
import { WorkerClient } from "./client.ts";
import type { ModesApi } from "./modes.worker.ts";

export type ModesClient = WorkerClient<ModesApi>;
export type BackdropClient = WorkerClient<BackdropApi>;

/** In ms. The backdrop keeps no caches, so a restart costs it little. */
const BACKDROP_PATIENCE = 400;

export function modesClient(): ModesClient {
  return new WorkerClient((): Worker => new Worker(new URL("./modes.worker.ts", import.meta.url), { type: "module" }));
}

export function backdropClient(): BackdropClient {
  return new WorkerClient(
    (): Worker => new Worker(new URL("./backdrop.worker.ts", import.meta.url), { type: "module" }),
    { patience: BACKDROP_PATIENCE },
  );
}
