import { big, fixedExp, fixedLn2, fixedPi, HALVINGS, integerSqrt, log2, shift } from "./fixed.ts";
import type { Big } from "./number.ts";
import * as exact from "./number.ts";

const { fromDouble, isZero, magnitude, negate, ONE, scale, timesI, ZERO } = exact;

/** Extra bits inside exp and log, so that their results are good to the last. */
const GUARD = HALVINGS + 16;
const DECIMAL = /^([+-]?)(\d*)\.?(\d*)(?:e([+-]?\d+))?$/i;

export const bitsForDigits = (digits: number): number => Math.ceil(digits * Math.log2(10));

/**
 * Real and complex floating point with `bits` bits. Numbers of any precision may be mixed. Branches are the principal
 * ones. Division by zero and log 0 throw a RangeError.
 */
export class Arithmetic {
  readonly bits: number;

  constructor(bits: number) {
    this.bits = Math.ceil(bits);
  }

  /** (re + i·im) · 2^exponent, cut to this precision. */
  make(re: bigint, im: bigint, exponent: number): Big {
    const excess = Math.floor(im === 0n ? log2(re) : Math.max(log2(re), log2(im))) - this.bits;
    if (excess <= 0) return excess === -Infinity ? ZERO : { re, im, exponent };
    const by = big(excess);
    return { re: re >> by, im: im >> by, exponent: exponent + excess };
  }

  /** A decimal string, or the shortest decimal that prints a double: 0.1 is a tenth. */
  decimal(written: string | number): Big {
    const [, minus, whole = "", fraction = "", power = "0"] = DECIMAL.exec(String(written).trim()) ?? [];
    if (whole + fraction === "") throw new RangeError(`"${written}" is not a decimal number.`);
    const digits: Big = { re: BigInt(whole + fraction) * (minus === "-" ? -1n : 1n), im: 0n, exponent: 0 };
    const place = Number(power) - fraction.length;
    const ten = new Arithmetic(this.bits + GUARD).power(fromDouble(10), Math.abs(place));
    return place >= 0 ? this.mul(digits, ten) : this.div(digits, ten);
  }

  /** a + ib */
  complex(a: Big, b: Big): Big {
    return this.add(a, timesI(b));
  }

  add(a: Big, b: Big): Big {
    const gap = a.exponent - b.exponent;
    if (gap < 0) return this.add(b, a);
    if (gap > 2 * this.bits) {
      if (isZero(a)) return b;
      if (magnitude(a) - magnitude(b) > this.bits + 2) return a;
    }
    const by = big(gap);
    return this.make((a.re << by) + b.re, (a.im << by) + b.im, b.exponent);
  }

  sub(a: Big, b: Big): Big {
    return this.add(a, negate(b));
  }

  mul(a: Big, b: Big): Big {
    const exponent = a.exponent + b.exponent;
    if (b.im === 0n) return this.make(a.re * b.re, a.im * b.re, exponent);
    if (a.im === 0n) return this.make(a.re * b.re, a.re * b.im, exponent);
    return this.make(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re, exponent);
  }

  div(a: Big, b: Big): Big {
    if (b.im !== 0n) {
      const norm = { re: b.re * b.re + b.im * b.im, im: 0n, exponent: 2 * b.exponent };
      return this.div(this.mul(a, exact.conjugate(b)), norm);
    }
    if (b.re === 0n) throw new RangeError("Division by zero.");
    if (isZero(a)) return ZERO;
    const up = Math.max(0, Math.ceil(this.bits + 1 + log2(b.re) - magnitude(a) + a.exponent));
    return this.make(shift(a.re, up) / b.re, shift(a.im, up) / b.re, a.exponent - b.exponent - up);
  }

  /** z · n, for a double n taken exactly. */
  times(z: Big, n: number): Big {
    return this.mul(z, fromDouble(n));
  }

  /** z / n, for a double n taken exactly. */
  over(z: Big, n: number): Big {
    return this.div(z, fromDouble(n));
  }

