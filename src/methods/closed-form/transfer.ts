/**
 * The transfer matrix of steps and shells. Across a width h of constant V, with q = (V − ω²) h²,
 *
 *     Ψ → C Ψ + h S Ψ′,   Ψ′ → (q/h) S Ψ + C Ψ′,   C = cosh √q,   S = sinh √q / √q.
 *
 * C and S are entire in q. Matching plane waves instead divides by √(ω² − V), and clearing that denominator is what
 * makes a false root at ω² = V.
 */
import { type Arithmetic, type Big, timesI } from "../../math/extended/index.ts";
import type { Point } from "../../spectrum/types.ts";
import type { Field } from "../roots/field.ts";
import type { Support } from "../support.ts";
import { reflectivityAt, wallRow } from "../wall.ts";

/** Doubles are rescaled once they pass 2 to this power. */
const ROOMY_OCTAVES = 100;

interface Scaled<T> {
  values: [T, T];
  /** Both have been divided by 2 to this power. */
  octaves: number;
}

function rescaled<T>({ magnitude, times }: Field<T>, a: T, b: T, octaves: number): Scaled<T> {
  const size = Math.round(Math.max(magnitude(a), magnitude(b)));
  if (!Number.isFinite(size) || Math.abs(size) < ROOMY_OCTAVES) return { values: [a, b], octaves };
  return { values: [times(a, 2 ** -size), times(b, 2 ** -size)], octaves: octaves + size };
}

/** C and S: their series at q / 4ⁿ, and then n doublings of the argument. */
function coshAndSinc<T>(field: Field<T>, q: T): Scaled<T> {
  const { add, mul, times, over, number, magnitude } = field;
  const doublings = Math.max(0, Math.ceil(magnitude(q) / 2));
  const small = times(q, 4 ** -doublings);
  let [cosh, sinc, term] = [number(1), number(1), number(1)];
  for (let n = 2; magnitude(term) > -field.bits; n += 2) {
    term = over(mul(term, small), n * (n - 1));
    cosh = add(cosh, term);
    sinc = add(sinc, over(term, n + 1));
  }
  let result: Scaled<T> = { values: [cosh, sinc], octaves: 0 };
  for (let k = 0; k < doublings; k++) {
    const [c, s] = result.values;
    const doubled = add(mul(c, c), mul(times(small, 4 ** k), mul(s, s)));
    result = rescaled(field, doubled, mul(c, s), 2 * result.octaves);
  }
  return result;
}

/** ln (Ψ′ − iωΨ) beyond the last step, for the Ψ that is outgoing on the left or meets the wall's condition. */
export function incomingWave<T>(support: Support, field: Field<T>, a: Arithmetic): (rho: T) => Point {
  const { add, sub, mul, of, number } = field;
  const steps = support.pieces.map(({ from, width, value }, index: number) => ({
    width: of(width),
    square: of(a.mul(width, width)),
    height: of(value(a.add(from, a.over(width, 2)))),
    shell: of(support.shells[index + 1]),
  }));
  const { reflectivity } = support;
  const rowOf = (R: Big): T[] => {
    const wall = wallRow(a, R);
    return [wall.value, a.add(wall.slope, a.mul(wall.value, support.shells[0])), wall.rate].map(of);
  };
  const steady = typeof reflectivity === "function" ? undefined : rowOf(reflectivity);
  return (rho: T): Point => {
    const [start, kick, rate] = steady ?? rowOf(reflectivityAt(reflectivity, timesI(field.exact(rho))));
    let state: Scaled<T> = { values: [start, add(kick, mul(rate, rho))], octaves: 0 };
    const energy = sub(number(0), mul(rho, rho));
    for (const { width, square, height, shell } of steps) {
      const excess = sub(height, energy);
      const { values, octaves } = coshAndSinc(field, mul(excess, square));
      const [cosh, reach] = [values[0], mul(values[1], width)];
      const [psi, slope] = state.values;
      const next = add(mul(cosh, psi), mul(reach, slope));
      const nextSlope = add(add(mul(mul(excess, reach), psi), mul(cosh, slope)), mul(shell, next));
      state = rescaled(field, next, nextSlope, state.octaves + octaves);
    }
    const { re, im } = field.log(add(state.values[1], mul(rho, state.values[0])));
    return { re: re + state.octaves * Math.LN2, im };
  };
}
