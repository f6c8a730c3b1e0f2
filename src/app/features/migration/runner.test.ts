import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { readLink, writeLink } from "../../../scene/links.ts";
import { setNumber } from "../../../scene/paths.ts";
import { presetScene } from "../../../scene/presets.ts";
import { planSweep, sweepSegment, withReturns } from "../../../spectrum/tracking/sweep.ts";
import { duplicateLayer, removeLayer } from "../../state/edits.ts";
import { useLab } from "../../state/store.ts";
import { withView } from "../../state/view.ts";
import { connectMigration } from "./connect.ts";
import { valueIn } from "../../state/sweep/range.ts";
import * as runner from "./runner.ts";

/** The tasks that the pools have done, and how many they may do before they wait for good. */
const work = vi.hoisted(() => ({ done: 0, allowed: Infinity }));

vi.stubGlobal("navigator", { hardwareConcurrency: 1 });
vi.mock("../../../worker/client.ts", () => ({
  WorkerClient: class {
    cancelled = false;
    async run(task) {
      await Promise.resolve();
      if (this.cancelled || work.done >= work.allowed) return new Promise(() => {});
      work.done++;
      try {
        return { status: "done", value: task({ planSweep, sweepSegment, withReturns }) };
      } catch (error) {
        return { status: "failed", error };
      }
    }
    cancel() {
      this.cancelled = true;
    }
  },
}));

const lab = useLab.getState;
const RADIUS = "layers.0.at.r";
const GOOD = { param: RADIUS, from: 2, to: 10, steps: 4 };
const shell = (x) => ({ kind: "shell", at: { x }, strength: 1 });
const SHELLS = {
  version: 1,
  background: { kind: "flat" },
  layers: [shell(0), shell(1), shell(2)],
  window: { re: [0.5, 2], im: [-1, 0] },
};

async function settled() {
  await vi.dynamicImportSettled();
  await new Promise((done) => setTimeout(done));
}

async function sweep(settings, tasks = Infinity) {
  work.allowed = work.done + tasks;
  lab().setView({ sweep: { ...settings } });
  await settled();
}

async function reopenLink() {
  work.allowed = Infinity;
  lab().load(readLink(writeLink(withView(lab().scene, lab().view))).scene);
  await settled();
}

let disconnect;
beforeEach(() => {
  disconnect = connectMigration();
  lab().load(presetScene("outer-cut"));
});
afterEach(() => disconnect());

test("a link opens on the sweep's own window, whatever the zoom", async () => {
  await sweep(GOOD);
  const shown = lab().run.sweep;
  expect(shown.events.map(({ kind }) => kind)).toContain("overtaking");
  const window = { re: [0.6, 0.8], im: [-0.4, -0.3] };
  lab().edit({ ...lab().scene, window });
  await reopenLink();
  expect(lab().run.sweep).toEqual(shown);
  expect(lab().scene.window).toEqual(window);
  await sweep(GOOD);
  expect(lab().run.sweep.window).toEqual(window);
});

test.each([{ from: 0.5 }, { to: 2 }, { steps: 0.5 }])("the refused range %j leaves the last sweep", async (bad) => {
  await sweep({ ...GOOD, to: 3 });
  const { run, view } = lab();
  for (let time = 0; time < 2; time++) await sweep({ ...GOOD, ...bad });
  expect(lab().run.sweep).toBe(run.sweep);
  expect(lab().view.sweep).toBe(view.sweep);
  expect(lab().run).toMatchObject({ status: "done", setback: { status: "failed", problem: expect.any(String) } });
});

test("a cancelled sweep gives way to the last good one, at once if it has no tracks", async () => {
  await sweep({ ...GOOD, to: 3 });
  const good = lab().run.sweep;
  await sweep(GOOD, 1);
  runner.cancelSweep();
  runner.cancelSweep();
  expect(lab().run.sweep).toBe(good);
  await sweep(GOOD, 2);
  runner.cancelSweep();
  expect(lab().run).toMatchObject({ status: "cancelled", stepsDone: 1 });
  runner.showEarlier();
  await settled();
  expect(lab().run.sweep).toBe(good);
  expect(lab().view.sweep.to).toBe(3);
});

test("a cancelled sweep is not started by its link, but by asking again", async () => {
  await sweep(GOOD, 2);
  runner.cancelSweep();
  const { done } = work;
  await reopenLink();
  expect([lab().run.status, lab().run.stepsDone, work.done]).toEqual(["cancelled", 1, done]);
  await sweep({ ...GOOD, to: 3 });
  expect(lab().run.status).toBe("done");
});

test.each([
  ["an earlier layer is removed", (scene) => removeLayer(scene, 0), 0],
  ["a later layer is removed", (scene) => removeLayer(scene, 2), 1],
  ["an earlier layer is duplicated", (scene) => duplicateLayer(scene, 0), 2],
  ["the layers are reordered", (scene) => ({ ...scene, layers: [1, 2, 0].map((k) => scene.layers[k]) }), 0],
  ["it is edited", (scene) => setNumber(scene, "layers.1.at.x", 1.5), 1],
  ["every layer is rewritten", (scene) => ({ ...scene, layers: structuredClone(scene.layers) }), 1],
  ["it is removed", (scene) => removeLayer(scene, 1), undefined],
])("the settings keep to their layer when %s, and undo brings the sweep back", async (_, change, index) => {
  lab().load(SHELLS);
  await sweep({ param: "layers.1.strength", from: 1, to: 2, steps: 1 });
  const [tracks, { done }] = [lab().run.sweep, work];
  lab().edit(change(lab().scene));
  await settled();
  expect(lab().view.sweep?.param).toBe(index === undefined ? undefined : `layers.${index}.strength`);
  lab().undo();
  await settled();
  expect([lab().view.sweep.param, valueIn(lab().run, lab().scene), work.done]).toEqual(["layers.1.strength", 1, done]);
  expect(lab().run.sweep).toBe(tracks);
});
