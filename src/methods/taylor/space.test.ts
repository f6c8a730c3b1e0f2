/** The checks on spacetimes, against exact values and against other spellings of the same spacetime. */
import { describe, expect, it } from "vitest";
import { slow } from "../../../test/support/effort.ts";
import { expectModes, innerCut, outerCut, sceneOf, shell, wall } from "../../../test/support/scenes.ts";
import { Arithmetic, modulus, toDecimal } from "../../math/extended/index.ts";
import type { BackgroundOf, Layer, Scene } from "../../scene/types.ts";
import { solve } from "../../spectrum/solve.ts";
import { METHODS } from "../methods.ts";
import { solveWith } from "../solve-with.ts";
import type { Refined } from "../types.ts";
import { taylor } from "./index.ts";

type Spec = BackgroundOf<"spacetime">;

const A = new Arithmetic(300);
const read = ({ text }: Refined) => A.complex(A.decimal(text.re), A.decimal(text.im));
const spacetime = (regions: Spec["regions"], layers: Layer[] = [], rest: Partial<Spec> = {}) =>
  sceneOf({ kind: "spacetime", regions, field: { kind: "scalar", l: 1 }, ...rest }, layers, [0.1, 2, -0.6, 0.1]);
const scalar = (l: number, mass = 0): Partial<Spec> => ({ field: { kind: "scalar", l, mass } });
const DIRAC: Partial<Spec> = { field: { kind: "dirac", l: 1 } };
const HOLE = { A: "1 - 2/r" };
const SHELL = [{ ...HOLE, to: 6.1 }, { A: "1 - 2.6/r" }];
const GRAVASTAR = [{ A: "1 - 0.08 r^2", to: 2.5 }, HOLE];
const formula = (V: string): Layer => ({ kind: "formula", from: { x: -1 }, to: { x: 2 }, V });

describe("the Taylor method on a spacetime", () => {
  it.each<[string, Scene, string, string]>([
    // ω = Δ + l + 2n, with Δ(Δ − 3) = μ².
    ["anti-de Sitter space", spacetime([{ A: "1 + r^2" }], [], scalar(1, 2)), "5", "0"],
    // V is the throat's shell alone, of strength 2/a.
    ["two flat spaces pasted together", spacetime([{ A: "1" }], [], { ...scalar(0), throat: 0.8 }), "0", "-1.25"],
  ])("is exact for %s", (_, scene, re, im) => {
    const found = taylor.prepare(scene, { digits: 30 })({ re: Number(re) * (1 + 1e-13), im: Number(im) * (1 + 1e-13) });
    expect(found?.text).toEqual({ re: toDecimal(A.decimal(re), 30), im: toDecimal(A.decimal(im), 30) });
  });

  const faint = { A: "1 - 2/r - 1e-4 r^2" };
  it.each(
    slow<[string, Scene, Scene]>(
      [
        "a shell, inside which t runs at another rate",
        spacetime(SHELL, [outerCut(6.1)]),
        spacetime([{ A: "7 (1 - 2/r)", B: HOLE.A, to: "61/10" }, SHELL[1]], [outerCut(6.1)]),
      ],
      [
        "isotropic coordinates",
        spacetime([HOLE], [], DIRAC),
        spacetime([{ A: "((2r - 1)/(2r + 1))^2", B: "(1 + 0.5/r)^(-4)", R: "r (1 + 0.5/r)^2" }], [], DIRAC),
      ],
      [
        "a throat or a second flat end, under layers that are not mirrored",
        spacetime([{ A: "1", B: "1 - 1/r^2" }], [formula("0.1 r"), shell(-0.3, 0.2)], DIRAC),
        spacetime([{ A: "1", R: "sqrt(r^2 + 1)" }], [formula("0.1 sqrt(r^2 + 1)"), shell(-0.3, 0.2)], DIRAC),
      ],
      [
        "a centre at which R = √r",
        spacetime(GRAVASTAR, [formula("0.1 r")]),
        spacetime(
          [
            { A: "1 - 0.08 r", B: "4r (1 - 0.08 r)", R: "sqrt(r)", to: 6.25 },
            { A: "1 - 2/sqrt(r)", B: "4r (1 - 2/sqrt(r))", R: "sqrt(r)" },
          ],
          [formula("0.1 sqrt(r)")],
        ),
      ],
      [
        "an extremal horizon, in factors or multiplied out",
        spacetime([{ A: "(1 - 1.1/r)^2" }], [shell(1, 0.1)]),
        spacetime([{ A: "1 - 2.2/r + 1.21/r^2" }], [shell(1, 0.1)]),
      ],
      // A junction beside the cosmological horizon keeps the steps on the real axis.
      [
        "a distant horizon, by a slanted line or directly",
        spacetime([faint]),
        spacetime([{ ...faint, to: 90 }, faint]),
      ],
    ),
  )("gives two spellings the same 30 digits: %s", { timeout: 600_000 }, (_, scene, other) => {
    const mode = solve(scene).modes.at(-1)!;
    const [a, b] = [scene, other].map((each) => taylor.prepare(each, { digits: 30 })(mode)!);
    expect(Math.hypot(a.re - mode.re, a.im - mode.im)).toBeLessThanOrEqual(mode.error);
    expect(modulus(A.sub(read(a), read(b)))).toBeLessThanOrEqual(a.error + b.error);
    expect(a.error + b.error).toBeLessThan(1e-28);
  });
});

describe("the other checks on a spacetime", () => {
  const steps = (from: number, to: number): Layer => ({
    kind: "staircase",
    from: { x: from },
    to: { x: to },
    steps: 3,
    join: "step",
  });

  it.each([
    ["centre", spacetime(GRAVASTAR, [steps(0, 12), outerCut(4)])],
    ["boundary", spacetime([{ A: "1 + r^2 - 2/r" }], [steps(-3, 9), wall(-2, -1)])],
  ])("decline a line that stops at a %s", (name, scene) => {
    expect(METHODS["closed-form"].whyNot(scene)).toContain(name);
    expect(METHODS.literal.whyNot(scene)).toContain(name);
    expect(METHODS["continued-fraction"].whyNot(scene)).toBeDefined();
  });

  const stepped: Layer = { kind: "staircase", from: { r: 3 }, to: { r: 6.1 }, steps: 3, join: "step" };
  it("keep the background's shell on the edge of a staircase and a cut", () => {
    const scene = spacetime(SHELL, [stepped, innerCut(3), outerCut(6.1)]);
    const { modes } = solveWith(scene, { method: "closed-form" });
    expect(modes.length).toBeGreaterThan(0);
    expectModes(solve(scene), modes, 1e-11);
  });

  it.each(slow(spacetime([{ A: "1", B: "1 - 1/r^2" }], [wall(-2, 0), outerCut(2)])))(
    "lay a grid through a throat",
    (scene) => {
      const { modes } = solveWith(scene, { method: "literal", grid: "chebyshev", points: 25 });
      expect(modes.length).toBeGreaterThan(0);
      for (const { distance } of modes) expect(distance).toBeLessThan(1e-7);
    },
  );
});
