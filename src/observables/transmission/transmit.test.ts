import { describe, expect, test } from "vitest";
import { SCATTERING_PRESETS } from "../../../test/support/scattering.ts";
import { referenceCases } from "../../../test/support/reference.ts";
import { presetScene } from "../../scene/presets.ts";
import type { Scene } from "../../scene/types.ts";
import { transmit } from "./transmit.ts";

const scene = (background: object, ...layers: object[]) => ({ version: 1, background, layers }) as Scene;
const flat = (...layers: object[]) => scene({ kind: "flat" }, ...layers);
const box = (from: number, to: number, height: number) => ({ kind: "box", from: { x: from }, to: { x: to }, height });
const shell = (x: number, strength: number) => ({ kind: "shell", at: { x }, strength });
const wall = (x: number, reflectivity: number) => ({ kind: "wall", at: { x }, reflectivity });
const hole = (l: number, s: number, rh = 1) => scene({ kind: "regge-wheeler", rh, l, s });
const at = (of: Scene, omega: number) => transmit(of, { from: omega, to: omega, steps: 1 }).transmission[0];
const off = (value: number, exact: number) => Math.abs(value / exact - 1);

/** `odds` is R/T. T is held to its relative error, and R to its absolute one. */
function expectOdds(of: Scene, from: number, to: number, odds: (omega: number) => number) {
  const { omega, transmission, reflection, warnings } = transmit(of, { from, to, steps: 97 });
  expect(warnings).toEqual([]);
  for (const [k, w] of omega.entries()) {
    expect(off(transmission[k], 1 / (1 + odds(w)))).toBeLessThan(1e-11);
    expect(Math.abs(reflection[k] - 1 / (1 + 1 / odds(w)))).toBeLessThan(1e-12);
  }
}

describe("closed forms", () => {
  test.each([
    [1, 2],
    [10, 0.3],
    [-7, 3],
    [900, 10],
  ])("a square barrier of height %d and width %d", (height, width) => {
    expectOdds(flat(box(5, 5 + width, height)), 1e-6, 41, (w) => {
      const gap = height - w * w;
      const wave = gap > 0 ? Math.sinh(Math.sqrt(gap) * width) : Math.sin(Math.sqrt(-gap) * width);
      return (height * wave) ** 2 / (4 * w * w * Math.abs(gap));
    });
  });

  test.each([2, -0.5, 1e-6, 1e8])("a shell of strength %d", (strength) => {
    expectOdds(flat(shell(-3, strength)), -5, 9, (w) => (strength / (2 * w)) ** 2);
  });

  test.each([
    [1, 1],
    [0.1, 1],
    [-3, 1],
    [400, 2],
    [3e6, 1e-3],
  ])("Pöschl-Teller of height %d and width %d", (height, width) => {
    const square = height * width * width - 0.25;
    const top = square > 0 ? Math.cosh(Math.PI * Math.sqrt(square)) : Math.cos(Math.PI * Math.sqrt(-square));
    const odds = (w: number) => (top / Math.sinh(Math.PI * w * width)) ** 2;
    expectOdds(scene({ kind: "poschl-teller", height, width }), 1e-5, 2 * Math.sqrt(Math.abs(height)) + 3, odds);
    const bump = { kind: "bump", shape: "poschl-teller", at: { x: 7 * width }, height, width };
    expectOdds(flat(bump), 1e-5, 3 / width, odds);
  });

  test("a faint reflection keeps its own digits", () => {
    const { reflection } = transmit(flat(shell(0, 1e-12)), { from: 1, to: 2, steps: 1 });
    expect(off(reflection[0], 0.25e-24)).toBeLessThan(1e-9);
  });

  test("a barrier too thick for a double gives 0, and no overflow", () => {
    const { transmission, reflection } = transmit(flat(box(0, 1e4, 1e6)), { from: 0, to: 2, steps: 2 });
    expect([transmission, reflection]).toEqual([
      [0, 0, 0],
      [1, 1, 1],
    ]);
  });
});

