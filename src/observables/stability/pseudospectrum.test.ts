import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { expectRefusal, run } from "../../../test/support/command.ts";
import { seeded, slow } from "../../../test/support/effort.ts";
import { referenceCase } from "../../../test/support/reference.ts";
import { pseudospectrum } from "../../index.ts";
import { buildPotential } from "../../potential/build.ts";
import type { Interval } from "../../potential/types.ts";
import { presetScene } from "../../scene/presets.ts";
import type { Layer, Scene } from "../../scene/types.ts";
import { Solver } from "../../spectrum/solve.ts";
import { withNoise } from "./cloud.ts";
import { conditionNumber, worstPerturbation } from "./condition.ts";
import { Landscape } from "./pseudospectrum.ts";

const grid = (name: string) =>
  JSON.parse(readFileSync(new URL(`../../../test/stability/${name}.json`, import.meta.url), "utf8"));
const flat = (layers: Layer[], re: Interval, im: Interval): Scene => ({
  version: 1,
  background: { kind: "flat" },
  layers,
  window: { re, im },
});
const solve = (scene: Scene) => new Solver().solve(scene);
const epsilonAt = (landscape: Landscape, re: number, im: number) => Math.exp(landscape.at(re, im) as number);

describe("ε", () => {
  test.each(["outer-cut", "schwarzschild", "square-barrier"])("holds to 1e-5 on the grid of %s", (name) => {
    const { scene, range, re, im, epsilon } = grid(name);
    const found = pseudospectrum(scene, { range, steps: 2 });
    expect([...found.re, ...found.im]).toEqual([...re, ...im].map((value) => expect.closeTo(value, 14)));
    for (const [k, value] of found.epsilon.flat().entries())
      expect(Math.abs(value! / epsilon.flat()[k] - 1)).toBeLessThan(1e-5);
    expect(found).toMatchObject({ complete: true, marked: [], warnings: [] });
  });

  // G = e^(−γ|x − y|)/2γ has the eigenfunction cos kx, with k tan(kL/2) = γ, and the eigenvalue 1/(k² + γ²).
  test.each([[1, 1e-4, 0], [0.5, 3, 1e6], [2, 20, -7], [4, 60, 0], ...slow([4, 400, 0]), [1e-9, 3e9, 0]])(
    "of empty space at ω = %d i, over a length %d from %d, has its closed form",
    (gamma, length, from) => {
      let phase = 1;
      let [low, high] = [0, Math.PI / 2];
      for (let k = 0; k < 60; k++, phase = (low + high) / 2)
        [low, high] = phase * Math.tan(phase) < (gamma * length) / 2 ? [phase, high] : [low, phase];
      const scene = flat([], [0, gamma], [gamma, 2 * gamma]);
      const [[found]] = pseudospectrum(scene, { range: [from, from + length], steps: 1 }).epsilon;
      expect(Math.abs(found! / (gamma ** 2 + ((2 * phase) / length) ** 2) - 1)).toBeLessThan(3e-5);
    },
  );

  test("keeps its digits where it is 1e-170", () => {
    // G is then e^(γ(y − x))/2γ and its transpose, of norm e^(γL)/4γ².
    const [[found]] = pseudospectrum(flat([], [0, 1], [-4, 0]), { range: [0, 100], steps: 1 }).epsilon;
    expect(found! / (64 * Math.exp(-400))).toBeCloseTo(1, 5);
  });

  test.each([
    "shell-pair",
    "wall-partial",
    "flea-gaussian",
    "../spacetimes/ads-scalar",
    "../spacetimes/star-5",
    "../spacetimes/massive-bound",
    "../spacetimes/wormhole-pasted",
    ...slow("poschl-teller", "square-well", "double-barrier", "staircase-linear", "metric-de-sitter"),
    ...slow(
      ...["ads-axial", "de-sitter-faint", "dirac", "extremal", "gravastar", "massive-ringing", "shell-axial"].map(
        (name) => `../spacetimes/${name}`,
      ),
    ),
  ])("rises from a mode of %s as the distance over the condition number", (name) => {
    const { scene } = referenceCase(name);
    const potential = buildPotential(scene);
    const range: Interval = [potential.extent[0] - 1, potential.extent[1] + 1];
    const landscape = new Landscape(potential, scene.window!, range);
    for (const mode of solve(scene).modes.slice(0, 2)) {
      const step = 1e-6 * Math.hypot(mode.re, mode.im);
      const mean = (epsilonAt(landscape, mode.re, mode.im + step) + epsilonAt(landscape, mode.re, mode.im - step)) / 2;
      expect((mean * conditionNumber(potential, mode, range)) / step).toBeCloseTo(1, 4);
    }
  });

  test("does not depend on the window, under a centrifugal barrier that no one place for the end would serve", () => {
    const potential = buildPotential({ background: { kind: "regge-wheeler", rh: 1, l: 20, s: 2 }, layers: [] });
    const [narrow, wide] = [3, 4.1].map((most) =>
      epsilonAt(new Landscape(potential, { re: [1, most], im: [-1, 0] }, [-10, 30]), 2, -0.75),
    );
    expect(narrow / wide).toBeCloseTo(1, 4);
  });

  test("is 0 at a mode that lies on the grid", () => {
    const shell = flat([{ kind: "shell", at: { x: 0 }, strength: 2 }], [-1, 1], [-2, 0]);
    const { epsilon, complete } = pseudospectrum(shell, { range: [-1, 1], steps: 2 });
    expect([epsilon[1][1], complete]).toEqual([0, true]);
    expect(epsilon[1][0]).toBe(epsilon[1][2]);
  });

  test("is left out on a branch cut, and where rounding has taken its digits", () => {
    const scene = { ...presetScene("schwarzschild"), window: { re: [-1, 1], im: [-0.5, 0.5] } };
    const cut = pseudospectrum(scene, { range: [-5, 10], steps: 2 });
    expect(cut.marked).toEqual([0, 1].map((row) => ({ row, column: 1, reason: "branch-cut" })));
    expect([cut.epsilon.map((row) => row[1] === null), cut.complete]).toEqual([[true, true, false], true]);
    const bump: Layer = { kind: "bump", shape: "gaussian", at: { x: 0 }, width: 1, height: 1 };
    const deep = pseudospectrum(flat([bump], [8, 9], [-8, 0]), { range: [-2, 2], steps: 1 });
    expect([deep.epsilon.map((row) => row[0] === null), deep.complete]).toEqual([[true, false], false]);
  });

  test("is no greater than max |δV| at any mode of a scene that is perturbed inside the range", () => {
    const names = ["paper-outer-cut-2", "paper-square-barrier", "shell-pair", "wall-mirror", "poschl-teller"];
    const unit = fc.integer({ min: 0, max: 1000 }).map((k) => k / 1000);
    let closest = 0;
    fc.assert(
      fc.property(fc.constantFrom(...names), fc.tuple(unit, unit, unit, unit), fc.nat(), (name, [a, b, c, d], seed) => {
        const { scene } = referenceCase(name);
        const potential = buildPotential(scene);
        const from = Math.max(potential.range[0], -3) + 3 * a;
        const range: Interval = [from, from + 0.5 + 4 * b];
        const size = 10 ** (-5 * c);
        const box: Layer = { kind: "box", from: { x: range[0] }, to: { x: range[1] }, height: d < 0.5 ? size : -size };
        const worst = worstPerturbation(potential, solve(scene).modes[0], range, size).layer;
        const landscape = new Landscape(potential, scene.window!, range);
        const modes = [
          withNoise(scene, { range, size, length: 0.1 + d }, seed),
          ...[box, worst].map((layer) => ({ ...scene, layers: [...scene.layers, layer] })),
        ].flatMap((perturbed) => solve(perturbed).modes);
        const most = Math.max(...modes.map(({ re, im }) => epsilonAt(landscape, re, im) / size));
        expect(most).toBeLessThan(1 + 1e-4);
        closest = Math.max(closest, most);
      }),
      seeded(8, 200),
    );
    // The contour is no loose bound.
    expect(closest).toBeGreaterThan(0.9);
  });
});

