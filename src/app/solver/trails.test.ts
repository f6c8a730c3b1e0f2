import { expect, test } from "vitest";
import { TRAIL_LENGTH, Trails } from "./trails.ts";

test("a slow mode's trail keeps few points and ends at the mode", () => {
  const trails = new Trails();
  for (let step = 0; step <= 1000; step++) trails.extend([{ re: step, im: -1 }], [0], 100);
  const [{ points }] = trails.all();
  expect(points).toHaveLength(2 * 11);
  expect(points.slice(-2)).toEqual([1000, -1]);
});

test("memory is bounded however long the drag and however many modes pass", () => {
  const trails = new Trails();
  for (let step = 0; step < 5000; step++) {
    const mode = { re: step, im: 0 };
    trails.extend([mode, mode], [0, 1 + Math.floor(step / 10)], 0.5);
  }
  expect(trails.all().length).toBeLessThan(30);
  expect(Math.max(...trails.all().map(({ points }) => points.length))).toBe(2 * TRAIL_LENGTH);
});

test("an id used again starts a new trail", () => {
  const trails = new Trails();
  for (const re of [1, 2, 3]) trails.extend([{ re, im: 0 }], [0], 0.5);
  trails.extend([], [], 0.5);
  trails.extend([{ re: 9, im: 0 }], [0], 0.5);
  expect(trails.all().map(({ points }) => points)).toEqual([
    [1, 0, 2, 0, 3, 0],
    [9, 0],
  ]);
});

test("no line is drawn across a leap", () => {
  const trails = new Trails();
  for (const re of [1, 2, 90]) trails.extend([{ re, im: 0 }], [0], 0.5);
  expect(trails.all()[0].points).toEqual([1, 0, 2, 0, NaN, NaN, 90, 0]);
});
