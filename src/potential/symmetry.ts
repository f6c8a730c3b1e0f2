/** V is real, so with ω its mirror image −ω̄ is a mode, with the conjugate Ψ. Only Re ω ≥ 0 is ever computed. */
import type { Window } from "../scene/types.ts";

interface Point {
  re: number;
  im: number;
}

/** Of a frequency, or of anything that moves with one: a velocity, a shift, an amplitude's −i times. */
export function mirrorOf<Each extends Point>(point: Each): Each {
  return { ...point, re: 0 - point.re };
}

export function isMirrorImage({ re }: Point): boolean {
  return re < 0;
}

/** The one of the pair that is computed. */
export function inRightHalf<Each extends Point>(point: Each): Each {
  return isMirrorImage(point) ? mirrorOf(point) : point;
}

/** A point on the axis is its own image. */
export function withMirror<Each extends Point>(point: Each, image: (point: Each) => Each = mirrorOf): Each[] {
  return point.re === 0 ? [point] : [point, image(point)];
}

/** Images are made, never found, so they agree exactly. */
export function areMirrors(a: Point | undefined, b: Point): boolean {
  return a?.re === -b.re && a.im === b.im;
}

/** The part of the right half-plane that holds the window's modes or their mirror images. */
export function folded({ re, im }: Window): Window {
  return { re: [Math.max(0, re[0], -re[1]), Math.max(-re[0], re[1])], im };
}
