/** ln det M(ω), by Gaussian elimination of the whole matrix with partial pivoting. Only exact zeros are skipped. */
import { big, log2, shift } from "../../math/extended/fixed.ts";
import { type Arithmetic, type Big, isZero, magnitude, negate, timesI } from "../../math/extended/index.ts";
import type { Point } from "../../spectrum/types.ts";
import { bigLogarithm } from "../roots/field.ts";
import { logarithm } from "../roots/plane.ts";
import type { Pencil, Row } from "./pencil.ts";

/** A row from column `start` on, divided by 2^octaves so that its largest entry is about 1. */
interface Line<T> {
  start: number;
  octaves: number;
  re: T[];
  im: T[];
}

interface Steps<T> {
  size: (line: Line<T>, column: number) => number;
  log: (line: Line<T>, column: number) => Point;
  /** Takes from a line the multiple of the pivot's that clears this column. */
  clear: (line: Line<T>, pivot: Line<T>, column: number) => void;
}

function eliminate<T>(lines: Line<T>[], { size, log, clear }: Steps<T>): Point {
  let [re, im] = [0, 0];
  for (let column = 0, end = 0; column < lines.length; column++) {
    while (end < lines.length && lines[end].start <= column) end++;
    let [best, largest] = [column, -Infinity];
    for (let row = column; row < end; row++) {
      const entry = size(lines[row], column);
      if (entry > largest) [best, largest] = [row, entry];
    }
    const pivot = lines[best];
    [lines[best], lines[column]] = [lines[column], pivot];
    const factor = log(pivot, column);
    if (factor.re === -Infinity) return factor;
    re += factor.re + pivot.octaves * Math.LN2;
    im = (im + factor.im + (best === column ? 0 : Math.PI)) % (2 * Math.PI);
    for (let row = column + 1; row < end; row++) clear(lines[row], pivot, column);
  }
  return { re, im };
}

/** Makes room for what the pivot's line will fill in. */
function lengthen<T>(line: Line<T>, pivot: Line<T>, zero: T): void {
  while (line.start + line.re.length < pivot.start + pivot.re.length) {
    line.re.push(zero);
    line.im.push(zero);
  }
}

const IN_DOUBLES: Steps<number> = {
  size: ({ re, im, start }, column) => Math.abs(re[column - start]) + Math.abs(im[column - start]),
  log: ({ re, im, start }, column) => logarithm({ re: re[column - start], im: im[column - start] }),
  clear: (line, pivot, column) => {
    lengthen(line, pivot, 0);
    const { re, im } = line;
    const [i, j] = [column - line.start, column - pivot.start];
    const norm = pivot.re[j] ** 2 + pivot.im[j] ** 2;
    const p = (re[i] * pivot.re[j] + im[i] * pivot.im[j]) / norm;
    const q = (im[i] * pivot.re[j] - re[i] * pivot.im[j]) / norm;
    for (let k = 1; j + k < pivot.re.length; k++) {
      re[i + k] -= p * pivot.re[j + k] - q * pivot.im[j + k];
      im[i + k] -= p * pivot.im[j + k] + q * pivot.re[j + k];
    }
  },
};

/** A `jitter` other than 0 moves each entry by about its rounding, differently for each value, to show what that does. */
export function logDeterminant({ rows }: Pencil, omega: Point, jitter: number = 0): Point {
  const [x, y] = [omega.im, -omega.re];
  const lines = rows.map(({ start, rounded: [a, b, c] }: Row, row: number): Line<number> => {
    const [re, im]: number[][] = [[], []];
    let largest = Number.MIN_VALUE / Number.EPSILON;
    for (let j = 0; j < a.length; j++) {
      const moved = jitter === 0 ? 1 : 1 + Number.EPSILON * Math.sin(jitter * (row * a.length + j) ** 2);
      re.push(moved * (a[j] + b[j] * x + c[j] * (x * x - y * y)));
      im.push(moved * (b[j] + 2 * c[j] * x) * y);
      largest = Math.max(largest, Math.abs(re[j]), Math.abs(im[j]));
    }
    const octaves = Math.round(Math.log2(largest));
    const factor = 2 ** -octaves;
    for (let j = 0; j < a.length; j++) [re[j], im[j]] = [re[j] * factor, im[j] * factor];
    return { start, octaves, re, im };
  });
  return eliminate(lines, IN_DOUBLES);
}

/** Entries are multiples of 2^−bits: with rows scaled, fixed point serves, and is several times quicker. */
function inFixedPoint(bits: number): Steps<bigint> {
  const point = big(bits);
  return {
    size: ({ re, im, start }, column) => Math.max(log2(re[column - start]), log2(im[column - start])),
    log: ({ re, im, start }, column) =>
      bigLogarithm({ re: re[column - start], im: im[column - start], exponent: -bits }),
    clear: (line, pivot, column) => {
      lengthen(line, pivot, 0n);
      const { re, im } = line;
      const [i, j] = [column - line.start, column - pivot.start];
      const norm = pivot.re[j] ** 2n + pivot.im[j] ** 2n;
      const p = ((re[i] * pivot.re[j] + im[i] * pivot.im[j]) << point) / norm;
      const q = ((im[i] * pivot.re[j] - re[i] * pivot.im[j]) << point) / norm;
      for (let k = 1; j + k < pivot.re.length; k++) {
        re[i + k] -= (p * pivot.re[j + k] - q * pivot.im[j + k]) >> point;
        im[i + k] -= (p * pivot.im[j + k] + q * pivot.re[j + k]) >> point;
      }
    },
  };
}

export function extendedLogDeterminant({ rows }: Pencil, omega: Big, a: Arithmetic): Point {
  const rho = negate(timesI(omega));
  const lines = rows.map(({ start, exact: [constant, linear, quadratic] }: Row): Line<bigint> => {
    const entries = constant.map((entry: Big, j: number): Big => {
      const slope = isZero(quadratic[j]) ? linear[j] : a.add(linear[j], a.mul(quadratic[j], rho));
      return isZero(slope) ? entry : a.add(entry, a.mul(slope, rho));
    });
    const octaves = Math.ceil(Math.max(...entries.map(magnitude)));
    const fixed = (part: "re" | "im"): bigint[] =>
      entries.map((entry: Big): bigint => shift(entry[part], entry.exponent - octaves + a.bits));
    return { start, octaves, re: fixed("re"), im: fixed("im") };
  });
  return eliminate(lines, inFixedPoint(a.bits));
}
