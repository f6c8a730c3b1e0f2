import { expect, it } from "vitest";
import type { Window } from "../../scene/types.ts";
import type { Point } from "../../spectrum/types.ts";
import { census } from "./census.ts";
import { deflated, distance } from "./plane.ts";

const window: Window = { re: [0, 4], im: [-2, 0] };

/** ln of e^(20iω) ∏ (ω − zero). */
const withZeros = (zeros: Point[]) => (omega: Point) => {
  const { re, im } = deflated(() => ({ re: 0, im: 0 }), zeros)(omega);
  return { re: -re - 20 * omega.im, im: (-im + 20 * omega.re) % (2 * Math.PI) };
};

it("finds zeros on the edge, in a close pair and in a row, and none outside", () => {
  const row = Array.from({ length: 12 }, (_, k) => ({ re: 0.3 * k + 0.2, im: -1e-6 }));
  const inside = [{ re: 0, im: -1 }, { re: 2, im: -1.99 }, { re: 2.00001, im: -1.99 }, ...row];
  const { found, missing } = census(withZeros([...inside, { re: 4.1, im: -1 }]), window, [])!;
  expect({ found: found.length, missing }).toEqual({ found: inside.length, missing: 0 });
  for (const zero of inside) expect(Math.min(...found.map((root) => distance(root, zero)))).toBeLessThan(1e-9);
});

it("does not trust a count on noise, or with a known zero that is none", () => {
  expect(census(({ re, im }) => ({ re: 0, im: 3 * Math.sin(1e17 * (re + im)) }), window, [])).toBeUndefined();
  expect(census(withZeros([]), window, [{ re: 1, im: -1 }])).toBeUndefined();
});
