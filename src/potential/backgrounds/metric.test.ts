import { describe, expect, it } from "vitest";
import { referenceCase } from "../../../test/support/reference.ts";
import { expectModes, gap, outerCut, sceneOf } from "../../../test/support/scenes.ts";
import type { BackgroundSpec } from "../../scene/types.ts";
import { solve } from "../../spectrum/solve.ts";
import { buildPotential } from "../build.ts";

const SCALAR = "f*(l*(l+1)/r^2 + df/r)";
const metric = (f: string, V = SCALAR, params: Record<string, number> = {}): BackgroundSpec => ({
  kind: "metric",
  f,
  V,
  params: { M: 1, l: 2, ...params },
});
const lowModes = (background: BackgroundSpec) => solve(sceneOf(background, [], [0.05, 1, -0.6, 0]));
const radialOf = (background: BackgroundSpec) => buildPotential(sceneOf(background, [])).background.chart!;

describe("a typed metric", () => {
  it.each(["schwarzschild-axial", "paper-inner-cut-3", "paper-outer-cut-2", "wall-mirror", "flea-gaussian"])(
    "gives %s from its formulas",
    (name) => {
      const { scene, modes } = referenceCase(name);
      expectModes(solve({ ...scene, background: metric("1 - 1/r", "f(l(l+1)/r^2 - 3/r^3)") }), modes, 1e-10);
    },
  );

  it.each([1e-9, 1e12])("has the same modes in any unit of length: M = %d", (M) => {
    const { modes } = lowModes({ kind: "regge-wheeler", rh: 2, l: 2, s: 0 });
    const scaled = modes.map(({ re, im, error }) => ({ re: re / M, im: im / M, error: error / M }));
    expectModes(solve(sceneOf(metric("1 - 2M/r", SCALAR, { M }), [], [0.05 / M, 1 / M, -0.6 / M, 0])), scaled, 1e-12);
  });

  it("has Reissner-Nordström's horizon and tortoise coordinate", () => {
    const chart = radialOf(metric("1 - 2M/r + Q^2/r^2", SCALAR, { Q: 0.8 }));
    expect(chart.inner).toBeCloseTo(1.6, 14);
    for (const r of [1.6001, 2, 10, 1e4]) {
      const x = r + (1.6 ** 2 / 1.2) * Math.log(r / 1.6 - 1) - (0.4 ** 2 / 1.2) * Math.log((r - 0.4) / 1.2);
      expect(chart.tortoise(r) / x).toBeCloseTo(1, 11);
      expect(chart.radius(x) / r).toBeCloseTo(1, 13);
    }
  });

  it.each([0.111, 0.02, 1e-5])("finds both horizons for Λ = %d", (L) => {
    const { inner: rh, outer } = radialOf(metric("1 - 2M/r - L r^2/3", SCALAR, { L }));
    const angle = Math.acos(-3 * Math.sqrt(L)) / 3;
    expect(outer / ((2 / Math.sqrt(L)) * Math.cos(angle))).toBeCloseTo(1, 12);
    expect(rh / ((2 / Math.sqrt(L)) * Math.cos(angle - (2 * Math.PI) / 3))).toBeCloseTo(1, 12);
  });

  it("follows a fractional power along the complex path: two spellings of Bardeen agree", () => {
    const { modes } = lowModes(metric("1 - 2M r^2/(r^2 + g^2)^1.5", SCALAR, { g: 0.5 }));
    expect(modes).toHaveLength(3);
    expectModes(lowModes(metric("1 - 2M/r * exp(-1.5 ln(1 + (g/r)^2))", SCALAR, { g: 0.5 })), modes, 1e-12);
  });

  it("keeps its digits where the formula cancels at large r: two spellings of Gauss-Bonnet agree", () => {
    const { modes } = lowModes(metric("1 - 4M/r/(1 + sqrt(1 + 8a*M/r^3))", SCALAR, { a: 0.3 }));
    expect(modes).toHaveLength(3);
    expectModes(lowModes(metric("1 + r^2/(2a)*(1 - sqrt(1 + 8a*M/r^3))", SCALAR, { a: 0.3 })), modes, 1e-11);
  });

  it("gives the two Dirac potentials, which go as √f, one spectrum", () => {
    const dirac = (sign: string) => lowModes(metric("1 - 2M/r", `4f/r^2 ${sign} 2f*(df/(2r sqrt(f)) - sqrt(f)/r^2)`));
    expect(dirac("+").modes).toHaveLength(3);
    expectModes(dirac("-"), dirac("+").modes, 1e-12);
  });

  it("tends to Schwarzschild as an exponential core shrinks", () => {
    const [plain] = lowModes(metric("1 - 2M/r")).modes;
    const [cored] = lowModes(metric("1 - 2M/r*(1 - exp(-r^3/a^3))", SCALAR, { a: 0.7 })).modes;
    expect(gap(plain, cored)).toBeLessThan(1e-9);
    expect(gap(plain, cored)).toBeGreaterThan(0);
  });

  it("treats a jump written with sign as a junction", () => {
    const { scene, modes } = referenceCase("paper-outer-cut-2");
    expectModes(
      solve({ ...scene, layers: [], background: metric("1 - 1/r", "f*(6/r^2 - 3/r^3)*(1 - sign(r - 2))/2") }),
      modes,
      1e-12,
    );
  });

  it("starts its complex path beyond the singularities of V", () => {
    const { terms } = buildPotential(sceneOf(metric("1 - 2M/r", "f*(6/r^2 + 1/((r - 20)^2 + 4)^2)"), []));
    const tail = terms[0].tail?.("right");
    expect(tail?.kind === "power" && tail.start).toBeGreaterThan(20);
  });

  it("lets a cut remove an end that could not be closed", () => {
    expect(solve(sceneOf(metric("1 - 2M/r", "f*(6/r^2 + 0.1r)"), [outerCut(10)], [0.05, 1, -0.6, 0])).complete).toBe(
      true,
    );
  });

  it.each([
    ["1 - r^2", "centre", "horizon"],
    ["1 - 2M/r + 1/r^2", "extremal", "flat"],
    ["(1 - M/r)^3", "extremal", "flat"],
    ["1 - 2M/r + r^2/100", "horizon", "boundary"],
    ["1 - 2M r^2/(r^3 + 2)", "centre", "flat"],
  ])("finds the ends of f = %s", (f, left, right) => {
    const { geometry } = buildPotential(sceneOf(metric(f), [])).background;
    expect(geometry?.edges).toMatchObject({ left: { kind: left }, right: { kind: right } });
  });

  it.each([
    ["1 - 2M/r", "f*(6/r^2 - 0.1)", /background\.V: V tends to a negative constant/],
    ["1 - 2M/r + 1.21/r^2", SCALAR, /background\.f: there is a naked singularity at r = 0.*no horizon/],
    ["1/(r - 2)", SCALAR, /no horizon/],
    ["1 - 2M/r - r^2/27", SCALAR, /r = 3 is extremal/],
    ["1 - 2M/r", "f/r", /too slowly/],
    ["1 - 2M/r", "6/r^2", /does not vanish at the horizon/],
    ["1 - 2M/r", "f/(r - 5)^2", /pole at r = 5/],
    ["1 - 2M/r", "f*(6 + cos(r))/r^2", /cannot be followed to infinity/],
    ["1 - (2 + 0.1*sign(r - 5))/r", SCALAR, /delta function.*shell/],
    ["1 - 2M/r + Q^2/r^2", SCALAR, /"Q" has no value.*character 12/],
    ["1 - 2M/x", SCALAR, /written in r/],
  ])("refuses f = %s, V = %s by name", (f, V, message) => {
    expect(() => buildPotential(sceneOf(metric(f, V), []))).toThrow(message);
  });
});
