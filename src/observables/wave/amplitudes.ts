/**
 * How strongly a Gaussian pulse rings each mode, from the residues of the Green's function.
 *
 * The transform Ψ̂ = ∫ Ψ e^(iωt) dt obeys Ψ̂″ + (ω² − V) Ψ̂ = iωΨ₀ − ∂ₜΨ₀, with G = −Ψ_L(x<) Ψ_R(x>) / W, and Ψ is −i times the
 * sum of the residues of Ψ̂ e^(−iωt). A wall's condition (1 + R) ∂ₓΨ = (1 − R) ∂ₜΨ holds a time derivative, and so adds
 * the source −Ψ₀ (1 − R)/(1 + R) at the wall. For R = −1 the condition is Ψ = 0, and there is none.
 */
import { Complex } from "complex.js";
import { chebyshevGrid } from "../../math/chebyshev.ts";
import { sortedDistinct } from "../../math/search.ts";
import { buildPotential } from "../../potential/build.ts";
import { wallDamping } from "../../potential/ends.ts";
import { inRightHalf, isMirrorImage } from "../../potential/symmetry.ts";
import type { Interval, Potential } from "../../potential/types.ts";
import { InputError } from "../../scene/errors.ts";
import type { Scene } from "../../scene/types.ts";
import type { Mode, Point } from "../../spectrum/types.ts";
import { steadyReflectivity } from "../evolve/ends.ts";
import type { Swing } from "../ringdown/fit.ts";
import { pulseRate } from "../evolve/pulse.ts";
import type { Pulse } from "../evolve/types.ts";
import { CELL_POINTS } from "./cells.ts";
import { Line } from "./line.ts";
import type { Scaled } from "./march.ts";
import { modeFunction, unitCircle, type ModeFunction } from "./mode-function.ts";

/** All in x. */
export interface Excitation extends Pulse {
  observer: number;
}

/** The mode's own term at the observer is (re + i im + Σ secular[k] t^(k+1)) e^(−iωt). */
export interface Amplitude extends Point {
  /** Empty unless the mode is multiple. */
  secular: Point[];
  /** How often its real part counts: 2 with its mirror image, 1 on the axis, 0 as the mirror of a listed mode. */
  weight: number;
}

/** In widths: the pulse is below rounding beyond this. */
const PULSE_REACH = 9;
/** A multiple mode's circle stays this many radii from other modes, which then leak in at 5⁻¹⁶. */
const ISOLATION = 5;
const CIRCLE_POINTS = 16;

/** Where the pulse matters: a wave that grows as e^(|Im ω| x) moves the peak of the product by |Im ω| W². */
function supportOf({ range }: Potential, { pulseAt, pulseWidth }: Excitation, mode: Point): Interval {
  const reach = pulseWidth * (PULSE_REACH + Math.max(0, -mode.im) * pulseWidth);
  const onLine = (x: number): number => Math.min(range[1], Math.max(range[0], x));
  return [onLine(pulseAt - reach), onLine(pulseAt + reach)];
}

function rangeOf([low, high]: Interval, { observer, pulseWidth }: Excitation): Interval {
  return [Math.min(low, observer), Math.max(high, observer) + pulseWidth];
}

/** Ψ̂ at the observer, for this Green's function of the source's place. */
function response(
  green: (x: number) => Scaled,
  omega: Complex,
  potential: Potential,
  cells: ModeFunction["cells"],
  [low, high]: Interval,
  excitation: Excitation,
): Complex {
  const { pulseAt, pulseWidth, observer } = excitation;
  const weighted = (x: number): Complex => {
    const { value, log } = green(x);
    return value.mul(Math.exp(log - ((x - pulseAt) / pulseWidth) ** 2 / 2));
  };
  const places = [low, high, observer, ...cells.map(({ from }) => from)];
  for (let k = 1; k < (high - low) / pulseWidth; k++) places.push(low + k * pulseWidth);
  const edges = sortedDistinct(places.filter((x: number): boolean => x >= low && x <= high));
  const { size, nodes, once } = chebyshevGrid(CELL_POINTS);
  let bulk = Complex.ZERO;
  for (let k = 1; k < edges.length; k++) {
    const width = edges[k] - edges[k - 1];
    for (let i = 0; i < size; i++) {
      const x = edges[k - 1] + width * nodes[i];
      const source = omega.mul(0, 1).sub(pulseRate(excitation, x));
      bulk = bulk.add(
        weighted(x)
          .mul(source)
          .mul(width * once[size * size + i]),
      );
    }
  }
  const reflectivity = steadyReflectivity(potential);
  if (!potential.wall || reflectivity === -1) return bulk;
  return bulk.sub(weighted(potential.wall.x).mul(wallDamping(reflectivity)));
}

function product(a: Scaled, b: Scaled): Scaled {
  return { value: a.value.mul(b.value), log: a.log + b.log };
}

