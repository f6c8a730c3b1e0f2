import { describe, expect, it, vi } from "vitest";
import {
  AXIAL,
  FLAT,
  box,
  gap,
  innerCut,
  nearest,
  outerCut,
  poschlTeller,
  sceneOf,
  shell,
  wall,
} from "../../../test/support/scenes.ts";
import { setNumber } from "../../scene/paths.ts";
import type { Scene } from "../../scene/types.ts";
import { Solver, solve } from "../solve.ts";
import { joinSegments, planSweep, sweep, sweepSegment, type Sweep } from "./sweep.ts";

const CUT = sceneOf(AXIAL, [outerCut(2)], [-0.1, 3, -3.2, 0.1]);
const RADIUS = "layers.0.at.r";
const BARRIER = sceneOf(FLAT, [box(0, 1, 1)], [-3, 10, -6.3, 0.3]);

/** Start and end of each track that lasts the whole sweep. */
function journeys({ tracks }: Sweep, from: number, to: number) {
  return tracks
    .map(({ points }) => ({ ...points[0], end: points[points.length - 1] }))
    .filter(({ value, end }) => value === from && end.value === to);
}

describe.each([2, 200])("with %d steps", (steps) => {
  it("the outer cut's first overtone overtakes the fundamental between r = 2 and 10", () => {
    const result = sweep(CUT, { param: RADIUS, from: 2, to: 10, steps });
    expect(result).toMatchObject({ complete: true, warnings: [] });
    const facts = [
      [0.726, -0.3552, 0.481474, -0.116528],
      [0.8141, -1.1089, 0.707293, -0.115265],
      [1.0354, -1.9339, 0.856845, -0.168789],
      [1.3436, -2.7758, 1.055107, -0.268133],
    ];
    for (const [re, im, endRe, endIm] of facts) {
      const journey = nearest(journeys(result, 2, 10), { re, im });
      expect(gap(journey, { re, im })).toBeLessThan(1e-4);
      expect(gap(journey.end, { re: endRe, im: endIm })).toBeLessThan(1e-6);
    }
    expect(result.events.map(({ kind }) => kind)).toEqual(["overtaking"]);
    const [first, second] = solve(setNumber(CUT, RADIUS, result.events[0].value)).modes;
    expect(first.im).toBeCloseTo(second.im, 12);
    expect(gap(nearest([first, second], result.events[0]), result.events[0])).toBeLessThan(1e-12);
  });

  it("the barrier's two damped modes collide at −2i, and leave as a mirror pair", () => {
    const result = sweep(BARRIER, { param: "layers.0.height", from: 1, to: 3, steps });
    expect(result.complete).toBe(true);
    expect(result.events).toEqual([
      { kind: "collision", value: expect.closeTo(1.75691535956258, 11), re: 0, im: expect.closeTo(-2, 9) },
    ]);
    const [upper, lower] = journeys(result, 1, 3).filter(({ re }) => re === 0);
    expect(upper.end.re).toBeGreaterThan(1);
    expect(lower.end).toMatchObject({ re: -upper.end.re, im: upper.end.im });
  });
});

describe("a sweep there and back returns every mode to its start", () => {
  it.each<[string, Scene, string, number, number]>([
    ["the outer cut", CUT, RADIUS, 2, 10],
    ["a dense row", sceneOf(AXIAL, [outerCut(30)], [0.02, 2, -0.7, 0.1]), RADIUS, 30, 45],
    [
      "a shell that spirals the fundamental",
      sceneOf(AXIAL, [outerCut(25), shell(8, 0.01)], [0.05, 1.2, -0.4, 0]),
      "layers.1.at.x",
      8,
      20,
    ],
    [
      "avoided crossings in a double barrier",
      sceneOf(FLAT, [box(-3, -1, 10), box(1, 3, 10)], [0, 7, -1, 0.2]),
      "layers.1.to.x",
      1.5,
      4,
    ],
    ["the inner cut", sceneOf(AXIAL, [innerCut(3)], [0.01, 1, -1.5, -0.01]), RADIUS, 2, 4],
  ])("%s", (_, scene, param, from, to) => {
    const there = journeys(sweep(scene, { param, from, to, steps: 1 }), from, to);
    const back = journeys(sweep(scene, { param, from: to, to: from, steps: 23 }), to, from);
    expect(there.length).toBeGreaterThan(1);
    expect(back).toHaveLength(there.length);
    for (const journey of there) expect(gap(nearest(back, journey.end).end, journey)).toBeLessThan(1e-9);
  });
});

