import { Complex } from "complex.js";
import { describe, expect, test } from "vitest";
import { buildPotential } from "../../potential/build.ts";
import { presetScene } from "../../scene/presets.ts";
import type { Scene } from "../../scene/types.ts";
import { Solver, solve } from "../../spectrum/solve.ts";
import type { Mode, Point } from "../../spectrum/types.ts";
import { FRONT, sumHoldsFrom } from "../arrivals.ts";
import { modeAmplitudes, modeSignal, type Excitation } from "./amplitudes.ts";
import { modeFunction, plain, sensitivity } from "./mode-function.ts";

const complex = ({ re, im }: Point) => new Complex(re, im);
const miss = (value: Point, exact: Complex) => complex(value).sub(exact).abs() / exact.abs();
const flat = (layers: Scene["layers"], window: Scene["window"]): Scene => ({
  version: 1,
  background: { kind: "flat" },
  layers,
  window,
});
const rightHalf = (scene: Scene) => solve(scene).modes.filter((mode) => mode.re >= 0);

function expectShape(scene: Scene, mode: Mode, xs: number[], exact: (x: number) => Complex) {
  const { at } = modeFunction(buildPotential(scene), mode, [Math.min(...xs), Math.max(...xs)]);
  for (const x of xs) expect(miss(plain(at(x)).div(plain(at(xs[0]))), exact(x).div(exact(xs[0])))).toBeLessThan(1e-9);
}

function modeSum(scene: Scene, excitation: Excitation) {
  const { modes } = solve(scene);
  const amplitudes = modeAmplitudes(scene, modes, excitation);
  return (t: number) => modes.reduce((sum, mode, k) => sum + modeSignal(mode, amplitudes[k], t), 0);
}

describe("wave functions", () => {
  test.each([
    ["square-barrier", 0, 1, 1],
    ["square-well", -1, 1, -5],
  ])("those of the %s are plane waves, however far they have grown or decayed", (id, from, to, height) => {
    const scene = presetScene(id);
    for (const mode of rightHalf(scene)) {
      const s = complex(mode).mul(0, 1);
      const k = s.mul(s).add(height).sqrt();
      const inside = (x: number) =>
        k
          .mul(x - from)
          .cosh()
          .sub(
            k
              .mul(x - from)
              .sinh()
              .mul(s)
              .div(k),
          );
      const sign = Math.sign(inside(to).re);
      expectShape(scene, mode, [from, -30, -2, 0.3, 0.8, 1.5, 30], (x) =>
        x < from
          ? s.mul(from - x).exp()
          : x > to
            ? s
                .mul(x - to)
                .exp()
                .mul(sign)
            : inside(x),
      );
    }
  });

  test.each([2, -2])("a shell of strength %d has δω/δV = −(i/2) e^(strength · |x|)", (strength) => {
    const scene = flat([{ kind: "shell", at: { x: 0 }, strength }], { re: [-1, 1], im: [-2, 2] });
    const of = sensitivity(buildPotential(scene), solve(scene).modes[0], [-40, 40]);
    for (const x of [-40, -1, 0, 0.1, 40])
      expect(miss(of(x), new Complex(0, -Math.exp(strength * Math.abs(x)) / 2))).toBeLessThan(1e-10);
  });

  test("Pöschl-Teller's first two are cosh^(iω) x and tanh x times it", () => {
    const scene = presetScene("poschl-teller");
    for (const [n, mode] of rightHalf(scene).slice(0, 2).entries()) {
      const exact = (x: number) =>
        complex(mode)
          .mul(0, Math.log(Math.cosh(x)))
          .exp()
          .mul(Math.tanh(x) ** n);
      expectShape(scene, mode, [0.5, -50, -3, -0.2, 2, 50], exact);
    }
  });
});

