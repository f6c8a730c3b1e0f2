/** `view.sweep` → a pool of workers → `run` in the store. */
import type { Remote } from "comlink";
import { InputError } from "../../scene/errors.ts";
import { type Segment, type SweepPlan, joinSegments } from "../../spectrum/tracking/sweep.ts";
import { type Task, WorkerPool, spareCores } from "../../worker/pool.ts";
import type { SweepApi } from "../../worker/sweep.worker.ts";
import type { SweepRun } from "../store/migration.ts";
import { useLab } from "../store/store.ts";
import { parameterAt } from "./parameters.ts";

/** Enough for tracks to be seen growing. Each segment starts cold, so more would cost time. */
const SEGMENTS = 25;
const RANGE_FIELDS: Record<string, string | undefined> = { from: "From", to: "To", steps: "Steps" };

let pool: WorkerPool<SweepApi> | undefined;

function spawn(): Worker {
  return new Worker(new URL("../../worker/sweep.worker.ts", import.meta.url), { type: "module" });
}

function explain(error: unknown, { options, name }: SweepRun): string {
  if (!(error instanceof InputError)) return error instanceof Error ? error.message : String(error);
  const field = RANGE_FIELDS[error.path] ?? (error.path === options.param ? name : error.path);
  const reason = error.reason.replace(`${options.param} = `, (): string => `${name} = `);
  return field ? `${field}: ${reason}` : reason;
}

async function compute(workers: WorkerPool<SweepApi>, { scene, options }: SweepRun): Promise<void> {
  for await (const plan of workers.run([
    (api: Remote<SweepApi>): Promise<SweepPlan> => api.planSweep(scene, options),
  ])) {
    // The axes must hold the tracks, and hold still while the sweep plays.
    if (!scene.window && useLab.getState().scene === scene) useLab.getState().edit(plan.scene);
    const count = Math.min(SEGMENTS, options.steps);
    const edge = (part: number): number => Math.round((part * options.steps) / count);
    const tasks = Array.from(
      { length: count },
      (_: unknown, part: number): Task<SweepApi, Segment> =>
        (api: Remote<SweepApi>): Promise<Segment> =>
          api.sweepSegment(plan, edge(part), edge(part + 1)),
    );
    const segments: Segment[] = [];
    for await (const segment of workers.run(tasks)) {
      const parts = segments.push(segment);
      const status = parts === count ? "done" : "running";
      update({ sweep: joinSegments(plan, segments), stepsDone: edge(parts), status });
    }
  }
}

function update(patch: Partial<SweepRun>): void {
  const { run } = useLab.getState();
  if (run?.status === "running") useLab.setState({ run: { ...run, ...patch } });
}

/** Keeps the tracks so far. */
export function cancelSweep(): void {
  pool?.close();
  update({ status: "cancelled" });
}

/** Starts the sweep that the view asks for, in place of any other. */
export async function runWanted(): Promise<void> {
  const { scene, view, run: earlier } = useLab.getState();
  const options = view.sweep;
  if (options && options === earlier?.options) return;
  pool?.close();
  if (!options) {
    useLab.setState({ run: undefined });
    return;
  }
  const { name = options.param, whole = false } = parameterAt(scene, options.param) ?? {};
  const run: SweepRun = { options, name, whole, scene, status: "running", stepsDone: 0 };
  const workers = (pool = new WorkerPool<SweepApi>(spawn, spareCores()));
  useLab.setState({ run });
  try {
    await compute(workers, run);
  } catch (error) {
    update({ status: "failed", problem: explain(error, run) });
  } finally {
    workers.close();
  }
}
