import { describe, expect, it } from "vitest";
import { THOROUGH } from "../../test/support/effort.ts";
import {
  AXIAL,
  FLAT,
  box,
  bump,
  expectModes,
  outerCut,
  poschlTeller,
  sceneOf,
  shell,
} from "../../test/support/scenes.ts";
import { buildPotential } from "../potential/build.ts";
import type { Layer } from "../scene/types.ts";
import { warningsIn } from "./caveats.ts";
import { layOut } from "./layout.ts";
import { piecesOf } from "./pieces.ts";
import { MAIN } from "./scheme.ts";
import { solve } from "./solve.ts";

const many = <Item>(length: number, make: (index: number) => Item) => Array.from({ length }, (_, index) => make(index));
const ramp = (points: number): Layer => ({
  kind: "curve",
  join: "linear",
  points: many(points + 1, (i) => [(4 * i) / points, i / points]),
});
const EDGES: [number, number, number, number] = [0.1, 8, -1.8, 0.1];

describe("many layers over many pieces", () => {
  it("leave each piece a logarithm's worth of terms", () => {
    const layers = [ramp(2000), ...many(500, (i) => bump("gaussian", i / 125, 1, 1e-3))];
    const pieces = piecesOf(layOut(buildPotential(sceneOf(FLAT, layers)), 1, MAIN));
    expect(pieces.length).toBeGreaterThan(2000);
    expect(Math.max(...pieces.map(({ terms }) => terms.length))).toBeLessThan(30);
  });

  it("have the modes of their sum: equal bumps on a curve", () => {
    const whole = solve(sceneOf(FLAT, [ramp(1), bump("gaussian", 2, 0.5, 4)], EDGES));
    expect(whole.modes.length).toBeGreaterThan(3);
    const parts = many(128, () => bump("gaussian", 2, 0.5, 4 / 128));
    expectModes(solve(sceneOf(FLAT, [ramp(256), ...parts], EDGES)), whole.modes, 1e-11);
  });

  it("have the modes of their sum: nested formulas, one with a narrow peak", () => {
    const formula = (from: number, to: number, V: string): Layer => ({
      kind: "formula",
      from: { x: from },
      to: { x: to },
      V,
    });
    const peak = formula(-2, 2, "30 exp(-(300 (x - 0.3))^2)");
    const nested = many(128, (i) => formula(i / 64 - 2, 2 - i / 64, "cos(x)/32"));
    const sideBySide = many(256, (i) => formula(i / 64 - 2, (i + 1) / 64 - 2, `${Math.min(i + 1, 256 - i)} cos(x)/32`));
    const expected = solve(sceneOf(FLAT, [peak, ...sideBySide], EDGES));
    expect(expected.modes.length).toBeGreaterThan(1);
    expectModes(solve(sceneOf(FLAT, [peak, ...nested], EDGES)), expected.modes, 1e-10);
  });
});

it("work past the limit is refused before it starts", () => {
  const scene = sceneOf(AXIAL, [shell(1e5, 0.1)], [3, 3.1, -1e-3, 0]);
  expect(() => solve(scene)).toThrow(/modes times .* blocks, past the limit of 50,000,000/);
});

it("a solve reports progress that only grows", () => {
  const fractions: number[] = [];
  solve(sceneOf(FLAT, [box(0, 10, 1)], [0, 30, -2, 0]), (fraction) => fractions.push(fraction));
  expect(fractions.length).toBeGreaterThan(10);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(fractions[0]).toBeLessThan(0.1);
  expect(fractions.at(-1)).toBeGreaterThan(0.5);
  expect(fractions.at(-1)).toBeLessThanOrEqual(1);
});

describe("the default window is one that can be solved", () => {
  it.runIf(THOROUGH)("for a Pöschl–Teller barrier of height 1e6", () => {
    const spectrum = solve(sceneOf(poschlTeller(1e6), []));
    expect(spectrum.modes.length).toBeGreaterThan(0);
    expectModes(
      spectrum,
      many(spectrum.modes.length, (n) => ({ re: Math.sqrt(1e6 - 0.25), im: -n - 0.5 })),
      1e-9,
    );
  });

  it.each<[string, Layer[], typeof FLAT]>([
    ["a shell at x = 1e5 round a black hole", [shell(1e5, 0.1)], AXIAL],
    ["a box of height 1e9", [box(0, 1, 1e9)], FLAT],
    ["a cavity between two such boxes", [box(0, 1, 1e9), box(2, 3, 1e9)], FLAT],
    ["a well of depth 1e9", [box(0, 1, -1e9)], FLAT],
  ])("for %s", (_, layers, background) => {
    const { complete, modes } = solve(sceneOf(background, layers));
    expect(complete).toBe(true);
    expect(modes.length).toBeGreaterThan(0);
  });
});

it("a warning quotes exactly the line below which nothing is listed, in any unit", () => {
  const spectrum = solve(sceneOf(AXIAL, [bump("poschl-teller", 5, 2.1, 0.01), outerCut(3)], [0, 1, -1, 0]));
  const line = spectrum.excluded[0].im[1];
  expect(spectrum.warnings[0]).toContain(`below Im ω = ${line}:`);
  expect(warningsIn(spectrum, (omega) => `${omega / 2}/M`)[0]).toContain(`below Im ω = ${line / 2}/M:`);
});
