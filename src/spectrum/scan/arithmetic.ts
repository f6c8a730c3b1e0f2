/** Complex arithmetic on points of the ω plane, for the few steps between determinants. */
import type { Point } from "../types.ts";
import type { Sample } from "./contour.ts";

export function plus(a: Point, b: Point): Point {
  return { re: a.re + b.re, im: a.im + b.im };
}

export function minus(a: Point, b: Point): Point {
  return { re: a.re - b.re, im: a.im - b.im };
}

export function times(a: Point, b: Point): Point {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

export function scaled(a: Point, factor: number): Point {
  return { re: a.re * factor, im: a.im * factor };
}

export function over(a: Point, b: Point): Point {
  const square = b.re * b.re + b.im * b.im;
  return { re: (a.re * b.re + a.im * b.im) / square, im: (a.im * b.re - a.re * b.im) / square };
}

export function modulus(a: Point): number {
  return Math.sqrt(a.re * a.re + a.im * a.im);
}

/** One of the two square roots. */
export function squareRoot(a: Point): Point {
  const larger = Math.sqrt((modulus(a) + Math.abs(a.re)) / 2);
  const smaller = larger === 0 ? 0 : a.im / (2 * larger);
  return a.re >= 0 ? { re: larger, im: smaller } : { re: smaller, im: larger };
}

/** The sampled determinant, divided by e^log. */
export function relative(sample: Sample, log: number): Point {
  const size = Math.exp(sample.log - log);
  return { re: size * Math.cos(sample.phase), im: size * Math.sin(sample.phase) };
}
