import { expect, test } from "vitest";
import { unlessSlow } from "../../../test/support/effort.ts";
import { buildPotential } from "../../potential/build.ts";
import { PRESETS, presetScene } from "../../scene/presets.ts";
import type { Scene } from "../../scene/types.ts";
import { solve } from "../../spectrum/solve.ts";
import { sensitivity } from "./mode-function.ts";
import { modeProfile, squared } from "./profile.ts";

const evenly = (from: number, to: number) => Array.from({ length: 101 }, (_, k) => from + ((to - from) * k) / 100);
const shell: Scene = {
  version: 1,
  background: { kind: "flat" },
  layers: [{ kind: "shell", at: { x: 0.123 }, strength: 2 }],
  window: { re: [-1, 1], im: [-2, 2] },
};

test("a shell's profile is e^|x|, with a sample on the kink, further than doubles reach", () => {
  const { x, psi, centre, shapeError } = modeProfile(buildPotential(shell), solve(shell).modes[0], evenly(-900, 800));
  expect(x).toContain(0.123);
  expect(centre).toBe(0.123);
  expect(shapeError).toBeLessThan(1e-8);
  for (const [k, place] of x.entries()) expect(psi[k].log).toBeCloseTo(Math.abs(place - 0.123) - Math.LN2 / 2, 8);
});

const ids = PRESETS.map(({ id }) => id).filter((id) => id !== "blank");

test.each(ids.filter((name) => unlessSlow("distant-bump", "staircase", "thin-shell", "phase-diagram")({ name })))(
  "every mode of %s has a sound profile",
  (id) => {
    const scene = presetScene(id);
    const potential = buildPotential(scene);
    const [from, to] = potential.extent;
    for (const mode of solve(scene).modes) {
      const profile = modeProfile(potential, mode, evenly(Math.max(from - 2, potential.wall?.x ?? -Infinity), to + 2));
      expect(profile.sensitivityError).toBeLessThan(1e-6);
      expect(profile.resolved && Number.isFinite(profile.centre + profile.gauge)).toBe(true);
    }
  },
);

test("a mirror mode's profile predicts that mode's own shift", () => {
  const scene: Scene = { ...presetScene("outer-cut"), window: { re: [-1, -0.5], im: [-0.5, 0] } };
  const [mode] = solve(scene).modes;
  const [moved] = solve({ ...scene, layers: [...scene.layers, { kind: "shell", at: { x: 1 }, strength: 1e-7 }] }).modes;
  const { log, phase } = squared(modeProfile(buildPotential(scene), mode, [1, 2]).psi[0]);
  expect(Math.exp(log) * Math.cos(phase)).toBeCloseTo((moved.re - mode.re) / 1e-7, 6);
  expect(Math.exp(log) * Math.sin(phase)).toBeCloseTo((moved.im - mode.im) / 1e-7, 6);
});

test("the error estimate shows an error in ω", () => {
  const [mode] = solve(shell).modes;
  const { shapeError } = modeProfile(buildPotential(shell), { ...mode, error: 1e-3 }, evenly(-10, 10));
  // δω times the distance, give or take δω for the mismatch at the shell.
  expect(Math.abs(shapeError - 1e-3 * 10.123)).toBeLessThan(1.2e-3);
});

test("a double mode has a shape, and no sensitivity", () => {
  const scene: Scene = {
    version: 1,
    background: { kind: "poschl-teller", height: 0.25, width: 1 },
    layers: [],
    window: { re: [-1, 1], im: [-1, 0.1] },
  };
  const [potential, [mode]] = [buildPotential(scene), solve(scene).modes];
  const { x, psi, sensitivityError } = modeProfile(potential, mode, evenly(0, 5));
  for (const [k, place] of x.entries()) expect(psi[k].log - psi[0].log).toBeCloseTo(Math.log(Math.cosh(place)) / 2, 5);
  expect(sensitivityError).toBe(Infinity);
  expect(() => sensitivity(potential, mode, [0, 1])).toThrow("multiple mode");
});

test("waves shorter than the samples can follow are not passed off as resolved", () => {
  const scene = presetScene("square-barrier");
  const mode = solve(scene).modes.find(({ re }) => re > 10)!;
  expect(modeProfile(buildPotential(scene), mode, evenly(-300, 300)).resolved).toBe(false);
});
