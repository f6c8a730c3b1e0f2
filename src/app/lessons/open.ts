/** Which step of which lesson is on show. This is all of the lessons that the first screen loads. */
import { create } from "zustand";
import type { LessonPlace } from "../../scene/lessons.ts";
import type { Scene } from "../../scene/types.ts";
import { type Lab, useLab } from "../store/store.ts";
import { withView } from "../store/view.ts";

export interface LessonsState {
  open: boolean;
  /** Undefined while the panel lists the lessons, or is closed. */
  place: LessonPlace | undefined;
  /** What the reader had before the lessons replaced it. */
  own: Scene | undefined;
}

export const useLessons = create<LessonsState>()((): LessonsState => ({
  open: false,
  place: undefined,
  own: undefined,
}));

/** By `epoch`: the step that each scene was loaded for. */
const places = new Map<number, LessonPlace>();
let arriving: LessonPlace | undefined;

export function closeLessons(): void {
  useLessons.setState({ open: false, place: undefined });
}

export function toggleLessons(): void {
  if (useLessons.getState().open) closeLessons();
  else useLessons.setState({ open: true });
}

/** As the store's `load`, and so one undo step; with a place, the scene is shown as that step's. */
export function loadAt(scene: Scene, place: LessonPlace | undefined): void {
  arriving = place;
  try {
    useLab.getState().load(scene);
  } finally {
    arriving = undefined;
  }
}

// The words must belong to the scene: undo turns the pages back, and any other scene ends the lesson.
useLab.subscribe((now: Lab, before: Lab): void => {
  if (now.epoch === before.epoch) return;
  if (arriving) places.set(now.epoch, arriving);
  const place = places.get(now.epoch);
  const fromLesson = places.has(before.epoch);
  if (!place && !fromLesson) return;
  // The scene of epoch 0 stands in until the first link is read, and was never shown.
  if (!fromLesson && before.epoch > 0 && before.hasScene) {
    useLessons.setState({ own: withView(before.scene, before.view) });
  }
  if (!place) useLessons.setState({ open: false, place, own: undefined });
  else if (arriving || useLessons.getState().open) useLessons.setState({ open: true, place });
});
