import { expect, it } from "vitest";
import { LIMB, LimbSeries, LimbSum } from "./limbs.ts";

const [FRACTION, LIMBS, TERMS] = [12, 15, 80];
const POINT = BigInt(FRACTION * LIMB);
/** Terms of either sign that fall by three bits an order. */
const falling = (seed: number) =>
  Array.from({ length: TERMS }, (_, k) => ((k % 3 ? 7n : -5n) << (POINT - BigInt(3 * k))) / BigInt(seed + 2 * k));

it.each([0, 1, 17, 60, 130])("term %d of a complex product, over a divisor, is BigInt's to the last two bits", (n) => {
  const [a, b, c, d] = [3, 11, 13, 29].map(falling);
  const exact = (p: bigint[], q: bigint[]) => p.reduce((sum, term, j) => sum + term * (q[n - j] ?? 0n), 0n);
  const [p, q] = [
    [a, b],
    [c, d],
  ].map((parts) => parts.map((terms) => LimbSeries.of(terms, LIMBS)));
  const [real, re, im] = [0, 1, 2].map(() => new LimbSum(LIMBS, FRACTION));
  real.addProducts(p[0], q[0], n);
  re.addComplexProducts(im, p, q, n);
  const truths = [exact(a, c), exact(a, c) - exact(b, d), exact(a, d) + exact(b, c)];
  for (const [k, sum] of [real, re, im].entries()) {
    const result = new LimbSeries(LIMBS, 1);
    sum.store(result, 0, 42);
    sum.addTerm(result, 0, 1);
    expect(Math.abs(Number(sum.take() - (truths[k] >> POINT) / 42n))).toBeLessThan(4);
  }
});

it("refuses a number that outgrows its limbs", () => {
  expect(() => LimbSeries.of([1n << BigInt(LIMBS * LIMB)], LIMBS)).toThrow(RangeError);
});
