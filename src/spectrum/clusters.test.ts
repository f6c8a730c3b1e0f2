/** Modes that nearly coincide, against the closed form. QNM_SEED and QNM_RUNS choose other rows. */
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { referenceCase } from "../../test/support/reference.ts";
import { rowScenes, trueCount, trueZerosWithin } from "../../test/support/rows.ts";
import { FLAT, box, expectModes, sceneOf } from "../../test/support/scenes.ts";
import { solve } from "./solve.ts";

const RUNS = { seed: Number(process.env.QNM_SEED ?? 2203), numRuns: Number(process.env.QNM_RUNS ?? 8) };
/** A mode on the window's edge counts as inside, so the true count is taken this much further out. */
const EDGE = 1e-5;

describe("four equal barriers", () => {
  const { scene, modes } = referenceCase("../clusters/four-barriers");
  it.each([
    [0, 4, -0.5, 0.1],
    [0, 4, -0.5, 0],
    [2, 3, -0.01, 0.5],
    [2.88, 2.89, -1e-3, 1e-3],
    [0.1, 5, -2, 1],
  ])("have three modes 8e-11 apart, with Re ω from %d to %d and Im ω from %d to %d", (left, right, bottom, top) => {
    expectModes(solve({ ...scene, window: { re: [left, right], im: [bottom, top] } }), modes, 1e-12);
  });
});

it("three equal delta wells have three bound states", () => {
  const { scene, modes } = referenceCase("../clusters/three-wells");
  expectModes(solve(scene), modes, 1e-12);
});

it("a cluster too tight to resolve is one mode with its multiplicity, and a bound that covers it", () => {
  const barriers = Array.from({ length: 18 }, (_, i) => box(2 * i, 2 * i + 1, 5000));
  const scene = sceneOf(FLAT, barriers, [0, 4, -0.5, 0]);
  const { modes, complete } = solve(scene);
  expect(complete).toBe(true);
  expect(modes.map(({ multiplicity }) => multiplicity)).toEqual([17]);
  expect(trueZerosWithin(scene)(modes[0])).toBe(17);
});

it.each(fc.sample(rowScenes, RUNS).map((scene, index) => ({ scene, index })))(
  "row $index of equal barriers, wells or shells has its true count, and a true zero in every bound",
  ({ scene }) => {
    const { modes, count, complete, window } = solve(scene);
    const where = JSON.stringify(scene);
    expect(complete, where).toBe(true);
    const [re, im] = [window.re, window.im].map(([low, high]): [number, number] => [low - EDGE, high + EDGE]);
    expect(count, where).toBe(trueCount(scene, { re, im }));
    const within = trueZerosWithin(scene);
    for (const mode of modes) expect(within(mode), where).toBeGreaterThanOrEqual(mode.multiplicity);
  },
);

it("a cluster of bound states in the window is not taken for more outside it", () => {
  const wells = [0, 5, 10].map((x) => box(x, x + 1, -100));
  const { modes, warnings } = solve(sceneOf(FLAT, wells, [-0.3, 1, 0.01, 9.9]));
  expect(modes.some(({ multiplicity }) => multiplicity > 1)).toBe(true);
  expect(warnings).toEqual([]);
});
