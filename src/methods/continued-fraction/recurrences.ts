/**
 * Three-term recurrences αₙ aₙ₊₁ + βₙ aₙ + γₙ aₙ₋₁ = 0 for the series Φ = Σ aₙzⁿ in
 * Ψ = (r − 1)^ρ e^(−ρ(r − 1)) r^(−2ρ) Φ, with rh = 1, ρ = −iω and ε = s² − 1.
 */
import type { Field } from "../roots/field.ts";

export interface Row<T> {
  alpha: T;
  beta: T;
  gamma: T;
}

/** Gives the rows in turn, from n = 0. */
export type Recurrence<T> = () => Row<T>;

export interface Multipole {
  l: number;
  s: number;
}

/** About the horizon, z = 1 − 1/r: Leaver, Proc. R. Soc. Lond. A 402, 285 (1985). */
export function leaver<T>({ add, sub, mul, times, number }: Field<T>, { l, s }: Multipole, rho: T): Recurrence<T> {
  const epsilon = s * s - 1;
  const square = times(mul(rho, rho), 4);
  let n = -1;
  return (): Row<T> => {
    n++;
    return {
      alpha: add(number((n + 1) ** 2), times(rho, 2 * n + 2)),
      beta: sub(number(epsilon - l * (l + 1) - 2 * n * (n + 1)), add(times(rho, 8 * n + 4), times(square, 2))),
      gamma: add(number(n * n - epsilon - 1), add(times(rho, 4 * n), square)),
    };
  };
}

/**
 * About an inner cut, z = 1 − r_c/r: the four-term recurrence of Shen et al., arXiv:2203.14320, Section 4, with its
 * δₙ aₙ₋₂ removed by Gaussian elimination. Row 0 is the ingoing wave at the cut, a₁/a₀ = 2ρ(1 + r_c).
 */
export function innerCut<T>(field: Field<T>, { l, s }: Multipole, rho: T, rc: T): Recurrence<T> {
  const { add, sub, mul, div, times, number } = field;
  const epsilon = s * s - 1;
  const square = times(mul(rho, rho), 4);
  const fourRho = times(rho, 4);
  // The coefficients, sorted by powers of n.
  const alpha2 = sub(number(1), rc);
  const beta2 = sub(times(rc, 2), number(3));
  const beta1 = mul(times(rho, 2), sub(mul(rc, rc), number(2)));
  const gamma2 = sub(number(3), rc);
  const gamma1 = sub(times(rho, 8), gamma2);
  const delta0 = add(number(epsilon), sub(fourRho, square));
  const gamma0 = sub(mul(rc, add(number(l * (l + 1)), square)), delta0);
  let n = -1;
  let above: Row<T> = { alpha: number(1), beta: mul(times(rho, -2), add(rc, number(1))), gamma: number(0) };
  return (): Row<T> => {
    if (++n === 0) return above;
    const alpha = times(alpha2, n * (n + 1));
    let beta = times(add(times(beta2, n), beta1), n);
    let gamma = add(times(add(times(gamma2, n), gamma1), n), gamma0);
    if (n >= 2) {
      const delta = add(number(n * (2 - n)), sub(delta0, times(fourRho, n)));
      const factor = div(delta, above.gamma);
      beta = sub(beta, mul(above.alpha, factor));
      gamma = sub(gamma, mul(above.beta, factor));
    }
    above = { alpha, beta, gamma };
    return above;
  };
}
