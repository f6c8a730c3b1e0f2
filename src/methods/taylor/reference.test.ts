/** `npm test` takes one mode of a few cases, the slow run one of every spacetime, and `npm run test:digits` all. */
import { readdirSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { THOROUGH, unlessSlow } from "../../../test/support/effort.ts";
import { referenceCase, referenceCases } from "../../../test/support/reference.ts";
import { Arithmetic, modulus } from "../../math/extended/index.ts";
import { taylor } from "./index.ts";

const EVERY_MODE = Boolean(process.env.QNM_EVERY_MODE);
const CASES = referenceCases()
  .filter((_, index) => EVERY_MODE || index % 4 === 0)
  .filter((each) => EVERY_MODE || unlessSlow("flea-gaussian")(each));
const SPACETIMES = readdirSync(new URL("../../../test/spacetimes/", import.meta.url))
  .map((file) => file.slice(0, -".json".length))
  .filter((name) => EVERY_MODE || THOROUGH || ["ads-scalar", "massive-bound"].includes(name))
  .map((name) => ({ ...referenceCase(`../spacetimes/${name}`), name }));
const A = new Arithmetic(200);
const read = ([re, im]: [string, string]) => A.complex(A.decimal(re), A.decimal(im));

describe("the Taylor method with 22 digits", () => {
  it.each(CASES)("matches $name to 1e-17", { timeout: 600_000 }, ({ scene, modes, text }) => {
    const refine = taylor.prepare(scene, { digits: 22 });
    for (const [index, { re, im }] of modes.slice(0, EVERY_MODE ? undefined : 1).entries()) {
      const found = refine({ re: Number(re.toPrecision(12)), im: Number(im.toPrecision(12)) })!;
      expect(modulus(A.sub(read([found.text.re, found.text.im]), read(text[index])))).toBeLessThan(1e-17);
      expect(found.error).toBeLessThan(2e-21 * Math.hypot(re, im));
    }
  });

  it.each(SPACETIMES)("matches all 20 digits of each part in $name", { timeout: 600_000 }, ({ scene, modes, text }) => {
    const refine = taylor.prepare(scene, { digits: 22 });
    for (const [index, { re, im }] of modes.slice(0, EVERY_MODE ? undefined : 1).entries()) {
      const found = refine({ re: Number(re.toPrecision(12)), im: Number(im.toPrecision(12)) })!;
      for (const [k, part] of [found.text.re, found.text.im].entries()) {
        const truth = A.decimal(text[index][k]);
        const lastDigit = 10 ** (Math.floor(Math.log10(modulus(truth))) - 19);
        expect(modulus(A.sub(A.decimal(part), truth)), part).toBeLessThanOrEqual(0.51 * lastDigit);
      }
    }
  });
});
