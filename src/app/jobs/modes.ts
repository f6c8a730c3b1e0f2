/** Scene in the store → modes worker → result in the store. */
import { type Remote, proxy } from "comlink";
import { kindOf } from "../../potential/build.ts";
import { InputError } from "../../scene/errors.ts";
import type { Window } from "../../scene/types.ts";
import { morph } from "../../spectrum/tracking/morph.ts";
import type { Tracked } from "../../spectrum/tracking/tracker.ts";
import type { ModesApi } from "../../worker/spectrum.worker.ts";
import { frequencyUnit } from "../state/frequency.ts";
import { useLab, type Lab } from "../state/store.ts";
import { palette } from "../ui/palette.ts";
import { asRefusal, onTryAgain } from "../ui/faults.ts";
import { WorkerClient } from "../../worker/client.ts";
import { Lag, Wait, useSolverStatus } from "./status.ts";
import { trails } from "./trails.ts";

/** About a pixel, as a fraction of the window's diagonal. */
const PIXEL = 1 / 700;
/** The solver passes through fractions of l and s, but no scene does. */
const WHOLE_NUMBER = /^background\.[ls]$/;

/** In ms: a hand that rests for this long in mid-gesture gets the full solve. */
const PAUSE = 200;

/** A scene that was sent to the worker. */
interface Question extends Pick<Lab, "scene" | "potential" | "epoch"> {
  /** The same for all edits of one gesture. */
  stroke: number;
  /** A sketch will do. */
  hurried: boolean;
}

function pixelOf({ re, im }: Window): number {
  return PIXEL * Math.hypot(re[1] - re[0], im[1] - im[0]);
}

/** Puts answers on show, and decides which trails they continue. */
class Publisher {
  shown: Question | undefined;
  /** The gesture that last lengthened the trails, and the number it changed if that was just one. */
  private last: { stroke: number; param: string | undefined } | undefined;
  /** The background changed along the trails, so they may be true in the present unit alone. */
  private unitBound: boolean = false;

  publish(asked: Question, tracked: Tracked): void {
    const { spectrum, ids, provisional } = tracked;
    const { hoveredMode, selectedMode } = useLab.getState();
    if (this.shown?.epoch !== asked.epoch) palette.clear();
    palette.admit(spectrum.modes, ids);
    this.trace(asked, tracked);
    this.shown = asked;
    const kept = (id: number | undefined): number | undefined =>
      id !== undefined && ids.includes(id) ? id : undefined;
    useLab.setState({
      result: { scene: asked.scene, spectrum, ids, provisional },
      hoveredMode: kept(hoveredMode),
      selectedMode: kept(selectedMode),
    });
  }

  /** Trails show one gesture, or any run of changes to one number. */
  private trace(asked: Question, { spectrum, ids, continuous, ways }: Tracked): void {
    const { shown, last } = this;
    const { result, view } = useLab.getState();
    const pixel = pixelOf(spectrum.window);
    if (shown?.potential === asked.potential) return trails.extend(spectrum.modes, ids, pixel);
    const related = continuous && shown?.epoch === asked.epoch;
    const single = related ? morph(shown.scene, asked.scene)?.single : undefined;
    if (!related || !result || WHOLE_NUMBER.test(single?.param ?? "")) {
      this.last = undefined;
      this.clearTrails();
      return trails.extend(spectrum.modes, ids, pixel);
    }
    if (!single || single.param !== last?.param) {
      if (asked.stroke === last?.stroke) trails.uncover();
      else {
        this.clearTrails();
        trails.extend(result.spectrum.modes, result.ids, pixel);
      }
    }
    this.last = { stroke: asked.stroke, param: single?.param };
    // The ticks multiply by the present r_h or M. A trail must keep its place against them, as a pin or a sweep does.
    const [old, present] = [shown.scene.background, asked.scene.background];
    const factor =
      old === present ? 1 : frequencyUnit(old, view.unit).length / frequencyUnit(present, view.unit).length;
    this.unitBound ||= old !== present;
    if (factor !== 1) trails.scale(factor);
    // The unit's length along the way is not known.
    trails.extend(spectrum.modes, ids, pixel, factor === 1 ? ways : [], single);
  }

  private clearTrails(): void {
    this.unitBound = false;
    trails.clear();
  }

