import { describe, expect, it } from "vitest";
import { slow } from "../../../../test/support/effort.ts";
import { AXIAL, FLAT, bump, expectModes, gap, sceneOf, wall } from "../../../../test/support/scenes.ts";
import { taylor } from "../../../methods/taylor/index.ts";
import { Solver } from "../../../spectrum/solve.ts";
import { buildPotential } from "../../build.ts";

const formula = (V, edges = {}) => ({ kind: "formula", V, ...edges });
const solved = (background, layers, edges) => new Solver().solve(sceneOf(background, layers, edges));

describe("a formula without edges", () => {
  it.each(["4*sech(x)^2", "4/cosh(x - 30)^2", "4(1 - tanh(x)^2)", "16 e^(2x)/(1 + exp(2x))^2"])(
    "%s on flat space has Pöschl and Teller's modes",
    (V) => {
      const exact = [0, 1, 2, 3, 4].map((n) => ({ re: Math.sqrt(3.75), im: -n - 0.5 }));
      expectModes(solved(FLAT, [formula(V)], [0.5, 3, -5, 0.1]), exact, 1e-9);
    },
  );

  it.each([
    ["0.01 exp(-(x - 8)^2/2)", bump("gaussian", 8, 1, 0.01)],
    ["0.01 sech(x - 8)^2", bump("poschl-teller", 8, 1, 0.01)],
    ...slow(["0.01 (1 - tanh(x - 8)^2)", bump("poschl-teller", 8, 1, 0.01)]),
  ])("%s on a black hole is that bump", (V, layer) => {
    const edges = [0.1, 1.5, -0.3, 0];
    expectModes(solved(AXIAL, [formula(V)], edges), solved(AXIAL, [layer], edges).modes, 1e-7);
  });

  it("keeps a faint second bump beyond a deep valley", () => {
    const edges = [0.3, 1, -0.25, 0];
    const both = solved(AXIAL, [formula("0.01 exp(-2(x - 3)^2) + 1e-7 exp(-2(x - 40)^2)")], edges);
    expectModes(
      both,
      solved(AXIAL, [bump("gaussian", 3, 0.5, 0.01), bump("gaussian", 40, 0.5, 1e-7)], edges).modes,
      1e-7,
    );
  });

  it("in r joins the background's tails: it turns the gravitational potential into the scalar one", () => {
    const edges = [0.1, 1.5, -2, 0];
    expectModes(solved(AXIAL, [formula("4 (1 - 1/r)/r^3")], edges), solved({ ...AXIAL, s: 0 }, [], edges).modes, 1e-10);
  });

  it("with a power tail on flat space: 6/x² behind a mirror at x = 1 rings at the zeros of a Hankel function", () => {
    const layers = [wall(1, -1), formula("6/x^2", { from: { x: 1 } })];
    expectModes(solved(FLAT, layers, [0.2, 3, -3, 0]), [{ re: Math.sqrt(3) / 2, im: -1.5 }], 1e-11);
  });

  it("is the same on the left half as on the right", () => {
    const [left, right] = [formula("6/x^2", { to: { x: -1 } }), formula("6/x^2", { from: { x: 1 } })].map((layer) =>
      solved(FLAT, [layer], [0.2, 4, -3, 0]),
    );
    expect(right.modes.length).toBeGreaterThan(0);
    expectModes(left, right.modes, 1e-11);
  });

  it("is confirmed by the Taylor method", () => {
    const scene = sceneOf(FLAT, [formula("(2 + sin(3x)) exp(-x^2)")], [0.5, 2, -1, 0]);
    const [mode] = new Solver().solve(scene).modes;
    expect(gap(taylor.prepare(scene, {})(mode), mode)).toBeLessThan(mode.error);
  });

  it.each([
    ["tanh(x)", FLAT, /layers\.0\.V: it does not decay towards the left/],
    ["exp(x)", FLAT, /does not decay towards the right/],
    ["0.1 sin(x)", AXIAL, /does not decay/],
    ["1/r^2", AXIAL, /does not decay towards the left/],
    ["1/sqrt(1 + x^2)", FLAT, /layers\.0\.V: .*too slowly/],
    ["1/(1 + x^2)", AXIAL, /dies only as a power.*Write it in r/],
    ["exp(-x^2)/x", FLAT, /pole at x = 0/],
  ])("refuses %s", (V, background, message) => {
    expect(() => buildPotential({ background, layers: [formula(V)] })).toThrow(message);
  });
});
