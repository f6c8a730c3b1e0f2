import { describe, expect, test } from "vitest";
import { SCATTERING_PRESETS } from "../../../test/support/scattering.ts";
import { referenceCase } from "../../../test/support/reference.ts";
import { AXIAL, FLAT, box, sceneOf, shell, wall } from "../../../test/support/scenes.ts";
import { bisect } from "../../math/zeros.ts";
import { presetScene } from "../../scene/presets.ts";
import { Greybody, type Sample } from "./curve.ts";
import { transmit } from "./transmit.ts";

const highest = (samples: Sample[], near: number, within: number) =>
  Math.max(...samples.filter(({ omega }) => Math.abs(omega - near) < within).map((each) => each.transmission));

describe("the narrowest peak of the double barrier", () => {
  const [{ re, im }] = referenceCase("double-barrier").modes;
  const scene = presetScene("double-barrier");

  test("reaches 1 at the reference mode, and 1/2 one half-width away", () => {
    const { transmission } = transmit(scene, { from: re + im, to: re - im, steps: 2 });
    expect(1 - transmission[1]).toBeLessThan(1e-9);
    for (const flank of [transmission[0], transmission[2]]) expect(flank).toBeCloseTo(0.5, 4);
  });

  test.each([7, 1.19, 400])("is sampled to its top in a range up to %d, with its mode outside the window", (to) => {
    const { samples, warnings } = new Greybody({ ...scene, window: { re: [5, 6], im: [-1, -0.5] } }).curve([0, to]);
    expect(warnings).toEqual([]);
    expect(1 - highest(samples, re, 1e-5)).toBeLessThan(1e-9);
  });
});

describe("peaks far narrower than any grid", () => {
  // Between thick barriers of height 10 at |x| = 1 the levels are those of a finite well.
  const level = (omega: number, n: number) => omega + Math.asin(omega / Math.sqrt(10)) - (n * Math.PI) / 2;
  const levels = [1, 2].map((n) => bisect((omega) => level(omega, n), 0, 3));

  test.each([4, 5, 6, 8, 30])("reach 1 between equal barriers %d thick", (thick) => {
    const scene = sceneOf(FLAT, [box(-1 - thick, -1, 10), box(1, 1 + thick, 10)]);
    const { samples, resonances, warnings } = new Greybody(scene).curve([0, 2.9]);
    expect(warnings).toEqual([]);
    expect(resonances).toHaveLength(2);
    for (const omega of levels) expect(1 - highest(samples, omega, 1e-6)).toBeLessThan(1e-7);
  });

  test.each([5, 8, 30])("reach sech² of the difference in opacity between barriers %d and 1 more thick", (thick) => {
    const scene = sceneOf(FLAT, [box(-1 - thick, -1, 10), box(1, 2 + thick, 10)]);
    const { samples } = new Greybody(scene).curve([0, 2.9]);
    for (const omega of levels)
      expect(highest(samples, omega, 1e-6) * Math.cosh(Math.sqrt(10 - omega ** 2)) ** 2).toBeCloseTo(1, 6);
  });

  test("are all found between two strong shells", () => {
    const { samples } = new Greybody(sceneOf(FLAT, [shell(0, 1e9), shell(Math.PI, 1e9)])).curve([0, 20.5]);
    for (let n = 1; n <= 20; n++) expect(1 - highest(samples, n, 1e-6)).toBeLessThan(1e-7);
  });

  test("one whose width underflows is owned up to", () => {
    const scene = sceneOf(FLAT, [box(-201, -1, 10), box(1, 201, 10)]);
    expect(new Greybody(scene).curve([1, 1.5]).warnings.join()).toMatch(/height of 1 of the peaks/);
  });

  test("two that cannot be told apart are owned up to", () => {
    const scene = sceneOf(FLAT, [box(-40, -22, 10), box(-20, 0, 10), box(2, 20, 10)]);
    expect(new Greybody(scene).curve([1, 1.5]).warnings.join()).toMatch(/height of 1 of the peaks/);
  });
});

test.each(SCATTERING_PRESETS)("lines between the samples of %s follow the curve", (id) => {
  const greybody = new Greybody(presetScene(id));
  const { samples, warnings } = greybody.curve([0, presetScene(id).window?.re[1] ?? 1]);
  expect(warnings).toEqual([]);
  const misses = samples.slice(1).map((right, k) => {
    const left = samples[k];
    const { transmission } = greybody.at(0.6 * left.omega + 0.4 * right.omega);
    return Math.abs(0.6 * left.transmission + 0.4 * right.transmission - transmission) / Math.max(1, transmission);
  });
  expect(Math.max(...misses)).toBeLessThan(2e-3);
});

describe("before a perfect mirror", () => {
  test.each([-1, 1])("the intensity at a wall of reflectivity %d behind a shell is the sum of its echoes", (R) => {
    const [g, d] = [3, 2];
    for (const { omega: w, transmission } of new Greybody(sceneOf(FLAT, [wall(0, R), shell(d, g)])).curve([0.1, 6])
      .samples) {
      const square = 4 * w * w + g * g;
      const [size, phase] = [(R * g) / Math.sqrt(square), 2 * w * d - Math.atan2(2 * w, -g)];
      const exact = (4 * w * w) / square / (1 - 2 * size * Math.cos(phase) + size * size);
      expect(transmission / exact).toBeCloseTo(1, 10);
    }
  });

  test.each([2, 8])("a trapped mode of l = %d builds up to 4 over the barrier's own T", (l) => {
    const hole = { ...AXIAL, l };
    const [{ mode, top }] = new Greybody(sceneOf(hole, [wall(-40, -1)])).curve([0, 0.3]).resonances;
    expect(top.transmission * new Greybody(sceneOf(hole, [])).at(mode.re).transmission).toBeCloseTo(4, 5);
  });
});

test("a bound state far up the imaginary axis does not hold the curve up", () => {
  const { samples, warnings } = new Greybody(sceneOf(AXIAL, [shell(-8, -1e5)])).curve([0, 20]);
  expect(warnings).toEqual([]);
  expect(samples.at(-1)!.transmission / (40 / 1e5) ** 2).toBeCloseTo(1, 3);
});

test("a lone shell has a curve at any strength", () => {
  const { samples } = new Greybody(sceneOf(FLAT, [shell(0, 1e8)])).curve([0, 5e7]);
  expect(samples.at(-1)?.transmission).toBeCloseTo(0.5, 12);
});

test("a range that is backwards, or holds too many peaks, is refused", () => {
  const greybody = new Greybody(presetScene("double-barrier"));
  expect(() => greybody.curve([2, 1])).toThrow(/upwards/);
  expect(() => greybody.curve([0, 1e6])).toThrow(/past the limit of 955/);
});
