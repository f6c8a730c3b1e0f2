/** Formulas in whole scenes, and seeded fuzzing of their reader. QNM_SEED and QNM_RUNS widen the search. */
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parseScene, solve } from "../src/index.ts";
import { toLatex } from "../src/math/formula/latex.ts";
import { settled } from "../src/math/formula/parse.ts";
import { buildPotential } from "../src/potential/build.ts";
import { understood } from "../src/potential/formulas.ts";
import { formulaWarnings } from "../src/potential/readings.ts";
import { InputError } from "../src/scene/errors.ts";
import { setNumber } from "../src/scene/paths.ts";
import { restoreScene } from "../src/scene/restore.ts";
import type { Layer } from "../src/scene/types.ts";
import { DIALECTS, PARAMS, expressions, print } from "./support/dialects.ts";
import { reading, spelled } from "./support/formulas.ts";
import { AXIAL, FLAT, expectModes, sceneOf } from "./support/scenes.ts";

const runs = (usual: number) => ({
  seed: Number(process.env.QNM_SEED ?? 2203),
  numRuns: Number(process.env.QNM_RUNS ?? usual),
});
const NAMES = Object.keys(PARAMS);
const hole = (f: string, V: string, params: Record<string, number> = PARAMS) =>
  sceneOf({ kind: "metric", f, V, params }, [], [0.1, 0.8, -0.2, 0]);
const layer = (V: string, params: Record<string, number> = PARAMS): Layer => ({
  kind: "formula",
  from: { x: -1 },
  to: { x: 2 },
  V,
  params,
});

