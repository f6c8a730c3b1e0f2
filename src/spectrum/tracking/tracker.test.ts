import { expect, it, vi } from "vitest";
import { AXIAL, FLAT, box, gap, nearest, outerCut, sceneOf, shell } from "../../../test/support/scenes.ts";
import { setNumber } from "../../scene/paths.ts";
import { presetScene } from "../../scene/presets.ts";
import type { Layer } from "../../scene/types.ts";
import { solve } from "../solve.ts";
import { Tracker, type Tracked } from "./tracker.ts";

const cutAt = (r: number) => sceneOf(AXIAL, [outerCut(r)], [-0.1, 3, -3.2, 0.1]);
const modeOf = ({ spectrum, ids }: Tracked, id: number) => spectrum.modes[ids.indexOf(id)];

it.each([[[10]], [[2.01, 9, 3, 10]], [Array.from({ length: 80 }, (_, i) => 2.1 + i / 10)]])(
  "the first overtone becomes the least damped however the hand moves: %#",
  (radii) => {
    const tracker = new Tracker();
    expect(tracker.solve(cutAt(2)).ids).toEqual([0, 1, 2, 3]);
    const last = radii.map((r) => tracker.solve(cutAt(r))).at(-1)!;
    expect(last.continuous).toBe(true);
    expect(last.ids.slice(0, 4)).toEqual([1, 0, 2, 3]);
  },
);

it("a flick's way passes through the modes of the scenes in between", () => {
  const tracker = new Tracker();
  tracker.solve(cutAt(2));
  const { points } = tracker.solve(cutAt(6)).ways.find(({ id }) => id === 2)!;
  const way = points.flatMap((re, i) => (i % 2 === 0 ? [{ re, im: points[i + 1] }] : []));
  for (const r of [2.3, 3, 4.5]) {
    const truth = solve(cutAt(r)).modes[2];
    expect(gap(nearest(way, truth), truth)).toBeLessThan(0.04);
  }
});

it("a mode that enters during a flick has a way from the edge on", () => {
  const tracker = new Tracker();
  tracker.solve(cutAt(2));
  const { ids, ways } = tracker.solve(cutAt(10));
  for (const id of ids.slice(0, 10)) expect(ways.find((way) => way.id === id)?.points.length).toBeGreaterThan(2);
});

it("modes that leave the window have their ids again when the drag comes back", () => {
  const tracker = new Tracker();
  const start = tracker.solve(cutAt(8));
  for (const r of [7.7, 7, 6.5, 5.1, 5, 5.6, 6.2, 7.5]) tracker.solve(cutAt(r));
  expect(tracker.solve(cutAt(8)).ids).toEqual(start.ids);
});

it("ids last through a change of window, of rh with the cut, and of l", () => {
  const tracker = new Tracker();
  const start = tracker.solve(cutAt(2));
  const panned = tracker.solve(sceneOf(AXIAL, [outerCut(2)], [0.5, 4, -4, -0.8]));
  expect(gap(modeOf(panned, 2), modeOf(start, 2))).toBeLessThan(1e-12);
  const doubled = tracker.solve(
    sceneOf({ kind: "regge-wheeler", rh: 2, l: 2, s: 2 }, [outerCut(4)], [0.1, 4, -4, -0.3]),
  );
  expect(modeOf(doubled, 2).re).toBeCloseTo(modeOf(start, 2).re / 2, 12);
  const raised = tracker.solve(
    sceneOf({ kind: "regge-wheeler", rh: 2, l: 4, s: 2 }, [outerCut(4)], [0.1, 4, -4, -0.3]),
  );
  expect(raised.ids.slice(0, 2)).toEqual([1, 2]);
});

it("the upper damped mode becomes the one that rings", () => {
  const tracker = new Tracker();
  tracker.solve(sceneOf(FLAT, [box(0, 1, 1)], [0, 10, -6, 0]));
  expect(modeOf(tracker.solve(sceneOf(FLAT, [box(0, 1, 3)], [0, 10, -6, 0])), 0).re).toBeCloseTo(1.82142, 5);
});

