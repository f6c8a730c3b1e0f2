import { afterEach, describe, expect, it, vi } from "vitest";
import { slow, unlessSlow } from "../../test/support/effort.ts";
import { type ReferenceCase, referenceCase, referenceCases } from "../../test/support/reference.ts";
import { restoreScene } from "../scene/restore.ts";
import type { Point } from "../spectrum/types.ts";
import { agreeingDigits } from "./agreement.ts";
import { METHODS, type MethodName, type MethodSpectrum, solveWith } from "./index.ts";
import { matrixPicture } from "./literal/picture.ts";
import { distance } from "./roots/plane.ts";

const sceneOf = (background: object, layers: object[], re: number[], im: number[]) =>
  restoreScene({ version: 1, background, layers, window: { re, im } });
const flat = (layers: object[], re = [-1, 9], im = [-7, 3]) => sceneOf({ kind: "flat" }, layers, re, im);
const box = (from: number, to: number, height: number) => ({ kind: "box", from: { x: from }, to: { x: to }, height });
const shell = (x: number, strength: number) => ({ kind: "shell", at: { x }, strength });
const wall = (x: number, reflectivity: number) => ({ kind: "wall", at: { x }, reflectivity });
const nearest = (modes: Point[], to: Point) => Math.min(...modes.map((mode) => distance(mode, to)));
const worst = ({ modes }: MethodSpectrum, truth: Point[]) => Math.max(...truth.map((mode) => nearest(modes, mode)));
const covered = (name: MethodName) => referenceCases().filter(({ scene }) => !METHODS[name].whyNot(scene));
const names = (cases: ReferenceCase[]) => cases.map(({ name }) => name).toSorted();

/** Every mode is there, and within its own bound of a true one. */
function expectHonest(spectrum: MethodSpectrum, truth: Point[], tolerance: number) {
  expect(spectrum).toMatchObject({ complete: true, count: truth.length });
  expect(worst(spectrum, truth)).toBeLessThan(tolerance);
  for (const mode of spectrum.modes) expect(nearest(truth, mode)).toBeLessThanOrEqual(mode.error);
}

afterEach(() => void vi.restoreAllMocks());

describe("closed-form", () => {
  it("covers the piecewise-constant references", () => {
    expect(names(covered("closed-form"))).toEqual([
      "barrier-near-collision",
      "double-barrier",
      "paper-square-barrier",
      "shell-pair",
      "square-well",
      "staircase-steps",
    ]);
  });

  it.each(covered("closed-form").filter(unlessSlow("staircase-steps")))(
    "gives $name to 17 digits",
    ({ scene, modes, text }) => {
      const spectrum = solveWith(scene, { method: "closed-form", digits: 20 });
      expectHonest(spectrum, modes, 1e-14);
      for (const [re, im] of text) {
        const shared = spectrum.modes.map((mode) => agreeingDigits(mode.text!, { re, im }));
        expect(Math.max(...shared)).toBeGreaterThanOrEqual(17);
      }
    },
  );

  it("has no false root at ω² = V", () => {
    const spectrum = solveWith(flat([box(0, 1, 1)], [0.5, 1.5], [-0.5, 0.5]), { method: "closed-form" });
    expect(spectrum).toMatchObject({ modes: [], count: 0, complete: true });
  });

  it("puts a lone shell's mode at −iκ/2, reading κ as the decimal written", () => {
    const { modes } = solveWith(flat([shell(3, 0.1)]), { method: "closed-form", digits: 30 });
    expect(modes.map(({ text }) => text)).toEqual([{ re: "0", im: `-0.05${"0".repeat(29)}` }]);
  });

  it("keeps a double root as one mode", () => {
    const spectrum = solveWith(flat([box(0, 1, 1.75691535956258)], [-1, 1], [-3, 0]), { method: "closed-form" });
    expect(spectrum).toMatchObject({ complete: true, modes: [{ re: 0, im: expect.closeTo(-2, 12), multiplicity: 2 }] });
  });

  it("finds by its own count a mode whose guess is lost, and then is not complete", () => {
    const { scene, modes } = referenceCase("shell-pair");
    const { prepare } = METHODS["closed-form"];
    vi.spyOn(METHODS["closed-form"], "prepare").mockImplementation((...given) =>
      vi.fn(prepare(...given)).mockReturnValueOnce(undefined),
    );
    const spectrum = solveWith(scene, { method: "closed-form" });
    expect(worst(spectrum, modes)).toBeLessThan(1e-13);
    expect(spectrum.complete).toBe(false);
    expect(spectrum.warnings[0]).toMatch(/does not converge from ω = 2.33564 - 0.258436i/);
  });
});

