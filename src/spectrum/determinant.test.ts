import { expect, it } from "vitest";
import { referenceCases } from "../../test/support/reference.ts";
import { buildPotential } from "../potential/build.ts";
import { buildDeterminant } from "./determinant.ts";
import { minus, modulus, relative } from "./scan/arithmetic.ts";
import { sampleAt } from "./scan/contour.ts";

it.each(referenceCases())(
  "$name: a rough determinant is within its stated noise of the full one",
  ({ scene, modes }) => {
    const { re, im } = scene.window!;
    const determinant = buildDeterminant(buildPotential(scene), { re, im });
    const grid = [0, 0.37, 0.71, 1].flatMap((s) =>
      [0, 0.29, 0.66, 1].map((t) => ({ re: re[0] + s * (re[1] - re[0]), im: im[0] + t * (im[1] - im[0]) })),
    );
    for (const point of [...modes, ...grid]) {
      const rough = sampleAt(determinant, point.re, point.im, "rough");
      const full = sampleAt(determinant, point.re, point.im);
      const [a, b] = [relative(rough, rough.logNoise), relative(full, rough.logNoise)];
      // Two rays normalise the outgoing wave slightly differently, which moves no zero.
      expect(modulus(minus(a, b))).toBeLessThan(1 + (determinant.branchCut ? 0.01 * modulus(b) : 0));
    }
  },
);
