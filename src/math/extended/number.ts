import { big, log2, shift } from "./fixed.ts";

/**
 * (re + i·im) · 2^exponent. A real number is one with im = 0, and stays so. The parts share their exponent, so precision
 * is relative to the modulus. What is here is exact; what rounds is in `Arithmetic`.
 */
export interface Big {
  readonly re: bigint;
  readonly im: bigint;
  readonly exponent: number;
}

export const ZERO: Big = { re: 0n, im: 0n, exponent: 0 };
export const ONE: Big = { re: 1n, im: 0n, exponent: 0 };
export const I: Big = { re: 0n, im: 1n, exponent: 0 };

export const isZero = (z: Big): boolean => z.re === 0n && z.im === 0n;
export const negate = (z: Big): Big => ({ re: -z.re, im: -z.im, exponent: z.exponent });
export const conjugate = (z: Big): Big => ({ re: z.re, im: -z.im, exponent: z.exponent });
export const timesI = (z: Big): Big => ({ re: -z.im, im: z.re, exponent: z.exponent });
export const realPart = (z: Big): Big => ({ re: z.re, im: 0n, exponent: z.exponent });
export const imaginaryPart = (z: Big): Big => ({ re: z.im, im: 0n, exponent: z.exponent });
/** z · 2^power */
export const scale = (z: Big, power: number): Big => ({ re: z.re, im: z.im, exponent: z.exponent + power });
/** Of the real part. */
export const sign = (z: Big): number => (z.re > 0n ? 1 : z.re < 0n ? -1 : 0);

/** log₂ of the larger part, which is within ½ of log₂|z| and never overflows; −∞ for 0. */
export const magnitude = (z: Big): number => (z.im === 0n ? log2(z.re) : Math.max(log2(z.re), log2(z.im))) + z.exponent;

/** The sign of Re(a − b). */
export function compare(a: Big, b: Big): number {
  if (sign(a) !== sign(b)) return Math.sign(sign(a) - sign(b));
  if (a.re === 0n) return 0;
  const gap = magnitude(realPart(a)) - magnitude(realPart(b));
  if (Math.abs(gap) > 1) return sign(a) * Math.sign(gap);
  const exponent = Math.min(a.exponent, b.exponent);
  return Math.sign(Number(shift(a.re, a.exponent - exponent) - shift(b.re, b.exponent - exponent)));
}

function split(x: number): [bigint, number] {
  if (!Number.isFinite(x)) throw new RangeError(`${x} is not a finite number.`);
  if (Number.isSafeInteger(x)) return [big(x), 0];
  const exponent = Math.max(-1074, Math.floor(Math.log2(Math.abs(x))) - 53);
  return [BigInt(x / 2 ** exponent), exponent];
}

/** The exact binary value of doubles. For the decimal that was written, see `Arithmetic.decimal`. */
export function fromDouble(re: number, im: number = 0): Big {
  const [a, p] = split(re);
  if (im === 0) return { re: a, im: 0n, exponent: p };
  const [b, q] = split(im);
  const exponent = re === 0 ? q : Math.min(p, q);
  return { re: shift(a, p - exponent), im: shift(b, q - exponent), exponent };
}

function partToDouble(n: bigint, exponent: number): number {
  if (n === 0n) return 0;
  const excess = Math.max(0, Math.floor(log2(n)) - 200);
  const half = (exponent + excess) >> 1;
  return Number(shift(n, -excess)) * 2 ** half * 2 ** (exponent + excess - half);
}

/** The real part. */
export const toDouble = (z: Big): number => partToDouble(z.re, z.exponent);
export const toPoint = (z: Big): { re: number; im: number } => ({
  re: toDouble(z),
  im: partToDouble(z.im, z.exponent),
});
/** |z| as a double. */
export const modulus = (z: Big): number => Math.hypot(toDouble(z), partToDouble(z.im, z.exponent));

/** Re z / 10^place, to the nearest whole number. */
function unitsOf(z: Big, place: number): bigint {
  const top = shift(z.re < 0n ? -z.re : z.re, Math.max(0, z.exponent)) * 10n ** big(Math.max(0, -place));
  const bottom = shift(10n ** big(Math.max(0, place)), Math.max(0, -z.exponent));
  return (2n * top + bottom) / (2n * bottom);
}

/**
 * The real part, rounded to a multiple of 10^place, with its trailing zeros. An exponent is written below 10⁻⁷, and
 * where zeros would have to pad the digits.
 */
export function toDecimalPlace(z: Big, place: number): string {
  const units = unitsOf(z, place);
  if (units === 0n) return "0";
  const digits = String(units);
  const minus = z.re < 0n ? "-" : "";
  const leading = digits.length - 1 + place;
  if (place > 0 || leading < -7)
    return `${minus}${digits[0]}${digits.length > 1 ? "." : ""}${digits.slice(1)}e${leading}`;
  if (place === 0) return minus + digits;
  const padded = digits.padStart(1 - place, "0");
  return `${minus}${padded.slice(0, place)}.${padded.slice(place)}`;
}

/** The real part, rounded to significant digits. */
export function toDecimal(z: Big, digits: number): string {
  if (z.re === 0n) return "0";
  let place = Math.floor(magnitude(realPart(z)) * Math.log10(2)) - digits;
  while (String(unitsOf(z, place)).length > digits) place++;
  return toDecimalPlace(z, place);
}
