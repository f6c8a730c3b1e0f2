import { expect, it } from "vitest";
import { LIMB, LimbSeries, LimbSum, termOf } from "./limbs.ts";
import { fromDouble } from "./number.ts";
import { Polynomials, Powers } from "./polynomials.ts";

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
    expect(Math.abs(Number(termOf(result, 0) - (truths[k] >> POINT) / 42n))).toBeLessThan(4);
  }
});

it.each([
  [5, -6, 0],
  [5, -6, 3],
  [9, 4, 0],
])("complex polynomials at (%d + %di)/8 are Horner's sums, but for %d dropped limbs", (x, y, dropped) => {
  const parts = [
    [3, 5, 7, 9],
    [11, 13, 17, 19],
  ].map((seeds) => seeds.map(falling));
  const polynomials = new Polynomials(parts.map((four) => four.map((terms) => LimbSeries.of(terms, LIMBS))));
  const sums = polynomials.at(new Powers(fromDouble(x / 8, y / 8), FRACTION + 2), dropped);
  for (let entry = 0; entry < 4; entry++) {
    // In units of 8^−order, so that nothing is rounded.
    let [re, im] = [0n, 0n];
    for (let k = TERMS - 1; k >= 0; k--) {
      const [a, b] = parts.map((four) => four[entry][k] << BigInt(3 * (TERMS - 1 - k)));
      [re, im] = [re * BigInt(x) - im * BigInt(y) + a, re * BigInt(y) + im * BigInt(x) + b];
    }
    for (const [part, truth] of [re, im].entries()) {
      const miss = (sums[2 * entry + part] >> BigInt(LIMB)) - (truth >> BigInt(3 * (TERMS - 1) + LIMB * dropped));
      expect(Math.abs(Number(miss))).toBeLessThan(8);
    }
  }
});

it("refuses a number that outgrows its limbs", () => {
  expect(() => LimbSeries.of([1n << BigInt(LIMBS * LIMB)], LIMBS)).toThrow(RangeError);
});
