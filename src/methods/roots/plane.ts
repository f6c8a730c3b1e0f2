/** Points of the ω plane, and functions on it. */
import type { Window } from "../../scene/types.ts";
import type { Point } from "../../spectrum/types.ts";

/** ln F(ω), on any branch: a determinant has no size that a double is sure to hold. */
export type LogFunction<Omega = Point> = (omega: Omega) => Point;

export function modulus({ re, im }: Point): number {
  return Math.hypot(re, im);
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(a.re - b.re, a.im - b.im);
}

export function shifted(a: Point, step: Point): Point {
  return { re: a.re + step.re, im: a.im + step.im };
}

export function logarithm(z: Point): Point {
  return { re: Math.log(modulus(z)), im: Math.atan2(z.im, z.re) };
}

/** Whether a disc touches the window. */
export function touches({ re, im }: Window, z: Point, radius: number = 0): boolean {
  return Math.hypot(Math.max(re[0] - z.re, 0, z.re - re[1]), Math.max(im[0] - z.im, 0, z.im - im[1])) <= radius;
}

/** Each side moved out by this fraction of the window's size across it. */
export function widened({ re, im }: Window, fraction: number): Window {
  const widen = ([low, high]: [number, number]): [number, number] => [
    low - fraction * (high - low),
    high + fraction * (high - low),
  ];
  return { re: widen(re), im: widen(im) };
}

/** ln F with these zeros divided out. */
export function deflated(logF: LogFunction, zeros: Point[]): LogFunction {
  return (omega: Point): Point => {
    let { re, im } = logF(omega);
    for (const zero of zeros) {
      re -= Math.log(distance(omega, zero));
      im -= Math.atan2(omega.im - zero.im, omega.re - zero.re);
    }
    return { re, im };
  };
}
