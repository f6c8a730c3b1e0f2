/** Integers read as multiples of 2^−bits: the form in which series are summed. */

const LARGEST_DOUBLE_BITS = 1000n;

/** log₂|n|, to double precision; −∞ for 0. */
export function log2(n: bigint): number {
  const size = Math.abs(Number(n));
  return size < Infinity ? Math.log2(size) : Number(LARGEST_DOUBLE_BITS) + log2(n >> LARGEST_DOUBLE_BITS);
}

// Making a BigInt costs as much as the shift it is made for.
const SMALL = Array.from({ length: 4096 }, (_, n) => BigInt(n));

/** A whole number as a BigInt. */
export const big = (n: number): bigint => SMALL[n] ?? BigInt(n);

/** n · 2^by, rounded down. */
export const shift = (n: bigint, by: number): bigint => (by > 0 ? n << big(by) : by < 0 ? n >> big(-by) : n);

/** ⌊√n⌋, by Newton's iteration from above. */
export function integerSqrt(n: bigint): bigint {
  if (n < 2n) return n;
  const half = Math.max(0, Math.floor(log2(n) / 2) - 45);
  let root = BigInt(Math.ceil(Math.sqrt(Number(shift(n, -2 * half)))) + 1) << big(half);
  for (;;) {
    const next = (root + n / root) >> 1n;
    if (next >= root) return root;
    root = next;
  }
}

/** Σ signᵏ / ((2k + 1) n^(2k+1)): artanh(1/n) for sign = 1, arctan(1/n) for −1. */
function inverseTangent(n: bigint, sign: bigint, bits: number): bigint {
  let sum = 0n;
  for (let power = shift(1n, bits) / n, odd = 1n; power !== 0n; power /= sign * n * n, odd += 2n) sum += power / odd;
  return sum;
}

/** Covers the rounding of every term of a constant's series. */
const GUARD = 24;

function remembered(compute: (bits: number) => bigint): (bits: number) => bigint {
  let known = { bits: 0, value: 0n };
  return (bits) => {
    if (known.bits < bits + GUARD) known = { bits: 2 * bits + GUARD, value: compute(2 * bits + GUARD) };
    return shift(known.value, bits - known.bits);
  };
}

/** By Machin's formula. */
export const fixedPi = remembered((bits) => 16n * inverseTangent(5n, -1n, bits) - 4n * inverseTangent(239n, -1n, bits));
export const fixedLn2 = remembered((bits) => 2n * inverseTangent(3n, 1n, bits));

/** The argument is halved this often, and the result squared back, which shortens the series. */
export const HALVINGS = 8;

/** e^(x + iy) for |x + iy| of order 1. The last `HALVINGS` + 8 bits are noise. */
export function fixedExp(x: bigint, y: bigint, bits: number): [bigint, bigint] {
  const point = big(bits);
  const halved = big(bits + HALVINGS);
  let [re, im, a, b] = [1n << point, 0n, 1n << point, 0n];
  for (let n = 1n; a !== 0n || b !== 0n; n++) {
    [a, b] = [((a * x - b * y) >> halved) / n, ((a * y + b * x) >> halved) / n];
    re += a;
    im += b;
  }
  for (let k = 0; k < HALVINGS; k++) [re, im] = [((re + im) * (re - im)) >> point, (2n * re * im) >> point];
  return [re, im];
}
