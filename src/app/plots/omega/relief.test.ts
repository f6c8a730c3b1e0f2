import { expect, test } from "vitest";
import { reliefOf } from "./relief.ts";

test("a tilt is removed, a well stays, and noise stays blank", () => {
  const logModulus = Float32Array.from({ length: 100 }, (_, cell) => 3 * (cell % 10) - 7 * Math.floor(cell / 10));
  logModulus[44] -= 5;
  logModulus[0] = NaN;
  const { heights } = reliefOf({ logModulus, columns: 10 });
  expect([heights[0], heights[9], heights[44], heights[90]]).toEqual([NaN, 0, -5, 0]);
});
