/** Keeps the map and the uncut spectrum up with the scene: coarsely during a gesture, then sharper. */
import { InputError } from "../../scene/errors.ts";
import type { Layer, Scene, Window } from "../../scene/types.ts";
import type { Interval } from "../../potential/types.ts";
import type { DeterminantMap, Spectrum } from "../../spectrum/types.ts";
import type { Outcome } from "../../worker/client.ts";
import type { BackdropClient } from "../../worker/index.ts";
import { planeOf } from "../state/mirror.ts";
import { useLab, type Lab } from "../state/store.ts";
import { reportFault } from "../ui/faults.ts";
import { Lag, useSolverStatus } from "./status.ts";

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
/** In ms: a hand that has been still for this long has stopped, and the picture may sharpen. */
const STILLNESS = 300;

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

function hasComparison({ background, layers }: Scene): boolean {
  return background.kind !== "flat" && layers.some((layer: Layer): boolean => !layer.hidden);
}

function inputs(lab: Lab): unknown[] {
  const window = shownWindow(lab);
  return [
    lab.potential,
    lab.view.map === "off",
    ...(window ? planeOf(window, lab.view).re : []),
    ...(window?.re ?? []),
    ...(window?.im ?? []),
  ];
}

/** A scene that is refused here is refused by the modes' worker too, and is reported from there. */
function reportCrash(outcome: Outcome<unknown>): void {
  if (outcome.status === "failed" && !(outcome.error instanceof InputError)) reportFault(outcome.error);
}

export function followBackdrop(client: BackdropClient): () => void {
  const lag = new Lag("mapLags");
  /** Counts changes of the inputs; work for an older count stops at its next step. */
  let revision = 0;
  let uncutKey = "";
  let pause = COARSE_INTERVAL;
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function drawMap(lab: Lab, window: Window, [columns, rows]: [number, number], mine: number): Promise<void> {
    if (lab.view.map === "off") return;
    const { re, im } = planeOf(window, lab.view);
    const wider = { re: padded(re, columns), im: padded(im, rows) };
    const outcome = await client.run((api): Promise<DeterminantMap> => api.map(lab.scene, wider, columns, rows));
    reportCrash(outcome);
    if (outcome.status !== "done" || useLab.getState().epoch !== lab.epoch) return;
    useSolverStatus.setState({ map: outcome.value });
    lag.answered(mine === revision);
  }

  async function compare({ scene }: Lab, window: Window, mine: number): Promise<void> {
    const bare: Scene = { version: scene.version, background: scene.background, layers: [], window };
    const key = JSON.stringify(bare);
    if (!hasComparison(scene) || (key === uncutKey && useLab.getState().uncut)) return;
    const outcome = await client.run((api): Promise<Spectrum> => api.solve(bare));
    reportCrash(outcome);
    if (outcome.status === "dropped" || mine !== revision) return;
    uncutKey = key;
    useLab.getState().setUncut(outcome.status === "done" ? outcome.value : undefined);
  }

  async function refresh(): Promise<void> {
    timer = undefined;
    const start = performance.now();
    const mine = revision;
    const lab = useLab.getState();
    const window = shownWindow(lab);
    if (!window) return;
    const [coarse, ...finer] = PASSES;
    await drawMap(lab, window, coarse, mine);
    pause = lab.gesturing ? Math.max(COARSE_INTERVAL, REST_RATIO * (performance.now() - start)) : COARSE_INTERVAL;
    if (lab.gesturing) await new Promise((resume: (value: unknown) => void) => setTimeout(resume, STILLNESS));
    if (mine === revision) await compare(lab, window, mine);
    for (const pass of finer) if (mine === revision) await drawMap(lab, window, pass, mine);
    if (mine === revision) useSolverStatus.setState({ backdropDone: true });
  }

  void refresh();
  const stop = useLab.subscribe((now: Lab, before: Lab): void => {
    if (before.gesturing && !now.gesturing && timer !== undefined) {
      clearTimeout(timer);
      timer = setTimeout((): void => void refresh(), 0);
    }
    const earlier = inputs(before);
    if (inputs(now).every((value: unknown, k: number): boolean => value === earlier[k])) return;
    revision++;
    lag.asked();
    if (useSolverStatus.getState().backdropDone) useSolverStatus.setState({ backdropDone: false });
    timer ??= setTimeout((): void => void refresh(), now.gesturing ? pause : 0);
    if (now.epoch !== before.epoch || now.view.map === "off") useSolverStatus.setState({ map: undefined });
    if (now.uncut && (now.scene.background !== before.scene.background || !hasComparison(now.scene)))
      now.setUncut(undefined);
  });
  return (): void => {
    stop();
    revision++;
    clearTimeout(timer);
    client.cancel();
    lag.answered(true);
  };
}
