/** `view.plane` → a pool of workers → the map in the store: every eighth cell first, and the lines and points last. */
import { surveyEdges } from "../../../../spectrum/tracking/map/borders.ts";
import { type Sounding, placesOf } from "../../../../spectrum/tracking/map/cells.ts";
import { BANDS, type Search } from "../../../../spectrum/tracking/map/exceptional.ts";
import { SHARES, assembleMap, gridOf } from "../../../../spectrum/tracking/map/map.ts";
import type { MapPlan, Place } from "../../../../spectrum/tracking/map/plan.ts";
import type { MapApi } from "../../../../worker/map.worker.ts";
import { type Task, spareCores } from "../../../../worker/pool.ts";
import { type Bench, Job } from "../../../jobs/job.ts";
import { useLab } from "../../../state/store.ts";
import { type PlaneAxes, type PlaneRun, planeSettings, pointIn, usePlane } from "../../../state/sweep/plane.ts";
import { asRefusal } from "../../../ui/faults.ts";

export const STRIDES = [8, 4, 2, 1];
export const AXIS_NAMES = { x: "Across", y: "Up" } as const;
/** Each task starts cold, so it has at least so many cells or edges; a large map has about so many tasks. */
const CHUNK = { least: 24, tasks: 150 };
/** In ms, between two pictures. Each costs the page a few frames. */
const PACE = 400;

type Patch = Partial<PlaneRun>;

let job: Job<MapApi, Patch> | undefined;
/** The loaded scene that the run was last seen to suit. */
let epochSeen: number | undefined;

function chunks<Item>(items: Item[]): Item[][] {
  const size = Math.max(CHUNK.least, Math.ceil(items.length / CHUNK.tasks));
  return Array.from({ length: Math.ceil(items.length / size) }, (_, k) => items.slice(k * size, (k + 1) * size));
}

function coarseFirst(plan: MapPlan): Place[] {
  return STRIDES.flatMap((stride, pass) =>
    placesOf(plan, stride).filter((place) => pass === 0 || place.some((at) => at % (2 * stride) !== 0)),
  );
}

async function compute({ scene, axes }: PlaneRun, { call, each, show }: Bench<MapApi, Patch>): Promise<void> {
  const plan = await call((api) => api.planMap({ ...scene, window: axes.window ?? scene.window }, axes));
  show({ bare: await call((api) => api.bareFundamental(plan)) });
  const tasksOf = <Item, Answer>(items: Item[], task: (item: Item) => Task<MapApi, Answer>): Task<MapApi, Answer>[] =>
    items.map(task);

  const places = coarseFirst(plan);
  const soundings: Sounding[] = [];
  let due = 0;
  for await (const found of each(tasksOf(chunks(places), (part) => (api) => api.sound(plan, part)))) {
    const done = soundings.push(...found) / places.length;
    if (performance.now() < due && done < 1) continue;
    show({ soundings: [...soundings], progress: SHARES.cells * done });
    due = performance.now() + PACE;
  }

  const grid = gridOf(plan, soundings);
  const { crossings, unclear } = surveyEdges(plan, grid);
  let progress = SHARES.cells;
  const parts = chunks(unclear);
  for await (const found of each(tasksOf(parts, (edges) => (api) => api.probeEdges(plan, edges)))) {
    crossings.push(...found);
    show({ progress: (progress += SHARES.borders / parts.length) });
  }

  const searches: Search[] = [];
  const showMap = (): void =>
    show({
      map: assembleMap(plan, grid, crossings, searches),
      progress: 1 - SHARES.search * (1 - searches.length / BANDS),
      status: searches.length === BANDS ? "done" : "running",
    });
  showMap();
  const rows = Array.from({ length: BANDS }, (_, row) => row);
  for await (const search of each(tasksOf(rows, (row) => (api) => api.searchBand(plan, row)))) {
    searches.push(search);
    showMap();
  }
}

function update(patch: Patch): void {
  const { run } = usePlane.getState();
  if (run?.status === "running") usePlane.setState({ run: { ...run, ...patch } });
}

function explain(error: unknown): string {
  const { path, reason, message } = asRefusal(error);
  return path === "x" || path === "y" ? `${AXIS_NAMES[path]}: ${reason}` : message;
}

/** Keeps the cells so far. */
export function cancelMap(): void {
  job?.close();
  update({ status: "cancelled" });
}

export function startMap(axes: PlaneAxes): void {
  job?.close();
  const { scene, epoch } = useLab.getState();
  epochSeen = epoch;
  // Its own object, by which the units along the axes are remembered.
  const run: PlaneRun = { axes: { ...axes }, scene, status: "running", progress: 0, soundings: [] };
  job = new Job({
    spawn: () => new Worker(new URL("../../../../worker/map.worker.ts", import.meta.url), { type: "module" }),
    workers: spareCores(),
    once: true,
    explain,
    show: update,
    report: ({ status, problem }) => status === "failed" && update({ status, problem }),
    blank: {},
  });
  usePlane.setState({ run });
  void job.run((bench) => compute(run, bench));
}

/** Starts the map that the view asks for. One that a newly loaded scene lies on is kept, as between a lesson's steps. */
export function mapWanted(): void {
  const lab = useLab.getState();
  const [{ axes }, { run }] = [planeSettings(lab), usePlane.getState()];
  if (!axes) return;
  const isAsked = run && JSON.stringify(run.axes) === JSON.stringify(axes);
  if (isAsked && (epochSeen === lab.epoch || (axes.window && pointIn(run, lab.scene)))) epochSeen = lab.epoch;
  else startMap(axes);
}

// A map goes on behind another tab, but not once nothing asks for it.
useLab.subscribe((lab) => {
  if (!usePlane.getState().run || planeSettings(lab).axes) return;
  job?.close();
  usePlane.setState({ run: undefined });
});
