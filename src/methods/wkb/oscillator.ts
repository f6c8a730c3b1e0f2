/**
 * The WKB series at a barrier's top is the perturbation series of an anharmonic oscillator, continued to a negative
 * curvature (Blome and Mashhoon 1984; Hatsuda 2020). Its terms are generated here, so no coefficient is typed in.
 */
import { fromDouble, negate, ONE, timesI, ZERO, type Arithmetic, type Big } from "../../math/extended/index.ts";
import type { Series } from "../taylor/series.ts";

/**
 * The terms of ω², from V₀ on: the sum up to index N is the approximation of order N. `c` is V's series about its peak,
 * up to the power 2 · order.
 *
 * Write V − V₀ = Σ gᵐ c[m+2] yᵐ⁺², E = ω² − V₀ = Σ gᵏ E[k] and ⟨yʲ⟩ = Σ gᵏ X[k][j]. The hypervirial theorem,
 *   2(j−1) E ⟨yʲ⁻²⟩ + ½ (j−1)(j−2)(j−3) ⟨yʲ⁻⁴⟩ = Σ gᵐ (2j + m) c[m+2] ⟨yʲ⁺ᵐ⟩,
 * gives each moment from lower ones, and Hellmann and Feynman's, k E[k] = Σ m c[m+2] X[k−m][m+2], the next energy.
 */
export function oscillatorTerms(A: Arithmetic, c: Series, n: number, order: number): Big[] {
  const last = 2 * (order - 1);
  // E[0] = (2n + 1) √c[2], with the root that is damped.
  const E = [negate(timesI(A.times(A.sqrt(negate(c[2])), 2 * n + 1)))];
  const X: Big[][] = [];
  const moment = (k: number, j: number): Big => X[k][j] ?? ZERO;
  const sum = (from: number, to: number, term: (m: number) => Big): Big => {
    let total = ZERO;
    for (let m = from; m <= to; m++) total = A.add(total, term(m));
    return total;
  };
  for (let k = 0; k < last; k++) {
    X[k] = [k === 0 ? ONE : ZERO];
    // By parity, j + k is even and the odd energies vanish.
    for (let j = 2 - (k % 2); j <= last - k + 2; j += 2) {
      const energy = sum(0, k >> 1, (m) => A.mul(E[2 * m], moment(k - 2 * m, j - 2)));
      const kinetic = A.mul(moment(k, j - 4), fromDouble(((j - 1) * (j - 2) * (j - 3)) / 2));
      const force = sum(1, k, (m) => A.times(A.mul(c[m + 2], moment(k - m, j + m)), 2 * j + m));
      X[k][j] = A.div(A.sub(A.add(A.times(energy, 2 * (j - 1)), kinetic), force), A.times(c[2], 2 * j));
    }
    const slope = sum(1, k + 1, (m) => A.times(A.mul(c[m + 2], moment(k + 1 - m, m + 2)), m));
    E[k + 1] = A.over(slope, k + 1);
  }
  return [c[0], ...E.filter((_, k) => k % 2 === 0)];
}
