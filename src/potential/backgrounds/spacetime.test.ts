import { readdirSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { seeded, slow, unlessSlow } from "../../../test/support/effort.ts";
import { referenceCase } from "../../../test/support/reference.ts";
import { bump, expectModes, gap, outerCut, sceneOf, shell } from "../../../test/support/scenes.ts";
import { restoreScene } from "../../scene/restore.ts";
import { Solver, solve } from "../../spectrum/solve.ts";
import { buildPotential } from "../build.ts";

const SCHWARZSCHILD = "1 - 2/r";
const LOW = [0.1, 0.9, -0.35, 0];
const spacetime = (regions, field = { kind: "scalar", l: 2 }, more = {}) => ({
  kind: "spacetime",
  regions: regions.map((region) => (typeof region === "string" ? { A: region } : region)),
  field,
  ...more,
});
const solved = (background, edges = LOW, layers = []) => new Solver().solve(sceneOf(background, layers, edges));
const geometryOf = (background) => buildPotential({ background, layers: [] }).background.geometry;
const fields = fc
  .tuple(fc.constantFrom("scalar", "maxwell", "axial", "dirac"), fc.integer({ min: 2, max: 3 }))
  .map(([kind, l]) => ({ kind, l }));
const between = (least, most) =>
  fc.integer({ min: Math.round(100 * least), max: Math.round(100 * most) }).map((n) => n / 100);

describe("the reference spacetimes", () => {
  const cases = readdirSync(new URL("../../../test/spacetimes/", import.meta.url)).map((file) => ({
    name: file.slice(0, -5),
  }));
  it.each(cases.filter(unlessSlow("bounce-hole", "shell-maxwell", "star-5")))(
    "$name is complete, within 1e-9 and within its bounds",
    ({ name }) => {
      const { scene, modes } = referenceCase(`../spacetimes/${name}`);
      expectModes(new Solver().solve(scene), modes, 1e-9);
    },
  );
});

describe("what changes no mode", () => {
  it("a shell of zero mass, or a junction between equal regions", () => {
    const property = fc.property(fields, between(2.2, 9), between(0, 0.9), (field, a, Q) => {
      const A = "1 - 2(1 + m)/r + Q^2/r^2";
      const params = { params: { a, Q, m: 0 } };
      const glued = spacetime(
        [{ A: "1 - 2/r + Q^2/r^2", to: "a" }, { A: `3(${A})`, B: A, to: "a + 1" }, A],
        field,
        params,
      );
      expectModes(solved(glued), solved(spacetime([A], field, params)).modes, 1e-10);
    });
    fc.assert(property, seeded(2, 40));
  });

  it("a change of radial coordinate", () => {
    const radii = fc.constantFrom("r + c", "c r", "r^2", "sqrt(r)", "r + c^2/(4 + r)", "-c/r");
    const property = fc.property(fields, radii, between(0.5, 3), (field, rho, c) => {
      const region = { A: "1 - 2/rho", B: "(1 - 2/rho)/rho'^2", R: "rho" };
      const other = spacetime([region], field, { params: { c }, definitions: { rho } });
      expectModes(solved(other), solved(spacetime([SCHWARZSCHILD], field)).modes, 1e-10);
    });
    fc.assert(property, seeded(3, 60));
  });

  it("isotropic coordinates, in which A has a double zero and B none", () => {
    const region = { A: "((1 - 0.5/r)/(1 + 0.5/r))^2", B: "(1 + 0.5/r)^-4", R: "r (1 + 0.5/r)^2" };
    expectModes(solved(spacetime([region])), solved(spacetime([SCHWARZSCHILD])).modes, 1e-11);
  });

  it.each(["scalar", ...slow("dirac")])(
    "Ellis's wormhole with a throat, two flat ends, or one of them at r = 0: %s",
    (kind) => {
      const [throat, ...others] = [
        { A: "1", B: "1 - 1/r^2" },
        { A: "1", R: "sqrt(r^2 + 1)" },
        { A: "1", B: "(1 + 0.25/r^2)^-2", R: "r + 0.25/r" },
      ].map((region) => solved(spacetime([region], { kind, l: 2 }), [1, 3, -1.8, 0]));
      expect(throat.modes.map(({ parity }) => parity)).toEqual(
        kind === "dirac" ? [undefined, undefined] : ["even", "odd"],
      );
      for (const other of others) expectModes(other, throat.modes, 1e-10);
    },
  );

  it.each([
    ["scalar", 0],
    ["maxwell", 1],
    ["axial", 2],
  ])("Schwarzschild typed as a spacetime, for the %s field", (kind, s) => {
    const property = fc.property(between(0.2, 5), fc.integer({ min: 2, max: 6 }), (M, l) => {
      const edges = [0.1 / M, 1.6 / M, -0.4 / M, 0];
      const typed = solved(spacetime(["1 - 2M/r"], { kind, l }, { params: { M } }), edges);
      expectModes(typed, solved({ kind: "regge-wheeler", rh: 2 * M, l, s }, edges).modes, 1e-11);
    });
    fc.assert(property, seeded(1, 20));
  });

  it("the unit of length, for a star", () => {
    const { scene, modes } = referenceCase("../spacetimes/gravastar");
    for (const M of [1e-9, 1e9]) {
      const background = { ...scene.background, params: { M, a: 2.5 * M, C: 0.5 } };
      expectModes(
        solved(background, [0.08 / M, 1.6 / M, -0.4 / M, 0]),
        modes.map(({ re, im }) => ({ re: re / M, im: im / M, error: 1e-16 / M })),
        1e-11,
      );
    }
  });
});

describe("closed forms", () => {
  it.each([
    [0, 0],
    [3, 1.5],
  ])("anti-de Sitter space rings at Δ + l + 2n: l = %d, μ = %d", (l, mass) => {
    const lowest = 1.5 + Math.sqrt(2.25 + mass * mass) + l;
    const exact = [0, 2, 4].map((step) => ({ re: lowest + step, im: 0 }));
    expectModes(solved(spacetime(["1 + r^2"], { kind: "scalar", l, mass }), [1, lowest + 5, -1, 1]), exact, 1e-12);
  });

  it("de Sitter space with a heavy field rings at ±ν − i(l + 3/2 + 2n)", () => {
    const exact = [2.5, 4.5].map((damping) => ({ re: Math.sqrt(4 - 2.25), im: -damping }));
    expectModes(solved(spacetime(["1 - r^2"], { kind: "scalar", l: 1, mass: 2 }), [0.2, 3, -5, 0]), exact, 1e-10);
  });

  it("de Sitter space with a massless field reflects nothing, and the horizon's missing poles make no false modes", () => {
    expectModes(solved(spacetime(["1 - r^2"], { kind: "scalar", l: 1 }), [-1, 1, -20.5, -0.5]), [], 0);
  });

  it("a shell round a flat centre has 2iω = λ (1 − e^(2iωa)) for l = 0", () => {
    const { modes, complete } = solved(spacetime(["1"], { kind: "scalar", l: 0 }), [0.5, 7, -1, 0], [shell(1, 5)]);
    expect([complete, modes.length]).toEqual([true, 2]);
    for (const { re, im } of modes) {
      const size = Math.exp(-2 * im);
      expect(
        gap({ re: -2 * im, im: 2 * re }, { re: 5 - 5 * size * Math.cos(2 * re), im: -5 * size * Math.sin(2 * re) }),
      ).toBeLessThan(1e-11);
    }
  });

  it("a constant added up to the centre and the boundary adds to ω²", () => {
    const layers = [{ kind: "box", from: { x: -1 }, to: { x: 9 }, height: 3 }];
    const exact = [4, 6].map((omega) => ({ re: Math.sqrt(omega * omega + 3), im: 0 }));
    expectModes(solved(spacetime(["1 + r^2"], { kind: "scalar", l: 1 }), [1, 7, -1, 1], layers), exact, 1e-11);
  });

  it("a shell's density and pressure are Israel's", () => {
    const [junction] = geometryOf(spacetime([{ A: "1", to: 5 }, SCHWARZSCHILD])).junctions;
    const root = Math.sqrt(1 - 2 / 5);
    expect(junction.density).toBeCloseTo((1 - root) / (20 * Math.PI), 15);
    expect(junction.pressure).toBeCloseTo(((1 - 1 / 5) / root - 1) / (40 * Math.PI), 15);
    expect(geometryOf(spacetime([SCHWARZSCHILD], undefined, { throat: 5 })).junctions[0].density).toBeCloseTo(
      -root / (10 * Math.PI),
      15,
    );
  });
});

describe("a limit is approached smoothly", () => {
  const near = (A, limit, within) => {
    const [{ modes, complete }, exact] = [solved(spacetime([A])), solved(spacetime([limit])).modes];
    expect([complete, modes.length]).toEqual([true, exact.length]);
    for (const [n, mode] of modes.entries()) expect(gap(mode, exact[n])).toBeLessThan(within);
  };
  it("Λ → 0", () => near("1 - 2/r - 1e-8 r^2/3", SCHWARZSCHILD, 3e-8));
  it("Q → M", () => near("1 - 2/r + 0.99999999/r^2", "(1 - 1/r)^2", 1e-8));
  it("Gauss-Bonnet's α → 0", () => near("1 + r^2/(2e-9)*(1 - sqrt(1 + 8e-9/r^3))", SCHWARZSCHILD, 1e-10));

  it("the detour to a cosmological horizon agrees with the real axis", () => {
    const hole = spacetime(["1 - 2/r - 1e-3 r^2/3"]);
    const [shallow, deep] = [-0.1, -0.6].map((bottom) => solved(hole, [0.3, 0.6, bottom, 0]));
    expect(deep.modes).toHaveLength(3);
    expect(gap(shallow.modes[0], deep.modes[0])).toBeLessThan(shallow.modes[0].error + deep.modes[0].error);
  });

  it("a window that takes in a distant horizon's own modes is not called complete", () => {
    const spectrum = solved(spacetime(["1 - 2/r - 1e-6 r^2/3"]), [-0.1, 0.8, -0.35, 0.02]);
    expect(spectrum).toMatchObject({ complete: false, excluded: [{ reason: "distant" }], modes: { length: 2 } });
  });

  it("a wormhole whose λ² is below rounding is still no black hole, and its modes are spaced by its length", () => {
    const { modes } = solved(spacetime([{ A: "1 - 2/r + 1e-20", B: SCHWARZSCHILD }]), [0.01, 0.03, -0.01, 0.01]);
    expect(modes).toHaveLength(1);
    expect((modes[0].re * 4 * Math.log(1e20)) / Math.PI).toBeCloseTo(1, 1);
  });
});

describe("a massive field", () => {
  const massive = (mass, sheet, edges) =>
    solve({ ...sceneOf(spacetime([SCHWARZSCHILD], { kind: "scalar", l: 1, mass }), [], edges), sheet });

  it("has hydrogen's levels when it is light", () => {
    const { modes, complete } = massive(0.02, "bound");
    expect([complete, modes.length]).toEqual([true, 4]);
    const levels = modes.map(({ re }) => 0.02 / Math.sqrt(2 * (1 - re / 0.02))).toSorted((a, b) => a - b);
    for (const [k, level] of levels.entries()) expect(level).toBeCloseTo(k + 2, 2);
  });

  it.each(slow(0.4))("says that its levels pile up at μ = %d", (mass) => {
    expect(massive(mass, "bound", [0.3, 0.5, -0.01, 0.01])).toMatchObject({
      complete: false,
      warnings: expect.arrayContaining([expect.stringContaining("pile up")]),
    });
  });

  it("rings alike in a window that takes in its cut", () => {
    const { modes } = referenceCase("../spacetimes/massive-ringing");
    const spectrum = massive(0.2, "ringing", [0.1, 0.7, -0.4, 0.05]);
    expectModes(spectrum, modes, 1e-10);
    expect(spectrum.excluded.map(({ reason }) => reason)).toEqual(["mass-cut", "mass-cut"]);
  });
});

describe("layers", () => {
  it("count x from the exact waist of a wormhole with two flat ends", () => {
    const wormhole = spacetime([{ A: "exp(0.57 atan(r))", R: "sqrt(r^2 + 1) exp(-0.285 atan(r))" }]);
    expect(buildPotential({ background: wormhole, layers: [] }).locate({ r: 0.285 })).toBeCloseTo(0, 14);
  });

  it("lie on one side of a throat, and then the modes have no parity", () => {
    const wormhole = spacetime([{ A: "1", B: "1 - 1/r^2" }]);
    const [right, left] = [2, -2].map((x) => solved(wormhole, [1, 3, -0.7, 0], [bump("gaussian", x, 0.3, 0.2)]));
    expect(right.modes[0]).not.toHaveProperty("parity");
    expectModes(left, right.modes, 1e-11);
  });

  it("cut away the background's own shell", () => {
    const { background } = referenceCase("../spacetimes/shell-axial").scene;
    expect([5, 11].map((r) => buildPotential({ background, layers: [outerCut(r)] }).shells.length)).toEqual([0, 1]);
  });
});

it.each([
  "1 - 2/r - 0.01 sqrt(r)",
  ...slow(
    "1 - 2/r - 2.8e-5 r^2",
    "1 - 2/r - 0.001 r",
    "1 - 2 r^2/(r^3 + 1.058^3)",
    "1 + r^2 - 2/r",
    "1 - 2/r*exp(-1/r)",
  ),
])("the default window of A = %s is complete, and holds four overtones", (A) => {
  const { complete, modes } = solve(sceneOf(spacetime([A]), []));
  expect([
    complete,
    ...modes
      .filter(({ kind }) => kind === "ringing")
      .slice(0, 4)
      .map(({ n }) => n),
  ]).toEqual([true, 0, 1, 2, 3]);
});

it.each([
  [[{ A: "1", to: 5 }, { A: "1", to: 4 }, "1"], {}, /regions\.1\.to: the junctions are out of order: region 2/],
  [[{ A: SCHWARZSCHILD, to: 1.5 }, "1"], {}, /regions\.0\.to: .*inside a horizon of region 1/],
  [[{ A: SCHWARZSCHILD, to: 3 }, "1 - 4/r"], {}, /inside a horizon of region 2/],
  [[{ A: "1", to: 0.1 }, "1 - 2/r + 0.5/r^2"], {}, /inside a horizon or singularity of region 2/],
  [
    [
      { A: SCHWARZSCHILD, to: 3 },
      { A: "1", R: "2r" },
    ],
    {},
    /regions\.1\.R: R jumps from 3 in region 1 to 6/,
  ],
  [["1 + 2/r"], {}, /regions\.0\.A: there is a naked singularity at r = 0/],
  [[{ A: "(1 - 2/r)^0.7", R: "r (1 - 2/r)^0.15" }], {}, /naked singularity at r = 2/],
  [[{ A: "(r - 1)^2", B: "1", to: 3 }, "1"], {}, /naked singularity at r = 1.*infinite pressure/],
  [["0.8"], {}, /centre at r = 0 is conical/],
  [[{ A: "-(1 - 2/r)", B: SCHWARZSCHILD }], {}, /wrong signature/],
  [["1 - 2m/r"], { definitions: { m: "1 + g", g: "m/r" } }, /definitions\.m: "m" uses itself, by way of "g"/],
  [[{ A: "1", to: "r" }, "1"], {}, /cannot use r/],
  [["1", "1"], {}, /region 1 needs the radius/],
  [[SCHWARZSCHILD], { throat: 2 }, /throat is at r = 2, but that is on a horizon/],
  [[{ A: "1", R: "1 + abs(r)" }], {}, /a thin shell lies at r = 0, inside region 1/],
  [Array.from({ length: 201 }, () => "1"), {}, /limit of 200 regions/],
])("a bad spacetime is refused by region and cause (%#)", (regions, more, message) => {
  expect(() => buildPotential(restoreScene({ version: 1, background: spacetime(regions, undefined, more) }))).toThrow(
    message,
  );
});
