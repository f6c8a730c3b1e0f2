import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { LatestEdit, nextFrame } from "./frames.ts";

const FRAME = 16;

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal("requestAnimationFrame", (task) => setTimeout(() => task(), FRAME));
});
afterEach(() => {
  vi.runAllTimers();
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test("a frame draws the edit that it makes, and then writes its labels", () => {
  const done = [];
  nextFrame("write", () => done.push("write"));
  nextFrame("edit", () => nextFrame("draw", () => done.push("draw")));
  vi.advanceTimersByTime(FRAME);
  expect(done).toEqual(["draw", "write"]);
});

test("a frame makes its newest edit; two slow ones bring a rest, and the last is never lost", () => {
  const [latest, made] = [new LatestEdit("layer"), []];
  let spent = 0;
  const now = vi.spyOn(performance, "now").mockImplementation(() => Date.now() + spent);
  const frame = (cost, ...ids) => {
    for (const id of ids) latest.offer(() => (made.push(id), (spent += cost)));
    vi.advanceTimersByTime(FRAME);
  };
  frame(20, 0, 1);
  frame(5, 2);
  frame(20, 3);
  frame(20, 4);
  frame(20, 5);
  frame(20, 6);
  expect(made).toEqual([1, 2, 3, 4]);
  vi.advanceTimersByTime(8 * FRAME);
  expect(made).toEqual([1, 2, 3, 4, 6]);
  frame(0, 7);
  latest.flush();
  expect(made).toEqual([1, 2, 3, 4, 6, 7]);
  now.mockRestore();
});
