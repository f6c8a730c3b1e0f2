import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { THOROUGH, seeded } from "../../../test/support/effort.ts";
import { FAMILIES } from "../../../test/support/families.ts";
import { referenceCases } from "../../../test/support/reference.ts";
import { rowScenes } from "../../../test/support/rows.ts";
import { AXIAL, bump, gap, nearest, outerCut, sceneOf } from "../../../test/support/scenes.ts";
import { handlesOf } from "../../scene/handles.ts";
import { getNumber, setNumber } from "../../scene/paths.ts";
import type { Scene } from "../../scene/types.ts";
import { Solver } from "../solve.ts";
import { unlessRefused } from "./range.ts";
import { Tracker } from "./tracker.ts";

/** Drags one number by these fractions of itself. Returns how many of the frames' lists were complete. */
function expectHonestSketches(scene: Scene, path: string, steps: number[]): number {
  const tracker = new Tracker();
  const { window } = tracker.solve(scene).spectrum;
  const start = getNumber(scene, path);
  return steps.filter((step) => {
    const moved = setNumber({ ...scene, window }, path, start + step * (Math.abs(start) || 1));
    const full = unlessRefused(() => new Solver().solve(moved));
    if (!full) return false;
    const { modes, count, complete } = tracker.solve(moved, true).spectrum;
    if (!complete || !full.complete) return false;
    // A mode within its bound of the window's edge may fall on either side.
    const onEdge = [...modes, ...full.modes].filter(({ re, im }) => {
      const inside = Math.min(
        ...window.re.map((edge) => Math.abs(re - edge)),
        ...window.im.map((edge) => Math.abs(im - edge)),
      );
      return re !== 0 && inside < Math.max(...modes.map(({ error }) => error));
    });
    expect(Math.abs(count - full.count), JSON.stringify(moved)).toBeLessThanOrEqual(onEdge.length);
    for (const mode of modes.filter((each) => !onEdge.includes(each))) {
      const truth = nearest(full.modes, mode);
      expect(gap(mode, truth), JSON.stringify(moved)).toBeLessThanOrEqual(mode.error + truth.error);
    }
    return true;
  }).length;
}

describe("a sketch has the full solve's count, and its modes within their bounds", () => {
  const STEPS = THOROUGH ? [0.002, 0.005, 0.02, 0.05, 0.2, 0.01] : [0.005, 0.03];

  it("on the reference cases", () => {
    const cases = referenceCases().filter((_, k) => THOROUGH || k % 3 === 0);
    const complete = cases.flatMap(({ scene }) =>
      handlesOf(scene)
        .slice(-1)
        .map(({ path }) => expectHonestSketches(scene, path, STEPS) / STEPS.length),
    );
    expect(complete.filter((share) => share === 1).length).toBeGreaterThan(0.8 * complete.length);
  });

  it("on rows of equal barriers, wells and shells, whose modes nearly coincide", () => {
    fc.assert(
      fc.property(rowScenes, (scene) => {
        expectHonestSketches(scene, handlesOf(scene).at(-1)!.path, [1e-9, ...STEPS, 0]);
      }),
      seeded(4, 25),
    );
  });

  it("on spacetimes, as a parameter moves", () => {
    fc.assert(
      fc.property(fc.oneof(...Object.values(FAMILIES)), (scene) => {
        const [name] = Object.keys(scene.background.params);
        expectHonestSketches(scene, `background.params.${name}`, STEPS);
      }),
      seeded(4, 40),
    );
  });
});

it.each([
  ["cut", (r) => sceneOf(AXIAL, [outerCut(r)], [0.02, 3, -0.7, 0.1]), [20, 20.1, 20.2, 21, 23, 23.1, 22]],
  ["bump", (x) => sceneOf(AXIAL, [bump("gaussian", x, 1, 1e-4)], [0.05, 1.5, -0.45, 0]), [30, 29.6, 28, 25, 21, 20]],
])("the sketches of a %s's drag give each mode the id that full solves do", (_, at, places) => {
  const [sketched, solved] = [true, false].map((hurried) => {
    const tracker = new Tracker();
    const known = tracker.solve(at(places[0])).ids.length;
    for (const place of places.slice(1, -1)) tracker.solve(at(place), hurried);
    // The hand lets go somewhere else than at the last sketch. Newcomers are named in any order.
    return tracker.solve(at(places.at(-1))).ids.map((id) => (id < known ? id : -1));
  });
  expect(sketched).toEqual(solved);
  expect(solved.filter((id) => id >= 0).length).toBeGreaterThan(5);
});