describe("a scene's formulas", () => {
  it("gives the electromagnetic mode from a run of factors", () => {
    expect(solve(hole("1 - 2M/r", "f l(l+1)/r^2")).modes).toMatchObject([
      { re: expect.closeTo(0.4575955116, 9) as unknown, im: expect.closeTo(-0.0950044258, 9) as unknown },
    ]);
  });

  it("warns of each layer on show, up to a limit", () => {
    const doubtful = layer("a/2 x");
    expect(formulaWarnings(sceneOf(FLAT, [{ ...doubtful, hidden: true }, doubtful]))).toEqual([
      'layers.1.V: "a/2 x" has two readings, and was read as a/(2 x). If you mean (a/2) x, write that.',
    ]);
    expect(formulaWarnings(sceneOf(FLAT, Array<Layer>(100).fill(doubtful))).slice(7)).toEqual([
      "93 more places in the formulas have two readings.",
    ]);
  });

  it.each(["constructor", "prototype", "__proto__", "toString", "E", "ddf", "erf"])("keeps a parameter %s", (name) => {
    const text = JSON.stringify(sceneOf(FLAT, [layer(`2 ${name}`, { [name]: 3 })]));
    const scene = restoreScene(setNumber(parseScene(text), `layers.0.params.${name}`, 4));
    expect(solve(scene).modes).toEqual(solve(sceneOf(FLAT, [layer("8")])).modes);
    expect(() => parseScene(text.replace(":3}", ':"3"}'))).toThrow(`layers.0.params.${name}: expected a number`);
  });

  it("takes ℓ for l, unless the formulas have both", () => {
    const V = String.raw`f\frac{\ell(\ell+1)}{r^2}`;
    expectModes(solve(hole("1 - 2M/r", V)), solve(hole("1 - 2M/r", "6f/r^2")).modes, 1e-12);
    expect(() => buildPotential(hole("1 - l/r", V))).toThrow('"ell" has no value');
  });

  it.each([
    ["asin(x)", /not a real number/],
    ["acosh(x)", /not a real number/],
    ["atanh(x/2)", /pole at x = 2/],
    ["coth(x - 0.3)", /pole at x = 0.3/],
    ["log10(abs(x))", /pole at x = 0/],
    ["1/erf(x - 0.3)", /pole at x = 0.3/],
    ["1/cbrt(x - 0.3)", /pole at x = 0.3/],
    ["ax", /write a x for a product/],
    ["f'(x)", /only a metric's V/],
  ])("refuses the layer %s", (V, message) => {
    expect(() => buildPotential(sceneOf(FLAT, [layer(V)]))).toThrow(message);
  });

  it.each([
    ["cbrt(x - 0.3)", 0.3],
    ["asin(sin(x))", Math.PI / 2],
    ["acos(cos(x - 0.3))", 0.3],
    ["atan(1/(x - 0.3))", 0.3],
  ])("has a junction in %s", (V, x) => {
    expect(buildPotential(sceneOf(FLAT, [layer(V)])).junctions).toEqual([-1, expect.closeTo(x, 7), 2]);
  });

  it("solves across the kinks of asin", () => {
    const modesOf = (V: string) => solve(sceneOf(FLAT, [layer(V)], [0.1, 3, -2, 0]));
    expectModes(modesOf("2 + asin(sin(2x))"), modesOf("2 + abs(2x + pi/2) - abs(2x - pi/2) - 2x").modes, 1e-9);
  });

  it("refuses the delta function in f″ at a kink of f, and only there", () => {
    const V = "f (6/r^2 + f'')";
    expect(() => buildPotential(hole("1 - 2/r + a abs(r - 5)/r^3", V))).toThrow(/kink at r = 5.*shell/);
    expect(() => buildPotential(hole("1 - 2/r + a abs(r - 5)^3/r^6", V))).not.toThrow();
  });

  it.each(["f*(6/r^2 - 0.1)", "f/r", "f exp(-r)", "6/r^2", "f*(6 + cos(r))/r^2"])(
    "says what a cut does when it offers one for %s",
    (V) => expect(() => buildPotential(hole("1 - 2M/r", V))).toThrow(/cut.*a cut changes the spectrum wholly/),
  );
});

describe("fuzzing", () => {
  const dialects = fc.constantFrom(...Object.values(DIALECTS));
  const PIECES = String.raw`( ) [ ] { } | + - * / ^ ** ' _ , . 0 2 1e400 e E r x f (r) M sin erf ² ⁻ ₀ √ ½ 𝑟 \ \frac \left \right \sqrt \[ np. *^ d constructor __proto__`;
  const insertions = fc.oneof(
    fc.constantFrom("", " ", ...PIECES.split(" ")),
    fc.string({ unit: "binary", maxLength: 1 }),
  );
  const mutants = fc
    .tuple(expressions, dialects, fc.array(fc.tuple(fc.nat(999), fc.nat(2), insertions), { maxLength: 2 }))
    .map(([tree, dialect, edits]) =>
      edits.reduce(
        (text, [at, cut, piece]) => {
          const place = at % (text.length + 1);
          return text.slice(0, place) + piece + text.slice(place + cut);
        },
        print(tree, dialect),
      ),
    );

  it("reads back a random tree from every dialect", () => {
    const property = fc.property(expressions, (tree) => {
      for (const dialect of Object.values(DIALECTS)) {
        const text = print(tree, dialect);
        expect(spelled(reading(text, NAMES).expression), text).toBe(spelled(tree));
      }
    });
    fc.assert(property, runs(300));
  });

  it("reads mutated text or refuses it, and each reading that it offers can be written in", () => {
    const property = fc.property(mutants, (text) => {
      const { expression, doubts = [] } = understood(text, PARAMS) ?? {};
      if (expression) expect(toLatex(expression)).not.toContain("undefined");
      for (const doubt of doubts) {
        expect(spelled(reading(settled(text, doubt, doubt.taken), NAMES).expression)).toBe(spelled(expression!));
        if (doubt.other) expect(understood(settled(text, doubt, doubt.other), PARAMS)).toBeDefined();
      }
    });
    fc.assert(property, runs(1000));
  });

  it("makes a potential of mutated text, or refuses it with an InputError", () => {
    const places = fc.constantFrom(
      (text: string) => sceneOf(AXIAL, [layer(text)]),
      (text: string) => sceneOf(FLAT, [layer(text.replaceAll(/\br\b/g, "x"))]),
      (text: string) => hole("1 - 2M/r", text),
      (text: string) => hole(`1 - 2M/r + (${text})/r^3`, "f (6/r^2 + f'')"),
    );
    const property = fc.property(mutants, places, (text, place) => {
      try {
        expect(buildPotential(place(text)).junctions).not.toContain(NaN);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error.message).not.toMatch(/undefined|NaN/);
      }
    });
    fc.assert(property, runs(100));
  });
});
