/** r(x) beside an edge of the spacetime, where Taylor steps of dr/dx = f cannot start or arrive. */
import * as exact from "../../math/extended/index.ts";
import type { Big } from "../../math/extended/index.ts";
import type { Edge } from "../../potential/spacetime/types.ts";
import type { Horizon } from "./horizon.ts";
import type { Formula, Precision } from "./precision.ts";
import { sampledSeries } from "./sampling.ts";
import { convergentStep, convolve, invert, OutOfReach, padded, sumAt, twoTo, type Series } from "./series.ts";

const { fromDouble, isZero, magnitude, ONE, scale, ZERO } = exact;

/** Newton's iteration doubles the digits of a double this often at most. */
const MAX_ITERATIONS = 12;

/** With y the distance inwards in x: from the edge, or for a horizon from where its z is 1. It holds up to `rim`. */
export interface Cap {
  rim: Big;
  radius: (y: Big) => Big;
  depth: (r: Big) => Big;
}

/** A zero of this multiplicity beside `guess`, as a simple zero of a derivative. `size` is log₂ of a typical length. */
export function zeroNear(
  { wide }: Precision,
  formula: Formula,
  guess: number,
  multiplicity: number,
  size: number,
): Big {
  const tape = formula(wide);
  let r = fromDouble(guess);
  try {
    for (let count = 0; count < MAX_ITERATIONS; count++) {
      const inputs = { x: [], r: [r, ONE], f: [] };
      const terms = Array.from({ length: multiplicity + 1 }, (_, n) => tape.term(n, inputs));
      const change = wide.div(terms[multiplicity - 1], wide.times(terms[multiplicity], multiplicity));
      r = wide.sub(r, change);
      if (magnitude(change) < size - 0.6 * wide.bits) break;
    }
  } catch (error) {
    // It has landed on the very point, at which the formula is singular.
    if (!(error instanceof RangeError)) throw error;
  }
  return r;
}

export function horizonCap({ A }: Precision, { r: series, rate }: Horizon): Cap {
  const inwards = A.abs(rate);
  return {
    rim: ZERO,
    radius: (y) => sumAt(A, series, A.exp(A.mul(inwards, y))),
    depth: (r) => {
      const z = invert(A, series, r, ZERO);
      if (z.re <= 0n) throw new OutOfReach("A position lies on a horizon.");
      return A.div(A.log(z), inwards);
    },
  };
}

/** The inverse of Σ c[k] tᵏ, where c[0] = 0. */
function reverted({ A }: Precision, c: Series): Series {
  const t = [ZERO, padded(A, A.div(ONE, c[1]))];
  const powers = c.map((_, k): Series => (k === 1 ? t : Array.from({ length: k }, () => ZERO)));
  for (let n = 2; n < c.length; n++) {
    let sum = ZERO;
    for (let k = 2; k <= n; k++) {
      powers[k][n] = padded(A, convolve(A, powers[k - 1], t, n, k - 1, n - 1));
      sum = A.add(sum, A.mul(c[k], powers[k][n]));
    }
    t[n] = padded(A, exact.negate(A.mul(sum, t[1])));
  }
  return t;
}

/**
 * At a centre, a throat or a boundary, which lie at a finite x. With d the distance in r, or 1/|r|, everything has a
 * series in q = d^(1 − order), and q has one in y. `at` is the edge's radius if that is finite, and `inwards` the sign
 * of dr/dy.
 */
export function finiteCap(
  precision: Precision,
  f: Formula,
  { order, at, inwards }: Pick<Edge, "order"> & { at: Big | undefined; inwards: number },
  size: number,
): Cap {
  const { A, wide, bits } = precision;
  const root = 1 / (1 - order);
  const raised = (z: Big, power: number): Big =>
    Number.isInteger(power) ? wide.power(z, power) : isZero(z) ? z : wide.exp(wide.times(wide.log(z), power));
  /** r − at, or r itself. */
  const offsetAt = (q: Big): Big => wide.times(raised(q, at ? root : -root), at ? inwards : -inwards);
  const { series: stretch, range } = sampledSeries(
    precision,
    (q) => {
      const offset = offsetAt(q);
      const speed = f(wide).term(0, { x: [], r: [wide.add(at ?? ZERO, offset)], f: [] });
      return wide.div(wide.times(offset, at ? inwards * root : -inwards * root), wide.mul(q, speed));
    },
    ((at ? size : -size) - 2) / root,
  );
  // y as a series in t = q/2^range.
  const y = [ZERO, ...stretch.map((term, k) => scale(A.over(term, k + 1), range))];
  const t = reverted(precision, y);
  return {
    rim: twoTo(Math.min(magnitude(y[1]) - 0.25, convergentStep(t, t.length - 1, -bits, 0))),
    radius: (depth) => wide.add(at ?? ZERO, offsetAt(scale(sumAt(A, t, depth), range))),
    depth: (r) => {
      const distance = at ? wide.abs(wide.sub(r, at)) : wide.div(ONE, wide.abs(r));
      return sumAt(A, y, scale(raised(distance, 1 - order), -range));
    },
  };
}