describe("a sweep", () => {
  it("lists at each value exactly the modes that a solve does", () => {
    const { tracks } = sweep(CUT, { param: RADIUS, from: 1.1, to: 6, steps: 7 });
    for (const value of [1.1, 1.8, 2.5, 3.2, 3.9, 4.6, 5.3, 6]) {
      const points = tracks.flatMap((track) => track.points.filter((point) => point.value === value));
      const { modes } = solve(setNumber(CUT, RADIUS, value));
      expect(points).toHaveLength(modes.length);
      for (const mode of modes) expect(gap(nearest(points, mode), mode)).toBeLessThan(1e-9);
    }
  });

  it.each([3, 4])(
    "finds Pöschl-Teller's collisions at height 1/4, whether or not one of its %d steps lands there",
    (steps) => {
      const { events } = sweep(sceneOf(poschlTeller(1), [], [-2, 2, -3.2, 0.2]), {
        param: "background.height",
        from: 0.4,
        to: 0.1,
        steps,
      });
      expect(events.map(({ im }) => Number(im.toFixed(8))).toSorted((a, b) => b - a)).toEqual([-0.5, -1.5, -2.5]);
      for (const { value } of events) expect(value).toBeCloseTo(0.25, 11);
    },
  );

  it("ends the track of a mode that goes through the branch cut", () => {
    const result = sweep(sceneOf(AXIAL, [innerCut(1.2)], [0, 1, -2, -0.05]), {
      param: RADIUS,
      from: 1.2,
      to: 3,
      steps: 2,
    });
    expect(result.complete).toBe(true);
    expect(result.tracks.map(({ points }) => points.at(-1)?.value === 3)).toEqual([true, true, false]);
  });

  it("follows a bound state down to the branch point", () => {
    const scene = sceneOf(AXIAL, [box(3, 5, -1)], [-1, 1, -0.3, 1]);
    const result = sweep(scene, { param: "layers.0.height", from: -1, to: -0.6, steps: 2 });
    expect(result.complete).toBe(true);
    expect(result.tracks[0].points.map(({ re, im }) => [re, Math.sign(im)])).toEqual([[0, 1]]);
  });

  it("passes through V = 0", () => {
    const result = sweep(sceneOf(FLAT, [shell(0, 1)], [-1, 1, -2, 2]), {
      param: "layers.0.strength",
      from: -2,
      to: 2,
      steps: 4,
    });
    expect(result.complete).toBe(true);
    for (const { value, im } of result.tracks.flatMap(({ points }) => points)) expect(im).toBeCloseTo(-value / 2, 13);
  });

  it("starts from a perfect mirror, and is not held up by modes too long-lived to rank", () => {
    const cavity = sceneOf({ kind: "zerilli", rh: 1, l: 6 }, [wall(-14, -1), outerCut(9)], [0, 2, -0.3, 0.01]);
    expect(sweep(cavity, { param: "layers.0.reflectivity", from: -1, to: -0.5, steps: 1 }).complete).toBe(true);
    const plan = planSweep(cavity, { param: "layers.0.at.x", from: -14, to: -12, steps: 1 });
    const spy = vi.spyOn(Solver.prototype, "solve");
    sweepSegment(plan, 0, 1);
    const solved = spy.mock.calls.length;
    spy.mockRestore();
    expect(solved).toBeLessThan(100);
  });

  it("spaces a logarithmic range by equal factors", () => {
    expect(
      planSweep(BARRIER, { param: "layers.0.height", from: 0.01, to: 100, steps: 4, scale: "log" }).values,
    ).toEqual([0.01, 0.1, 1, 10, 100]);
  });

  it("is the same when computed in parts", () => {
    const options = { param: RADIUS, from: 1.3, to: 9, steps: 12 };
    const plan = planSweep(CUT, options);
    const shape = ({ tracks, events }: Sweep) => [
      tracks.map(({ points }) => points.map(({ re }) => re.toFixed(7))),
      events.map(({ value }) => value.toFixed(9)),
    ];
    expect(
      shape(joinSegments(plan, [sweepSegment(plan, 0, 1), sweepSegment(plan, 1, 7), sweepSegment(plan, 7, 12)])),
    ).toEqual(shape(sweep(CUT, options)));
  });

  it("says so where a window is too deep", () => {
    const result = sweep(sceneOf(AXIAL, [outerCut(2)], [0, 12, -30, 0]), {
      param: RADIUS,
      from: 2,
      to: 2.01,
      steps: 1,
    });
    expect(result.complete).toBe(false);
    expect(result.warnings.join()).toMatch(/not known to be complete/);
  });

  it.each([
    [{ from: 0.5 }, /inside the horizon.*reaches layers\.0\.at\.r = 0\.5/],
    [{ param: "layers.3.at.r" }, /layers\.3/],
    [{ to: 2 }, /range is empty/],
    [{ steps: 0 }, /steps: /],
    [{ steps: 1e6 }, /limit of 10,000 steps/],
    [{ from: -1, scale: "log" as const }, /logarithmic/],
    [{ param: "background.l", to: 3 }, /whole number/],
    [{ to: 1e5 }, /limit of 5,000 modes/],
  ])("refuses %o", (change, message) => {
    expect(() => sweep(CUT, { param: RADIUS, from: 2, to: 10, steps: 4, ...change })).toThrow(message);
  });
});
