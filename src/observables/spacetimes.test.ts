import { readFileSync } from "node:fs";
import { Complex } from "complex.js";
import { describe, expect, it } from "vitest";
import { THOROUGH } from "../../test/support/effort.ts";
import { evolve, parseScene, solve, transmit } from "../index.ts";
import { buildPotential } from "../potential/build.ts";
import { barriersOf, reflectors, sumHoldsFrom } from "./arrivals.ts";
import { Greybody } from "./transmission/curve.ts";
import { modeAmplitudes, modeSignal } from "./wave/amplitudes.ts";
import { modeFunction, plain, sensitivity } from "./wave/mode-function.ts";

const thorough = it.runIf(THOROUGH);
const stored = (name) => parseScene(JSON.parse(readFileSync(`test/spacetimes/${name}.json`, "utf8")).scene);
const spacetime = (region, field, more = {}) =>
  parseScene({ version: 1, background: { kind: "spacetime", regions: [region], field }, ...more });
const scalar = (l, mass = 0) => ({ kind: "scalar", l, ...(mass > 0 && { mass }) });
const relative = (a, b) => new Complex(a).sub(new Complex(b)).abs() / new Complex(b).abs();

describe("wave functions", () => {
  it("are sin^(l+1) x cos^(Δ−1) x in anti-de Sitter space, up to the centre and the boundary", () => {
    const delta = 1.5 + Math.sqrt(2.25 + 0.49);
    const potential = buildPotential(spacetime({ A: "1 + r^2" }, scalar(2, 0.7)));
    const { at } = modeFunction(potential, { re: delta + 2, im: 0 }, potential.range);
    const ratio = (x) => plain(at(x)).div(Math.sin(x) ** 3 * Math.cos(x) ** (delta - 1));
    for (const x of [1e-12, 1e-5, 0.1, 1.2, Math.PI / 2 - 1e-4])
      expect(relative(ratio(x), ratio(0.7))).toBeLessThan(1e-9);
    for (const x of [-1, 0, 2]) expect(plain(at(x)).abs()).toBe(0);
  });

  it("have the sensitivity Ψ² / 2ω∫Ψ² of a normal mode", () => {
    // Maxwell's l = 1 there has V = 2/sin² x, and the mode ω = 3 is sin² x cos x, whose square integrates to π/32.
    const potential = buildPotential(spacetime({ A: "1 + r^2" }, { kind: "maxwell", l: 1 }));
    const exact = (Math.sin(1) ** 2 * Math.cos(1)) ** 2 / ((2 * 3 * Math.PI) / 32);
    expect(relative(sensitivity(potential, { re: 3, im: 0 }, potential.range)(1), exact)).toBeLessThan(1e-10);
  });

  it("are r^(l+1) (1 − r²)^(−iω/2) for the first mode of de Sitter space", () => {
    const omega = new Complex(Math.sqrt(4 - 2.25), -2.5);
    const { at } = modeFunction(buildPotential(spacetime({ A: "1 - r^2" }, scalar(1, 2))), omega, [0, 4]);
    const exact = (x) =>
      omega
        .mul(0, Math.log(Math.cosh(x)))
        .exp()
        .mul(Math.tanh(x) ** 2);
    const ratio = (x) => plain(at(x)).div(exact(x));
    for (const x of [1e-9, 0.02, 2, 4]) expect(relative(ratio(x), ratio(0.7))).toBeLessThan(1e-9);
  });

  const predictsAShell = (name) => {
    const scene = stored(name);
    const potential = buildPotential(scene);
    const [mode] = solve(scene).modes;
    const x = 0.63 * potential.extent[0] + 0.37 * potential.extent[1];
    const window = { re: [mode.re - 1e-4, mode.re + 1e-4], im: [mode.im - 1e-4, mode.im + 1e-4] };
    const [up, down] = [1e-6, -1e-6].map(
      (strength) => new Complex(solve({ ...scene, window, layers: [{ kind: "shell", at: { x }, strength }] }).modes[0]),
    );
    expect(relative(sensitivity(potential, mode, potential.extent)(x), up.sub(down).div(2e-6))).toBeLessThan(1e-5);
  };
  it("predict what a weak shell does on the far side of a wormhole", () => predictsAShell("wormhole-ellis"));
  thorough.each(["star-5", "ads-scalar", "extremal", "de-sitter-faint", "massive-bound", "massive-ringing"])(
    "predict what a weak shell does to %s",
    predictsAShell,
  );
});

