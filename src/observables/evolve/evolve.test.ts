import { describe, expect, test } from "vitest";
import { THOROUGH, slow } from "../../../test/support/effort.ts";
import { type Shot, latticeSignal, shellSignal } from "../../../test/support/waves.ts";
import { buildPotential } from "../../potential/build.ts";
import { presetScene } from "../../scene/presets.ts";
import type { Layer, Scene } from "../../scene/types.ts";
import { type EvolveOptions, evolve } from "./evolve.ts";
import { march, plan } from "./march.ts";

const flat = (...layers: Layer[]): Scene => ({ version: 1, background: { kind: "flat" }, layers });
const shell = (x: number, strength: number): Layer => ({ kind: "shell", at: { x }, strength });
const wall = (x: number, reflectivity: number): Layer => ({ kind: "wall", at: { x }, reflectivity });
const box = (from: number, to: number, height: number): Layer => ({
  kind: "box",
  from: { x: from },
  to: { x: to },
  height,
});
const shot = (pulseAt: number, pulseWidth: number, observer: number, until: number) => ({
  pulseAt,
  pulseWidth,
  observer,
  until,
});
const gaussian = ({ pulseAt, pulseWidth }: Shot, x: number) => Math.exp(-(((x - pulseAt) / pulseWidth) ** 2) / 2);

/** Relative to the pulse's height, or to the signal's once that has outgrown it. */
function miss(psi: number[], exact: number[]) {
  expect(psi).toHaveLength(exact.length);
  let height = 1;
  return exact.reduce((worst, value, k) => {
    height = Math.max(height, Math.abs(value));
    return Math.max(worst, Math.abs(value - psi[k]) / height);
  }, 0);
}

/** The signal is as good as `tolerance`, and no worse than it claims. */
function expectSignal(
  scene: Scene,
  options: EvolveOptions,
  exact: (t: number, k: number) => number,
  tolerance: number,
) {
  const { t, psi, error } = evolve(scene, options);
  expect(miss(psi, t.map(exact))).toBeLessThan(Math.min(tolerance, error));
  return error;
}

function expectLattice(scene: Scene, options: EvolveOptions, tolerance: number, h = 0.025) {
  const exact = latticeSignal(scene, options, options.until, 0.1, h);
  expectSignal(scene, { ...options, samples: exact.length }, (_, k) => exact[k], tolerance);
}

describe("a pulse through one shell matches the closed form", () => {
  test.each([-3, -0.3, 0.01, 1, 20, 1e6])("at strength %d, wherever the shell is", (strength) => {
    for (const at of [-7.77, -1.3, 0, 1e-11, Math.PI / 10, 2.5, 4.999, 5, 8.123]) {
      const options = shot(0, 0.7, 5, 20);
      const error = expectSignal(
        flat(shell(at, strength)),
        options,
        (t) => shellSignal(at, strength, options, t),
        1e-7,
      );
      expect(error).toBeLessThan(1e-5);
    }
  });

  test.each([
    ["pulse, shell and observer coincide", 1, 2, shot(1, 0.5, 1, 10)],
    ["the observer is a million widths away", 1, 2, shot(-6, 1, 1e6, 1e6 + 20)],
    ["the wave never arrives", 1, 2, shot(-6, 1, -1e6, 1e3)],
    ["lengths are tiny", 1e-9, 2e9, shot(3e-9, 1e-9, -4e-9, 2e-8)],
    ["lengths are huge", 1e9, -2e-10, shot(3e9, 1e9, -4e9, 2e10)],
    ["the pulse is far wider than the duration", 0, 2, shot(0, 1e7, 1, 5)],
    ["the time is long", 0, 0.02, shot(12, 1, 3, 1000)],
  ])("when %s", (_, at, strength, options) => {
    const samples = options.observer === 1e6 ? 100_001 : undefined;
    expectSignal(
      flat(shell(at, strength)),
      { ...options, samples },
      (t) => shellSignal(at, strength, options, t),
      1e-7,
    );
  });
});

