/** The exact condition for a mode of a potential made of steps and shells. */
import { Arithmetic, type Big, bitsForDigits, fromDouble, negate, timesI } from "../../math/extended/index.ts";
import type { Scene } from "../../scene/types.ts";
import type { Point } from "../../spectrum/types.ts";
import { DOUBLES, extended } from "../roots/field.ts";
import type { LogFunction } from "../roots/plane.ts";
import { byPrecision, settle } from "../roots/settle.ts";
import { outlineOf, supportOf } from "../support.ts";
import type { Method } from "../types.ts";
import { incomingWave } from "./transfer.ts";

const GUARD_BITS = 48;
/** Beyond this a window is so deep that no count is tried in it. */
const MAX_CANCELLED_BITS = 2000;
/** A count needs only the phase. */
const COUNTING_DIGITS = 4;

/** Below the real axis the wave that must vanish is what is left of terms e^(2 |Im ω| length) times larger. */
function inExtendedPrecision(scene: Scene): (digits: number, level: number) => LogFunction<Big> {
  const { length } = outlineOf(scene);
  const atBits = byPrecision((a: Arithmetic) => incomingWave(supportOf(scene, a), extended(a), a));
  return (digits: number, level: number) => (omega: Big) => {
    const rho = negate(timesI(omega));
    const cancelled = Math.min(MAX_CANCELLED_BITS, Math.max(0, (-2 * DOUBLES.of(rho).re * length) / Math.LN2));
    return atBits(bitsForDigits(digits) + cancelled + GUARD_BITS * 2 ** level)(rho);
  };
}

export const closedForm: Method = {
  whyNot: (scene) => {
    const { stop, isFinite, isStepped } = outlineOf(scene);
    if (stop) return `The closed form needs a line that is open or ends at a wall, and this one stops at a ${stop}.`;
    if (isFinite && isStepped) return undefined;
    const fault = isFinite ? "this one slopes or curves in places" : "this one has a smooth tail that no cut removes";
    return `The closed form needs a potential made only of constant steps, shells and a wall, and ${fault}.`;
  },
  prepare: (scene, { digits, onProgress }) => {
    const problem = { equation: inExtendedPrecision(scene), unit: outlineOf(scene).unit, digits, onProgress };
    return (guess) => settle(problem, guess);
  },
  countable: (scene) => {
    const { isFree, hasLaw } = outlineOf(scene);
    // A wall's formula may have poles and cuts, round which no contour of this count goes.
    if (isFree || hasLaw) return [];
    const a = new Arithmetic(2 * DOUBLES.bits);
    const inDoubles = incomingWave(supportOf(scene, a), DOUBLES, a);
    const exact = inExtendedPrecision(scene)(COUNTING_DIGITS, 0);
    return [({ re, im }: Point) => inDoubles({ re: im, im: -re }), ({ re, im }: Point) => exact(fromDouble(re, im))];
  },
};
