/** Jobs on workers that answer when the test tells them to. */
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { InputError } from "../../scene/errors.ts";
import { getNumber, setNumber } from "../../scene/paths.ts";
import { presetScene } from "../../scene/presets.ts";
import { useLab } from "../state/store.ts";
import { STILLNESS, follow } from "./follow.ts";
import { Job } from "./job.ts";

const workers = vi.hoisted(() => ({ calls: [], ended: 0 }));

vi.mock("../../worker/client.ts", () => ({
  WorkerClient: class {
    open = new Set();
    get busy() {
      return this.open.size > 0;
    }
    run(task) {
      return new Promise((resolve) => {
        const settle = (outcome) => this.open.delete(settle) && resolve(outcome);
        this.open.add(settle);
        workers.calls.push({ asked: task(), settle });
      });
    }
    cancel() {
      workers.ended++;
      for (const settle of this.open) settle({ status: "dropped" });
    }
  },
}));

const RADIUS = "layers.0.at.r";
const lab = useLab.getState;
const move = (r) => lab().edit(setNumber(lab().scene, RADIUS, r));
const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms);
const asked = () => workers.calls.map((call) => call.asked);

async function answer(index, error?) {
  const { asked: value, settle } = workers.calls[index];
  settle(error ? { status: "failed", error } : { status: "done", value });
  await pass();
}

let seen;
let stop;
const SINK = { show: (value) => (seen.value = value), report: (status) => Object.assign(seen, status), blank: "blank" };

/** By default the work shows the cut's radius, and then its negative. */
async function begin(spec = {}) {
  stop = follow({
    ...SINK,
    inputs: ({ scene }) => [scene],
    ready: () => true,
    work: async ({ scene }, { call, show, progress }) => {
      progress(0.5);
      for (const sign of [1, -1]) show(await call(() => sign * getNumber(scene, RADIUS)));
    },
    ...spec,
  });
  await pass();
}

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal("document", Object.assign(new EventTarget(), { hidden: false }));
  Object.assign(workers, { calls: [], ended: 0 });
  seen = {};
  lab().load(setNumber(presetScene("outer-cut"), RADIUS, 3));
});
afterEach(() => stop?.());

test("a result comes coarse and then fine, and is stale from the moment of a change", async () => {
  await begin();
  expect(seen).toMatchObject({ status: "running", stale: true, progress: 0.5 });
  await answer(0);
  expect(seen).toMatchObject({ status: "running", stale: false, value: 3 });
  await answer(1);
  expect(seen).toMatchObject({ status: "done", stale: false, progress: undefined, value: -3 });
  move(4);
  expect(seen).toMatchObject({ status: "running", stale: true, lags: false, value: -3 });
  await pass(1000);
  expect([seen.lags, workers.ended]).toEqual([true, 0]);
  await answer(2);
  expect(seen).toMatchObject({ stale: false, lags: false, value: 4 });
});

test("a drag ends the busy worker, and nothing is asked until the hand is still or lets go", async () => {
  await begin();
  lab().beginGesture();
  for (const r of [4, 5, 6]) {
    move(r);
    await pass(STILLNESS - 1);
  }
  expect([asked(), workers.ended]).toEqual([[3], 1]);
  await pass(1);
  move(7);
  lab().endGesture();
  await pass();
  expect([asked(), seen.value]).toEqual([[3, 6, 7], undefined]);
});

test("work that rests follows a drag: an overtaken answer is shown as stale, and not refined", async () => {
  lab().beginGesture();
  await begin({ rest: (taken) => 2 * taken });
  move(4);
  await pass(100);
  move(5);
  await answer(0);
  expect(seen).toMatchObject({ status: "running", stale: true, value: 3 });
  await pass(199);
  expect(asked()).toEqual([3]);
  await pass(5);
  expect([asked(), workers.ended]).toEqual([[3, 5], 0]);
});

test.each([{}, { rest: () => 0 }])("one loaded scene's answer is never shown for another", async (spec) => {
  await begin(spec);
  await answer(0);
  lab().load(presetScene("outer-cut"));
  await answer(1);
  expect(seen).toMatchObject({ stale: true, value: "blank" });
});

test("a new framing keeps the worker and the result, and ignores the answer to the old one", async () => {
  await begin({ framing: ({ view }) => [view.axis] });
  await answer(0);
  lab().setView({ axis: "r" });
  await answer(1);
  expect(seen).toMatchObject({ status: "running", stale: false, value: 3 });
  expect([asked(), workers.ended]).toEqual([[3, -3, 3], 0]);
});

test("a failure keeps what the same work has shown, and takes away an older result", async () => {
  await begin();
  await answer(0);
  await answer(1, new InputError("window", "too wide"));
  expect(seen).toMatchObject({ status: "failed", problem: "Too wide.", crashed: false, value: 3 });
  move(4);
  await pass();
  await answer(2, new TypeError("no function"));
  expect(seen).toMatchObject({ status: "failed", stale: false, crashed: true, value: "blank" });
  move(5);
  await pass();
  await answer(3);
  expect(seen).toMatchObject({ problem: undefined, crashed: false, value: 5 });
});

test("work waits until it is ready and the page is visible, and ends for good when stopped", async () => {
  document.hidden = true;
  await begin({ ready: ({ view }) => view.mirror });
  lab().setView({ mirror: true });
  await pass();
  lab().setView({ mirror: false });
  document.hidden = false;
  document.dispatchEvent(new Event("visibilitychange"));
  await pass();
  expect(asked()).toEqual([]);
  lab().setView({ mirror: true });
  await pass();
  stop();
  move(4);
  await pass(1000);
  expect([asked(), workers.ended, seen.lags]).toEqual([[3], 1, false]);
});

test("a pool streams its answers in order, and cancelling keeps those so far and begins no more", async () => {
  const job = new Job({ ...SINK, workers: 2 });
  void job.run(async ({ each, show }) => {
    let found = [];
    for await (const part of each([0, 1, 2, 3, 4, 5].map((k) => () => k))) show((found = [...found, part]));
  });
  await answer(1);
  expect([asked(), seen.value]).toEqual([[0, 1, 2], undefined]);
  await answer(0);
  job.cancel();
  await pass();
  expect(seen).toMatchObject({ status: "cancelled", value: [0, 1] });
  expect([asked(), workers.ended]).toEqual([[0, 1, 2, 3], 2]);
});
