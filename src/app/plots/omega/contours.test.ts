import { expect, test } from "vitest";
import { angleCornersOf, contours, cornersOf } from "./contours.ts";

const grid = { columns: 40, rows: 30 };
const sample = (f) => Float32Array.from({ length: 1200 }, (_, k) => f((k % 40) - 19.5, Math.floor(k / 40) - 14.5));
const points = (path) => path.flatMap((x, k) => (k % 2 || Number.isNaN(x) ? [] : [[x - 19.5, path[k + 1] - 14.5]]));

test("the level lines of a distance are circles, each in one closed stroke", () => {
  const path = contours(grid, cornersOf(grid, sample(Math.hypot)), 100, 10);
  const found = points(path);
  expect(path.filter(Number.isNaN)).toHaveLength(2);
  // It crosses 20 lines of the grid each way, twice.
  expect(found).toHaveLength(80 + 1);
  expect(found.at(-1)).toEqual(found[0].map((part) => expect.closeTo(part, 9)));
  for (const [x, y] of found) expect(Math.hypot(x, y)).toBeCloseTo(10, 1);
});

test("Re z = 0 is the imaginary axis, with no false line where arg z jumps", () => {
  const phase = sample((x, y) => Math.atan2(y, x));
  const found = points(contours(grid, angleCornersOf(grid, phase), Math.PI, Math.PI / 2));
  expect(found).toHaveLength(2 * 15);
  for (const [x] of found) expect(x).toBeCloseTo(0, 5);
});

test("cells of rounding noise draw nothing", () => {
  expect(
    contours(
      grid,
      cornersOf(
        grid,
        sample(() => NaN),
      ),
      1,
    ),
  ).toEqual([]);
});
