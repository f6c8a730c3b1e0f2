/** The Taylor method: any scene's modes, to as many as 100 confirmed digits. docs/checks.md describes it. */
import * as exact from "../../math/extended/index.ts";
import type { Big } from "../../math/extended/index.ts";
import { buildPotential } from "../../potential/build.ts";
import type { Scene } from "../../scene/types.ts";
import type { Point } from "../../spectrum/types.ts";
import type { Method, MethodOptions, Refined } from "../types.ts";
import { BITS_APART, plannerOf, type Planner } from "./plan.ts";
import { confirmer, CONTRAST, search } from "./root.ts";
import { OutOfReach } from "./series.ts";
import { wronskians, type Wronskian } from "./wronskian.ts";

const { bitsForDigits, fromDouble, magnitude, toPoint } = exact;

const DOUBLE_DIGITS = 17;
/** The confirmed radius is this fraction of the last digit, in bits. */
const BELOW_LAST_DIGIT = 6;
/** Bits for the rounding that gathers over the steps, and for a mode's usual sensitivity. */
const GUARD = 20;
/** The first two samples lie this many bits of |ω| apart: about a good guess's error. */
const SPREAD = 40;
/** The precision is raised by this factor, for at most so many rounds. */
const RAISE = 1.5;
const ROUNDS = 5;
/** When the digits asked for cannot be confirmed, fewer are tried, this many bits at a time. */
const RETREAT = 10;

/** A zero within 2^radius. */
interface Enclosed {
  omega: Big;
  radius: number;
}

const partsOf = (omega: Big): Big[] => [exact.realPart(omega), exact.imaginaryPart(omega)];

function written({ omega, radius }: Enclosed, digits: number): Refined {
  const finest = Math.ceil((radius + 1) * Math.log10(2));
  let error = 2 ** radius;
  const [re, im] = partsOf(omega).map((part: Big): string => {
    const place = Math.max(finest, Math.floor(magnitude(part) * Math.log10(2) + 1e-12) + 1 - digits);
    error += 10 ** place / 2;
    return exact.toDecimalPlace(part, place);
  });
  return { re: Number(re), im: Number(im), error, text: { re, im } };
}

/** For a guess with Re ω ≥ 0. */
function enclose(
  { frequency }: Planner,
  wronskianAt: (omega: Big, target: number) => Wronskian,
  guess: Big,
  digits: number,
  multiplicity: number,
): Enclosed | undefined {
  const wanted = bitsForDigits(digits);
  const floor = Math.log2(frequency || exact.modulus(guess) || 1) - wanted;
  const sizeOf = (omega: Big): number => Math.max(magnitude(omega), floor);
  /** Each part gets its digits, unless it is lost 2^lost below the other. */
  const radiusAt = (omega: Big, lost: number = wanted): number => {
    const parts = partsOf(omega)
      .map(magnitude)
      .filter((part: number): boolean => part > sizeOf(omega) - lost && part > floor);
    return Math.min(sizeOf(omega), ...parts) - wanted - BELOW_LAST_DIGIT;
  };
  const tolerance = (omega: Big): number => radiusAt(omega) - CONTRAST - 2;
  const leash = Math.max(sizeOf(guess) - 1, Math.log2(frequency));

  let target = multiplicity * (sizeOf(guess) - radiusAt(guess, SPREAD)) + CONTRAST + GUARD;
  let start = guess;
  let last: { omega: Big; confirms: (radius: number) => boolean } | undefined;
  try {
    for (let round = 0, strayed = 0; round < ROUNDS && strayed < 2; round++, target *= RAISE) {
      target = BITS_APART * Math.ceil(target / BITS_APART);
      const omega = search(wronskianAt(start, target), start, { spread: sizeOf(start) - SPREAD, tolerance, leash });
      start = omega ?? guess;
      if (!omega) strayed++;
      else {
        last = { omega, confirms: confirmer(wronskianAt(omega, target + BITS_APART), omega) };
        if (last.confirms(radiusAt(omega))) return { omega, radius: radiusAt(omega) };
      }
    }
  } catch (error) {
    if (!(error instanceof OutOfReach || error instanceof RangeError)) throw error;
  }
  if (!last) return undefined;
  // Farther out, the growth of W's other factors could pass for a zero.
  const widest = Math.min(sizeOf(last.omega), Math.log2(frequency || Infinity)) - CONTRAST;
  for (let radius = radiusAt(last.omega) + RETREAT; radius < widest; radius += RETREAT) {
    if (last.confirms(radius)) return { omega: last.omega, radius };
  }
  return undefined;
}

function prepare(scene: Scene, { digits = DOUBLE_DIGITS, onProgress }: MethodOptions): ReturnType<Method["prepare"]> {
  const potential = buildPotential(scene);
  const planner = plannerOf(potential);
  const wronskianBy = wronskians(scene, potential);
  return ({ re, im, multiplicity = 1 }: Point & { multiplicity?: number }): Refined | undefined => {
    let samples = 0;
    const wronskianAt = (omega: Big, target: number): Wronskian => {
      const near = toPoint(omega);
      const { A, at } = wronskianBy(planner.plan(near, target), near);
      const counted = (point: Big): Big => {
        // Most modes take five or six samples; a hard one creeps towards 1.
        onProgress?.(1 - 0.75 ** samples++);
        return at(point);
      };
      return { A, at: counted };
    };
    // With ω, −ω̄ is a mode.
    const found = enclose(planner, wronskianAt, fromDouble(Math.abs(re), im), digits, multiplicity);
    onProgress?.(1);
    // Across the branch cut lies another sheet, whose zeros are not modes.
    if (!found || (planner.hasBranchCut && found.omega.re < 0n && found.omega.im < 0n)) return undefined;
    return written(re < 0 ? { ...found, omega: exact.negate(exact.conjugate(found.omega)) } : found, digits);
  };
}

export const taylor: Method = { whyNot: () => undefined, prepare };
