/** Starts the solver's script, which serves the modes or the backdrop according to its name. */
export function modesWorker(): Worker {
  return new Worker(new URL("./spectrum.worker.ts", import.meta.url), { type: "module", name: "modes" });
}

export function backdropWorker(): Worker {
  return new Worker(new URL("./spectrum.worker.ts", import.meta.url), { type: "module", name: "backdrop" });
}
