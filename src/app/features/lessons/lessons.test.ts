import { describe, expect, it } from "vitest";
import { parseScene } from "../../../index.ts";
import { LESSON_IDS, STAGES, stageAt } from "../../../scene/lessons.ts";
import { readLink, writeLink } from "../../../scene/links.ts";
import { getNumber, setNumber } from "../../../scene/paths.ts";
import { presetScene } from "../../../scene/presets.ts";
import { useLab } from "../../state/store.ts";
import { restoreView, withView } from "../../state/view.ts";
import { hasArrived, isOnCourse, scaleOf } from "./change.ts";
import { LESSONS } from "./content/index.ts";
import { closeLessons, loadAt, useLessons } from "../../state/lessons.ts";

const PLACES = LESSON_IDS.flatMap((id) => STAGES[id].map((_, index) => ({ id, step: index + 1 })));

describe.each(PLACES)("$id, step $step", (place) => {
  const { scene, mode } = stageAt(place);
  const step = LESSONS[place.id].steps[place.step - 1];
  const link = `#lesson=${place.id}&step=${place.step}`;

  it("has one right choice, and a short link that survives the store", () => {
    expect(LESSONS[place.id].steps).toHaveLength(STAGES[place.id].length);
    expect(step.choices.filter(({ right }) => right)).toHaveLength(1);
    expect(readLink(link)).toEqual({ scene, mode, lesson: place, embed: false, projector: false });
    const { view, ...rest } = parseScene(link);
    expect(writeLink(withView(rest, restoreView(view)), {}, place)).toBe(link);
  });

  if (step.action.kind !== "change") return;
  it("has a slider from its start to its goal, and a link at each notch", () => {
    const { action } = step;
    const scale = scaleOf(action, scene);
    const ends = [getNumber(scene, action.path), action.to].toSorted((a, b) => a - b);
    expect([scale.valueAt(0), scale.valueAt(scale.notches)]).toEqual(ends);
    expect(hasArrived(action, scene, scene)).toBe(false);
    expect(hasArrived(action, scene, setNumber(scene, action.path, action.to))).toBe(true);
    for (let notch = 0; notch <= scale.notches; notch++) {
      expect(scale.notchOf(scale.valueAt(notch))).toBe(notch);
      const moved = setNumber(scene, action.path, scale.valueAt(notch));
      expect(isOnCourse(step, scene, moved)).toBe(true);
      expect(readLink(writeLink(moved, {}, place))).toMatchObject({ scene: moved, lesson: place });
    }
    expect(isOnCourse(step, scene, presetScene("bardeen"))).toBe(false);
  });
});

describe("a lesson's link", () => {
  it("takes a preset's parameters, any other scene, and flags", () => {
    const place = { id: "flea", step: 2 };
    const moved = setNumber(stageAt(place).scene, "layers.0.at.x", 40);
    expect(writeLink(moved, { embed: true }, place)).toBe("#lesson=flea&step=2&at=40&embed=1");
    expect(writeLink(presetScene("bardeen"), {}, place)).toBe("#lesson=flea&step=2&preset=bardeen");
    expect(readLink("#lesson=flea&projector=1")).toMatchObject({ lesson: { id: "flea", step: 1 }, projector: true });
  });

  it.each([
    [
      "#lesson=fly",
      'lesson: there is no lesson "fly"; the lessons are modes, ringing, cut, staircase, flea, phases, echoes, shell',
    ],
    ["#lesson=", "there is no lesson"],
    ["#lesson=constructor", "there is no lesson"],
    ["#lesson=flea&step=4", 'step: the lesson flea has steps 1 to 3, but the link has "4"'],
    ["#lesson=flea&step=0", "steps 1 to 3"],
    ["#lesson=flea&step=1.5", "steps 1 to 3"],
    ["#lesson=flea&step=", "steps 1 to 3"],
    ["#step=2", "no lesson="],
    ["#lesson=flea&rc=3", "step 1 of the lesson flea has no rc"],
  ])("%s is refused", (link, cause) => {
    expect(() => readLink(link)).toThrow(cause);
  });
});

describe("undo", () => {
  it("turns the steps back, and then restores the reader's scene and view", async () => {
    const { load, setView, undo, redo } = useLab.getState();
    load(presetScene("bardeen"));
    setView({ tab: "method" });
    const places = [1, 2].map((step) => ({ id: "modes", step }));
    for (const place of places) loadAt(stageAt(place).scene, place);
    expect(useLessons.getState().own).toEqual({ ...presetScene("bardeen"), view: { tab: "method" } });
    undo();
    await Promise.resolve();
    expect([useLessons.getState().place, useLab.getState().view.tab]).toEqual([places[0], "ringdown"]);
    undo();
    await Promise.resolve();
    expect(useLab.getState()).toMatchObject({ scene: presetScene("bardeen"), view: { tab: "method" } });
    expect(useLessons.getState().open).toBe(false);
    closeLessons();
    redo();
    expect(useLessons.getState().place).toBeUndefined();
  });
});
