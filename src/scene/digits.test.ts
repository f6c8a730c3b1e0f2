import fc from "fast-check";
import { expect, it } from "vitest";
import { formatBound, trustedDigits } from "./digits.ts";

it.each([
  [0.7259507136139, 4e-7, "0.725951"],
  [0.7259507136139, 6e-7, "0.72595"],
  [-0.99996, 4e-4, "-1.000"],
  [0.0007, 4e-4, "0.001"],
  [-1e-17, 1e-14, "0"],
  [1 / 3, 0, "0.333333333333333"],
  [1.23456e-7, 4e-11, "1.235e-7"],
  [123456, 30, "1.235e5"],
  [3, 100, "?"],
  [1, Infinity, "?"],
])("%d ± %d is written %s", (value, error, text) => {
  expect(trustedDigits(value, error)).toBe(text);
});

it("the true value is within one unit of the last digit shown, at any scale", () => {
  const draws = [
    fc.double({ min: 1, max: 10, noNaN: true }),
    fc.integer({ min: -60, max: 60 }),
    fc.integer({ min: 10, max: 120 }),
  ] as const;
  const holds = fc.property(...draws, (mantissa, power, tenths) => {
    const value = mantissa * 10 ** power;
    const error = value * 10 ** (-tenths / 10) * 0.099;
    const text = trustedDigits(value, error);
    const [, decimals = "", exponent = "0"] = /^\d+(?:\.(\d+))?(?:e(.+))?$/.exec(text)!;
    const unit = 10 ** (Number(exponent) - decimals.length);
    expect(Math.abs(Number(text) - value) + error).toBeLessThanOrEqual(unit);
    expect(unit).toBeLessThan(20.01 * error);
  });
  fc.assert(holds, { seed: 1, numRuns: 1000 });
});

it.each([
  [3.2e-13, "4e-13"],
  [3e-13, "3e-13"],
  [9.1e-5, "1e-4"],
  [0, "0"],
])("the bound %d is rounded up to %s", (error, text) => {
  expect(formatBound(error)).toBe(text);
});
