import { describe, expect, it } from "vitest";
import { AXIAL, expectModes, outerCut, sceneOf } from "../../../test/support/scenes.ts";
import { solve } from "../solve.ts";

const dropOver = (width: number) => {
  const points: [number, number][] = [
    [0, 0.3],
    [2.25, 1.5],
    [2.25 + width, 0.4],
    [4, 0],
  ];
  return sceneOf(AXIAL, [outerCut(6), { kind: "curve", join: "linear", points }], [0.05, 3, -0.6, 0.1]);
};

describe("a block only a few roundings wide", () => {
  it.each([1, 2, 3, 6])("leaves the modes of a jump, and their digits, at %i roundings", (roundings) => {
    const { modes } = solve(dropOver(0));
    const spectrum = solve(dropOver(2 * roundings * Number.EPSILON));
    expect(modes.length).toBeGreaterThan(3);
    expectModes(spectrum, modes, 1e-12);
    for (const { error } of spectrum.modes) expect(error).toBeLessThan(1e-11);
  });
});
