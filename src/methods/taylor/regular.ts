/**
 * An end at a finite x: a centre, or an anti-de Sitter boundary. With y the distance from it and y²V = Σ cₖ yᵏ, the
 * solution is yˢ Σ aₙ yⁿ, where s is the greater root of s(s − 1) = c₀ and n(n + 2s − 1) aₙ = Σ cₖ aₙ₋ₖ − ω² aₙ₋₂.
 * It is entire in ω. Where the background has been cut away c₀ = 0, and this is Ψ = 0.
 */
import * as exact from "../../math/extended/index.ts";
import type { Big } from "../../math/extended/index.ts";
import type { Cap } from "./caps.ts";
import type { End } from "./march.ts";
import type { Precision } from "./precision.ts";
import { sampledSeries } from "./sampling.ts";
import { convolve, OutOfReach, padded } from "./series.ts";
import { holds, valueOf, type Term } from "./terms.ts";

const { fromDouble, magnitude, ONE, scale, ZERO } = exact;

/** Past this many terms a bit, |ω| is far beyond what the end was made for. */
const MAX_TERMS_PER_BIT = 4;
/** c₀ within this many bits of the tolerance from −¼ is on the Breitenlohner–Freedman bound. */
const ON_BOUND = 8;

export interface RegularSpec {
  cap: Cap;
  x: Big;
  /** The sign of dx/dy. */
  inwards: number;
  /** log₂ of the greatest distance at which it may hand over. */
  widest: number;
}

export function regularEnd(precision: Precision, terms: Term[], { cap, x, inwards, widest }: RegularSpec): End {
  const { A, wide, bits } = precision;
  const active = terms.filter((term) => holds(term, x));
  const source = (y: Big): Big => {
    const [place, r] = [wide.add(x, wide.times(y, inwards)), [cap.radius(y)]];
    const V = active.reduce(
      (sum, term) =>
        wide.add(
          sum,
          valueOf(wide, term, place, () => ({ r, f: [] })),
        ),
      ZERO,
    );
    return wide.mul(V, wide.mul(y, y));
  };
  const { series, range } = sampledSeries(precision, source, Math.min(widest, magnitude(cap.rim)), 0);
  const c = series.map((term) => padded(A, term));
  const square = A.add(scale(c[0], 2), ONE);
  /** 2s − 1 */
  const gap = square.re < 0n || magnitude(square) < ON_BOUND - bits ? ZERO : A.sqrt(square);
  const s = scale(A.add(gap, ONE), -1);
  return {
    x: wide.add(x, scale(fromDouble(inwards), range)),
    wave: (omega) => {
      const q = c.with(2, padded(A, A.sub(c[2], scale(A.mul(omega, omega), 2 * range))));
      const a = [padded(A, ONE)];
      let [value, slope] = [ONE, s];
      for (let n = 1; n < c.length || Math.max(...a.slice(-2).map(magnitude)) > -bits; n++) {
        if (n > MAX_TERMS_PER_BIT * bits) throw new OutOfReach("ω has left the range of the steps.");
        const order = fromDouble(n);
        a[n] = padded(A, A.div(convolve(A, q, a, n, 1, n), A.times(A.add(gap, order), n)));
        value = A.add(value, a[n]);
        slope = A.add(slope, A.mul(a[n], A.add(s, order)));
      }
      return { value, slope: scale(slope, -range) };
    },
  };
}
