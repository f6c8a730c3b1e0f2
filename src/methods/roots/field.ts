/** Complex arithmetic in either precision, so that a formula is written once. */
import { type Arithmetic, type Big, fromDouble, magnitude, scale, toPoint } from "../../math/extended/index.ts";
import type { Point } from "../../spectrum/types.ts";
import { logarithm } from "./plane.ts";

export interface Field<T> {
  bits: number;
  of: (z: Big) => T;
  exact: (z: T) => Big;
  number: (n: number) => T;
  add: (a: T, b: T) => T;
  sub: (a: T, b: T) => T;
  mul: (a: T, b: T) => T;
  div: (a: T, b: T) => T;
  times: (z: T, n: number) => T;
  over: (z: T, n: number) => T;
  /** log₂|z|, to within ½. */
  magnitude: (z: T) => number;
  log: (z: T) => Point;
}

export const DOUBLES: Field<Point> = {
  bits: 53,
  of: toPoint,
  exact: ({ re, im }) => fromDouble(re, im),
  number: (re) => ({ re, im: 0 }),
  add: (a, b) => ({ re: a.re + b.re, im: a.im + b.im }),
  sub: (a, b) => ({ re: a.re - b.re, im: a.im - b.im }),
  mul: (a, b) => ({ re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re }),
  div: (a, b) => {
    const norm = b.re * b.re + b.im * b.im;
    return { re: (a.re * b.re + a.im * b.im) / norm, im: (a.im * b.re - a.re * b.im) / norm };
  },
  times: (z, n) => ({ re: z.re * n, im: z.im * n }),
  over: (z, n) => ({ re: z.re / n, im: z.im / n }),
  magnitude: (z) => Math.log2(Math.max(Math.abs(z.re), Math.abs(z.im))),
  log: logarithm,
};

export function bigLogarithm(z: Big): Point {
  const octaves = Math.round(magnitude(z));
  if (octaves === -Infinity) return { re: -Infinity, im: 0 };
  const { re, im } = logarithm(toPoint(scale(z, -octaves)));
  return { re: re + octaves * Math.LN2, im };
}

export function extended(arithmetic: Arithmetic): Field<Big> {
  return {
    bits: arithmetic.bits,
    of: (z) => z,
    exact: (z) => z,
    number: (n) => fromDouble(n),
    add: (a, b) => arithmetic.add(a, b),
    sub: (a, b) => arithmetic.sub(a, b),
    mul: (a, b) => arithmetic.mul(a, b),
    div: (a, b) => arithmetic.div(a, b),
    times: (z, n) => arithmetic.times(z, n),
    over: (z, n) => arithmetic.over(z, n),
    magnitude,
    log: bigLogarithm,
  };
}