describe("the evolution", () => {
  it("follows the exact l = 1 wave through the centre of flat space", () => {
    // Ψ = ∂u/∂x − u/x for an odd solution u of the free equation, which starts as x ∫ g/x.
    const g = (x) => Math.exp(-2 * (x - 5) ** 2);
    const integral = (x) => {
      const [from, steps] = [Math.min(9.5, Math.max(x, 0.5)), 600];
      const h = (9.5 - from) / steps;
      let sum = 0;
      for (let k = 0; k <= steps; k++)
        sum += ((k % steps === 0 ? 1 : 2 + 2 * (k % 2)) * g(from + k * h)) / (from + k * h);
      return (-sum * h) / 3;
    };
    const travelling = (z) => g(Math.abs(z)) + integral(Math.abs(z)) * (1 - z / 2);
    const scene = spacetime({ A: "1" }, scalar(1));
    const { t, psi, error } = evolve(scene, { pulseAt: 5, pulseWidth: 0.5, observer: 2, until: 12, samples: 49 });
    const misses = t.map((time, k) => Math.abs(psi[k] - (travelling(2 + time) + travelling(2 - time)) / 2));
    expect(Math.max(...misses)).toBeLessThan(Math.min(1e-6, error + 1e-8));
  });

  const ringsInItsModes = (scene, setup, tolerance) => {
    const { modes } = solve(scene);
    const { t, psi } = evolve(scene, setup);
    const amplitudes = modeAmplitudes(scene, modes, setup);
    const from = (sumHoldsFrom(buildPotential(scene), setup) + setup.until) / 2;
    const late = [...t.keys()].filter((k) => t[k] > from);
    const sum = (k) => modes.reduce((total, mode, i) => total + modeSignal(mode, amplitudes[i], t[k]), 0);
    const size = Math.max(...late.map((k) => Math.abs(psi[k])));
    expect(size).toBeGreaterThan(1e-4);
    expect(Math.max(...late.map((k) => Math.abs(psi[k] - sum(k))))).toBeLessThan(tolerance * size);
  };
  it("is the sum of the modes before an anti-de Sitter boundary", () =>
    ringsInItsModes(stored("ads-axial"), { pulseAt: 1.5, pulseWidth: 0.11, observer: 1.7, until: 5 }, 1e-6));
  thorough("is that sum where Ψ goes as a power that is no whole number", () => {
    const scene = spacetime({ A: "1 + r^2" }, scalar(1, 0.7), { window: { re: [0, 70], im: [-0.1, 0.1] } });
    ringsInItsModes(scene, { pulseAt: 0.7, pulseWidth: 0.1, observer: 1.5, until: 7 }, 1e-6);
  });
  thorough.each([
    ["wormhole-pasted", { pulseAt: 26, pulseWidth: 3.8, observer: 33, until: 210 }],
    ["gravastar", { pulseAt: 17, pulseWidth: 2, observer: 20, until: 100 }],
  ])("echoes in the modes of %s", (name, setup) => ringsInItsModes(stored(name), setup, 1e-3));

  it("refuses an observer who is not in the spacetime", () => {
    const setup = { pulseAt: 0.7, pulseWidth: 0.1, until: 1 };
    const scene = spacetime({ A: "1 + r^2" }, scalar(1));
    expect(() => evolve(scene, { ...setup, observer: -1 })).toThrow(/observer.*centre/);
    expect(() => evolve(scene, { ...setup, observer: 2 })).toThrow(/observer.*boundary at x = 1.5707/);
  });

  it("knows both barriers of a wormhole, and takes no centre for one", () => {
    const [from, to] = reflectors(buildPotential(stored("wormhole-pasted")));
    expect(to).toBeGreaterThan(10);
    expect(from).toBeCloseTo(-to, 6);
    expect(barriersOf(buildPotential(spacetime({ A: "1 + r^2" }, scalar(1))))).toEqual([]);
  });
});

describe("transmission", () => {
  const at = (scene, omega) => transmit(scene, { from: omega, to: omega, steps: 1 });

  it("says why there is none through a star or to a boundary", () => {
    expect(() => at(stored("star-5"), 1)).toThrow(/has a centre/);
    expect(() => at(stored("ads-axial"), 1)).toThrow(/anti-de Sitter boundary/);
  });

  it("of a massive field through Ellis's wormhole is the massless one's at k, and 0 below the mass", () => {
    const [massless, massive] = [0, 0.4].map((mass) => spacetime({ A: "1", B: "1 - 1/r^2" }, scalar(1, mass)));
    for (const k of [0.003, 1.2]) {
      const { transmission, reflection } = at(massive, Math.hypot(k, 0.4));
      expect(relative(transmission[0], at(massless, k).transmission[0])).toBeLessThan(1e-8);
      expect(transmission[0] + reflection[0]).toBeCloseTo(1, 12);
    }
    expect(at(massive, 0.3)).toMatchObject({
      transmission: [0, 0],
      reflection: [1, 1],
      threshold: 0.4,
      complete: true,
    });
  });

  it("into an extremal hole has the horizon's area for its cross-section at low ω", () => {
    expect(at(spacetime({ A: "(1 - 1/r)^2" }, scalar(0)), 1e-7).transmission[0] / 4e-14).toBeCloseTo(1, 4);
  });

  thorough("has Unruh's limit at the mass of a light field", () => {
    // T = 16 ω² M² v · 2πη / (1 − e^(−2πη)), with η = Mω (1 + v²) / v.
    const scene = spacetime({ A: "1 - 2/r" }, scalar(0, 1e-3));
    const { transmission, complete } = at(scene, 1e-3 * (1 + 1e-14));
    expect(relative(transmission[0], 32 * Math.PI * 1e-9)).toBeLessThan(0.01);
    expect(complete).toBe(true);
  });

  thorough("with a faint Λ is Schwarzschild's, but for its constant at ω = 0", () => {
    const [faint, none] = ["1 - 2/r - 1e-10*r^2", "1 - 2/r"].map((A) => new Greybody(spacetime({ A }, scalar(0))));
    expect(relative(faint.at(0.1).transmission, none.at(0.1).transmission)).toBeLessThan(1e-6);
    const [inner, outer] = [4, (1e5 - 1) ** 2];
    expect(relative(faint.at(1e-10).transmission, (4 * inner * outer) / (inner + outer) ** 2)).toBeLessThan(1e-5);
    expect(faint.curve([0, 1]).warnings).toEqual([]);
  });
});