it("ids last while a drawing gains points, and when a layer is added", () => {
  const drawn = (...points: [number, number][]): Layer => ({ kind: "curve", join: "linear", points });
  const sceneWith = (...layers: Layer[]) => sceneOf(FLAT, layers, [0.1, 6, -2, 0]);
  const tracker = new Tracker();
  const start = tracker.solve(sceneWith(drawn([0, 4], [2, 4])));
  const longer = drawn([0, 4], [2, 4], [2.05, 3.9]);
  expect(tracker.solve(sceneWith(longer))).toMatchObject({
    continuous: true,
    ids: expect.arrayContaining(start.ids) as unknown,
  });
  const added = tracker.solve(sceneWith(longer, box(0, 1, 0.01)));
  expect(added.continuous).toBe(false);
  expect(added.ids.slice(0, start.ids.length)).toEqual(start.ids);
});

it("carries on from a spectrum that another tracker gave", () => {
  const tracker = new Tracker();
  tracker.resume(cutAt(2), solve(cutAt(2)), [7, 5, 9, 3]);
  expect(tracker.solve(cutAt(10)).ids.slice(0, 5)).toEqual([5, 7, 9, 3, 10]);
});

it("a hurried step carries the overtone numbers over and says so, and the next solve finds the true ones", () => {
  const at = (r) => ({ ...cutAt(r), window: { re: [0.6, 1.2], im: [-0.5, 0] } });
  const tracker = new Tracker();
  tracker.solve(at(8));
  const hurried = tracker.solve(at(8.01), true);
  expect(hurried.provisional).toBe(true);
  const { ids } = tracker.solve(at(9), true);
  const settled = tracker.solve(at(9));
  expect(settled).toMatchObject({ ids, spectrum: { modes: solve(at(9)).modes.map(({ n }) => ({ n })) } });
  expect(settled.provisional).toBeUndefined();
  // The first overtone has overtaken the fundamental, which lies outside the window.
  expect([hurried, settled].map(({ spectrum }) => spectrum.modes[0].n)).toEqual([1, 0]);
});

it("no two modes of a drag share an overtone number, when one outside the window had a number", () => {
  const at = (a) => setNumber(presetScene("massive-shell"), "background.params.a", a);
  const tracker = new Tracker();
  const numbersOf = ({ spectrum }) => spectrum.modes.map(({ n }) => n);
  expect(numbersOf(tracker.solve(at(10)))).toEqual([0, 1, 2, 4]);
  for (const a of [10.3, 10.6, 11, 11.5, 12]) {
    const numbers = numbersOf(tracker.solve(at(a), true)).filter((n) => n !== null);
    expect(numbers.slice(0, 2)).toEqual([0, 1]);
    expect(new Set(numbers).size).toBe(numbers.length);
  }
});

it("a step between two unresolved clusters takes a few solves, not hundreds", () => {
  const wells = (last) =>
    sceneOf(
      FLAT,
      [0, 9, last].map((x) => shell(x, -10)),
      [-1, 1, 4, 6],
    );
  const tracker = new Tracker();
  expect(tracker.solve(wells(18)).spectrum.modes.map((mode) => mode.multiplicity)).toEqual([3]);
  const solves = vi.spyOn(tracker.solver, "solve");
  expect(tracker.solve(wells(19)).ids).toEqual([0]);
  expect(solves.mock.calls.length).toBeLessThan(8);
});

it("no mode is followed from a black hole into a wormhole", () => {
  const at = (a) => setNumber(presetScene("simpson-visser"), "background.params.a", a);
  const tracker = new Tracker();
  const [before, after] = [1.9, 2.1].map((a) => tracker.solve(at(a)).ids);
  expect(after.length).toBeGreaterThan(0);
  expect(after.filter((id) => before.includes(id))).toEqual([]);
});
