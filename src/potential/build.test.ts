import { describe, expect, it } from "vitest";
import { AXIAL, FLAT, box, innerCut, outerCut, sceneOf, shell, wall } from "../../test/support/scenes.ts";
import type { Layer } from "../scene/types.ts";
import { buildPotential } from "./build.ts";

const reggeWheeler = (r: number) => (1 - 1 / r) * (6 / r ** 2 - 3 / r ** 3);
const tortoise = (r: number) => r + Math.log(r - 1);

describe("a scene's potential", () => {
  it("is Regge-Wheeler's to rounding, from just outside the horizon to far away", () => {
    const { value, background } = buildPotential(sceneOf(AXIAL, []));
    for (const r of [1.001, 1.1, 1.5, 2, 7, 1e3, 1e9]) {
      expect(value(tortoise(r)) / reggeWheeler(r)).toBeCloseTo(1, 11);
      expect((background.chart?.radius(tortoise(r)) ?? 0) / r).toBeCloseTo(1, 14);
    }
    // Here r rounds to rh, and V must still be 3 e^(x − 1).
    expect(value(-100) / (3 * Math.exp(-101))).toBeCloseTo(1, 13);
  });

  it("keeps added layers where a cut removes the background", () => {
    const { value } = buildPotential(sceneOf(AXIAL, [box(5, 6, 0.25), outerCut(3), innerCut(2)]));
    expect([value(1.9), value(4), value(5.5)]).toEqual([0, 0, 0.25]);
    expect(value(tortoise(2.5))).toBeCloseTo(reggeWheeler(2.5), 14);
  });

  it("ignores hidden layers and everything behind the rightmost wall", () => {
    const layers = [shell(-1, 2), box(-2, 2, 1), wall(0, 1), wall(-5, -1), { ...shell(1, 9), hidden: true }];
    const potential = buildPotential(sceneOf(FLAT, layers));
    expect(potential).toMatchObject({ shells: [], junctions: [0, 2], wall: { x: 0, reflectivity: 1 } });
  });

  it("joins a curve by steps, lines or a spline, and jumps at a repeated x", () => {
    const points: [number, number][] = [
      [0, 0],
      [1, 1],
      [2, 0],
      [2, 5],
      [3, 7],
    ];
    const values = (join: "step" | "linear" | "smooth") =>
      [-1, 0.5, 2.5, 4].map(buildPotential(sceneOf(FLAT, [{ kind: "curve", points, join }])).value);
    expect(values("step")).toEqual([0, 0, 5, 0]);
    expect(values("linear")).toEqual([0, 0.5, 6, 0]);
    // The natural spline through the first three points is (3x − x³) / 2 on [0, 1].
    expect(values("smooth")).toEqual([0, 0.6875, 6, 0]);
  });
});

describe("an unphysical scene is refused by name", () => {
  const descending: Layer = {
    kind: "curve",
    join: "linear",
    points: [
      [1, 0],
      [0, 1],
    ],
  };
  it.each([
    [sceneOf(AXIAL, [outerCut(0.5)]), /layers\.0\.at\.r: .*inside the horizon/],
    [sceneOf(AXIAL, [innerCut(1)]), /on the horizon/],
    [sceneOf({ kind: "regge-wheeler", rh: 1, l: 1, s: 2 }, []), /background\.l: l = 1 is less than s = 2/],
    [sceneOf({ kind: "zerilli", rh: 1, l: 1 }, []), /background\.l/],
    [sceneOf(FLAT, [outerCut(2)]), /no radius r/],
    [sceneOf(FLAT, [box(1, 0, 1)]), /layers\.0\.to: .*reversed/],
    [sceneOf(FLAT, [descending]), /layers\.0\.points\.1: .*ascending/],
  ])("%#", (scene, message) => {
    expect(() => buildPotential(scene)).toThrow(message);
  });
});
