import { expect, it } from "vitest";
import { agreeingDigits } from "./agreement.ts";

it.each([
  ["0.19999", "0.20000", 5],
  ["0.1998", "0.2000", 3],
  ["1.25", "1.25000", 3],
  ["27.4459", "27.721582", 2],
  ["2.9161e-6", "0.0000029162", 5],
  ["0.725950713613900171234567890123", "0.725950713613900171234567890987", 27],
  ["1.5", "-1.5", 0],
  ["?", "1", 0],
])("%s and %s share %i digits", (a, b, digits) => {
  expect(agreeingDigits(a, b)).toBe(digits);
  expect(agreeingDigits(b, a)).toBe(digits);
});

it("compares complex values by the modulus of their difference", () => {
  expect(agreeingDigits({ re: "1.186257", im: "-2.9e-6" }, { re: 1.1862578035, im: -3.9e-6 })).toBe(6);
  expect(agreeingDigits({ re: "0", im: "-0.624109" }, { re: "0", im: "-0.6241087588" })).toBe(6);
});
