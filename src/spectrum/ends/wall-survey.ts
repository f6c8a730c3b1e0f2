/** What the search must know of a reflectivity that is a formula: where it is singular, how fast it varies, and its size. */
import { sizeOf } from "../../math/formula/discs.ts";
import type { Reflectivity } from "../../potential/reflectivity.ts";
import type { Interval } from "../../potential/types.ts";
import type { Window } from "../../scene/types.ts";
import type { Point } from "../types.ts";

/** On a disc of twice the radius R may spread this many times as far: more than a parabola, less than e^(1.4 z/radius). */
const MAX_SPREAD = 5;
const MAX_HALVINGS = 50;
/** Cells are halved until this many are in doubt, as they are along a cut. */
const MAX_CELLS = 1500;
/** In units of 1/length: how far out a wall is looked at for singularities and for gain. */
const FAR = 300;
const GAIN_PROBES = Array.from({ length: 45 }, (_, k) => 1e-4 * 1.63 ** k);
const GAIN_ANGLES = [0, 0.1, 0.8, 1.569];

/** The distance, up to `most`, over which R is nearly a parabola. It is under half of that to any pole or cut. */
export function smoothScale({ at }: Reflectivity, { re, im }: Point, most: number): number {
  const spread = (radius: number): number => at(Math.abs(re), im, radius).radius;
  let [scale, wide] = [most, spread(2 * most)];
  for (let k = 0; k < MAX_HALVINGS; k++, scale /= 2) {
    const narrow = spread(scale);
    if (wide < Infinity && wide <= MAX_SPREAD * narrow + Number.MIN_VALUE / Number.EPSILON) break;
    wide = narrow;
  }
  return scale;
}

/** A delay τ, as in R = e^(iωτ), acts as τ/2 more of the line. The median passes over a pole or a zero nearby. */
export function delayLength(law: Reflectivity, scale: number): number {
  const rates = [0.23, 0.59, 1.37].map((omega) => {
    const step = (1e-9 * omega) / scale;
    const [wide, narrow] = [law.at(omega / scale, 0, step), law.at(omega / scale, 0)];
    const rate = (wide.radius - narrow.radius) / (step * sizeOf(narrow));
    return Number.isFinite(rate) ? rate : 0;
  });
  // To two digits, so that the difference's rounding moves nothing.
  return Number((rates.toSorted((a, b) => a - b)[1] / 2).toPrecision(2));
}

const middle = ([low, high]: Interval): number => (low + high) / 2;
const width = ([low, high]: Interval): number => high - low;
const sideOf = ({ re, im }: Window): number => Math.max(width(re), width(im));
const overlap = (a: Interval, b: Interval): boolean => a[0] <= b[1] && b[0] <= a[1];
const hull = (a: Interval, b: Interval): Interval => [Math.min(a[0], b[0]), Math.max(a[1], b[1])];

function halves(cell: Window): Window[] {
  const key = width(cell.re) > width(cell.im) ? "re" : "im";
  const [low, high] = cell[key];
  return [
    { ...cell, [key]: [low, middle(cell[key])] },
    { ...cell, [key]: [middle(cell[key]), high] },
  ];
}

/**
 * Boxes outside which R is proved analytic, within a box of the right half-plane. A lone singular point gets one of about
 * `least` across. Each has a margin of `spare` cells.
 */
export function singularParts({ at }: Reflectivity, box: Window, least: number, spare: number): Window[] {
  const isInDoubt = ({ re, im }: Window): boolean =>
    at(middle(re), middle(im), Math.hypot(width(re), width(im)) / 2).radius === Infinity;
  let cells = [box].filter(isInDoubt);
  while (cells.length > 0 && cells.length < MAX_CELLS && sideOf(cells[0]) > least / 4)
    cells = cells.flatMap(halves).filter(isInDoubt);
  let parts: Window[] = [];
  for (const cell of cells) {
    const margin = spare * sideOf(cell);
    let part: Window = {
      re: [cell.re[0] - margin, cell.re[1] + margin],
      im: [cell.im[0] - margin, cell.im[1] + margin],
    };
    const touches = (other: Window): boolean => overlap(other.re, part.re) && overlap(other.im, part.im);
    for (let other = parts.find(touches); other; other = parts.find(touches)) {
      parts = parts.toSpliced(parts.indexOf(other), 1);
      part = { re: hull(part.re, other.re), im: hull(part.im, other.im) };
    }
    parts.push(part);
  }
  return parts;
}

/** Whether |R| > 1 at some sample of the upper (1) or the lower (−1) half-plane, or is too large to tell. */
export function hasGain({ at }: Reflectivity, length: number, half: 1 | -1): boolean {
  return GAIN_PROBES.some((size) =>
    GAIN_ANGLES.some((angle) => {
      const R = at((size * Math.cos(angle)) / length, (half * size * Math.sin(angle)) / length);
      return R.radius === Infinity || sizeOf(R) - R.radius > 1 + Number.EPSILON;
    }),
  );
}

/** Whether R is singular anywhere near but at ω = 0. Samples could miss the gain beside a pole. */
export function hasSingularity(law: Reflectivity, length: number): boolean {
  const [far, near] = [FAR / length, 1e-3 / length];
  return singularParts(law, { re: [0, far], im: [-far, far] }, near, 0).some(
    ({ re, im }) => Math.max(re[1], -im[0], im[1]) > near,
  );
}
