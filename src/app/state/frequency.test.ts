import { expect, test } from "vitest";
import { trustedDigits } from "../../scene/digits.ts";
import { presetScene } from "../../scene/presets.ts";
import type { Mode } from "../../spectrum/types.ts";
import { frequencyUnit, inUnit, observed } from "./frequency.ts";

const mode: Mode = {
  re: 0.373671684418,
  im: -0.088962315689,
  error: 1e-12,
  multiplicity: 1,
  kind: "ringing",
  overtone: 0,
};

test("M is a metric's parameter, or half the horizon's radius", () => {
  const { background } = presetScene("reissner-nordstrom");
  expect(frequencyUnit(background, "auto")).toMatchObject({ symbol: "Mω", length: 1 });
  const { length, blur } = frequencyUnit(background, "rh");
  expect(Math.abs(length / 1.6 - 1)).toBeLessThanOrEqual(blur);
  expect(blur).toBeLessThan(1e-13);
  expect(frequencyUnit({ kind: "zerilli", rh: 3, l: 2 }, "M").length).toBe(1.5);
  expect(frequencyUnit({ kind: "flat" }, "M")).toMatchObject({ symbol: "ω", length: 1 });
});

test("the bound is scaled with the mode", () => {
  const scaled = inUnit(mode, frequencyUnit({ kind: "zerilli", rh: 1024, l: 2 }, "auto"));
  expect(scaled).toMatchObject({ re: 1024 * mode.re, im: 1024 * mode.im, error: 1024e-12 });
});

test("ten solar masses ring at 1.2 kHz for 0.55 ms, to the digits of GM☉", () => {
  const { frequency, time } = observed(mode, 10);
  expect(trustedDigits(frequency.value, frequency.error)).toMatch(/^1207\.4\d{2,3}$/);
  expect(trustedDigits(time.value, time.error)).toMatch(/^0\.00055366\d{1,2}$/);
});

test("a damping lost in the bound gives no time", () => {
  const { time } = observed({ ...mode, im: -1e-13 }, 10);
  expect(trustedDigits(time.value, time.error)).toBe("?");
});
