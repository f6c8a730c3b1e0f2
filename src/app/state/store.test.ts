import { beforeEach, expect, test } from "vitest";
import { getNumber, setNumber } from "../../scene/paths.ts";
import { presetScene } from "../../scene/presets.ts";
import { removeLayer } from "./edits.ts";
import { undoHistory, useLab } from "./store.ts";
import { withView } from "./view.ts";

const lab = useLab.getState;
const cut = () => getNumber(lab().scene, "layers.0.at.r");
const moveCut = (r: number) => lab().edit(setNumber(lab().scene, "layers.0.at.r", r));
const steps = () => undoHistory().getState().pastStates.length;

beforeEach(() => {
  lab().load(presetScene("outer-cut"));
  undoHistory().getState().clear();
});

test("a refused edit keeps the scene and names the field", () => {
  expect(moveCut(0.5)).toBe(false);
  expect([cut(), steps(), lab().problem?.path]).toEqual([2, 0, "layers.0.at.r"]);
  moveCut(3);
  expect(lab().problem).toBeUndefined();
});

test("a gesture is one step, and undo restores the potential with the scene", () => {
  const { potential } = lab();
  lab().beginGesture();
  [3, 4, 5].forEach(moveCut);
  lab().endGesture();
  expect(steps()).toBe(1);
  lab().undo();
  expect(cut()).toBe(2);
  expect(lab().potential).toBe(potential);
  lab().redo();
  expect(cut()).toBe(5);
});

test("a gesture that ends where it began is no step", () => {
  lab().beginGesture();
  [3, 2].forEach(moveCut);
  lab().endGesture();
  expect(steps()).toBe(0);
});

test("the view is no part of the scene or of undo", () => {
  const { scene } = lab();
  lab().setView({ axis: "r" });
  expect(lab().scene).toBe(scene);
  expect(steps()).toBe(0);
});

test("a view's unknown keys are kept and its unknown values fall back", () => {
  lab().load({ ...presetScene("inner-cut"), view: { axis: "r", map: 3, later: [1] } });
  expect(lab().scene.view).toBeUndefined();
  expect(withView(lab().scene, lab().view).view).toEqual({ axis: "r", later: [1] });
});

test("undoing a load brings back the view that it replaced, and redo the one that followed", () => {
  lab().setView({ unit: "M", mass: 62 });
  lab().load(presetScene("square-barrier"));
  lab().setView({ mirror: true });
  expect(lab().view.mass).toBeUndefined();
  lab().undo();
  expect(lab().view).toMatchObject({ unit: "M", mass: 62, mirror: false });
  lab().redo();
  expect(lab().view).toMatchObject({ unit: "auto", mirror: true });
});

test("a change of structure drops a preset's title, and keeps a name that somebody gave", () => {
  expect(removeLayer(lab().scene, 0).title).toBeUndefined();
  expect(removeLayer({ ...lab().scene, title: "Mine" }, 0).title).toBe("Mine");
});