describe("black holes", () => {
  test.each([2, 3, 30])("Regge-Wheeler and Zerilli agree for l = %d", (l) => {
    const range = { from: 0.002 * l, to: l, steps: 60 };
    const [axial, polar] = [hole(l, 2), scene({ kind: "zerilli", rh: 1, l })].map((each) => transmit(each, range));
    for (const [k, value] of axial.transmission.entries()) {
      expect(off(polar.transmission[k], value)).toBeLessThan(1e-10);
      expect(Math.abs(polar.reflection[k] - axial.reflection[k])).toBeLessThan(1e-11);
    }
  });

  // Page, Phys. Rev. D 13, 198 (1976). The first correction is a factor 1 + π rh ω.
  test.each([
    [0, 0],
    [1, 0],
    [1, 1],
    [2, 2],
    [3, 2],
  ])("the greybody factor of l = %d, s = %d has its low-frequency law", (l, s) => {
    const factorial = (n: number): number => (n < 2 ? 1 : n * factorial(n - 1));
    const ratio = (factorial(l - s) * factorial(l + s) * factorial(l)) / (factorial(2 * l) * factorial(2 * l + 1));
    for (const omega of [1e-7, 1e-13, 1e-34]) {
      const law = ratio ** 2 * (2 * 3 * omega) ** (2 * l + 2);
      expect(off(at(hole(l, s, 3), omega), law)).toBeLessThan(1e-10 + 30 * omega);
    }
  });

  test("a metric typed as Schwarzschild transmits as Schwarzschild does", () => {
    const typed = scene({ kind: "metric", f: "1 - 1/r", V: "f*(6/r^2 - 3/r^3)", params: {} });
    for (const omega of [1e-9, 1e-3, 0.3, 0.75, 4])
      expect(off(at(typed, omega), at(hole(2, 2), omega))).toBeLessThan(1e-10);
  });
});

test.each(SCATTERING_PRESETS)("T + R = 1 for %s, and both are even in ω", (id) => {
  const { transmission, reflection, warnings } = transmit(presetScene(id), { from: -3, to: 3, steps: 60 });
  expect(warnings).toEqual([]);
  expect(transmission).toEqual(transmission.toReversed());
  for (const [k, value] of transmission.entries()) expect(Math.abs(value + reflection[k] - 1)).toBeLessThan(1e-14);
});

test.each(referenceCases())("T + R = 1 for $name, from ω = 0 to far above the barrier", (each) => {
  for (const to of [1e-8, 1.7, 40]) {
    const { transmission, reflection, warnings } = transmit(each.scene, { from: 0, to, steps: 4 });
    expect(warnings).toEqual([]);
    for (const [k, value] of transmission.entries()) expect(Math.abs(value + reflection[k] - 1)).toBeLessThan(1e-14);
  }
});

describe("at ω = 0", () => {
  test("a barrier reflects everything, however weak or long its tail", () => {
    for (const each of [flat(box(0, 1, 1)), flat(shell(0, 1e-12)), hole(2, 2), hole(0, 0)]) expect(at(each, 0)).toBe(0);
  });

  test("V = 0 and a symmetric zero-energy resonance let everything through", () => {
    const wells = [flat(), flat(box(0, 1, -(Math.PI ** 2))), scene({ kind: "poschl-teller", height: -2, width: 1 })];
    for (const each of wells) expect(at(each, 0)).toBeCloseTo(1, 12);
  });

  test("a lopsided resonance, whose static solution doubles across it, lets 16/25 through", () => {
    expect(at(flat(shell(0, 1), shell(1, -0.5)), 0)).toBeCloseTo(16 / 25, 12);
  });
});

describe("with a wall", () => {
  test.each([-1, -0.6, 0, 0.999, 1])("a bare one of reflectivity %d absorbs 1 − R²", (reflectivity) => {
    const { transmission, reflection } = transmit(flat(wall(2, reflectivity)), { from: 0, to: 3, steps: 3 });
    for (const value of transmission) expect(value).toBeCloseTo(1 - reflectivity ** 2, 13);
    for (const value of reflection) expect(value).toBeCloseTo(reflectivity ** 2, 13);
  });

  test("behind a shell it absorbs the sum of its echoes", () => {
    // The shell reflects with r = g / (2iω − g), and a round trip multiplies by R r e^(2iωd).
    const [g, d, R] = [3, 2, 0.7];
    expectOdds(flat(wall(0, R), shell(d, g)), 0.1, 6, (w) => {
      const square = 4 * w * w + g * g;
      const [size, phase] = [(R * g) / Math.sqrt(square), 2 * w * d - Math.atan2(2 * w, -g)];
      return (1 - 2 * size * Math.cos(phase) + size * size) / (((1 - R * R) * 4 * w * w) / square) - 1;
    });
  });
});

test("a bad range is refused by name", () => {
  expect(() => transmit(flat(), { from: NaN, to: 1, steps: 2 })).toThrow(/^from: /);
  expect(() => transmit(flat(), { from: 0, to: 1, steps: 1e9 })).toThrow(/^steps: .*100,000/);
  expect(() => transmit(hole(2, 2), { from: 0, to: 1e9, steps: 2 })).toThrow(/^to: .*blocks/);
});
