/** Keeps the map and the uncut spectrum up with the scene: coarsely during a gesture, then sharper. */
import { InputError } from "../../scene/errors.ts";
import type { Scene, Window } from "../../scene/types.ts";
import type { Interval } from "../../potential/types.ts";
import type { DeterminantMap } from "../../spectrum/types.ts";
import { planeOf } from "../state/mirror.ts";
import { useLab, type Lab } from "../state/store.ts";
import { mapsDeterminant } from "../state/view.ts";
import { reportFault } from "../ui/faults.ts";
import { HAS_SPARE_CORE } from "../ui/frames.ts";
import type { BackdropApi } from "../../worker/spectrum.worker.ts";
import { hasComparison } from "../../scene/layers.ts";
import { useSolverStatus } from "./status.ts";
import { STILLNESS, follow } from "./follow.ts";
import type { Bench } from "./job.ts";

/** Columns and rows of each pass. The first costs about a frame; the last has cells of two or three pixels. */
const PASSES: [number, number][] = [
  [54, 34],
  [120, 76],
  [240, 150],
];
/** In ms. The pause between coarse maps leaves the processor to the modes and the page. */
const COARSE_INTERVAL = 130;
/** During a gesture the pause is also this many times as long as the last coarse map took. */
const REST_RATIO = 12;
/** In ms. Where no core is spare, that pause is doubled, up to this. */
const DOUBLED_UP_TO = HAS_SPARE_CORE ? 0 : 800;

/** In ms. The backdrop keeps no caches, so a restart costs it little. */
const PATIENCE = 400;

/** The window that the ω plane shows. While the scene stands refused, that is the last one solved. */
export function shownWindow({ scene, result, problem }: Lab): Window | undefined {
  const solved = result?.spectrum.window;
  return problem ? (solved ?? scene.window) : (scene.window ?? solved);
}

/** Widened so that the outermost cell centres lie on the window's edge, and contours reach it. */
function padded([low, high]: Interval, cells: number): Interval {
  const half = (high - low) / (cells - 1) / 2;
  return [low - half, high + half];
}

function inputs(lab: Lab): unknown[] {
  const window = shownWindow(lab);
  return [
    lab.potential,
    mapsDeterminant(lab.view),
    ...(window ? planeOf(window, lab.view).re : []),
    ...(window?.re ?? []),
    ...(window?.im ?? []),
  ];
}

/** A scene that is refused here is refused by the modes' worker too, and is reported from there. */
function reportCrash(error: unknown): undefined {
  if (!(error instanceof InputError)) reportFault(error);
}

type MapBench = Bench<BackdropApi, DeterminantMap | undefined>;

async function drawMap(lab: Lab, window: Window, [columns, rows]: Interval, { call, show }: MapBench): Promise<void> {
  if (!mapsDeterminant(lab.view)) return show(undefined);
  const { re, im } = planeOf(window, lab.view);
  const wider = { re: padded(re, columns), im: padded(im, rows) };
  await call((api) => api.map(lab.scene, wider, columns, rows)).then(show, reportCrash);
}

export function followBackdrop(): () => void {
  let uncutKey = "";

  async function compare({ scene }: Lab, window: Window, { call, signal }: MapBench): Promise<void> {
    const bare: Scene = {
      version: scene.version,
      background: scene.background,
      layers: [],
      window,
      sheet: scene.sheet,
    };
    const key = JSON.stringify(bare);
    if (!hasComparison(scene) || (key === uncutKey && useLab.getState().uncut)) return;
    const uncut = await call((api) => api.solve(bare)).catch(reportCrash);
    if (signal.aborted) return;
    uncutKey = key;
    useLab.setState({ uncut });
  }

  const stopClearing = useLab.subscribe(({ uncut, scene }, before) => {
    if (
      uncut &&
      (scene.background !== before.scene.background || scene.sheet !== before.scene.sheet || !hasComparison(scene))
    )
      useLab.setState({ uncut: undefined });
  });
  const stop = follow({
    spawn: () =>
      new Worker(new URL("../../worker/spectrum.worker.ts", import.meta.url), { type: "module", name: "backdrop" }),
    timing: { patience: PATIENCE },
    inputs,
    ready: (lab) => shownWindow(lab) !== undefined,
    rest: (taken) => Math.max(COARSE_INTERVAL, REST_RATIO * taken, Math.min(DOUBLED_UP_TO, 2 * REST_RATIO * taken)),
    work: async (lab, bench: MapBench) => {
      const window = shownWindow(lab)!;
      const [coarse, ...finer] = PASSES;
      await drawMap(lab, window, coarse, bench);
      if (lab.gesturing) await new Promise((resume) => setTimeout(resume, STILLNESS));
      await compare(lab, window, bench);
      for (const pass of finer) await drawMap(lab, window, pass, bench);
    },
    show: (map) => useSolverStatus.setState({ map }),
    report: ({ status, lags }) => useSolverStatus.setState({ mapLags: lags, backdropDone: status !== "running" }),
    blank: undefined,
  });
  return (): void => {
    stop();
    stopClearing();
  };
}