  changeUnit(): void {
    const { result } = useLab.getState();
    if (!this.unitBound || !result) return;
    this.clearTrails();
    trails.extend(result.spectrum.modes, result.ids, pixelOf(result.spectrum.window));
  }
}

export function followModes(): () => void {
  const client = new WorkerClient<ModesApi>(
    () => new Worker(new URL("../../worker/spectrum.worker.ts", import.meta.url), { type: "module", name: "modes" }),
  );
  const lag = new Lag((modesLag) => useSolverStatus.setState({ modesLag }));
  const wait = new Wait();
  const publisher = new Publisher();
  let stroke = 0;
  /** The worker whose tracker knows the modes, and of which run of edits. */
  let tracking: { api: Remote<ModesApi>; epoch: number; kind: string } | undefined;
  /** The window on show when a gesture began on a scene that names none. */
  let held: Window | undefined;
  let lastAsked: Question | undefined;
  let pause: ReturnType<typeof setTimeout> | undefined;

  /** A new worker takes up the modes on show; a newly loaded scene, or one of another kind, starts afresh. */
  async function prepare(api: Remote<ModesApi>, epoch: number, kind: string): Promise<void> {
    const shown = useLab.getState().result;
    const result = shown?.shallow ?? shown;
    if (tracking?.api !== api) void api.watch(proxy((fraction: number) => wait.advance(fraction)));
    tracking = { api, epoch, kind };
    if (result && publisher.shown?.epoch === epoch && kindOf(publisher.shown.potential) === kind)
      await api.resume(result.scene, result.spectrum, result.ids);
    else await api.reset();
  }

  function fail(error: unknown): void {
    const crashed = !(error instanceof InputError);
    // The tracker may have been left half way through a step.
    if (crashed) tracking = undefined;
    useSolverStatus.setState({ failure: crashed ? "crash" : "refusal" });
    useLab.getState().setProblem(asRefusal(error));
  }

  async function request({ scene, potential, epoch, gesturing }: Lab, hurried: boolean = gesturing): Promise<void> {
    clearTimeout(pause);
    const asked = { scene, potential, epoch, hurried, stroke: gesturing ? stroke : ++stroke };
    const posed = held && !scene.window ? { ...scene, window: held } : scene;
    lastAsked = asked;
    if (useLab.getState().result?.scene !== scene) lag.asked();
    wait.begin();
    useSolverStatus.setState({ failure: undefined });
    const outcome = await client.run(async (api: Remote<ModesApi>): Promise<Tracked> => {
      const kind = kindOf(potential);
      if (tracking?.api !== api || tracking.epoch !== epoch || tracking.kind !== kind) await prepare(api, epoch, kind);
      wait.advance(undefined);
      return api.solve(posed, hurried);
    }, gesturing);
    if (outcome.status === "dropped") return;
    wait.end();
    if (lastAsked !== asked) wait.begin();
    try {
      if (outcome.status === "failed") throw outcome.error;
      if (useLab.getState().epoch !== asked.epoch) return;
      publisher.publish(asked, outcome.value);
      lag.answered(lastAsked === asked);
      if (lastAsked === asked && hurried) pause = setTimeout(() => void request(useLab.getState(), false), PAUSE);
    } catch (error) {
      if (lastAsked === asked) fail(error);
    }
  }

  void request(useLab.getState());
  const stop = useLab.subscribe((now: Lab, before: Lab): void => {
    if (now.gesturing && !before.gesturing) stroke++;
    if (now.gesturing && !before.gesturing && !now.scene.window) held = now.result?.spectrum.window;
    // On release the solver numbers the modes and chooses its window afresh, so that the page shows what the link will.
    const released = before.gesturing && !now.gesturing && (held !== undefined || lastAsked?.hurried === true);
    if (released) held = undefined;
    if (now.scene !== before.scene || released) void request(now);
    if (now.view.unit !== before.view.unit) publisher.changeUnit();
  });
  const stopRetrying = onTryAgain(() => {
    client.cancel();
    useLab.getState().setProblem(undefined);
    void request(useLab.getState());
  });
  return (): void => {
    stop();
    stopRetrying();
    clearTimeout(pause);
    wait.end();
    client.cancel();
    lag.answered(true);
  };
}
