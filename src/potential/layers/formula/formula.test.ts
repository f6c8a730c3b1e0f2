import { describe, expect, it } from "vitest";
import { referenceCase } from "../../../../test/support/reference.ts";
import { AXIAL, FLAT, expectModes, gap, sceneOf } from "../../../../test/support/scenes.ts";
import type { Layer } from "../../../scene/types.ts";
import { solve } from "../../../spectrum/solve.ts";
import { buildPotential } from "../../build.ts";

const formula = (from: number, to: number, V: string): Layer => ({
  kind: "formula",
  from: { x: from },
  to: { x: to },
  V,
});
const modesOf = (...layers: Layer[]) => solve(sceneOf(FLAT, layers, [0, 8, -4.5, 0]));

describe("a formula layer", () => {
  it.each(["1 - abs(x - 0.3)", "1 - sqrt((x - 0.3)^2)", "1 - (x - 0.3)*sign(x - 0.3)"])(
    "has a junction at the kink of %s",
    (V) => {
      const layer = formula(-0.7, 1.3, V);
      expect(buildPotential(sceneOf(FLAT, [layer])).junctions).toEqual([-0.7, expect.closeTo(0.3, 12), 1.3]);
      expectModes(
        modesOf(layer),
        modesOf({
          kind: "curve",
          join: "linear",
          points: [
            [-1, 0],
            [0, 1],
            [1, 0],
          ],
        }).modes,
        1e-12,
      );
    },
  );

  it.each(["(1 + sign(x))/2", "(1 + tanh(1e12 x))/2", "(x + abs(x))/(2x)"])("makes the square barrier from %s", (V) => {
    const { scene, modes } = referenceCase("paper-square-barrier");
    expectModes(solve({ ...scene, layers: [formula(-0.37, 1, V)] }), modes, 1e-11);
  });

  it("does not miss a peak a millionth of its range wide", () => {
    const { modes } = modesOf(formula(0, 10, "1e5 exp(-((x - 3.3)/1e-5)^2)"));
    // A shell of the same area, √π.
    expect(modes).toHaveLength(1);
    expect(gap(modes[0], { re: 0, im: -Math.sqrt(Math.PI) / 2 })).toBeLessThan(1e-4);
  });

  it("gets past a removable singularity", () => {
    expectModes(
      modesOf(formula(-1, 1.1, "(1 - cos(x))/x^2")),
      modesOf(formula(-1, 1.1, "2 sin(x/2)^2/x^2")).modes,
      1e-7,
    );
  });

  it("can use r, and its own parameters", () => {
    const { scene, modes } = referenceCase("paper-outer-cut-2");
    const rebuilt: Layer = {
      kind: "formula",
      from: { r: 1.5 },
      to: { r: 2 },
      V: "(1 - 1/r)(a/r^2 - 3/r^3)",
      params: { a: 6 },
    };
    expectModes(
      solve({ ...scene, background: AXIAL, layers: [{ kind: "outer-cut", at: { r: 1.5 } }, rebuilt] }),
      modes,
      1e-12,
    );
  });

  it.each([
    ["1/x", /layers\.0\.V: V has a pole at x = 0/],
    ["1/(x + 1)", /pole at x = -1/],
    ["ln(abs(x))", /pole at x = 0/],
    ["tan(x)", /pole at x = 1.5708/],
    ["1/(x^2 - 0.6x + 0.09)", /pole at x = 0.3/],
    ["1e-9/sqrt(abs(x - 1/3))", /pole at x = 0.333333/],
    ["sqrt(x)", /not a real number/],
    ["1/0", /infinite/],
    ["dirac(x)", /add a shell layer/],
    ["x + r", /no radius r \(character 5\)/],
  ])("refuses %s by name", (V, message) => {
    expect(() => buildPotential(sceneOf(FLAT, [formula(-1, 2, V)]))).toThrow(message);
  });
});
