/** Modes as the frequencies at which a series for Ψ converges at infinity. */
import {
  Arithmetic,
  type Big,
  bitsForDigits,
  fromDouble,
  negate,
  timesI,
  toDouble,
} from "../../math/extended/index.ts";
import type { Scene } from "../../scene/types.ts";
import type { Point } from "../../spectrum/types.ts";
import { type BlackHole, blackHoleOf } from "../black-hole.ts";
import { DOUBLES, type Field, extended } from "../roots/field.ts";
import type { LogFunction } from "../roots/plane.ts";
import { DOUBLE_DIGITS, settle } from "../roots/settle.ts";
import type { Method, MethodOptions, Refined } from "../types.ts";
import { depthsByDigits, fraction } from "./fraction.ts";
import { type Recurrence, innerCut, leaver } from "./recurrences.ts";

/** Each level is deep enough for this many more digits than the one before. */
const DIGITS_A_LEVEL = 3;
/** A fraction that cannot reach this many digits is not worth summing. */
const FEWEST_DIGITS = 12;
const GUARD_BITS = 48;
const ROUGH = new Arithmetic(64);

function whyNot(scene: Scene): string | undefined {
  const hole = blackHoleOf(scene);
  if (!hole) {
    return "The continued fraction needs a Regge-Wheeler potential that is whole or has only an inner cut, or a whole Zerilli potential.";
  }
  if (!hole.cut) return undefined;
  if (hole.cut.kind === "outer-cut") {
    return "The continued fraction tests a series at infinity, and an outer cut ends the potential before that.";
  }
  if (hole.kind === "zerilli") {
    return "The recurrence is for the Regge-Wheeler potential, and a Zerilli potential with a cut no longer shares its modes.";
  }
  const rc = toDouble(hole.cut.radius(ROUGH));
  if (rc > 2) return undefined;
  return `The series about an inner cut reaches infinity only if r_c > 2 rh, and here r_c = ${Number(rc.toPrecision(10))} rh.`;
}

function recurrenceOf<T>(hole: BlackHole, field: Field<T>, a: Arithmetic): (omega: Big) => Recurrence<T> {
  const rc = hole.cut && field.of(hole.cut.radius(a));
  const rh = a.decimal(hole.rh);
  return (omega: Big): Recurrence<T> => {
    const rho = field.of(a.mul(negate(timesI(omega)), rh));
    return rc === undefined ? leaver(field, hole, rho) : innerCut(field, hole, rho, rc);
  };
}

function refine(hole: BlackHole, { digits, onProgress }: MethodOptions, guess: Point): Refined | undefined {
  // On the branch cut no solution of the recurrence is smaller than the others.
  if (guess.re === 0 && guess.im <= 0) return undefined;
  // Overtones are about 1 / (2 rh) apart.
  const inversions = Math.max(0, Math.floor(-2 * guess.im * hole.rh));
  const rough = recurrenceOf(hole, DOUBLES, ROUGH);
  let previous = 0;
  const equation = (wanted: number, level: number): LogFunction<Big> | undefined => {
    const most = wanted + DIGITS_A_LEVEL * (level + 1);
    const depths = depthsByDigits(rough(fromDouble(guess.re, guess.im)), inversions, most);
    if (depths.length <= FEWEST_DIGITS + DIGITS_A_LEVEL) return undefined;
    // The first level stops short of the greatest depth, to leave room for the one that confirms it.
    const enough = depths[depths.length - 1 - (level === 0 ? DIGITS_A_LEVEL - 1 : 0)];
    if (depths.length <= most && enough <= previous) return undefined;
    // Below depth l the changes can pause, and look settled when they are not.
    const depth = Math.max(enough, Math.ceil(1.2 * previous), 2 * hole.l + DOUBLE_DIGITS);
    previous = depth;
    const a = new Arithmetic(bitsForDigits(wanted) + GUARD_BITS * 2 ** level);
    const field = extended(a);
    const recurrence = recurrenceOf(hole, field, a);
    return (omega: Big): Point => field.log(fraction(field, recurrence(omega), inversions, depth));
  };
  return settle({ equation, unit: 1 / hole.rh, digits, onProgress }, guess);
}

export const continuedFraction: Method = {
  whyNot,
  prepare: (scene, options) => {
    const hole = blackHoleOf(scene);
    return (guess) => hole && refine(hole, options, guess);
  },
  remark: (scene) =>
    scene.background.kind === "zerilli"
      ? "These are roots of the Regge-Wheeler continued fraction for s = 2, which the Zerilli potential shares because the two are isospectral."
      : undefined,
};
