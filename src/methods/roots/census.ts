/** The zeros of a function in a window, beyond those already known. */
import type { Window } from "../../scene/types.ts";
import type { Point } from "../../spectrum/types.ts";
import { muller } from "./muller.ts";
import { type LogFunction, deflated, modulus, shifted, touches, widened } from "./plane.ts";
import { type Winding, winding } from "./winding.ts";

/** The contour runs this far outside, since the window's edge counts as inside. */
const MARGIN = 1.3e-3;
/** Off centre, since zeros sit exactly on the imaginary axis. */
const SPLIT = 0.5371;
/** How many boxes may be cut in two without a zero being found. */
const MAX_FRUITLESS_SPLITS = 40;
/** As a fraction of its box: a search that ends less sure than this has found no zero. */
const SETTLED = 1e-3;

export interface Census {
  /** Some may lie just outside the window. */
  found: Point[];
  /** Counted, but not located. */
  missing: number;
}

function halves({ re, im }: Window): Window[] {
  const split = ([low, high]: [number, number]): [number, number][] => [
    [low, low + SPLIT * (high - low)],
    [low + SPLIT * (high - low), high],
  ];
  return re[1] - re[0] > im[1] - im[0]
    ? split(re).map((part: [number, number]): Window => ({ re: part, im }))
    : split(im).map((part: [number, number]): Window => ({ re, im: part }));
}

function zeroIn(logF: LogFunction, box: Window, start: Point): Point | undefined {
  const size = Math.hypot(box.re[1] - box.re[0], box.im[1] - box.im[0]);
  const tolerance = 1e-13 * Math.max(size, modulus(start));
  const { root, error } = muller(logF, { start, shift: shifted, spacing: 1e-3 * size, tolerance, stride: size / 2 });
  return error <= SETTLED * size && touches(box, root) ? root : undefined;
}

/** Undefined if the count cannot be trusted: F is noise on the contour, or a known zero is none. */
export function census(logF: LogFunction, window: Window, known: Point[]): Census | undefined {
  const zeros = [...known];
  const rest = deflated(logF, zeros);
  let fruitless = 0;
  const search = (box: Window, count: Winding | undefined): void => {
    if (!count) return;
    for (let left = count.zeros; left > 0; left--) {
      const zero = zeroIn(rest, box, count.centre);
      if (!zero) {
        if (++fruitless <= MAX_FRUITLESS_SPLITS) for (const half of halves(box)) search(half, winding(rest, half));
        return;
      }
      zeros.push(zero);
      fruitless = 0;
    }
  };
  const whole = widened(window, MARGIN);
  const count = winding(rest, whole);
  if (!count || count.zeros < 0) return undefined;
  search(whole, count);
  const found = zeros.slice(known.length);
  return found.length > count.zeros ? undefined : { found, missing: count.zeros - found.length };
}
