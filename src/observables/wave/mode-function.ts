/**
 * A mode's wave function and its sensitivity.
 *
 * A change δV adds ∫ δV Ψ_L Ψ_R dx to the Wronskian W, so δω/δV(x) = −Ψ_L Ψ_R / W′(ω). That is Ψ²/(2ωN), and defines
 * the regularised norm N without the divergent integral of Ψ².
 */
import { inRightHalf, isMirrorImage, mirrorOf } from "../../potential/symmetry.ts";
import { Complex } from "complex.js";
import { halfOf } from "../../potential/build.ts";
import type { Interval, Potential } from "../../potential/types.ts";
import { InputError } from "../../scene/errors.ts";
import type { Mode, Point } from "../../spectrum/types.ts";
import type { Cell } from "./cells.ts";
import { Line } from "./line.ts";
import type { Patch, Scaled, State } from "./march.ts";

/** The rule's error is (radius / distance to a singularity) to this power: below 1e-11. */
const CIRCLE_POINTS = 8;

export interface ModeFunction {
  /** Ψ is a short series on each. */
  cells: Pick<Cell, "from" | "to">[];
  /** Ψ/√(2ωN), whose square is δω/δV(x). Its sign is arbitrary. */
  at: (x: number) => Scaled;
}

export function plain({ value, log }: Scaled): Complex {
  return value.mul(Math.exp(log));
}

/** The points e^(iθ) of the trapezoidal rule on a circle. */
export function unitCircle(points: number): Complex[] {
  return Array.from(
    { length: points },
    (_: unknown, k: number): Complex => new Complex({ abs: 1, arg: (Math.PI * (2 * k + 1)) / points }),
  );
}

/** dW/dω by Cauchy's formula. */
function slopeOf(line: Line, omega: Complex, edge: number): Scaled {
  let value = Complex.ZERO;
  let log: number | undefined;
  for (const direction of unitCircle(CIRCLE_POINTS)) {
    const step = direction.mul(line.radius);
    const wronskian = line.wronskian(omega.add(step), edge);
    log ??= wronskian.log;
    value = value.add(wronskian.value.mul(Math.exp(wronskian.log - log)).div(step));
  }
  return { value: value.div(CIRCLE_POINTS), log: log ?? 0 };
}

/** Ψ_L/Ψ_R, by least squares on Ψ and Ψ′, as either may vanish. */
function ratioOf(left: State, right: State, omega: Complex, wavenumber: number): Scaled {
  const slope = ({ psi, defect }: State): Complex => defect.sub(psi.mul(omega).mul(0, 1)).div(wavenumber);
  const top = left.psi.mul(right.psi.conjugate()).sub(slope(left).mul(slope(right).conjugate()));
  return { value: top.div(right.psi.abs() ** 2 + slope(right).abs() ** 2), log: left.log - right.log };
}

function times({ re, im, log }: Patch, { value, log: more }: Scaled): Patch {
  return {
    re: re.map((part: number, i: number): number => part * value.re - im[i] * value.im),
    im: im.map((part: number, i: number): number => part * value.re + re[i] * value.im),
    log: log + more,
  };
}

function onLine(potential: Potential, mode: Point, range: Interval): ModeFunction {
  const omega = new Complex(mode.re, mode.im);
  const line = new Line(potential, omega, range);
  const left = line.solution("left", omega);
  const right = line.solution("right", omega);
  // W cancels least where Ψ is smallest. Each solution is used up to where Ψ is largest, and so only where it grows.
  const { least, greatest } = line.extremes(left, right, omega);
  const slope = slopeOf(line, omega, least);
  const ratio = ratioOf(left.states[greatest], right.states[greatest], omega, omega.abs() + line.radius);
  // At a multiple mode W′ may vanish exactly; the shape of Ψ still stands.
  const root = slope.value.isZero() ? Complex.ONE : slope.value.mul(ratio.value).neg().sqrt();
  const ofLeft = { value: root.inverse(), log: -(slope.log + ratio.log) / 2 };
  const ofRight = { value: ofLeft.value.mul(ratio.value), log: ofLeft.log + ratio.log };
  const patches = line.cells.map((_: unknown, k: number): Patch =>
    k < greatest ? times(left.patches[k], ofLeft) : times(right.patches[k], ofRight),
  );
  return { cells: line.cells, at: line.interpolant(patches) };
}

type ModePlace = Point & Pick<Mode, "parity">;

/** Good within `range`, for Re ω ≥ 0; the mirror mode's Ψ is the conjugate. */
export function modeFunction(potential: Potential, mode: ModePlace, range: Interval): ModeFunction {
  const { parity } = mode;
  if (!parity || !potential.isEven) return onLine(potential, mode, range);
  // An even and an odd mode may agree to every digit, and only half the line tells them apart. It holds half the norm.
  const half = onLine(halfOf(potential, parity), mode, [0, Math.max(-range[0], range[1])]);
  return {
    cells: [...half.cells.map(({ from, to }) => ({ from: -to, to: -from })).toReversed(), ...half.cells],
    at: (x) => {
      const { value, log } = half.at(Math.abs(x));
      return { value: x < 0 && parity === "odd" ? value.neg() : value, log: log - Math.LN2 / 2 };
    },
  };
}

/** δω/δV(x) of a simple mode: a weak shell of strength ε at x moves ω by ε times this. */
export function sensitivity(
  potential: Potential,
  mode: ModePlace & { multiplicity?: number },
  range: Interval,
): (x: number) => Point {
  if ((mode.multiplicity ?? 1) > 1)
    throw new InputError("", "a change in V splits a multiple mode, which so has no one finite sensitivity");
  const { at } = modeFunction(potential, inRightHalf(mode), range);
  return (x: number): Point => {
    const root = plain(at(x));
    const { re, im } = root.mul(root);
    return isMirrorImage(mode) ? mirrorOf({ re, im }) : { re, im };
  };
}
