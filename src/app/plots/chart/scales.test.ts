import { expect, it } from "vitest";
import { extent } from "./scales.ts";

it("a logarithmic axis leaves out what it cannot show", () => {
  const [low, high] = extent({ title: "", log: true }, [[0, -1, NaN, 1e-4], [100]]);
  expect([Math.round(low), Math.round(high)]).toEqual([-4, 2]);
  expect(extent({ title: "", log: true, sign: -1, range: [-100, -1] }, [])).toEqual([0, 2]);
});

it("a constant, and no data at all, still have an axis", () => {
  expect(extent({ title: "" }, [[0, 0]])).toEqual([-1, 1]);
  expect(extent({ title: "" }, [])).toEqual([0, 1]);
});
