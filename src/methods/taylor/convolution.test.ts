import { expect, it } from "vitest";
import { Arithmetic, fromDouble, magnitude, scale, ZERO } from "../../math/extended/index.ts";
import { Convolver } from "./convolution.ts";
import { convolve, padded } from "./series.ts";

it.each([100, 400, 2600])("a convolution in limbs is BigInt's, to the bits asked for out of %d", (bits) => {
  const [A, wide] = [new Arithmetic(bits), new Arithmetic(2 * bits)];
  // A third has the same digit in every limb, so that nothing cancels in the sums of their products.
  const thirds = Array.from({ length: 90 }, () => padded(A, A.over(fromDouble(1, -1), 3)));
  const uneven = thirds.map((_, k) =>
    k % 7 === 5 ? ZERO : padded(A, scale(A.over(fromDouble(k - 40, 2 + (k % 3)), 7 + k), 9 * (k % 4) - 5 * k)),
  );
  const convolver = new Convolver(A);
  for (const [a, b] of [
    [thirds, thirds],
    [uneven, uneven],
    [thirds, uneven],
  ])
    for (const [n, first, wanted] of [
      [30, 0, bits],
      [89, 1, bits],
      [88, 0, bits / 2],
    ]) {
      const greatest = Math.max(
        ...a.slice(first, n + 1).map((term, k) => magnitude(term) + magnitude(b[n - first - k])),
      );
      const miss = wide.sub(convolver.convolve(a, b, n, first, n, wanted), convolve(wide, a, b, n, first, n));
      // The sum is rounded too, and may be 90 times its greatest product.
      expect(magnitude(miss) - greatest).toBeLessThan(9 - wanted);
    }
});
