import { expect, test } from "vitest";
import { PLAIN } from "../../state/frequency.ts";
import { speechOf, speechOfMode } from "./speech.ts";

const mode = { re: 0.74734337, im: -0.17792463, error: 1e-14, multiplicity: 1, kind: "ringing", overtone: 0, n: 0 };
const spectrum = { modes: [mode], count: 1, complete: true, excluded: [], unstable: false };

test("the least damped mode is spoken to three digits, in the unit on show", () => {
  expect(speechOf(spectrum, { id: "M", length: 0.5, blur: 0 })).toBe(
    "1 mode in the window, none missing. Least damped of these: real part 0.374, imaginary part minus 0.0890, in units of one over the mass.",
  );
});

test("no digit is spoken that the error bound does not leave", () => {
  expect(speechOfMode({ ...mode, error: 0.02 }, PLAIN)).toBe(
    "Selected overtone 0: real part 0.7, imaginary part minus 0.2.",
  );
});

test("a mode is called by its true overtone number, or by none", () => {
  expect(speechOfMode({ ...mode, n: 2 }, PLAIN)).toMatch(/^Selected overtone 2:/);
  expect(speechOfMode({ ...mode, overtone: 1, n: null }, PLAIN)).toMatch(/^Selected mode b \(n not known\):/);
  expect(speechOfMode({ ...mode, multiplicity: 3 }, PLAIN)).toContain("3 modes, too close to tell apart");
});

test("a long-lived mode is not spoken of as undamped", () => {
  expect(speechOfMode({ ...mode, im: -3.21e-9 }, PLAIN)).toContain("minus 3.21 times ten to the minus 9");
});

test("an incomplete spectrum says so first, even when it is empty", () => {
  expect(speechOf({ ...spectrum, complete: false }, PLAIN)).toMatch(/^Not complete\. 1 mode located, and others may/);
  expect(speechOf({ ...spectrum, modes: [], complete: false }, PLAIN)).toBe(
    "Not complete. No modes located, and others may be missing.",
  );
});

test("an instability outside the window, and a strip that was left out, are both told", () => {
  const text = speechOf({ ...spectrum, unstable: true, excluded: [{ reason: "branch-cut" }] }, PLAIN);
  expect(text).toContain("unstable");
  expect(text).toContain("not searched");
});
