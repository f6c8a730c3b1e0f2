import { describe, expect, it } from "vitest";
import { THOROUGH } from "../../test/support/effort.ts";
import { referenceCase, referenceCases } from "../../test/support/reference.ts";
import {
  AXIAL,
  FLAT,
  box,
  bump,
  expectModes,
  gap,
  innerCut,
  nearest,
  outerCut,
  poschlTeller,
  sceneOf,
  shell,
  wall,
} from "../../test/support/scenes.ts";
import { Solver, solve } from "./solve.ts";

const onAxis = (...ims: number[]) => ims.map((im) => ({ re: 0, im }));

describe("the reference cases", () => {
  it.each(referenceCases())("$name gives exactly its modes", ({ name, scene, modes }) => {
    const tolerance = name.startsWith("paper-")
      ? 1e-12
      : ["faint-step", "flea-poschl-teller"].includes(name)
        ? 1e-6
        : 1e-8;
    const spectrum = solve(scene);
    expectModes(spectrum, modes, tolerance);
    for (const mode of spectrum.modes) expect(mode.error).toBeLessThan(1e-4 * Math.hypot(mode.re, mode.im));
  });
});

describe("closed forms", () => {
  it("a lone shell has the one mode −i strength / 2", () => {
    expectModes(solve(sceneOf(FLAT, [shell(3, 2)], [-1, 1, -3, 1])), onAxis(-1), 1e-14);
  });

  it("Pöschl-Teller has ±√(height − 1/4) − i (n + 1/2), twenty overtones down", () => {
    const modes = Array.from({ length: 20 }, (_, n) => ({ re: Math.sqrt(0.75), im: -(n + 0.5) }));
    expectModes(solve(sceneOf(poschlTeller(1), [], [0, 1, -20, 0])), modes, 1e-9);
  });

  it.each([1e-12, 1e-20, 1e-45])(
    "a barrier of height %d has a mode at −i height / 2, on the window's corner",
    (height) => {
      const { modes, complete } = solve(sceneOf(FLAT, [box(0, 1, height)], [0, 30, -70, 0]));
      expect(complete).toBe(true);
      expect(gap(modes[0], { re: 0, im: -height / 2 })).toBeLessThanOrEqual(modes[0].error + height ** 2);
    },
  );

  it("a reflectionless well has no false modes where the series' poles have no residue", () => {
    expectModes(solve(sceneOf(poschlTeller(-2), [], [-1, 1, -6.5, 2])), onAxis(1, 0, -1), 1e-13);
    expectModes(solve(sceneOf(poschlTeller(-6), [], [-1, 1, -6.5, 3])), onAxis(2, 1, 0, -1, -2), 1e-13);
  });

  it("the algebraically special frequency −4i is no mode of a cut Regge-Wheeler potential", () => {
    expectModes(solve(sceneOf(AXIAL, [outerCut(2)], [-0.2, 0.2, -4.2, -3.8])), [], 0);
  });

  it.runIf(THOROUGH)("a high multipole rings at the light ring's frequency", () => {
    const l = 200;
    const [fundamental] = solve(sceneOf({ kind: "regge-wheeler", rh: 1, l, s: 0 }, [])).modes;
    // The eikonal limit, good to O(1/l).
    expect(gap(fundamental, { re: (2 * l + 1) / Math.sqrt(27), im: -1 / Math.sqrt(27) })).toBeLessThan(0.1 / l);
  });
});

describe("the names of modes", () => {
  it("purely damped modes stand apart, so that overtone numbers match the paper's Table 1", () => {
    const { modes } = solve(referenceCase("paper-square-barrier").scene);
    expect(modes.slice(0, 3).map(({ re, kind, overtone }) => [Math.round(re), kind, overtone])).toEqual([
      [0, "damped", null],
      [0, "damped", null],
      [5, "ringing", 0],
    ]);
  });

  it("a mirror pair shares its overtone number", () => {
    const { modes } = solve(sceneOf(AXIAL, [outerCut(2)], [-1, 1, -1.5, 0]));
    expect(modes.map(({ re, overtone }) => [Math.sign(re), overtone])).toEqual([
      [1, 0],
      [-1, 0],
      [1, 1],
      [-1, 1],
    ]);
  });

  it("a bound state is a growing mode, also beside an uncut tail", () => {
    const { modes, complete } = solve(sceneOf(AXIAL, [box(3, 5, -2)]));
    expect(complete).toBe(true);
    expect(modes[0]).toMatchObject({ re: 0, kind: "growing" });
  });
});

