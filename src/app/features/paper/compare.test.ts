import { expect, test } from "vitest";
import { readLink, showsPaper, withPaper } from "../../../scene/links.ts";
import { digitsAmiss, isConfirmed, isUnderConverged, sharedDigits, splitAfter } from "./compare.ts";

const CONVERGED = { re: "1.03539630201", im: "-1.93393808916" };

test("a printed value may be rounded or cut short", () => {
  expect(digitsAmiss({ re: "1.03540", im: "-1.93394" }, CONVERGED)).toBe(0);
  expect(digitsAmiss({ re: "1.03539", im: "-1.93393" }, CONVERGED)).toBe(0);
});

test("only a value that is off before its last digit is called under-converged", () => {
  expect(isUnderConverged({ re: "1.03538", im: "-1.93394" }, CONVERGED)).toBe(false);
  expect(isUnderConverged({ re: "1.03627", im: "-1.93401" }, CONVERGED)).toBe(true);
});

test("a root is confirmed only by a solver that has all its digits", () => {
  const mode = {
    re: 1.0353963020105152,
    im: -1.9339380891638933,
    error: 1e-14,
    multiplicity: 1,
    kind: "ringing",
    overtone: 2,
  } as const;
  expect(isConfirmed(CONVERGED, mode)).toBe(true);
  expect(isConfirmed(CONVERGED, { ...mode, re: 1.0353964 })).toBe(false);
  expect(isConfirmed(CONVERGED, { ...mode, error: 1e-5 })).toBe(false);
});

test("a root whose parts end at different places is confirmed", () => {
  const mode = {
    re: 27.72158157505231,
    im: -8.107418871377819,
    error: 1e-13,
    multiplicity: 1,
    kind: "ringing",
    overtone: 7,
  } as const;
  expect(isConfirmed({ re: "27.7215815751", im: "-8.10741887138" }, mode)).toBe(true);
});

test("values that begin differently share no digit, unless a carry parts them", () => {
  expect(sharedDigits("0.0138962", "0.00890708")).toBe(0);
  expect(sharedDigits("0.19999", "0.20000")).toBe(5);
});

test("marks count significant digits, past leading zeros and the point", () => {
  expect(splitAfter("0.0936908", 2)).toEqual(["0.093", "6908"]);
  expect(splitAfter("27.4459", 2)).toEqual(["27", ".4459"]);
  expect(splitAfter("27.4459", 3)).toEqual(["27.4", "459"]);
  expect(splitAfter("0.0138", 0)).toEqual(["", "0.0138"]);
});

test("the page and a mode go with any link, and a wrong one is refused", () => {
  expect(withPaper("", true)).toBe("#page=paper");
  expect(withPaper("#page=paper&preset=outer-cut", false)).toBe("#preset=outer-cut");
  expect(showsPaper("#preset=outer-cut&page=paper")).toBe(true);
  expect(readLink("#preset=outer-cut&page=paper&mode=0.8:-1.1").mode).toEqual({ re: 0.8, im: -1.1 });
  expect(() => readLink("#page=papr")).toThrow("expected paper");
  expect(() => readLink("#mode=0.8")).toThrow("RE:IM");
});