describe("junctions", () => {
  const cases: [string, Scene][] = [
    ["a barrier", flat(box(0, 1, 3))],
    ["a well with growing modes", flat(box(-1, 1, -2))],
    ["two shells", flat(shell(0, 2), shell(0.7, -1))],
    ["a cut", { ...presetScene("schwarzschild"), layers: [{ kind: "outer-cut", at: { x: 2 } }] }],
    ...[-1, -0.6, 0, 0.3, 1].map((r): [string, Scene] => [
      `a wall with R = ${r}`,
      flat(wall(-1, r), box(-1, 1, 2), shell(2, 1)),
    ]),
  ];

  test.each(cases)("the order is above six across %s", (_, scene) => {
    const options = shot(11, 1, 4, 24);
    const potential = buildPotential(scene);
    const exact = latticeSignal(scene, options, 24, 0.1, 0.025);
    const [coarse, fine] = [0.4, 0.8].map((refinement) => {
      const { signal } = march(potential, options, plan(potential, options, 1, refinement));
      return miss(
        exact.map((_value, k) => signal(k / 10)),
        exact,
      );
    });
    expect(Math.log2(coarse / fine)).toBeGreaterThan(6);
    expectSignal(scene, { ...options, samples: 241 }, (_t, k) => exact[k], 1e-8);
  });

  test.each([-1, -0.5, 0, 0.8, 1])("a wall with R = %d returns the pulse's image", (r) => {
    const options = shot(9, 1, 3, 25);
    const exact = (t: number) =>
      (gaussian(options, 3 + t) + gaussian(options, 3 - t) + r * gaussian(options, t - 3)) / 2;
    expectSignal(flat(wall(0, r)), options, exact, 1e-8);
  });

  test.each([
    ["a barrier", flat(box(0, 1, 1)), 1e-6],
    ...slow(
      ["a shell in front of a wall", flat(wall(-1, -0.5), shell(0, 1)), 1e-5],
      ["six shells", flat(...[0, 0.5, 1, 1.5, 2, 2.5].map((x) => shell(x, 0.3))), 1e-5],
    ),
  ])("the fronts from a pulse that starts on %s are followed", (_, scene, tolerance) => {
    expectLattice(scene, shot(0, 1, 2, 5), tolerance);
  });

  test("a box far thinner than an element acts as a shell", () => {
    const options = shot(8, 1, -3, 20);
    expectSignal(flat(box(0, 1e-9, 2e9)), options, (t) => shellSignal(0, 2, options, t), 1e-7);
  });

  test("a curve of 2,000 points acts as the function that it samples", () => {
    const points = Array.from({ length: 2000 }, (_, i): [number, number] => {
      const x = -12 + (24 * i) / 1999;
      return [x, 1 / Math.cosh(x) ** 2];
    });
    const options = shot(5, 1, -3, 20);
    const exact = latticeSignal(presetScene("poschl-teller"), options, 20, 0.1, 0.025);
    const { psi } = evolve(flat({ kind: "curve", join: "smooth", points }), { ...options, samples: 201 });
    expect(miss(psi, exact)).toBeLessThan(1e-8);
  });
});

describe("the domain's edges", () => {
  test("return nothing above rounding once the pulse has left", () => {
    const { t, psi } = evolve(flat(), shot(0, 1, 2, 100));
    expect(Math.max(...psi.filter((_, k) => t[k] > 12).map(Math.abs))).toBeLessThan(1e-10);
  });

  test.each(["schwarzschild", "de-sitter", "poschl-teller"])("are not seen in the tails of %s", (id) => {
    expectLattice(presetScene(id), shot(10, 1, 15, 60), 1e-8, 0.05);
  });
});

describe("what cannot be resolved", () => {
  test.runIf(THOROUGH)("comes with a warning and an error that covers it", () => {
    const scene = flat(shell(0, 200), shell(1, 200));
    const options = shot(0.5, 1, 0.5, 3);
    const { psi, error, warnings } = evolve(scene, { ...options, samples: 31 });
    expect(miss(psi, latticeSignal(scene, options, 3, 0.1, 0.002))).toBeLessThan(error);
    expect(warnings).toEqual([expect.stringContaining("may be off")]);
  });

  test("is not missed under a pulse far wider than the duration", () => {
    expectLattice(flat(box(0, 1, 1)), shot(0, 1e8, 2, 4), 1e-5);
  });

  test.each([
    [{ pulseWidth: 0 }, /^pulseWidth: .*greater than 0/],
    [{ pulseAt: NaN }, /^pulseAt: .*finite/],
    [{ observer: -21 }, /^observer: .*behind the wall/],
    [{ until: 1e9 }, /^until: .*past the limit/],
    [{ samples: 1 }, /^samples: /],
  ])("is refused: %o", (change, cause) => {
    expect(() => evolve(presetScene("echoes"), { ...shot(10, 1, 15, 50), ...change })).toThrow(cause);
  });

  test("growth past the range of doubles is refused", () => {
    expect(() => evolve(presetScene("square-well"), shot(9, 1, 3, 400))).toThrow(/^until: a bound state grows/);
  });
});

test("frames hold the wave at every place, and progress rises to 1", () => {
  const options = shot(1, 0.8, 3, 8);
  const told: number[] = [];
  const { frames } = evolve(flat(shell(0, 2)), {
    ...options,
    frames: { from: -10, to: 10, points: 21, count: 9 },
    onProgress: (fraction) => told.push(fraction),
  });
  const exact = Array.from({ length: 21 * 9 }, (_, n) =>
    shellSignal(0, 2, { ...options, observer: (n % 21) - 10 }, Math.floor(n / 21)),
  );
  expect(miss(Array.from(frames?.values ?? []), exact)).toBeLessThan(1e-6);
  expect(told).toEqual(told.toSorted((a, b) => a - b));
  expect(told.at(-1)).toBe(1);
});