it("an instability outside the window is reported, and a well too shallow to bind is not", () => {
  const warningsOf = (height: number) => solve(sceneOf(AXIAL, [box(3, 5, height)], [0.1, 1, -0.5, -0.01])).warnings;
  expect(warningsOf(-2)).toEqual([expect.stringMatching(/unstable: a growing mode/)]);
  expect(warningsOf(-0.4)).toEqual([]);
  // A well of half-width 1 and depth 10 has ⌈2√10 / π⌉ bound states.
  expect(solve(sceneOf(FLAT, [box(-1, 1, -10)], [1, 5, -2, 0])).warnings.join()).toMatch(/3 growing modes/);
  const deep = solve(
    sceneOf(
      { kind: "regge-wheeler", rh: 2.29, l: 3, s: 2 },
      [{ kind: "shell", at: { x: -8.34 }, strength: -14172 }],
      [0.01, 2, -0.02, 0.002],
    ),
  );
  expect(deep.warnings).toEqual([expect.stringMatching(/may make it unstable.*not looked for/)]);
});

describe("awkward windows", () => {
  const fundamental = referenceCase("paper-outer-cut-2").modes[0];
  const cutAt2 = (edges: [number, number, number, number]) => solve(sceneOf(AXIAL, [outerCut(2)], edges));

  it("a mode on the edge, or on a corner, is inside", () => {
    expectModes(cutAt2([0.1, fundamental.re, -0.5, 0]), [fundamental], 1e-13);
    expectModes(cutAt2([fundamental.re, 1, -0.5, fundamental.im]), [fundamental], 1e-13);
    expectModes(solve(sceneOf(FLAT, [shell(0, 2)], [0, 1, -1, 0])), onAxis(-1), 1e-13);
  });

  it("a mode just outside is left out", () => {
    expectModes(cutAt2([0.1, fundamental.re - 1e-12, -0.5, 0]), [], 0);
    expectModes(cutAt2([0.1, 1, fundamental.im + 1e-12, 0]), [], 0);
  });

  it("a window a billionth wide finds its mode", () => {
    expectModes(cutAt2([0.725950713, 0.725950714, -0.355179548, -0.355179547]), [fundamental], 1e-13);
  });

  it("a window without modes is complete", () => {
    expectModes(cutAt2([2, 3, -1, 1]), [], 0);
  });

  it("V = 0 has no modes, with or without a wall", () => {
    for (const layers of [[], [box(0, 1, 0)], [wall(0, -1)], [wall(0, 0.3)]])
      expectModes(solve(sceneOf(FLAT, layers, [-1, 1, -1, 1])), [], 0);
  });

  it("ω = 0 is no mode of a Dirichlet wall", () => {
    expectModes(solve(sceneOf(FLAT, [wall(0, -1), shell(1, 3)], [-1, 1, -0.2, 1])), [], 0);
  });

  it("a true double root is one mode of multiplicity 2", () => {
    const doubled = (...ims: number[]) => onAxis(...ims).map((mode) => ({ ...mode, multiplicity: 2 }));
    const spectrum = solve(sceneOf(poschlTeller(0.25), [], [-1, 1, -3, 0.2]));
    expectModes(spectrum, doubled(-0.5, -1.5, -2.5), 1e-9);
    expect(spectrum.modes.map((mode) => mode.multiplicity)).toEqual([2, 2, 2]);
  });

  it("two modes about to merge are counted as two however close they come", () => {
    for (let offset = 1e-4; offset > 1e-17; offset /= 10) {
      for (const height of [0.25 - offset, 0.25 + offset]) {
        const { modes, count, complete } = solve(sceneOf(poschlTeller(height), [], [-0.5, 0.5, -1, 0]));
        expect({ count, complete }).toEqual({ count: 2, complete: true });
        const half = Math.sqrt(Math.abs(height - 0.25));
        for (const sign of [-1, 1]) {
          const truth = height > 0.25 ? { re: sign * half, im: -0.5 } : { re: 0, im: -0.5 + sign * half };
          expect(gap(nearest(modes, truth), truth)).toBeLessThanOrEqual(nearest(modes, truth).error);
        }
      }
    }
  });

  it("the pairs that a faint sech² leaves a few roundings apart are all counted", () => {
    const { count, complete } = solve(
      sceneOf(FLAT, [bump("poschl-teller", -1, 0.013, 6.9e-10)], [-84, 2100, -2100, 110]),
    );
    // One mode beside 0, and two beside each −ik / width.
    expect({ count, complete }).toEqual({ count: 1 + 2 * Math.floor(2100 * 0.013), complete: true });
  });

  it("a window too deep to trust says so, and still gives the modes above the noise", () => {
    const { modes: truths } = referenceCase("schwarzschild-axial");
    const { modes, complete, warnings, excluded } = solve(sceneOf(AXIAL, [], [0.05, 2, -60, -0.01]));
    expect(complete).toBe(false);
    expect(warnings.join()).toMatch(/too deep to trust.*rounding noise/);
    const untrusted = excluded.find((part) => part.reason === "untrusted");
    expect(untrusted?.im[0]).toBe(-60);
    for (const mode of modes) expect(mode.im + mode.error).toBeGreaterThan(untrusted?.im[1] ?? 0);
    for (const truth of truths)
      expect(gap(nearest(modes, truth), truth)).toBeLessThanOrEqual(nearest(modes, truth).error);
  });

  it("a window past the poles of a sech² bump's tail says so", () => {
    const { complete, warnings } = solve(
      sceneOf(AXIAL, [outerCut(3), bump("poschl-teller", 8, 2, 0.01)], [0.1, 1, -1, 0]),
    );
    expect(complete).toBe(false);
    expect(warnings.join()).toMatch(/tail of a bump/);
  });

  it("a window across a branch cut is searched on both sides, and names what it left out", () => {
    const spectrum = solve(sceneOf(AXIAL, [innerCut(3)], [-1, 1, -1, 0.3]));
    const { modes } = referenceCase("paper-inner-cut-3");
    expectModes(spectrum, [...modes, ...modes.map(({ re, im }) => ({ re: -re, im }))], 1e-12);
    expect(spectrum.warnings.join()).toMatch(/branch cut/);
    expect(spectrum.excluded.map((part) => part.reason)).toEqual(["branch-cut", "branch-cut"]);
  });

  it("a pair of modes close to the branch point is not masked by it", () => {
    for (const height of [-0.7921, -0.793, -0.794, -0.7945]) {
      const modesIn = (edges: [number, number, number, number]) => solve(sceneOf(AXIAL, [box(3, 5, height)], edges));
      const close = modesIn([0.02, 0.12, -0.02, 0.02]).modes;
      expect(close).toHaveLength(1);
      expect(gap(nearest(modesIn([-1, 1, -0.5, 2]).modes, close[0]), close[0])).toBeLessThan(1e-11);
    }
  });

  it("a window with room for more than 5,000 modes is refused", () => {
    expect(() => solve(sceneOf(FLAT, [box(0, 100, 1)], [0, 200, -1, 0]))).toThrow(/window: .*limit of 5,000 modes/);
  });
});

