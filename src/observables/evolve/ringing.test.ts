/** The evolution and the modes share nothing but V, so each checks the other. */
import { Complex } from "complex.js";
import { expect, test } from "vitest";
import { slow } from "../../../test/support/effort.ts";
import { solve } from "../../index.ts";
import { presetScene } from "../../scene/presets.ts";
import { type Excitation, modeAmplitudes, modeSignal } from "../wave/amplitudes.ts";
import { evolve } from "./evolve.ts";

/** Schwarzschild's l = 2 fundamental mode for rh = 1, as in test/reference/schwarzschild-axial.json. */
const FUNDAMENTAL = new Complex(0.747343368836, -0.177924631378);
const greatest = (values: number[]) => Math.max(...values.map(Math.abs));

type Case = [id: string, shot: Excitation, late: [from: number, until: number]];

test.each<Case>([
  ["square-barrier", { pulseAt: 6, pulseWidth: 0.7, observer: 4 }, [14, 26]],
  ...slow<Case>(["square-barrier", { pulseAt: -6, pulseWidth: 1, observer: 4 }, [18, 28]]),
  ["outer-cut", { pulseAt: 8, pulseWidth: 1, observer: 6 }, [24, 44]],
  // These start on a jump, whose front must leave nothing behind.
  ...slow<Case>(
    ["square-barrier", { pulseAt: 0.5, pulseWidth: 0.5, observer: 5 }, [14, 32]],
    ["outer-cut", { pulseAt: 3, pulseWidth: 1, observer: 5 }, [24, 50]],
  ),
  ["square-well", { pulseAt: 8, pulseWidth: 1, observer: 3 }, [18, 40]],
])("the mode sum of the %s is the late signal, to 1e-4 of the signal there", (id, shot, [from, until]) => {
  const scene = presetScene(id);
  const { modes } = solve(scene);
  const amplitudes = modeAmplitudes(scene, modes, shot);
  const { t, psi } = evolve(scene, { ...shot, until });
  const sum = t.map((time) => modes.reduce((total, mode, k) => total + modeSignal(mode, amplitudes[k], time), 0));
  for (let start = from; start < until; start += 2) {
    const late = [...t.keys()].filter((k) => t[k] >= start && t[k] <= start + 2);
    expect(greatest(late.map((k) => psi[k] - sum[k])) / greatest(late.map((k) => psi[k]))).toBeLessThan(1e-4);
  }
});

test("uncut Schwarzschild rings at its fundamental mode", () => {
  const { psi } = evolve(presetScene("schwarzschild"), {
    pulseAt: 2,
    pulseWidth: 1,
    observer: 2,
    until: 60,
    samples: 61,
  });
  // Differences weaken the slow tail. Then Prony: one damped wave obeys y[k+1] = p y[k] + q y[k−1], by least squares.
  const y = psi
    .slice(2)
    .map((next, k) => next - 2 * psi[k + 1] + psi[k])
    .slice(36);
  const product = (i: number, j: number) => y.slice(2).reduce((sum, _, k) => sum + y[k + i] * y[k + j], 0);
  const determinant = product(1, 1) * product(0, 0) - product(0, 1) ** 2;
  const p = (product(2, 1) * product(0, 0) - product(2, 0) * product(0, 1)) / determinant;
  const q = (product(2, 0) * product(1, 1) - product(2, 1) * product(0, 1)) / determinant;
  const omega = new Complex(Math.acos(p / (2 * Math.sqrt(-q))), Math.log(-q) / 2);
  expect(omega.sub(FUNDAMENTAL).abs() / FUNDAMENTAL.abs()).toBeLessThan(1e-4);
});

test("a distant bump moves the fundamental mode far, and the signal hardly at all before its echo", () => {
  const scene = presetScene("distant-bump");
  const [first] = solve(scene).modes;
  expect(FUNDAMENTAL.sub(first.re, first.im).abs() / FUNDAMENTAL.abs()).toBeGreaterThan(0.1);

  const options = { pulseAt: 5, pulseWidth: 1, observer: 10, until: 60 };
  const { t, psi, error } = evolve(scene, options);
  const bare = evolve({ ...scene, layers: [] }, options).psi;
  const change = psi.map((value, k) => value - bare[k]);
  // The echo's centre arrives at t = 25 + 20, and pulse and bump are both wide.
  const before = greatest(change.filter((_, k) => t[k] < 35));
  expect(before / greatest(bare)).toBeLessThan(1e-3);
  expect(greatest(change)).toBeGreaterThan(30 * Math.max(before, error));
});