/** The residue of G is the product of the normalised wave functions at its two places. */
function simpleResidue(potential: Potential, mode: Mode, excitation: Excitation): Complex {
  const omega = new Complex(mode.re, mode.im);
  const support = supportOf(potential, excitation, omega);
  const { cells, at } = modeFunction(potential, mode, rangeOf(support, excitation));
  const seen = at(excitation.observer);
  return response((x: number): Scaled => product(at(x), seen), omega, potential, cells, support, excitation);
}

/** The coefficients of tᵏ in the residue of Ψ̂ e^(−i(ω − centre)t), from the moments of Ψ̂ round a circle. */
function multipleResidue(
  potential: Potential,
  centre: Complex,
  multiplicity: number,
  gap: number,
  excitation: Excitation,
): Complex[] {
  const { observer } = excitation;
  const support = supportOf(potential, excitation, centre);
  const line = new Line(potential, centre, rangeOf(support, excitation));
  const coefficients = Array.from({ length: multiplicity }, (): Complex => Complex.ZERO);
  for (const direction of unitCircle(CIRCLE_POINTS)) {
    const step = direction.mul(Math.min(line.radius, gap / ISOLATION));
    const omega = centre.add(step);
    const solutions = [line.solution("left", omega), line.solution("right", omega)] as const;
    const [left, right] = [line.interpolant(solutions[0].patches), line.interpolant(solutions[1].patches)];
    const { value, log } = line.wronskian(omega, line.extremes(...solutions, omega).least);
    const factor = { value: value.inverse().neg(), log: -log };
    const green = (x: number): Scaled =>
      product(factor, product(left(Math.min(x, observer)), right(Math.max(x, observer))));
    let term = response(green, omega, potential, line.cells, support, excitation).mul(step).div(CIRCLE_POINTS);
    for (let k = 0; k < multiplicity; k++) {
      coefficients[k] = coefficients[k].add(term);
      term = term.mul(step).mul(0, -1 / (k + 1));
    }
  }
  return coefficients;
}

function checkExcitation(excitation: Excitation): void {
  for (const name of ["pulseAt", "pulseWidth", "observer"] as const)
    if (!Number.isFinite(excitation[name])) throw new InputError(name, "must be a finite number");
  if (excitation.pulseWidth <= 0) throw new InputError("pulseWidth", "must be greater than 0");
}

/** One amplitude for each mode. */
export function modeAmplitudes(scene: Scene, modes: Mode[], excitation: Excitation): Amplitude[] {
  checkExcitation(excitation);
  const potential = buildPotential(scene);
  return modes.map((mode: Mode): Amplitude => {
    const omega = new Complex(inRightHalf(mode));
    const distances = modes
      .filter((other: Mode): boolean => other !== mode)
      .map((other: Mode): number => Math.hypot(other.re + mode.re, other.im - mode.im) - other.error - mode.error);
    const isMirror = isMirrorImage(mode) && distances.some((distance: number): boolean => distance <= 0);
    const gap = Math.min(2 * omega.re || Infinity, ...distances.filter((distance: number): boolean => distance > 0));
    const residues =
      mode.multiplicity === 1
        ? [simpleResidue(potential, inRightHalf(mode), excitation)]
        : multipleResidue(potential, omega, mode.multiplicity, gap, excitation);
    // −i times the residue, and its conjugate for a mirror image.
    const [first, ...secular] = residues.map(({ re, im }: Complex): Point => ({
      re: im,
      im: isMirrorImage(mode) ? re : -re,
    }));
    return { ...first, secular, weight: mode.re === 0 ? 1 : isMirror ? 0 : 2 };
  });
}

/** The mode's term together with its mirror image's, as a damped cosine that starts at `t`. */
export function modeSwing(mode: Point, { re, im, secular }: Amplitude, t: number): Swing {
  const factor = secular.reduce<Complex>(
    (sum, term, k) => sum.add(new Complex(term).mul(t ** (k + 1))),
    new Complex(re, im),
  );
  const turned = factor.conjugate().mul(new Complex({ abs: 1, arg: mode.re * t }));
  const amplitude = (mode.re === 0 ? 1 : 2) * Math.exp(Math.log(factor.abs()) + mode.im * t);
  return { amplitude, phase: mode.re === 0 ? (factor.re < 0 ? Math.PI : 0) : turned.arg() };
}

/** What the mode adds to Ψ at the observer. The sum over all the modes given to `modeAmplitudes` is the signal. */
export function modeSignal(mode: Point, { re, im, secular, weight }: Amplitude, t: number): number {
  if (weight === 0) return 0;
  for (let k = 0; k < secular.length; k++) {
    re += secular[k].re * t ** (k + 1);
    im += secular[k].im * t ** (k + 1);
  }
  return weight * Math.exp(mode.im * t) * (re * Math.cos(mode.re * t) + im * Math.sin(mode.re * t));
}
