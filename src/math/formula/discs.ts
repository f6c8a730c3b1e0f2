/**
 * Arithmetic on discs in the complex plane. A result holds the value for every point of the operands, rounding included.
 * So a finite radius proves a formula analytic on a disc: one that touches a pole or a cut gives Infinity.
 */
import { complexErf } from "../erf.ts";
import type { Algebra } from "./complex.ts";

export interface Disc {
  re: number;
  im: number;
  radius: number;
}

const EPSILON = Number.EPSILON;
const PLANE: Disc = { re: 0, im: 0, radius: Infinity };
/** In roundings: the error of `complexErf`. */
const ERF_ERROR = 64;

export const sizeOf = ({ re, im }: Disc): number => Math.hypot(re, im);

function disc(re: number, im: number, spread: number, roundings: number): Disc {
  const radius = spread + roundings * EPSILON * (Math.abs(re) + Math.abs(im));
  return radius < Infinity ? { re, im, radius } : PLANE;
}

function mul(a: Disc, b: Disc): Disc {
  const spread = sizeOf(a) * b.radius + sizeOf(b) * a.radius + a.radius * b.radius;
  return disc(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re, spread, 1.2);
}

function inverse(a: Disc): Disc {
  const size = sizeOf(a);
  return size > a.radius
    ? disc(a.re / size / size, -a.im / size / size, a.radius / size / (size - a.radius), 2)
    : PLANE;
}

export const DISCS: Algebra<Disc> = {
  decimal: (text) => disc(Number(text), 0, 0, Number.isSafeInteger(4 * Number(text)) ? 0 : 0.5),
  pi: disc(Math.PI, 0, 0, 0.5),
  i: disc(0, 1, 0, 0),
  add: (a, b) => disc(a.re + b.re, a.im + b.im, a.radius + b.radius, 0.5),
  sub: (a, b) => disc(a.re - b.re, a.im - b.im, a.radius + b.radius, 0.5),
  mul,
  div: (a, b) => mul(a, inverse(b)),
  exp: ({ re, im, radius }) => {
    const size = Math.exp(re);
    return disc(size * Math.cos(im), size * Math.sin(im), -Math.exp(re + radius) * Math.expm1(-radius), 2);
  },
  log: (a) => {
    const size = sizeOf(a);
    if (!((a.re > 0 ? size : Math.abs(a.im)) > a.radius)) return PLANE;
    return disc(Math.log(size), Math.atan2(a.im, a.re), EPSILON - Math.log1p(-a.radius / size), 1);
  },
  erf: ({ re, im, radius }) => {
    if (radius === Infinity) return PLANE;
    const steepest = Math.exp((Math.abs(im) + radius) ** 2 - Math.max(0, Math.abs(re) - radius) ** 2);
    const blur = radius + ERF_ERROR * EPSILON * Math.hypot(re, im);
    return disc(...complexErf(re, im), (2 / Math.sqrt(Math.PI)) * steepest * blur, ERF_ERROR);
  },
  sign: ({ re, radius }) => (Math.abs(re) > radius ? disc(Math.sign(re), 0, 0, 0) : PLANE),
  isLeft: ({ re }) => re < 0,
};
