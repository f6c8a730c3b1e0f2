import { afterEach, expect, test, vi } from "vitest";
import { Pacer } from "./pacer.ts";

afterEach(() => vi.useRealTimers());

test("quick edits are all made; after two slow ones only the newest is, and the last is never lost", () => {
  vi.useFakeTimers();
  const [pacer, made] = [new Pacer(), [] as number[]];
  const offer = (id: number, cost: number) =>
    pacer.offer(() => {
      made.push(id);
      vi.advanceTimersByTime(cost);
    });
  expect([offer(0, 20), offer(1, 5), offer(2, 20), offer(3, 20)]).toEqual([true, true, true, true]);
  expect([offer(4, 0), offer(5, 20)]).toEqual([false, false]);
  vi.advanceTimersByTime(120);
  expect(made).toEqual([0, 1, 2, 3, 5]);
  expect(offer(6, 0)).toBe(false);
  pacer.stop()?.();
  expect(made).toEqual([0, 1, 2, 3, 5, 6]);
});
