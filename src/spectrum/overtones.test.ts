import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { referenceCase } from "../../test/support/reference.ts";
import { AXIAL, FLAT, box, bump, outerCut, poschlTeller, sceneOf, shell, wall } from "../../test/support/scenes.ts";
import { solveWith } from "../methods/index.ts";
import type { Layer } from "../scene/types.ts";
import { solve } from "./solve.ts";
import { Tracker } from "./tracking/tracker.ts";
import type { Spectrum } from "./types.ts";

const RUNS = { seed: Number(process.env.QNM_SEED ?? 2203), numRuns: Number(process.env.QNM_RUNS ?? 12) };
const numbers = ({ modes }: Spectrum) => modes.map(({ n }) => n);

describe("the overtone number", () => {
  it("of Schwarzschild's second overtone is 2 in a window that starts there, by every route", () => {
    const scene = sceneOf(AXIAL, [], [0.1, 1, -1.5, -0.8]);
    const spectrum = solve(scene);
    expect(spectrum.modes[0].re).toBeCloseTo(2 * 0.3010534546, 9);
    expect(numbers(spectrum)).toEqual([2, 3]);
    expect(spectrum.modes.map(({ overtone }) => overtone)).toEqual([0, 1]);
    expect(numbers(new Tracker().solve(scene).spectrum)).toEqual([2, 3]);
    expect(numbers(solveWith(scene, { method: "continued-fraction" }))).toEqual([2, 3]);
  });

  it("follows the closed form Im ω = −(n + ½), for mirror images too", () => {
    const { modes } = solve(sceneOf(poschlTeller(4), [], [-3, 3, -5, -2]));
    expect(modes).toHaveLength(6);
    for (const { n, im } of modes) expect(n).toBe(Math.round(-im - 0.5));
  });

  it("counts a less damped mode that lies to the right of the window", () => {
    // At r = 10 the mode near 0.707 has overtaken the one near 0.481.
    expect(numbers(solve(sceneOf(AXIAL, [outerCut(10)], [0.4, 0.6, -0.2, 0])))).toEqual([1]);
  });

  it("is null for a purely damped mode, and where the order of damping is below the bounds", () => {
    const { modes } = solve(referenceCase("paper-square-barrier").scene);
    expect(modes.filter(({ kind }) => kind === "damped").map(({ n }) => n)).toEqual([null, null]);
    expect(numbers(solve(referenceCase("../clusters/four-barriers").scene))).toEqual([null, null, null]);
  });

  it("does not miss the long-lived modes that a ripple traps far outside the window", () => {
    const ripple: Layer = { kind: "formula", from: { x: 0 }, to: { x: 12 }, V: "100 sin(pi x/12)^2 cos(60 x)" };
    const scene = (right: number) => sceneOf(FLAT, [box(0, 12, 0.3), ripple], [0.01, right, -0.4, 0]);
    const all = solve(scene(40)).modes;
    const narrow = solve(scene(1.5)).modes;
    expect(all.some(({ re, im }) => re > 25 && im > narrow.at(-1)!.im)).toBe(true);
    expect(numbers({ modes: narrow } as Spectrum)).toEqual(
      narrow.map(({ im }) => all.filter((other) => other.im > im + 1e-9).length),
    );
  });

  it("is the rank in a very wide window, on random scenes", () => {
    const tenths = (low: number, high: number) => fc.integer({ min: 10 * low, max: 10 * high }).map((n) => n / 10);
    const layer = fc.oneof(
      fc.tuple(tenths(-2, 2), tenths(0.3, 2), tenths(0.1, 6)).map(([x, width, V]) => box(x, x + width, V)),
      fc.tuple(tenths(-2, 2), tenths(0.1, 2)).map((args) => shell(...args)),
      fc.tuple(tenths(-2, 2), tenths(0.1, 0.5), tenths(0.1, 6)).map((args) => bump("gaussian", ...args)),
      fc.constant(wall(-2.5, 0.5)),
    );
    let numbered = 0;
    fc.assert(
      fc.property(fc.array(layer, { minLength: 2, maxLength: 4 }), (layers) => {
        const all = solve(sceneOf(FLAT, layers, [1e-6, 120, -0.8, 0.1])).modes;
        for (const { n, im } of solve(sceneOf(FLAT, layers, [1, 4, -0.8, -0.1])).modes) {
          if (n === null) continue;
          expect(n).toBe(all.filter((other) => other.im > im + 1e-9).length);
          numbered++;
        }
      }),
      RUNS,
    );
    expect(numbered).toBeGreaterThan(RUNS.numRuns);
  });
});
