import { expect, test } from "vitest";
import { envelope } from "./trace.ts";

test("a dense graph is thinned and keeps a spike one point wide", () => {
  const dense = Array.from({ length: 10_000 }, (_, k) => [k / 1000, k === 4321 ? 7 : 0]).flat();
  const thin = envelope(dense);
  expect(thin.length).toBeLessThan(100);
  expect(thin[thin.indexOf(7) - 1]).toBe(4.321);
  expect(thin.slice(-2)).toEqual([9.999, 0]);
});

test("a sparse graph keeps every point, and both sides of a jump", () => {
  const points = [0, 0, 1, 0, 1, 5, 2, 5];
  expect(envelope(points)).toEqual(points);
});
