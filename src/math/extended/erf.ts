/** The error function and its complement in extended precision. */
import { Arithmetic } from "./arithmetic.ts";
import { magnitude, modulus, negate, ONE, scale, type Big } from "./number.ts";

/** Covers the rounding of every term of a series. */
const GUARD = 24;

/** The least term of the asymptotic series is about e^(−|z|²). */
const isFar = (A: Arithmetic, z: Big): boolean => modulus(z) ** 2 * Math.LOG2E > A.bits + GUARD;

/** Abramowitz and Stegun 7.1.5. The terms rise to e^(|z|²) and erfc may be as small as its inverse. */
function bySeries(A: Arithmetic, z: Big): Big {
  const fine = new Arithmetic(A.bits + GUARD + 2 * modulus(z) ** 2 * Math.LOG2E);
  const square = negate(fine.mul(z, z));
  let sum = z;
  for (let n = 1, term = z; magnitude(term) > magnitude(sum) - fine.bits; n++) {
    term = fine.over(fine.mul(term, square), n);
    sum = fine.add(sum, fine.over(term, 2 * n + 1));
  }
  return fine.div(scale(sum, 1), fine.sqrt(fine.pi()));
}

/** Abramowitz and Stegun 7.1.23, for Re z ≥ 0. */
function byAsymptotics(A: Arithmetic, z: Big): Big {
  const fine = new Arithmetic(A.bits + GUARD + 2 * magnitude(z));
  const square = negate(fine.mul(z, z));
  let sum = ONE;
  for (let n = 1, term = ONE; magnitude(term) > -A.bits - GUARD / 2; n++) {
    term = fine.div(fine.times(term, n - 0.5), square);
    sum = fine.add(sum, term);
  }
  return A.div(fine.mul(sum, fine.exp(square)), fine.mul(z, fine.sqrt(fine.pi())));
}

export function erfc(A: Arithmetic, z: Big): Big {
  if (!isFar(A, z)) return A.sub(ONE, bySeries(A, z));
  return z.re < 0n ? A.sub(scale(ONE, 1), byAsymptotics(A, negate(z))) : byAsymptotics(A, z);
}

export function erf(A: Arithmetic, z: Big): Big {
  return isFar(A, z) ? A.sub(ONE, erfc(A, z)) : A.mul(ONE, bySeries(A, z));
}
