import type { Crew } from "../../jobs/job.ts";
import { asRefusal, problemOf } from "../../ui/faults.ts";

export const CREW: Crew = {
  spawn: () => new Worker(new URL("../../../worker/stability.worker.ts", import.meta.url), { type: "module" }),
  explain: (error) => problemOf(asRefusal(error)),
};
