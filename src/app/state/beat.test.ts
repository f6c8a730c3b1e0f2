import { afterEach, expect, test, vi } from "vitest";
import { BEAT, Beat } from "./beat.ts";

afterEach(() => vi.useRealTimers());

test("a gesture's changes are told on the beat, its last too, and any other change at once", () => {
  vi.useFakeTimers();
  const [beat, told] = [new Beat(), vi.fn()];
  beat.subscribe(told);
  for (let k = 0; k < 5; k++) beat.changed(true);
  expect(told).toHaveBeenCalledTimes(1);
  vi.advanceTimersByTime(5 * BEAT);
  expect(told).toHaveBeenCalledTimes(2);
  for (const mayWait of [true, true, false]) beat.changed(mayWait);
  expect(told).toHaveBeenCalledTimes(4);
  beat.isKeyed = true;
  for (let k = 0; k < 3; k++) beat.changed(true);
  expect(told).toHaveBeenCalledTimes(7);
});
