import { expect, it } from "vitest";
import { parseNumber, parseRange, readNumber } from "./numbers.ts";

it.each([
  [" 2 ", 2],
  ["+2.", 2],
  ["1,5", 1.5],
  ["1.5D-03", 0.0015],
  ["-.889E-01", -0.0889],
  ["1.5*^-3", 0.0015],
  ["1.5`", 1.5],
  ["1.5`20.*^3", 1500],
  ["1.5``15.95", 1.5],
  ["−1e−2", -0.01],
  ["2×10^3", 2000],
  ["－２．５", -2.5],
  ["2.5 × 10⁻³", 0.0025],
])("%j is the number %d", (text, value) => {
  expect(parseNumber(text)).toBe(value);
});

it.each(["", "-", ".", "e3", "1e", "0x10", "1 2", "1,234.5", "1.2.3", "NaN", "Infinity", "1e999", "3 km"])(
  "%j is not a number",
  (text) => {
    expect(parseNumber(text)).toBeUndefined();
  },
);

it.each([
  ["1,000", "1000 or 1.000"],
  [" −62,500e3", "−62500e3 or −62.500e3"],
  ["１，２３４", "1234 or 1.234"],
  ["1,000,000", "not a number"],
  [" ", "empty"],
])("a field refuses %j", (text, reason) => {
  expect(readNumber(text)).toContain(reason);
});

it("a field takes a comma that can only be a decimal mark", () => {
  expect(["1,5", "0,125", "1,2345", "1234,567", "1.000"].map(readNumber)).toEqual([1.5, 0.125, 1.2345, 1234.567, 1]);
});

it("a range is exactly two numbers with a colon between", () => {
  expect(parseRange("-1e-1:3")).toEqual([-0.1, 3]);
  for (const text of ["1", "1:", ":1", "1:2:3", "1,2"]) expect(parseRange(text)).toBeUndefined();
});