describe.each([
  ["a Dirichlet wall", [wall(0, -1), box(1, 2, 4)]],
  ["a Neumann wall with a shell on it", [wall(0, 1), shell(0, 2), box(-1, 1, -3)]],
  ["a partial wall", [wall(-0.5, 0.3), shell(1, -2)]],
  [
    "overlapping boxes and a step curve",
    [
      box(0, 1, 2),
      {
        kind: "curve",
        join: "step",
        points: [
          [0.5, 1],
          [0.7, -2],
          [1.5, 0],
        ],
      },
    ],
  ],
])("%s", (_, layers) => {
  it("has the main solver's modes by the closed form and by the literal matrix", () => {
    const scene = flat(layers, [-3, 9], [-3, 3]);
    const { modes } = solveWith(scene);
    const exact = solveWith(scene, { method: "closed-form" });
    expect(modes.length).toBeGreaterThan(2);
    expect(exact).toMatchObject({ complete: true, count: modes.length });
    expect(worst(exact, modes)).toBeLessThan(1e-10);
    expectHonest(solveWith(scene, { grid: "chebyshev", points: 31 }), exact.modes, 1e-8);
  });
});

describe("continued-fraction", () => {
  it("covers Table 3 and the whole Schwarzschild potentials", () => {
    expect(names(covered("continued-fraction"))).toEqual([
      "paper-inner-cut-3",
      "paper-inner-cut-5",
      "paper-inner-cut-8",
      "schwarzschild-axial",
      "schwarzschild-polar",
      "schwarzschild-scalar-l0",
    ]);
  });

  const quick = unlessSlow("paper-inner-cut-5", "paper-inner-cut-8", "schwarzschild-axial", "schwarzschild-scalar-l0");
  it.each(covered("continued-fraction").filter(quick))("gives $name to 1e-14", ({ scene, modes }) => {
    expectHonest(solveWith(scene, { method: "continued-fraction" }), modes, 1e-14);
  });

  it("says that Zerilli's modes come by isospectrality", () => {
    expect(METHODS["continued-fraction"].remark?.(referenceCase("schwarzschild-polar").scene)).toMatch(/isospectral/);
  });

  it("is not complete when two guesses fall on one root", () => {
    const { scene, modes } = referenceCase("paper-inner-cut-3");
    const root = { ...modes[0], error: 1e-16, text: { re: "", im: "" } };
    vi.spyOn(METHODS["continued-fraction"], "prepare").mockReturnValue(() => root);
    const spectrum = solveWith(scene, { method: "continued-fraction" });
    expect(spectrum).toMatchObject({ modes: [modes[0]], count: 2, complete: false });
    expect(spectrum.warnings.join()).toMatch(/another guess had already reached/);
  });
});

describe("any l, s and rh, with the cut given in x", () => {
  const cut = (kind: string) =>
    sceneOf({ kind: "regge-wheeler", rh: 2.5, l: 3, s: 1 }, [{ kind, at: { x: 7 } }], [0.15, 0.7], [-0.15, 0]);

  it.each([
    ["inner-cut", { method: "continued-fraction" }, 1e-12],
    ["inner-cut", { grid: "chebyshev", points: 41 }, 1e-8],
    ["outer-cut", { grid: "chebyshev", points: 41 }, 1e-8],
  ] as const)("%s by %o has the main solver's modes", (kind, options, tolerance) => {
    const { modes } = solveWith(cut(kind));
    const spectrum = solveWith(cut(kind), options);
    expect(modes.length).toBeGreaterThan(0);
    expect(spectrum).toMatchObject({ complete: true, count: modes.length });
    expect(worst(spectrum, modes)).toBeLessThan(tolerance);
  });
});

