import { expect, test } from "vitest";
import { MAX_DEPARTED, TRAIL_LENGTH, Trails } from "./trails.ts";

const onCircle = (angle) => ({ re: 100 * Math.cos(angle), im: 100 * Math.sin(angle) });

test("a trail keeps few points, stays within a third of a pixel of the curve and ends at the mode", () => {
  const trails = new Trails();
  for (let step = 0; step <= 3000; step++) trails.extend([onCircle(step / 1000)], [0], 1);
  const [{ points }] = trails.all();
  expect(points.length).toBeLessThan(2 * 30);
  for (let k = 2; k < points.length; k += 2)
    expect(Math.hypot(points[k] + points[k - 2], points[k + 1] + points[k - 1]) / 2).toBeGreaterThan(100 - 1 / 3);
  expect(points.slice(-2)).toEqual([onCircle(3).re, onCircle(3).im]);
});

test("memory is bounded however long the drag and however many modes pass", () => {
  const trails = new Trails();
  for (let step = 0; step < 5000; step++) {
    const mode = onCircle(step / 5);
    trails.extend([mode, mode], [0, 1 + Math.floor(step / 10)], 0.5);
  }
  expect(trails.all()).toHaveLength(2 + MAX_DEPARTED);
  expect(Math.max(...trails.all().map(({ points }) => points.length))).toBe(2 * TRAIL_LENGTH);
});

test("a flick follows the mode's way, and going back over it adds nothing", () => {
  const trails = new Trails();
  const ways = [{ id: 0, points: [30, 30] }];
  trails.extend([{ re: 0, im: 0 }], [0], 1);
  trails.extend([{ re: 60, im: 0 }], [0], 1, ways, { from: 2, to: 10 });
  trails.extend([{ re: 0, im: 0 }], [0], 1, ways, { from: 10, to: 2 });
  trails.extend([{ re: -9, im: 0 }], [0], 1, [], { from: 2, to: 1 });
  expect(trails.all()[0].points).toEqual([0, 0, 30, 30, 60, 0, NaN, NaN, 0, 0, -9, 0]);
});

test("no line is drawn across a leap", () => {
  const trails = new Trails();
  for (const re of [1, 2, 90]) trails.extend([{ re, im: 0 }], [0], 0.5);
  expect(trails.all()[0].points).toEqual([1, 0, 2, 0, NaN, NaN, 90, 0]);
});