describe("perturbations", () => {
  test.each(["paper-outer-cut-2", "paper-square-barrier", "../spacetimes/ads-axial"])(
    "the worst for a mode of %s moves it as predicted, and further than noise of its size does",
    (name) => {
      const { scene } = referenceCase(name);
      const [potential, range] = [buildPotential(scene), [0.5, 2] as Interval];
      // With a step in V, the solver refuses the depth of the third mode of anti-de Sitter.
      for (const mode of solve(scene).modes.slice(0, name.includes("ads") ? 2 : 3)) {
        const size = 1e-6 / conditionNumber(potential, mode, range);
        const { layer, shift } = worstPerturbation(potential, mode, range, size);
        const missed = (perturbed: Scene, { re, im } = { re: 0, im: 0 }) =>
          Math.min(...solve(perturbed).modes.map((to) => Math.hypot(to.re - mode.re - re, to.im - mode.im - im)));
        const length = Math.hypot(shift.re, shift.im);
        expect(new Set(layer.points.map(([, V]) => Math.abs(V)))).toEqual(new Set([size]));
        expect(missed({ ...scene, layers: [...scene.layers, layer] }, shift)).toBeLessThan(1e-3 * length);
        // The mean of |cos| over all directions is 2/π, so the best gives at least that share of the bound.
        expect(length).toBeGreaterThan((2 / Math.PI) * 1e-6);
        expect(length).toBeLessThan(1.0001e-6);
        expect(missed(withNoise(scene, { range, size, length: 0.5 }, 1))).toBeLessThan(length);
      }
    },
  );

  test.each([0, 1, 2])("the cloud's noise of seed %d has the greatest height asked for", (seed) => {
    const { value } = buildPotential(
      withNoise(flat([], [0, 1], [-1, 0]), { range: [1, 4], size: 3, length: 0.3 }, seed),
    );
    const heights = Array.from({ length: 10_000 }, (_, k) => Math.abs(value(k / 2000)));
    expect(Math.max(...heights)).toBeCloseTo(3, 4);
  });
});

