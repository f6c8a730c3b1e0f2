/** Scene in the store → modes worker → result in the store. */
import { InputError } from "../../scene/errors.ts";
import type { Layer, Scene, Window } from "../../scene/types.ts";
import type { Spectrum } from "../../spectrum/types.ts";
import type { ModesClient } from "../../worker/index.ts";
import { useLab, type Lab } from "../store/store.ts";
import { identify } from "./identity.ts";
import { Lag } from "./status.ts";
import { trails } from "./trails.ts";

/** As fractions of the window's diagonal: how far a mode may move in a step, and about a pixel. */
const REACH = 1 / 3;
const PIXEL = 1 / 700;

function diagonal({ re, im }: Window): number {
  return Math.hypot(re[1] - re[0], im[1] - im[0]);
}

/** What cannot change continuously, so that no trail leads across a change of it. */
function discretePart({ background, layers }: Scene): string {
  const steps = layers.map((layer: Layer): unknown => ("steps" in layer ? layer.steps : layer.kind));
  return JSON.stringify([background.kind, "l" in background && background.l, steps]);
}

/** `before` is the state that the result on show was asked for in. */
function publish(asked: Lab, spectrum: Spectrum, before: Lab | undefined): void {
  const { result, hoveredMode, selectedMode } = useLab.getState();
  const related = before?.epoch === asked.epoch;
  const moved = before?.potential !== asked.potential;
  const size = diagonal(spectrum.window);
  const earlier = related && result ? { modes: result.spectrum.modes, ids: result.ids } : undefined;
  const ids = identify(spectrum.modes, earlier, size * (moved ? REACH : PIXEL));
  const continuous = related && asked.gesturing && discretePart(before.scene) === discretePart(asked.scene);
  if (!related || (moved && !continuous)) trails.clear();
  trails.extend(spectrum.modes, ids, size * PIXEL);
  const kept = (id: number | undefined): number | undefined => (id !== undefined && ids.includes(id) ? id : undefined);
  useLab.setState({
    result: { scene: asked.scene, spectrum, ids },
    hoveredMode: kept(hoveredMode),
    selectedMode: kept(selectedMode),
  });
}

export function followModes(client: ModesClient): () => void {
  const lag = new Lag("modesLag");
  let shown: Lab | undefined;
  /** The window on show when a gesture began on a scene that names none. */
  let held: Window | undefined;
  let lastAsked: Lab | undefined;

  async function request(asked: Lab): Promise<void> {
    const { scene } = asked;
    const posed = held && !scene.window ? { ...scene, window: held } : scene;
    lastAsked = asked;
    lag.asked();
    const outcome = await client.run((api): Promise<Spectrum> => api.solve(posed));
    const now = useLab.getState();
    if (outcome.status === "done" && now.epoch === asked.epoch) {
      publish(asked, outcome.value, shown);
      shown = asked;
      lag.answered(lastAsked === asked);
    } else if (outcome.status === "failed" && lastAsked === asked) {
      const { error } = outcome;
      now.setProblem(error instanceof InputError ? error : { path: "", reason: error.message, message: error.message });
    }
  }

  void request(useLab.getState());
  const stop = useLab.subscribe((now: Lab, before: Lab): void => {
    if (now.gesturing && !before.gesturing && !now.scene.window) held = now.result?.spectrum.window;
    // On release the solver chooses afresh, so that the page shows what the scene's link will.
    const released = held !== undefined && !now.gesturing;
    if (released) held = undefined;
    if (now.scene !== before.scene || (released && !now.scene.window)) void request(now);
  });
  return (): void => {
    stop();
    client.cancel();
    lag.answered(true);
  };
}
