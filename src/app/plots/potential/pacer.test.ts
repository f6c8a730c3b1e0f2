import { afterEach, expect, test, vi } from "vitest";
import { Pacer } from "./pacer.ts";

afterEach(() => vi.useRealTimers());

test("quick edits are all made; after a slow one only the newest is, and the last is never lost", () => {
  vi.useFakeTimers();
  const [pacer, made] = [new Pacer(), [] as number[]];
  const offer = (id: number, cost: number) =>
    pacer.offer(() => {
      made.push(id);
      vi.advanceTimersByTime(cost);
    });
  expect([offer(1, 5), offer(2, 20), offer(3, 0), offer(4, 0)]).toEqual([true, true, false, false]);
  vi.advanceTimersByTime(120);
  expect(made).toEqual([1, 2, 4]);
  offer(5, 20);
  offer(6, 0);
  pacer.stop()?.();
  expect(made).toEqual([1, 2, 4, 5, 6]);
});