describe("literal", () => {
  const outer = referenceCase("paper-outer-cut-2");
  const converged = ["0.72595071361390017", "-0.35517954711882856", "0.81414693463990736", "-1.10892664951244634"];

  // The paper cuts its last digit off rather than rounding it, so a printed value is right to one unit there.
  it.each([
    [25, ["0.72595071360605285", "-0.35517954712959586", "0.81414693455219975", "-1.10892664909983740"]],
    [51, converged],
    ...slow([81, converged]),
  ])("gives Table 4's column for %i points to 17 digits", (points, printed) => {
    const refine = METHODS.literal.prepare(outer.scene, { grid: "uniform", points, digits: 20 });
    const parts = outer.modes.slice(0, 2).flatMap((guess) => Object.values(refine(guess)!.text));
    for (const [index, part] of parts.entries()) {
      expect(agreeingDigits(part, printed[index])).toBeGreaterThanOrEqual(17);
    }
  });

  it.each(["shell-pair", "double-barrier"])("converges to %s on a Chebyshev grid", (name) => {
    const { scene, modes } = referenceCase(name);
    const spectra = [11, 21, 41].map((points) => solveWith(scene, { grid: "chebyshev", points }));
    const [coarse, middling] = spectra.map((spectrum) => worst(spectrum, modes));
    expect(middling).toBeLessThan(coarse / 10);
    expectHonest(spectra[2], modes, 1e-10);
    for (const mode of spectra[0].modes) expect(mode.distance).toBeLessThanOrEqual(nearest(modes, mode) + 1e-12);
  });

  it("names spurious roots and missed modes", () => {
    const { complete, warnings, modes } = solveWith(referenceCase("outer-cut-10").scene, { grid: "chebyshev" });
    expect(complete).toBe(false);
    expect(warnings).toEqual([expect.stringMatching(/spurious roots/), expect.stringMatching(/misses \d+ true modes/)]);
    expect(modes[0].spurious).toBe(false);
    expect(modes.at(-1)?.spurious).toBe(true);
  });

  it("counts in extended precision where a uniform grid's determinant is noise in doubles", () => {
    expect(solveWith(outer.scene, { points: 41 }).warnings.join()).toMatch(/could not be counted/);
    expectHonest(solveWith(outer.scene, { points: 41, digits: 12 }), outer.modes, 1e-9);
  });

  it("does not hand back its guess where the determinant is all noise", () => {
    expect(METHODS.literal.prepare(outer.scene, { points: 101 })(outer.modes[0])).toBeUndefined();
  });

  it("reads a formula that is 0/0 at a grid point, and puts a junction at a kink", () => {
    const scene = flat(
      [{ kind: "formula", from: { x: -1 }, to: { x: 1 }, V: "sin(x)/x + abs(x^2 - 0.25)" }],
      [0, 6],
      [-3, 0],
    );
    const { modes } = solveWith(scene);
    expect(modes.length).toBeGreaterThan(2);
    expect(worst(solveWith(scene, { points: 21, digits: 20 }), modes)).toBeLessThan(1e-11);
  });

  it("is pictured as blocks that share a junction row", () => {
    const { size, rows, points, magnitudes } = matrixPicture(flat([box(0, 1, 1), shell(3, 2)]), "uniform", 5, {
      re: 1,
      im: -1,
    });
    const filled = (row: number) =>
      Array.from(magnitudes.subarray(row * size, (row + 1) * size), (entry) => +(entry > 0)).join("");
    expect(points.map(({ x }) => x)).toEqual([0, 0.25, 0.5, 0.75, 1, 1.5, 2, 2.5, 3]);
    expect([0, 1, 4, 8].map((row) => rows[row])).toEqual(["boundary", "collocation", "junction", "boundary"]);
    expect([1, 4, 7].map(filled)).toEqual(["111110000", "111111111", "000011111"]);
  });
});

it("writes the main solver's digits only as far as they are supported", () => {
  const { scene } = referenceCase("paper-outer-cut-2");
  const few = solveWith(scene, { method: "matrix", digits: 6 });
  expect(few).toMatchObject({ warnings: [], modes: { 0: { text: { re: "0.725951", im: "-0.355180" } } } });
  expect(solveWith(scene, { method: "matrix", digits: 25 }).warnings.join()).toMatch(/Fewer than 25 digits.*taylor/);
});

it.each([
  ["paper-outer-cut-2", { method: "closed-form" }, /^method: .*smooth tail/],
  ["drawn-linear", { method: "closed-form" }, /^method: .*slopes or curves/],
  ["inner-cut-1.2", { method: "continued-fraction" }, /^method: .*r_c > 2 rh, and here r_c = 1.2 rh/],
  ["paper-outer-cut-2", { method: "continued-fraction" }, /^method: .*outer cut/],
  ["schwarzschild-axial", { method: "literal" }, /^method: .*ends on both sides/],
  ["staircase-steps", { points: 101 }, /^points: 64 blocks .* limit for this scene is 32 points/],
  ["shell-pair", { points: 4 }, /^points: .*from 5 to 101/],
  ["shell-pair", { digits: 101 }, /^digits: .*from 1 to 100/],
  ["shell-pair", { method: "taylor", grid: "uniform" }, /^grid: .*for the literal method/],
] as const)("refuses %s with %o, and says why", (name, options, cause) => {
  expect(() => solveWith(referenceCase(name).scene, options)).toThrow(cause);
});
