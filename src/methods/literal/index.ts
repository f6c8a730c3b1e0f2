/** The paper's matrix as it is written. Its roots are those of a finite matrix, and only approach the true modes. */
import { type Arithmetic, type Big, bitsForDigits, fromDouble } from "../../math/extended/index.ts";
import type { Scene } from "../../scene/types.ts";
import type { Point } from "../../spectrum/types.ts";
import { DEFAULT_GRID, DEFAULT_POINTS } from "../options.ts";
import { type Found, muller } from "../roots/muller.ts";
import { type LogFunction, distance, modulus, shifted } from "../roots/plane.ts";
import { DOUBLE_DIGITS, byPrecision, settle, written } from "../roots/settle.ts";
import { outlineOf } from "../support.ts";
import type { Method, MethodOptions, Refined } from "../types.ts";
import { extendedLogDeterminant, logDeterminant } from "./determinant.ts";
import { type Pencil, buildPencil, checkPencil, whyNoMatrix } from "./pencil.ts";

const GUARD_BITS = 40;
/** The entries of a uniform grid's matrix span 2^points, and its roots are about as sensitive again. */
const UNIFORM_BITS_A_POINT = 1.5;
/** In double precision a root is found again with the entries jittered; its error is this many times the move. */
const JITTER = { seeds: [1, 2], safety: 4, tolerated: 0.3 };
/** Relative to |ω|: the first chord of a search, which is lengthened until it stands clear of rounding. */
const SPACING = 1e-3;
/** A count needs only the phase. */
const COUNTING_DIGITS = 4;

function inExtendedPrecision(
  scene: Scene,
  options: MethodOptions,
): (digits: number, level: number) => LogFunction<Big> {
  const { grid = DEFAULT_GRID, points = DEFAULT_POINTS } = options;
  const lost = GUARD_BITS + (grid === "uniform" ? UNIFORM_BITS_A_POINT * points : 0);
  const atBits = byPrecision((a: Arithmetic): LogFunction<Big> => {
    const pencil = buildPencil(scene, options, a);
    return (omega: Big): Point => extendedLogDeterminant(pencil, omega, a);
  });
  return (digits: number, level: number) => atBits(bitsForDigits(digits) + lost + 64 * (2 ** level - 1));
}

/** Whether the determinant at ω is more than its own rounding. */
function standsClear(pencil: Pencil, omega: Point): boolean {
  const plain = logDeterminant(pencil, omega);
  return JITTER.seeds.every((seed: number): boolean => {
    const { re, im } = logDeterminant(pencil, omega, seed);
    return Math.hypot(re - plain.re, 2 * Math.sin((im - plain.im) / 2)) < JITTER.tolerated;
  });
}

function rootInDoubles(pencil: Pencil, guess: Point, unit: number): Refined | undefined {
  const size = modulus(guess) || unit;
  let spacing = SPACING * size;
  while (!standsClear(pencil, shifted(guess, { re: 0, im: spacing }))) {
    spacing *= 4;
    if (spacing > size / 2) return undefined;
  }
  // A search that began in the noise would stay there, and hand back the guess as if it had found it.
  const start = shifted(guess, { re: 0, im: spacing > SPACING * size ? spacing : 0 });
  const search = (jitter: number): Found<Point> =>
    muller((omega: Point): Point => logDeterminant(pencil, omega, jitter), {
      start,
      shift: shifted,
      spacing,
      tolerance: 4 * Number.EPSILON * size,
      stride: size / 2,
    });
  const { root } = search(0);
  // Newton's step along a chord that stands clear; the search's own last steps were taken in the noise.
  const [here, beside] = [0, spacing].map((im: number) => logDeterminant(pencil, shifted(root, { re: 0, im })));
  const growth = Math.exp(Math.min(beside.re - here.re, 100));
  const error = spacing / Math.hypot(growth - Math.cos(beside.im - here.im), Math.sin(beside.im - here.im));
  const moves = JITTER.seeds.map((seed: number): number => distance(search(seed).root, root));
  let noise = error + JITTER.safety * Math.max(...moves, Number.EPSILON * size);
  // Beside a double root the moves understate the region in which the determinant is noise.
  while (noise < size / 2 && !standsClear(pencil, shifted(root, { re: 0, im: noise }))) noise *= 2;
  return noise < size / 2 ? written(fromDouble(root.re, root.im), noise, DOUBLE_DIGITS) : undefined;
}

export const literal: Method = {
  whyNot: whyNoMatrix,
  prepare: (scene, options) => {
    checkPencil(scene, options);
    const { unit } = outlineOf(scene);
    const { digits, onProgress } = options;
    if (digits === undefined) {
      const pencil = buildPencil(scene, options);
      return (guess) => rootInDoubles(pencil, guess, unit);
    }
    const equation = inExtendedPrecision(scene, options);
    // A finite matrix splits a multiple mode into simple roots.
    return ({ re, im }) => settle({ equation, unit, digits, onProgress }, { re, im });
  },
  countable: (scene, options) => {
    const pencil = buildPencil(scene, options);
    const inDoubles = (omega: Point): Point => logDeterminant(pencil, omega);
    if (options.digits === undefined) return [inDoubles];
    const equation = inExtendedPrecision(scene, options);
    return [inDoubles, ({ re, im }) => equation(COUNTING_DIGITS, 0)(fromDouble(re, im))];
  },
};