  /** zⁿ for a whole number n. */
  power(z: Big, n: number): Big {
    if (n < 0) return this.div(ONE, this.power(z, -n));
    if (n < 2) return n === 0 ? ONE : z;
    const half = this.power(this.mul(z, z), Math.floor(n / 2));
    return n % 2 === 0 ? half : this.mul(half, z);
  }

  abs(z: Big): Big {
    if (z.im === 0n) return z.re < 0n ? negate(z) : z;
    return this.sqrt({ re: z.re * z.re + z.im * z.im, im: 0n, exponent: 2 * z.exponent });
  }

  sqrt(z: Big): Big {
    if (isZero(z)) return ZERO;
    if (z.im === 0n) {
      if (z.re < 0n) return timesI(this.sqrt(negate(z)));
      const exponent = Math.floor(magnitude(z) / 2) - this.bits;
      return this.make(integerSqrt(shift(z.re, z.exponent - 2 * exponent)), 0n, exponent);
    }
    // The larger part comes from a sum without cancellation, and the other from 2ab = Im z.
    const large = this.sqrt(scale(this.add(this.abs(z), this.abs(exact.realPart(z))), -1));
    const small = scale(this.div(exact.imaginaryPart(z), large), -1);
    if (z.re >= 0n) return this.complex(large, small);
    return z.im > 0n ? this.complex(small, large) : negate(this.complex(small, large));
  }

  pi(): Big {
    return { re: fixedPi(this.bits), im: 0n, exponent: -this.bits };
  }

  exp(z: Big): Big {
    if (isZero(z)) return ONE;
    const bits = this.bits + GUARD + Math.max(0, Math.ceil(magnitude(z)));
    const [x, y] = [shift(z.re, z.exponent + bits), shift(z.im, z.exponent + bits)];
    const ln2 = fixedLn2(bits);
    const [re, im] = fixedExp(x % ln2, y % (2n * fixedPi(bits)), bits);
    return this.make(re, im, Number(x / ln2) - bits);
  }

  log(z: Big): Big {
    if (isZero(z)) throw new RangeError("The logarithm of zero.");
    const nearOne = magnitude(this.sub(z, ONE));
    if (nearOne === -Infinity) return ZERO;
    const fine = new Arithmetic(this.bits + GUARD + Math.max(0, -nearOne));
    const octaves = Math.round(magnitude(z));
    const { re, im } = exact.toPoint(scale(z, -octaves));
    // The logarithm in double precision, corrected by ln(z/e^rough) = 2 artanh u.
    const rough = fromDouble(Math.log(Math.hypot(re, im)) + octaves * Math.LN2, Math.atan2(im, re));
    const back = fine.exp(rough);
    const u = fine.div(fine.sub(z, back), fine.add(z, back));
    const square = fine.mul(u, u);
    let sum = rough;
    for (let term = scale(u, 1), odd = 1; magnitude(term) > -fine.bits; term = fine.mul(term, square), odd += 2) {
      sum = fine.add(sum, fine.over(term, odd));
    }
    return this.make(sum.re, z.im === 0n && z.re > 0n ? 0n : sum.im, sum.exponent);
  }

  sinh(z: Big): Big {
    if (magnitude(z) < -this.bits) return z;
    const fine = new Arithmetic(this.bits + Math.max(0, -magnitude(z)) + 4);
    const grown = fine.exp(z);
    return scale(this.sub(grown, fine.div(ONE, grown)), -1);
  }

  cosh(z: Big): Big {
    const grown = this.exp(z);
    return scale(this.add(grown, this.div(ONE, grown)), -1);
  }

  sin(z: Big): Big {
    const value = negate(timesI(this.sinh(timesI(z))));
    return z.im === 0n ? exact.realPart(value) : value;
  }

  cos(z: Big): Big {
    return z.im === 0n ? exact.realPart(this.exp(timesI(z))) : this.cosh(timesI(z));
  }
}
