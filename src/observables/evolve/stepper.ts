/**
 * One step in time, by the (3, 4) Padé approximant of the exponential. It is of order 7 and
 * L-stable, so no short element, tall barrier or strong shell limits the step.
 */
import Complex from "complex.js";
import { split } from "../../math/linear.ts";
import { DEGREE, LOBATTO, NODES } from "./basis.ts";
import type { Start } from "./pulse.ts";
import { type Medium, resolvent } from "./resolvent.ts";

/** Highest power first. */
const NUMERATOR = [4, 60, 360, 840];
const DENOMINATOR = [1, -16, 120, -480, 840];
const DENOMINATOR_SLOPE = [4, -48, 240, -480];
/** Its poles in the upper half-plane, near enough for Newton's method. */
const POLE_GUESSES = [new Complex(3.2128, 4.7731), new Complex(4.7872, 1.5675)];

/** Smaller values are dropped, because arithmetic on subnormal numbers is a hundred times slower. */
const UNDERFLOW = 1e-200;

function horner(coefficients: number[], z: Complex): Complex {
  return coefficients.reduce((sum: Complex, next: number): Complex => sum.mul(z).add(next), Complex.ZERO);
}

/** The approximant is Re Σ weight / (pole − z). */
const FRACTIONS = POLE_GUESSES.map((guess: Complex): { pole: Complex; weight: Complex } => {
  let pole = guess;
  for (let i = 0; i < 4; i++) pole = pole.sub(horner(DENOMINATOR, pole).div(horner(DENOMINATOR_SLOPE, pole)));
  return { pole, weight: horner(NUMERATOR, pole).div(horner(DENOMINATOR_SLOPE, pole)).mul(-2) };
});

export interface Stepper {
  /** Ψ at the nodes; element k starts at k · DEGREE. */
  field: Float64Array;
  advance: () => void;
}

export function createStepper(medium: Medium, initial: Start, step: number): Stepper {
  const { edges, damping, isOpen } = medium;
  const size = (edges.length - 1) * DEGREE + 1;
  const last = size - 1;
  const field = new Float64Array(size);
  const velocity = new Float64Array(size);
  const mass = new Float64Array(size);
  for (let k = 0; k + 1 < edges.length; k++) {
    const length = edges[k + 1] - edges[k];
    for (let i = 0; i < NODES; i++) {
      const x = edges[k] + LOBATTO.nodes[i] * length;
      field[k * DEGREE + i] = initial.value(x);
      velocity[k * DEGREE + i] = initial.velocity(x);
      mass[k * DEGREE + i] += LOBATTO.weights[i] * length;
    }
  }
  const leftDamping = damping === Infinity ? 0 : damping;
  if (damping === Infinity) field[0] = velocity[0] = 0;
  const [nextField, nextVelocity] = [new Float64Array(size), new Float64Array(size)];
  const [force, response] = [split(size), split(size)];
  const stages = FRACTIONS.map(({ pole, weight }: { pole: Complex; weight: Complex }) => ({
    s: pole.div(step),
    weight: weight.div(step),
    solve: resolvent(medium, pole.div(step)),
  }));

  // For each pole, (s² M + s C + K) û = M (s Ψ + Ψ̇) + C Ψ, and the velocity's share is s û − Ψ.
  const advance = (): void => {
    for (const { s, weight, solve } of stages) {
      const { re: sRe, im: sIm } = s;
      const { re: wRe, im: wIm } = weight;
      for (let i = 0; i < size; i++) {
        force.re[i] = mass[i] * (sRe * field[i] + velocity[i]);
        force.im[i] = mass[i] * sIm * field[i];
      }
      force.re[0] += leftDamping * field[0];
      if (isOpen) force.re[last] += field[last];
      solve(force, response);
      for (let i = 0; i < size; i++) {
        const re = response.re[i];
        const im = response.im[i];
        nextField[i] += wRe * re - wIm * im;
        nextVelocity[i] += wRe * (sRe * re - sIm * im - field[i]) - wIm * (sRe * im + sIm * re);
      }
    }
    for (let i = 0; i < size; i++) {
      field[i] = Math.abs(nextField[i]) < UNDERFLOW ? 0 : nextField[i];
      velocity[i] = Math.abs(nextVelocity[i]) < UNDERFLOW ? 0 : nextVelocity[i];
    }
    nextField.fill(0);
    nextVelocity.fill(0);
  };
  return { field, advance };
}
