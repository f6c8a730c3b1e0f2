/** Which step of which lesson is on show. This is all of the lessons that the first screen loads. */
import { type LessonPlace, stageAt } from "../../scene/lessons.ts";
import { isSame } from "../../scene/links.ts";
import type { Scene } from "../../scene/types.ts";
import { type Lab, useLab } from "./store.ts";
import { withView } from "./view.ts";
import { part } from "./part.ts";

export interface LessonsState {
  open: boolean;
  /** Undefined while the panel lists the lessons, or is closed. */
  place: LessonPlace | undefined;
  /** What the reader had before the lessons replaced it. */
  own: Scene | undefined;
  /** The scene on show is a lesson's, and the reader has not made it their own by an edit outside the lessons. */
  borrowed: boolean;
}

export const useLessons = part<LessonsState>("lessons", {
  open: false,
  place: undefined,
  own: undefined,
  borrowed: false,
});

/** By `epoch`, for each borrowed scene: the step that it was loaded for, if that is known. */
const places = new Map<number, LessonPlace | undefined>();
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

/** On arrival: the scene on show is a lesson's, and stands in for this one. */
export function borrowScene(own: Scene): void {
  places.set(useLab.getState().epoch, useLessons.getState().place);
  useLessons.setState({ own, borrowed: true });
}

function followEdit({ epoch, scene }: Lab): void {
  if (useLessons.getState().open || !places.has(epoch)) return;
  const place = places.get(epoch);
  // Undoing the step's task is no edit of one's own.
  if (place && isSame(scene, { ...stageAt(place).scene, view: undefined })) return;
  places.delete(epoch);
  useLessons.setState({ borrowed: false });
}

/** The words must belong to the scene: undo turns the pages back, and any other scene ends the lesson. */
function followLoad({ epoch }: Lab, before: Lab): void {
  if (arriving) places.set(epoch, arriving);
  const fromLesson = places.has(before.epoch);
  const { open, own } = useLessons.getState();
  if (!places.has(epoch)) {
    if (fromLesson || own) useLessons.setState({ open: false, place: undefined, own: undefined, borrowed: false });
    return;
  }
  // The scene of epoch 0 stands in until the first link is read, and was never shown.
  const replacesOwn = !fromLesson && before.epoch > 0 && before.hasScene;
  useLessons.setState({
    borrowed: true,
    own: replacesOwn ? withView(before.scene, before.view) : own,
    ...((arriving || open) && { open: true, place: places.get(epoch) }),
  });
}

useLab.subscribe((now: Lab, before: Lab): void => {
  if (now.epoch !== before.epoch) followLoad(now, before);
  else if (now.scene !== before.scene) followEdit(now);
});
