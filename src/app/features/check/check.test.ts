import { expect, test } from "vitest";
import type { Mode } from "../../../spectrum/types.ts";
import { PLAIN } from "../../state/frequency.ts";
import { disagreement, isConflict } from "./findings.ts";
import { FORMATS } from "../../state/digits/formats.ts";
import { digitsInUnit, markedLength, widened } from "../../state/digits/value.ts";

const text = { re: "0.72595071361390017", im: "-0.35517954711882856" };
const root = { re: Number(text.re), im: Number(text.im), error: 7e-18, text };
const written = (value: typeof text, unit: "plain" | "rh" | "M") => FORMATS.map(({ write }) => write(value, unit));

test("each format keeps digits that a double would lose", () => {
  expect(written(text, "rh")).toEqual([
    "r_h ω = 0.72595071361390017 - 0.35517954711882856i",
    "r_h \\omega = 0.72595071361390017 - 0.35517954711882856\\,i",
    'from mpmath import mp\nmp.dps = max(mp.dps, 17)\nrh_omega = mp.mpc("0.72595071361390017", "-0.35517954711882856")',
    "rhOmega = 0.72595071361390017`17 - 0.35517954711882856`17 I",
  ]);
});

test("each format has its own way with a zero and a power of ten", () => {
  expect(written({ re: "0", im: "1.250e-7" }, "plain")).toEqual([
    "ω = 0 + 1.250e-7i",
    "\\omega = 0 + 1.250 \\times 10^{-7}\\,i",
    "omega = complex(0, 1.250e-7)",
    "omega = 0 + 1.250`4*^-7 I",
  ]);
});

test("a unit scales the decimals exactly, and never adds a digit", () => {
  expect(digitsInUnit(root, PLAIN)).toEqual(text);
  expect(digitsInUnit(root, { ...PLAIN, length: 0.5 })).toEqual({
    re: "0.36297535680695009",
    im: "-0.17758977355941428",
  });
  expect(digitsInUnit({ ...root, error: 1e-18 }, { ...PLAIN, length: 0.1 }).re).toBe("0.072595071361390017");
  expect(digitsInUnit(root, { ...PLAIN, length: 3e-9 }).re).toBe("2.1778521408417005e-9");
});

test("the error of a unit, or of a grid, costs digits", () => {
  expect(digitsInUnit(root, { ...PLAIN, blur: 1e-10 }).re).toBe("0.725950714");
  expect(widened(root, 1e-5).text).toEqual({ re: "0.7260", im: "-0.3552" });
});

test("digits are marked down to the same decimal place in both parts", () => {
  const value = { re: "12.3456", im: "-1.2345e-3" };
  expect([markedLength(value, "re", 6), markedLength(value, "im", 6)]).toEqual(["12.3456".length, "-1.2".length]);
  expect(value.re.slice(0, markedLength(value, "re", 3))).toBe("12.3");
});

test("a root disagrees only beyond the two error bounds", () => {
  const mode: Mode = { re: root.re + 1e-12, im: root.im, error: 2e-12, multiplicity: 1, kind: "ringing", overtone: 0 };
  expect(disagreement(root, mode)).toBeUndefined();
  expect(disagreement(root, { ...mode, error: 5e-13 })).toBeCloseTo(1e-12, 15);
});

test("two methods conflict even in digits that a double does not have", () => {
  const other = (re: string) => ({ ...root, text: { ...text, re } });
  expect(isConflict([root, other("0.72595071361390018")])).toBe(false);
  expect(isConflict([root, other("0.72595071361390020")])).toBe(true);
});