describe("a scene without a window", () => {
  it.each([
    "paper-outer-cut-2",
    "paper-inner-cut-3",
    "paper-square-barrier",
    "square-well",
    "double-barrier",
    "schwarzschild-axial",
    "flea-gaussian",
    "wall-mirror",
  ])("%s gets one that holds its least damped mode", (name) => {
    const { scene, modes } = referenceCase(name);
    const spectrum = solve({ ...scene, window: undefined });
    expect(spectrum.complete).toBe(true);
    expect(gap(nearest(spectrum.modes, modes[0]), modes[0])).toBeLessThan(1e-9);
  });
});

describe("a solver that is kept through a drag", () => {
  it("gives what a fresh one gives, however far the cut jumps", () => {
    const solver = new Solver();
    for (const r of [2, 2.01, 2.5, 9, 9.02, 1.3, 2]) {
      const scene = sceneOf(AXIAL, [outerCut(r)], [-0.1, 3, -1.5, 0.1]);
      expectModes(solver.solve(scene), solve(scene).modes, 1e-8);
    }
  });
});

it("a window too deep for a bump beside an uncut tail keeps its upper part", () => {
  const { modes, excluded } = new Solver().solve(
    sceneOf(AXIAL, [bump("gaussian", 3.69, 1.1, 0.01)], [0.05, 1.5, -3.2, 0.1]),
  );
  expect(modes.length).toBeGreaterThan(2);
  expect(excluded.find(({ reason }) => reason === "untrusted").im[1]).toBeLessThan(-1);
});
