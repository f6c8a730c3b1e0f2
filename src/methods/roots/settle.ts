/** A root in extended precision, confirmed by a finer version of its equation. */
import { Arithmetic, type Big, ZERO, bitsForDigits, fromDouble } from "../../math/extended/index.ts";
import * as exact from "../../math/extended/index.ts";
import type { Point } from "../../spectrum/types.ts";
import type { Refined } from "../types.ts";
import { bigLogarithm } from "./field.ts";
import { type Found, muller } from "./muller.ts";
import { type LogFunction, modulus } from "./plane.ts";

export const DOUBLE_DIGITS = 16;
const LEVELS = 5;
/** Found beyond those asked for, so that the last one is rounded rightly. */
const SPARE_DIGITS = 2;
/** A part of ω much smaller than the other gets its own digits, up to this many more. */
const SMALL_PART_DIGITS = 20;
/** Relative to |ω|: the first two samples lie about as far apart as a poor guess from its root. */
const SPACING = 1e-9;

export interface Problem {
  /** The equation, good to about this many digits, and finer with each level from 0. Undefined if out of reach. */
  equation: (digits: number, level: number) => LogFunction<Big> | undefined;
  /** A typical |ω|, for a guess of 0. */
  unit: number;
  digits: number | undefined;
  onProgress?: (fraction: number) => void;
}

/** Each part to `digits` significant digits, or to as few as the error leaves. */
export function written(root: Big, error: number, digits: number): Refined {
  const coarsest = error > 0 ? Math.ceil(Math.log10(2 * error)) : -Infinity;
  const [re, im] = [exact.realPart(root), exact.imaginaryPart(root)].map((part: Big) => {
    const value = exact.toDouble(part);
    if (Math.abs(value) <= error) return { value, text: "0", rounding: Math.abs(value) };
    const leading = Number(value.toExponential(Math.min(digits, DOUBLE_DIGITS) - 1).split("e")[1]);
    const place = Math.max(leading - digits + 1, coarsest);
    return { value, text: exact.toDecimalPlace(part, place), rounding: 10 ** place / 2 };
  });
  // Roots come in mirror pairs, so one that cannot be told from its mirror image lies on the axis.
  const isOnAxis = Math.abs(re.value) <= error;
  return {
    re: isOnAxis ? 0 : re.value,
    im: isOnAxis && Math.abs(im.value) <= error ? 0 : im.value,
    error: error + Math.hypot(re.rounding, im.rounding),
    text: { re: re.text, im: im.text },
  };
}

/** The mean of the `count` roots nearest to the start, and a radius that holds them all. */
function cluster(
  search: (logF: LogFunction<Big>, start: Big) => Found<Big>,
  logF: LogFunction<Big>,
  start: Big,
  count: number,
  arithmetic: Arithmetic,
): Found<Big> {
  const roots: Found<Big>[] = [];
  const rest = (omega: Big): Point =>
    roots.reduce(({ re, im }: Point, { root }: Found<Big>): Point => {
      const factor = bigLogarithm(arithmetic.sub(omega, root));
      return { re: re - factor.re, im: im - factor.im };
    }, logF(omega));
  while (roots.length < count) roots.push(search(rest, start));
  const mean = arithmetic.over(
    roots.reduce((sum: Big, { root }: Found<Big>): Big => arithmetic.add(sum, root), ZERO),
    count,
  );
  const radii = roots.map(({ root, error }: Found<Big>): number => error + exact.modulus(arithmetic.sub(root, mean)));
  return { root: mean, error: Math.max(...radii) };
}

export function settle(problem: Problem, guess: Point & { multiplicity?: number }): Refined | undefined {
  const { multiplicity = 1 } = guess;
  const size = modulus(guess) || problem.unit;
  const smaller = Math.min(Math.abs(guess.re) || size, Math.abs(guess.im) || (guess.re === 0 ? size : 0));
  const asked = problem.digits ?? DOUBLE_DIGITS;
  const extra = problem.digits === undefined ? 0 : Math.min(SMALL_PART_DIGITS, Math.log10(size / smaller));
  const digits = Math.max(asked, DOUBLE_DIGITS) + Math.ceil(extra) + SPARE_DIGITS;
  const tolerance = size * 10 ** -digits;
  const arithmetic = new Arithmetic(bitsForDigits(2 * digits));
  const shift = (omega: Big, step: Point): Big => arithmetic.add(omega, fromDouble(step.re, step.im));
  const search = (logF: LogFunction<Big>, start: Big): Found<Big> =>
    muller(logF, { start, shift, spacing: SPACING * size, tolerance, stride: size / 2 });

  let evaluations = 0;
  let last: Found<Big> | undefined;
  let error = Infinity;
  for (let level = 0; level < LEVELS && error > tolerance; level++) {
    const equation = problem.equation(digits * multiplicity, level);
    if (!equation) break;
    const logF = (omega: Big): Point => {
      // Most roots take four or five evaluations, and some many more.
      problem.onProgress?.(1 - 0.7 ** evaluations++);
      return equation(omega);
    };
    if (last?.logSlope !== undefined) {
      const residual = Math.exp(logF(last.root).re - last.logSlope);
      error = Math.max(residual, tolerance);
      if (residual <= tolerance) break;
    }
    // Off the guess, which may be a root exactly and so cannot start the search for a second.
    const beside = shift(fromDouble(guess.re, guess.im), { re: SPACING * size, im: 0 });
    const found: Found<Big> =
      multiplicity > 1
        ? cluster(search, logF, beside, multiplicity, arithmetic)
        : search(logF, last?.root ?? fromDouble(guess.re, guess.im));
    const moved = last ? exact.modulus(arithmetic.sub(found.root, last.root)) : Infinity;
    error = Math.max(found.error, moved, tolerance);
    last = found;
    // The radius of a cluster does not shrink with finer arithmetic.
    if (multiplicity > 1 && moved <= tolerance) break;
  }
  problem.onProgress?.(1);
  const isRoot = error <= size * (multiplicity > 1 ? 1e-3 : SPACING);
  return last && isRoot ? written(last.root, 2 * error, asked) : undefined;
}

/** Work that depends on the precision, done once for each multiple of 32 bits. */
export function byPrecision<Result>(compute: (arithmetic: Arithmetic) => Result): (bits: number) => Result {
  const known = new Map<number, Result>();
  return (wanted: number): Result => {
    const bits = 32 * Math.ceil(wanted / 32);
    const result = known.get(bits) ?? compute(new Arithmetic(bits));
    known.set(bits, result);
    return result;
  };
}
