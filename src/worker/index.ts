import { WorkerClient } from "./client.ts";
import type { BackdropApi, ModesApi } from "./spectrum.worker.ts";

export type ModesClient = WorkerClient<ModesApi>;
export type BackdropClient = WorkerClient<BackdropApi>;

/** In ms. The backdrop keeps no caches, so a restart costs it little. */
const BACKDROP_PATIENCE = 400;

export function modesClient(): ModesClient {
  return new WorkerClient(
    (): Worker => new Worker(new URL("./spectrum.worker.ts", import.meta.url), { type: "module", name: "modes" }),
  );
}

export function backdropClient(): BackdropClient {
  return new WorkerClient(
    (): Worker => new Worker(new URL("./spectrum.worker.ts", import.meta.url), { type: "module", name: "backdrop" }),
    { patience: BACKDROP_PATIENCE },
  );
}
