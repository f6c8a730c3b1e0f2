/** What a lesson does to the app: sets a step's scene, moves its number, and tries the step for the reader. */
import { type LessonPlace, stageAt } from "../../../scene/lessons.ts";
import { findNumber, getNumber, setNumber } from "../../../scene/paths.ts";
import type { Scene } from "../../../scene/types.ts";
import { selectWhenSolved } from "../../state/select.ts";
import { scrubTo, togglePlay, useRingdown, pause } from "../../state/ringdown.ts";
import { type Lab, useLab } from "../../state/store.ts";
import { restoreView, withView } from "../../state/view.ts";
import { everyFrame, stopOnInput } from "../../ui/animation.ts";
import { isOnCourse, valueAlong } from "./change.ts";
import { loadAt } from "../../state/lessons.ts";
import type { Change, Step } from "./content/types.ts";

/** In ms: the time to go the whole way. */
const DURATION = 4000;

export function enterStep(place: LessonPlace): void {
  const { scene, mode } = stageAt(place);
  loadAt(scene, place);
  if (mode) selectWhenSolved(mode);
}

/** Opens the tab that a step's scene names, if it names one. */
export function openTabOf(start: Scene): void {
  const { view, setView } = useLab.getState();
  const { tab } = restoreView(start.view);
  if (start.view?.tab && view.tab !== tab) setView({ tab });
}

export function shownScene({ scene, view }: Lab): Scene {
  return withView(scene, view);
}

/** False if the value was refused. */
export function setValue({ path }: Change, value: number): boolean {
  const lab = useLab.getState();
  if (!path.startsWith("view.")) return lab.edit(setNumber(lab.scene, path, value), path);
  // The tab that owns the setting would quietly put its default in place of such a value.
  const allowed = value > 0;
  lab.setFieldProblem(allowed ? undefined : { field: path, reason: "must be greater than 0" });
  if (allowed) lab.setView(restoreView(setNumber(shownScene(lab), path, value).view));
  return allowed;
}

function wantsStillness(): boolean {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}

function glide(change: Change, start: Scene, signal: AbortSignal, stop: () => void): void {
  const { beginGesture, endGesture } = useLab.getState();
  let fraction = wantsStillness() ? 1 : 0;
  beginGesture();
  signal.addEventListener("abort", endGesture);
  if (fraction === 0) setValue(change, getNumber(start, change.path));
  everyFrame(signal, stop, (elapsed: number): boolean => {
    const { result, scene, problem } = useLab.getState();
    if (problem) return false;
    // The potential waits for its modes, so that the two move together.
    if (result?.scene !== scene) return true;
    fraction += elapsed / DURATION;
    return setValue(change, valueAlong(change, start, fraction)) && fraction < 1;
  });
}

function play(signal: AbortSignal, stop: () => void): void {
  let begun = false;
  signal.addEventListener("abort", pause);
  everyFrame(signal, stop, (): boolean => {
    const { run, stale, playing, problem } = useRingdown.getState();
    if (begun || problem) return playing;
    if (!run || stale) return true;
    begun = true;
    scrubTo(wantsStillness() ? run.setup.until : 0);
    if (!wantsStillness()) togglePlay();
    return true;
  });
}

/** Does the step's task, as one undo step. Returns the function that stops it; `ended` is called either way. */
export function demonstrate(step: Step, place: LessonPlace, ended: () => void): () => void {
  const { action } = step;
  const { scene: start } = stageAt(place);
  const shown = shownScene(useLab.getState());
  const lost = action.kind === "change" && findNumber(shown, action.path) === undefined;
  if (lost || !isOnCourse(step, start, shown)) enterStep(place);
  openTabOf(start);

  const running = new AbortController();
  const { signal } = running;
  const stop = (): void => running.abort();
  signal.addEventListener("abort", ended);
  const { epoch } = useLab.getState();
  const unsubscribe = useLab.subscribe((lab: Lab): void => {
    if (lab.epoch !== epoch) stop();
  });
  signal.addEventListener("abort", unsubscribe);
  if (action.kind === "play") play(signal, stop);
  else {
    stopOnInput(".lesson-show", stop, signal);
    glide(action, start, signal, stop);
  }
  return stop;
}
