/** Taylor series by Cauchy's formula, for a function whose formula is 0/0 or ∞ · 0 at the point itself. */
import { magnitude, realPart, scale, timesI, type Big } from "../../math/extended/index.ts";
import { FALL } from "./horizon.ts";
import type { Precision } from "./precision.ts";
import { convolve, OutOfReach, padded, sumAt, twoTo, type Series } from "./series.ts";

/** So many of the last terms must be small. A singularity inside the circle shows in the very last. */
const LAST_TERMS = 4;
/** In octaves inside the circle: where the series is held against the function, for a kink that it has passed over. */
const PROBES = [2, 12, 36];
/** Bits by which the sum of the series may miss, beyond the tolerance for one term. */
const SLACK = 6;

/** A series in t/2^range, which holds for |t| up to 2^range. */
export interface Sampled {
  series: Series;
  range: number;
}

/**
 * Of a function that is real for t > 0, on a circle of radius at most 2^widest, to 2^−bits of its size or of 2^least.
 * `value` is called along one path from the real axis. One with a fractional power of t gets a circle so small that
 * the power is lost in rounding.
 */
export function sampledSeries(
  { A, wide, bits }: Precision,
  value: (t: Big) => Big,
  widest: number,
  least: number = -Infinity,
): Sampled {
  // Odd, so that no sample falls on the negative real axis.
  const count = (Math.ceil(bits / FALL) + 8) | 1;
  const turn = A.exp(A.over(timesI(A.pi()), count / 2));
  const circle = [padded(A, twoTo(0))];
  while (circle.length < count) circle.push(padded(A, A.mul(circle[circle.length - 1], turn)));
  const upper = circle.slice(0, (count + 1) / 2);

  /** The series on one circle, and by how many bits it misses. */
  const attempt = (range: number): { series: Series; excess: number } => {
    // The lower half of the circle has the conjugate values.
    const samples = upper.map((point, j) => padded(A, scale(value(scale(point, range)), j === 0 ? 0 : 1))).toReversed();
    const term = (k: number): Big => {
      const phases = upper.map((_, j) => circle[(j * (count - k)) % count]);
      return A.over(realPart(convolve(A, phases, samples, upper.length - 1, 0, upper.length - 1)), count);
    };
    const tolerance = Math.max(least, ...samples.map(magnitude)) - bits;
    const last = Math.max(...Array.from({ length: LAST_TERMS }, (_, k) => magnitude(term(count - 1 - k))));
    if (last > tolerance) return { series: [], excess: last - tolerance };
    const series = circle.map((_, k) => term(k));
    const isTrue = PROBES.every(
      (octaves) =>
        magnitude(wide.sub(value(twoTo(range - octaves)), sumAt(A, series, twoTo(-octaves)))) <= tolerance + SLACK,
    );
    return isTrue ? { series, excess: 0 } : { series: [], excess: count };
  };

  for (let range = Math.floor(widest), tries = 0; range > widest - bits; tries++) {
    let excess = bits;
    try {
      const found = attempt(range);
      if (found.series.length > 0) return { series: found.series, range };
      ({ excess } = found);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
    // An octave gains `count` bits, unless there is no series at all.
    range -= Math.max(Math.ceil(excess / count), tries >> 1);
  }
  throw new OutOfReach("A formula has no series at an end of the spacetime.");
}
