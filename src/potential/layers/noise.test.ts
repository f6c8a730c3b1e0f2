import { expect, it } from "vitest";
import { FLAT } from "../../../test/support/scenes.ts";
import { buildPotential } from "../build.ts";

const noiseOf = (seed, to = 10, length = 0.5) =>
  buildPotential({
    background: FLAT,
    layers: [{ kind: "noise", from: { x: 0 }, to: { x: to }, amplitude: 0.01, length, seed }],
  }).value;
const mean = (value, to, count) =>
  Array.from({ length: count }, (_, i) => value((to * (i + 0.5)) / count)).reduce((a, b) => a + b) / count;

it.each([0.1, 10])("noise over a range of %d has the amplitude asked for, and no jump at its edges", (to) => {
  const V = noiseOf(3, to);
  expect(Math.sqrt(mean((x) => V(x) ** 2, to, 4000))).toBeCloseTo(0.01, 9);
  expect(Math.abs(V(0)) + Math.abs(V(to * (1 - 1e-12)))).toBeLessThan(1e-12);
});

it("noise is correlated as a Gaussian of its length, and two seeds not at all", () => {
  const [V, other] = [1, 2].map((seed) => noiseOf(seed, 2000));
  const product = (with_) => mean((x) => V(x) * with_(x), 2000, 8000) / 1e-4;
  for (const lengths of [0.5, 1, 2])
    expect(product((x) => V(x + lengths / 2))).toBeCloseTo(Math.exp(-(lengths ** 2) / 2), 1);
  expect(product(other)).toBeCloseTo(0, 1);
});

it("a seed's curve never changes: stored scenes depend on it", () => {
  expect([2, 5, 7.5].map(noiseOf(7))).toMatchInlineSnapshot(`
    [
      0.000131847050663095,
      0.012243927875727553,
      -0.002353325482539326,
    ]
  `);
});

it("too short a length is refused", () => {
  expect(() => noiseOf(1, 10, 1e-9)).toThrow(/layers\.0\.length: .*limit of 20,000/);
});