describe("the sensitivity", () => {
  const partial: Scene = { ...presetScene("echoes"), layers: [{ kind: "wall", at: { x: -6 }, reflectivity: 0.4 }] };
  const ids = ["outer-cut", "inner-cut", "square-barrier", "schwarzschild", "de-sitter", "bardeen", "thin-shell"];
  const more = ["distant-bump", "staircase", "echoes", "poschl-teller", "double-barrier", "square-well"];
  const scenes = [...ids, ...more].map((id): [string, Scene] => [id, presetScene(id)]);

  test.each([...scenes, ["a partial wall", partial]] satisfies [string, Scene][])(
    "predicts a weak shell's shift with an error of second order: %s",
    (_, scene) => {
      const modes = rightHalf(scene);
      for (const [mode, x] of [
        [modes[0], 0.4],
        [modes[Math.min(2, modes.length - 1)], -2.3],
      ] as const) {
        const slope = complex(sensitivity(buildPotential(scene), mode, [-3, 3])(x));
        // A small window and one solver's blocks serve all six shells.
        const solver = new Solver();
        const window: Scene["window"] = { re: [mode.re - 0.01, mode.re + 0.01], im: [mode.im - 0.01, mode.im + 0.01] };
        const shift = (strength: number) =>
          solver
            .solve({ ...scene, window, layers: [...scene.layers, { kind: "shell", at: { x }, strength }] })
            .modes.map((moved) => complex(moved).sub(complex(mode)))
            .reduce((a, b) => (a.abs() < b.abs() ? a : b));
        // An insensitive mode needs stronger shells, or what is measured is lost in the rounding of ω.
        const strength = 1e-4 / Math.max(0.2, slope.abs());
        const [once, twice] = [strength, 2 * strength].map((each) => shift(each).sub(slope.mul(each)).abs());
        expect(twice / once).toBeCloseTo(4, 1);
        const step = Math.max(strength / 10, 1e-7 / slope.abs());
        const across = (each: number) => shift(each).sub(shift(-each));
        const central = across(step)
          .mul(8)
          .sub(across(2 * step))
          .div(12 * step);
        expect(miss(central, slope)).toBeLessThan(1e-7);
      }
    },
  );
});

describe("amplitudes", () => {
  test("a shell's is the closed form", () => {
    const scene = flat([{ kind: "shell", at: { x: 0 }, strength: 2 }], { re: [-1, 1], im: [-2, 2] });
    const excitation = { pulseAt: 12, pulseWidth: 0.7, observer: -5 };
    const exact = -(Math.sqrt(2 * Math.PI) * 0.7 * Math.exp(0.7 ** 2 / 2 + 17 - 25)) / 2;
    expect(modeSum(scene, excitation)(25) / exact).toBeCloseTo(1, 10);
    expect(sumHoldsFrom(buildPotential(scene), excitation)).toBeCloseTo(17 + FRONT * 0.7);
  });

  test("inside a cavity they add up to the free pulse until it meets an edge, each mirror pair once", () => {
    const shells: Scene["layers"] = [-6, 7].map((x) => ({ kind: "shell", at: { x }, strength: 3 }));
    const signal = modeSum(flat(shells, { re: [-3, 16], im: [-3, 1] }), { pulseAt: 0, pulseWidth: 0.5, observer: 1 });
    for (const t of [0, 1, 1.5, 4])
      expect(signal(t)).toBeCloseTo((Math.exp(-2 * (1 - t) ** 2) + Math.exp(-2 * (1 + t) ** 2)) / 2, 9);
  });

  test("a pulse that overlaps a partial wall excites through the wall too", () => {
    const layers: Scene["layers"] = [
      { kind: "wall", at: { x: 0 }, reflectivity: 0 },
      { kind: "shell", at: { x: 20 }, strength: 2 },
    ];
    // The wall absorbs, so it acts as if Ψ₀ kept its value there for all x < 0: half a Gaussian and a step.
    const signal = modeSum(flat(layers, { re: [-1, 1], im: [-2, 2] }), { pulseAt: 0, pulseWidth: 1e-5, observer: 21 });
    expect(signal(23) / (0.5 * Math.exp(-2))).toBeCloseTo(1, 4);
  });

  test("a double mode's signal is the limit of those of two modes that meet", () => {
    const scene = (height: number): Scene => ({
      ...flat([], { re: [-1, 1], im: [-1, 0.1] }),
      background: { kind: "poschl-teller", height, width: 1 },
    });
    const excitation = { pulseAt: 2, pulseWidth: 0.5, observer: 3 };
    expect(solve(scene(0.25)).modes).toMatchObject([{ multiplicity: 2 }]);
    const [below, at, above] = [-1e-5, 0, 1e-5].map((change) => modeSum(scene(0.25 + change), excitation)(9));
    expect((below + above) / 2 / at).toBeCloseTo(1, 7);
  });

  test("they do not depend on where the ends are closed, for overtones beside the horizon's poles too", () => {
    const scene = presetScene("schwarzschild");
    for (const mode of solve(scene).modes) {
      const [near, far] = [1, 60].map((reach) => sensitivity(buildPotential(scene), mode, [-reach, reach])(0.5));
      expect(miss(near, complex(far))).toBeLessThan(1e-8);
    }
  });
});
