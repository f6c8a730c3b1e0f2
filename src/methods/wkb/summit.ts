/** V's Taylor series in x about a peak, in extended precision: a 26th derivative is beyond doubles. */
import * as exact from "../../math/extended/index.ts";
import { Arithmetic, type Big } from "../../math/extended/index.ts";
import type { Background, Potential } from "../../potential/types.ts";
import type { Scene } from "../../scene/types.ts";
import { buildModel, type Model } from "../taylor/model.ts";
import { precisionOf } from "../taylor/precision.ts";
import { invert, OutOfReach, recentred, sumAt, type Series } from "../taylor/series.ts";
import { holds } from "../taylor/terms.ts";

const { compare, fromDouble, magnitude, ONE, sign, toDouble, ZERO } = exact;

/** The corrections cancel to a small part of their terms, and Padé's equations are ill conditioned. */
export const ARITHMETIC = new Arithmetic(192);
/** Of the model, whose series about a throat keeps about half of these in its 26th term. */
const MODEL_BITS = 128;
/**
 * Beside a 0/0 each order loses digits, so the bits are doubled until two series are `agreed`, or pass `most`. Those
 * from its two `sides` differ by the rounding of r.
 */
const BITS = { agreed: 80, most: 4096, sides: 30 };
/** The peak's place is known to about 8 digits, and each spare term gains as many in moving the series there. */
const SPARE_TERMS = 4;
/** The series is taken this many scales off the guess, which may be the very point of a 0/0. */
const ASIDE = 2 ** -30;
/** At a rounded top, moving there from the guess changes V″ by less than 2^−this of itself. */
const STEADY = 8;

export interface Top {
  x: number;
  r: number | undefined;
  /** About x, so that the term of first order vanishes and that of second is negative. */
  series: Series;
}

/** `radius` is r at x in double precision: its rounding moves the background against the layers by no more. */
function seriesAt({ space, terms }: Model, A: Arithmetic, x: Big, radius: number | undefined, last: number): Series {
  const zone = space?.zoneAt(x);
  const r = zone && !zone.f ? zone.course(x) : radius === undefined ? [] : [fromDouble(radius)];
  const inputs = { x: [x, ONE], r, f: [] as Series };
  const parts = terms
    .filter((term) => holds(term, x) && !(term.to && compare(x, term.to) === 0))
    .map((term): ((n: number) => Big) => {
      if (term.kind !== "polynomial") return (n) => term.formula(A).term(n, inputs);
      const polynomial = recentred(A, term.polynomial, A.sub(x, term.origin));
      return (n) => polynomial[n] ?? ZERO;
    });
  return Array.from({ length: last + 1 }, (_, n) => {
    if (zone?.f) {
      inputs.f[n] = zone.f(A).term(n, inputs);
      r[n + 1] = A.over(inputs.f[n], n + 1);
    }
    return parts.reduce((sum, part) => A.add(sum, part(n)), ZERO);
  });
}

/** Term by term, with the peak's width √|V/V″| as the length. */
function agree(coarse: Series, fine: Series, bits: number): boolean {
  const [size, width] = [magnitude(fine[0]), (magnitude(fine[0]) - magnitude(fine[2])) / 2];
  return fine.every((term, k) => {
    const expected = k === 0 ? size : Math.max(magnitude(term), size - k * width);
    return magnitude(ARITHMETIC.sub(term, coarse[k])) <= expected - bits;
  });
}

function settledSeries(at: (A: Arithmetic) => Series): Series | undefined {
  let coarse = at(ARITHMETIC);
  for (let bits = 2 * ARITHMETIC.bits; bits <= BITS.most; bits *= 2) {
    const fine = at(new Arithmetic(bits));
    if (agree(coarse, fine, BITS.agreed)) return fine;
    coarse = fine;
  }
  return undefined;
}

const derivativeOf = (series: Series): Series => series.slice(1).map((term, k) => ARITHMETIC.times(term, k + 1));

function topFrom(model: Model, { chart, scale }: Background, x: number, last: number): Top | undefined {
  const A = ARITHMETIC;
  const near = settledSeries((each) => seriesAt(model, each, fromDouble(x), chart?.radius(x), last + SPARE_TERMS));
  if (!near || sign(near[2]) >= 0) return undefined;
  const slope = derivativeOf(near);
  const offset = invert(A, slope, ZERO, ZERO);
  const series = recentred(A, near, offset).slice(0, last + 1);
  const width = (magnitude(near[0]) - magnitude(near[2])) / 2;
  const isRounded =
    magnitude(offset) < width - STEADY &&
    magnitude(A.sub(series[2], near[2])) < magnitude(near[2]) - STEADY &&
    magnitude(sumAt(A, slope, offset)) < magnitude(near[0]) - width - BITS.agreed;
  if (!isRounded) return undefined;
  const found = x + toDouble(offset);
  const place = Math.abs(found) < Number.EPSILON * scale ? 0 : found;
  return { x: place, r: chart?.radius(place), series };
}

/** The top beside `guess`, with its series up to the power `last`. Undefined where it is flat, pointed or has no series. */
export function topNear(scene: Scene, { background, terms }: Potential, guess: number, last: number): Top | undefined {
  const aside = ASIDE * background.scale;
  try {
    const model = buildModel(scene, precisionOf(MODEL_BITS), background);
    const top = topFrom(model, background, guess + aside, last);
    if (!top || !terms.some(({ singular }) => singular?.includes(guess))) return top;
    // A 0/0 may hide a kink, and then the two sides have different series.
    const other = topFrom(model, background, guess - aside, last);
    return other && agree(other.series, top.series, BITS.sides) ? top : undefined;
  } catch (error) {
    if (error instanceof RangeError || error instanceof OutOfReach) return undefined;
    throw error;
  }
}
