import { expect, it } from "vitest";
import { FLAT, expectModes, sceneOf } from "../../test/support/scenes.ts";
import { solve } from "./solve.ts";

it("the bound covers what the rounding of close knots does to a spline", () => {
  const points: [number, number][] = [
    [1.1, 0],
    [1.100001, 0.001],
    [2, 0],
  ];
  const spectrum = solve(sceneOf(FLAT, [{ kind: "curve", join: "smooth", points }], [13, 14, -2, 0]));
  expectModes(spectrum, [{ re: Number("13.149768382703827"), im: -1.145577307360746 }], 1e-9);
  expect(spectrum.modes[0].error).toBeLessThan(1e-7);
});
