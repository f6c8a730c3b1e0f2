/** `view.sweep` → a pool of workers → `run` in the store. */
import { type Segment, joinSegments } from "../../../spectrum/tracking/sweep.ts";
import { type Task, spareCores } from "../../../worker/pool.ts";
import type { SweepApi } from "../../../worker/sweep.worker.ts";
import { type SweepRun, showing } from "../../state/migration.ts";
import { useLab } from "../../state/store.ts";
import type { SweepSettings } from "../../state/view.ts";
import { asRefusal } from "../../ui/faults.ts";
import { parameterAt } from "../../state/sweep/parameters.ts";
import { type Bench, Job } from "../../jobs/job.ts";
import { trackIds } from "./colours.ts";

/** Enough for tracks to be seen growing. Each segment starts cold, so more would cost time. */
const SEGMENTS = 25;
const RANGE_FIELDS: Record<string, string | undefined> = { from: "From", to: "To", steps: "Steps" };

let job: Job<SweepApi, Partial<SweepRun>> | undefined;

// A mode that returns must have its colour before it is drawn, whichever tab is open.
useLab.subscribe((lab) => void trackIds(lab));

function spawn(): Worker {
  return new Worker(new URL("../../../worker/sweep.worker.ts", import.meta.url), { type: "module" });
}

function explain(error: unknown, { options, name }: SweepRun): string {
  const { path, reason } = asRefusal(error);
  const field = RANGE_FIELDS[path] ?? (path === options.param ? name : path);
  return field ? `${field}: ${reason}` : reason;
}

async function compute(
  { scene, options, settings }: SweepRun,
  { call, each, show }: Bench<SweepApi, Partial<SweepRun>>,
): Promise<void> {
  const posed = settings.window ? { ...scene, window: settings.window } : scene;
  const plan = await call((api) => api.planSweep(posed, options));
  // The axes must hold the tracks, and hold still while the sweep plays.
  if (!posed.window && useLab.getState().scene === scene) useLab.getState().edit(plan.scene);
  if (!settings.window) update({}, { window: plan.scene.window });
  const count = Math.min(SEGMENTS, options.steps);
  const edge = (part: number): number => Math.round((part * options.steps) / count);
  const tasks = Array.from(
    { length: count },
    (_, part): Task<SweepApi, Segment> =>
      (api) =>
        api.sweepSegment(plan, edge(part), edge(part + 1)),
  );
  const segments: Segment[] = [];
  for await (const segment of each(tasks)) {
    const parts = segments.push(segment);
    show({ sweep: joinSegments(plan, segments), stepsDone: edge(parts) });
  }
  const sweep = await call((api) => api.withReturns(plan, joinSegments(plan, segments)));
  show({ sweep, status: "done", earlier: undefined });
}

/** Changes the run, if it is still running; `learnt` is what its link must carry besides. */
function update(patch: Partial<SweepRun>, learnt?: Partial<SweepSettings>): void {
  const { run, view } = useLab.getState();
  // Other settings in the view are a sweep about to start.
  if (run?.status !== "running" || run.settings !== view.sweep) return;
  const next = { ...run, ...patch };
  const { earlier, ...setback } = next;
  if (earlier && !next.sweep && next.status !== "running") useLab.setState(showing({ ...earlier, setback }, view));
  else useLab.setState(learnt ? showing({ ...next, settings: { ...run.settings, ...learnt } }, view) : { run: next });
}

/** Keeps the tracks so far, or without any the sweep before. */
export function cancelSweep(): void {
  job?.close();
  update({ status: "cancelled" }, { cancelledAt: useLab.getState().run?.stepsDone });
}

/** Leaves a sweep that stopped early for the one that it replaced. */
export function showEarlier(): void {
  const { run, view } = useLab.getState();
  if (run?.earlier && run.status !== "running") useLab.setState(showing(run.earlier, view));
}

/** A finished sweep comes before one that stopped early. */
function worthKeeping(run: SweepRun | undefined): SweepRun | undefined {
  if (run?.earlier?.status === "done" || !run?.sweep) return run?.earlier;
  const kept = { ...run, earlier: undefined, setback: undefined };
  if (run.status !== "running") return kept;
  return { ...kept, status: "cancelled", settings: { ...run.settings, cancelledAt: run.stepsDone } };
}

/** Starts the sweep that the view asks for, in place of any other. */
export function runWanted(): void {
  const { scene, view, run: last } = useLab.getState();
  const settings = view.sweep;
  if (settings && settings === last?.settings) return;
  job?.close();
  if (!settings) {
    useLab.setState({ run: undefined });
    return;
  }
  const { window: _window, cancelledAt, ...options } = settings;
  const { name = options.param, whole = false } = parameterAt(scene, options.param) ?? {};
  const asked = { settings, options, name, whole, scene, earlier: worthKeeping(last) };
  if (cancelledAt !== undefined) {
    useLab.setState({ run: { ...asked, status: "cancelled", stepsDone: cancelledAt } });
    return;
  }
  const run: SweepRun = { ...asked, status: "running", stepsDone: 0 };
  job = new Job({
    spawn,
    workers: spareCores(),
    once: true,
    explain: (error) => explain(error, run),
    show: update,
    report: ({ status, problem }) => status === "failed" && update({ status, problem }),
    blank: {},
  });
  useLab.setState({ run });
  void job.run((bench) => compute(run, bench));
}