describe("the command", () => {
  const { scene, epsilon } = grid("square-barrier");
  const command = (...flags: string[]) => run(["pseudospectrum", "-", ...flags], JSON.stringify(scene));

  test("prints what the library returns, as JSON, CSV and a table", async () => {
    const flags = ["--range=0:1", "--steps", "2"];
    const json = await command(...flags, "--json");
    expect([json.status, JSON.parse(json.stdout)]).toEqual([0, pseudospectrum(scene, { range: [0, 1], steps: 2 })]);
    const [head, first] = (await command(...flags, "--re=5:6", "--csv")).stdout.split("\n");
    expect(head).toBe("re,im,epsilon");
    expect(first.split(",").map(Number)).toEqual([5, -6, expect.closeTo(epsilon[0][1], 5)]);
    expect((await command(...flags)).stdout).toMatch(/-6 +7\.338e-1 +4\.114e-1 +4\.200e-1\n$/);
  });

  test.each([
    ["--range=1:1", "2", /--range: the range is empty/],
    ["--range=2:1", "2", /--range: the range is reversed/],
    ["--range=1", "2", /--range: expected two numbers/],
    ["--range=0:1e9", "2", /--range: .* past the limit of 30,000/],
    ["--range=0:1", "1001", /--steps: .* limit of 1,000/],
    ["--range=0:100", "1000", /--steps: .* limit of 300,000,000/],
  ])("refuses %s with %s steps", async (range, steps, cause) => {
    expectRefusal(await command(range, "--steps", steps), cause);
  });

  test("refuses a barrier too tall to cut into panels", () => {
    const tall = flat([{ kind: "box", from: { x: 0 }, to: { x: 1 }, height: 1e12 }], [1, 2], [-1, 0]);
    expect(() => pseudospectrum(tall, { range: [0, 1], steps: 1 })).toThrow(/past the limit of 30,000/);
  });

  test("refuses a range behind a wall, and trims one that crosses it", () => {
    const walled = flat([{ kind: "wall", at: { x: 1 }, reflectivity: -1 }], [1, 2], [-1, 0]);
    expect(() => pseudospectrum(walled, { range: [-1, 0], steps: 1 })).toThrow(/begins at x = 1/);
    expect(pseudospectrum(walled, { range: [-1, 2], steps: 1 }).range).toEqual([1, 2]);
  });
});
