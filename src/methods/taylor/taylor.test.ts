import { describe, expect, it } from "vitest";
import { slow } from "../../../test/support/effort.ts";
import { AXIAL, FLAT, box, bump, outerCut, poschlTeller, sceneOf, shell, wall } from "../../../test/support/scenes.ts";
import { Arithmetic, modulus, toDecimal, type Big } from "../../math/extended/index.ts";
import type { BackgroundSpec, Layer, Scene } from "../../scene/types.ts";
import { solve } from "../../spectrum/solve.ts";
import type { Refined } from "../types.ts";
import { taylor } from "./index.ts";

const A = new Arithmetic(300);
const read = ({ text }: Refined): Big => A.complex(A.decimal(text.re), A.decimal(text.im));
const refine = (scene: Scene, re: number, im: number, multiplicity = 1) =>
  taylor.prepare(scene, { digits: 30 })({ re, im, multiplicity });
const formula = (from: number, to: number, V: string): Layer => ({
  kind: "formula",
  from: { x: from },
  to: { x: to },
  V,
});
const metric = (f: string, V: string): BackgroundSpec => ({ kind: "metric", f, V });
const flat = (...layers: Layer[]) => sceneOf(FLAT, layers, [0.05, 9, -9, 0]);
const hole = (background: BackgroundSpec, ...layers: Layer[]) => sceneOf(background, layers, [0.3, 1.5, -0.4, 0]);

describe("the Taylor method", () => {
  it.each([1, 1e-20, 1e20])("gives 30 digits of a Pöschl-Teller overtone at width %d", (width) => {
    const scene = sceneOf(poschlTeller(Number((2.25 / width ** 2).toPrecision(3)), width), []);
    const { text } = refine(scene, -Math.SQRT2 / width, -4.5 / width)!;
    expect(text.re).toBe(toDecimal(A.div(A.sqrt(A.decimal(2)), A.decimal(-width)), 30));
    expect(text.im).toBe(toDecimal(A.div(A.decimal(-4.5), A.decimal(width)), 30));
  });

  it.each([
    ["a shell's strength read as a decimal", sceneOf(FLAT, [shell(0.3, 0.1)]), -0.05, 1],
    ["a very weak shell", sceneOf(FLAT, [shell(0.3, 2e-40)]), -1e-40, 1],
    ["a shell on an absorbing wall", sceneOf(FLAT, [wall(0.3, 0), shell(0.3, 0.1)]), -0.05, 1],
    ["a bound state", sceneOf(poschlTeller(-6), []), 2, 1],
    ["a static mode", sceneOf(poschlTeller(-2), []), 0, 1],
    ["a double root", sceneOf(poschlTeller(0.25), []), -1.5, 2],
    ["a double root given as simple", sceneOf(poschlTeller(0.25), []), -0.5, 1],
    ["a mode 1e-12 from a tail's pole", sceneOf(poschlTeller(9.99999999999e-13), []), -1.000000000001, 1],
    ["two sech² tails at once", sceneOf(poschlTeller(0.1), [bump("poschl-teller", 0, 1, 0.06)]), -0.2, 1],
  ])("is exact for %s", (_, scene, im, multiplicity) => {
    const found = refine(scene, 0, im * (1 + 1e-14), multiplicity)!;
    expect(found.text).toEqual({ re: "0", im: toDecimal(A.decimal(im), 30) });
  });

  const tent: Layer = {
    kind: "curve",
    join: "linear",
    points: [
      [-0.7, 0],
      [0.3, 1],
      [1.3, 0],
    ],
  };
  const dirac = (sign: string) => hole(metric("1 - 1/r", `4f/r^2 ${sign} 2f*(df/(2r sqrt(f)) - sqrt(1 - 1/r)/r^2)`));
  it.each([
    ["abs and a drawn kink", flat(formula(-0.7, 1.3, "1 - abs(x - 0.3)")), flat(tent)],
    ["the root of a square", flat(formula(-0.7, 1.3, "1 - sqrt((x - 0.3)^2)")), flat(tent)],
    ["a jump at 0/0", flat(formula(-1, 1, "(x + abs(x))/(2x)")), flat(box(0, 1, 1))],
    ...slow([
      "a removable singularity",
      flat(formula(0, 1, "(1 - cos(x))/x^2")),
      flat(formula(-1, 0, "2 sin(x/2)^2/x^2")),
    ]),
    ...slow(["a root at either end", flat(formula(0, 1, "sqrt(x)")), flat(formula(0, 1, "(1 - x)^0.5"))]),
    ["a high power", flat(formula(0, 1, "50 x^120"), shell(0, 1)), flat(formula(0, 1, "50 (1 - x)^120"), shell(1, 1))],
    [
      "a narrow peak",
      flat(formula(0, 10, "1e5 exp(-((x - 1)/1e-5)^2/2)"), shell(0, 1)),
      flat(bump("gaussian", 1, 1e-5, 1e5), shell(0, 1)),
    ],
    ["a hidden layer", flat(box(0, 1, 1), { ...shell(0, 5), hidden: true }), flat(box(0, 1, 1))],
    [
      "a metric that switches off",
      hole(metric("1 - 1/r", "f*(6/r^2 - 3/r^3)*(1 - sign(r - 2))/2")),
      hole(AXIAL, outerCut(2)),
    ],
    ...slow(
      ["axial and polar waves", hole(AXIAL), hole({ kind: "zerilli", rh: 1, l: 2 })],
      ["the two Dirac potentials", dirac("+"), dirac("-")],
    ),
  ])("gives two spellings the same 30 digits: %s", (_, scene, other) => {
    const [{ re, im, error }] = solve(scene).modes;
    const [a, b] = [refine(scene, re, im)!, refine(other, re, im)!];
    expect(Math.hypot(a.re - re, a.im - im)).toBeLessThanOrEqual(error);
    expect(modulus(A.sub(read(a), read(b)))).toBeLessThanOrEqual(a.error + b.error);
    expect(a.error + b.error).toBeLessThan(1e-28);
  });

  it("finds nothing where there is no mode, nor at a pole without residue", () => {
    expect(refine(sceneOf(FLAT, [shell(0, 1)]), 3, -1)).toBeUndefined();
    expect(refine(sceneOf(poschlTeller(-2), []), 0, -3)).toBeUndefined();
  });

  it("reports progress that rises to 1", () => {
    const seen: number[] = [];
    taylor.prepare(sceneOf(FLAT, [shell(0, 1)]), { onProgress: (done) => seen.push(done) })({ re: 0, im: -0.5 });
    expect(seen.length).toBeGreaterThan(2);
    expect(seen).toEqual(seen.toSorted((a, b) => a - b));
    expect(seen.at(-1)).toBe(1);
  });
});
