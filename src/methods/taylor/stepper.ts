/** One Taylor step: the series of r and V about a point, and how far they hold. */
import {
  compare,
  fromDouble,
  magnitude,
  ONE,
  scale,
  ZERO,
  type Arithmetic,
  type Big,
} from "../../math/extended/index.ts";
import { GUARD, type Formula, type Precision } from "./precision.ts";
import { boundedStep, convergentStep, OutOfReach, sumAt, twoTo, type Series } from "./series.ts";
import type { Inputs, Tape } from "./tape.ts";

/** A step spans a phase of up to this times the order: then Ψ needs about as many terms as V. */
const PHASE_PER_ORDER = 0.1;
/** A series that is converged for the whole of a short piece may stop at this order. */
const LEAST_ORDER = 10;
/** A step this many octaves shorter than its piece is beside a singular point, and is made in wide arithmetic. */
const CRAMPED = 16;
/** A step is checked against the formulas at this fraction of its length, to the tolerance times 2^SLACK. */
const PROBE = fromDouble(0.96875);
const SLACK = 12;
/** A singular point is left by hops that double, at most this often. */
const MAX_HOPS = 48;

/** V = polynomial + Σ formulas, along dr/dx = f. */
export interface Medium {
  f: Formula | undefined;
  formulas: Formula[];
  /** log₂ of the greatest |ω| to serve; undefined when only r is wanted. */
  reach: number | undefined;
}

export interface Place {
  x: Big;
  /** Its value, or without an f all its series about x. Empty if V does not use it. */
  r: Series;
  /** About x. */
  polynomial: Series;
}

export interface Expansion {
  h: Big;
  r: Series;
  V: Series;
}

/** From log₂|h| and dr/dx to the step itself. */
type Aim = (length: number, f: Big) => Big;

function expand(precision: Precision, A: Arithmetic, medium: Medium, place: Place, limit: number, aim: Aim): Expansion {
  const { bits } = precision;
  const { reach } = medium;
  const f = medium.f?.(A);
  const summands = medium.formulas.map((formula: Formula): Tape => formula(A));
  const tapes = f ? [f, ...summands] : summands;
  const sum = (n: number, inputs: Inputs, start: Big): Big => {
    if (f) inputs.f[n] = f.term(n, inputs);
    return summands.reduce((total: Big, tape: Tape): Big => A.add(total, tape.term(n, inputs)), start);
  };

  const r = [...place.r];
  const V: Series = [];
  // The step is so short that its terms fall by a bit an order at least.
  const bitsAt = (n: number): number => (A === precision.A ? bits + GUARD : A.bits) - n;
  const inputs: Inputs = { x: [place.x, ONE], r, f: [], bitsAt };
  const phase = Math.log2(PHASE_PER_ORDER * precision.order);
  if (reach !== undefined) limit = Math.min(limit, phase - reach);
  const convergent = (n: number): number =>
    Math.min(
      f ? convergentStep(r, n, magnitude(r[1]) - bits, 1) : Infinity,
      reach === undefined ? Infinity : convergentStep(V, n, reach - bits, -1),
    );
  let order = 0;
  for (; ; order++) {
    V[order] = sum(order, inputs, place.polynomial[order] ?? ZERO);
    if (f) r[order + 1] = A.over(inputs.f[order], order + 1);
    if (order === precision.order || (order >= LEAST_ORDER && convergent(order) >= limit + 1)) break;
  }
  const length = Math.min(
    limit,
    convergent(order),
    boundedStep(V, [0, order], 2 * phase, 1, -2),
    ...tapes.map((tape: Tape): number => tape.longestStep(order, bits)),
  );
  if (!Number.isFinite(length)) throw new RangeError("The formula has no series here.");
  let h = aim(length, r[1]);
  if (h.im === 0n) for (const tape of tapes) h = tape.untilKink(order, h);
  if (reach === undefined || summands.length === 0) return { h, r, V };

  // The last terms can mislead, as those of x¹⁰⁰ about 0 do.
  for (let halvings = 0; halvings < MAX_HOPS; halvings++, h = scale(h, -1)) {
    const t = A.mul(h, PROBE);
    const there: Inputs = { x: [A.add(place.x, t)], r: [sumAt(A, r, t)], f: [], aside: true };
    const value = sum(0, there, sumAt(A, place.polynomial, t));
    const tolerance = Math.max(reach - magnitude(h), magnitude(value)) - bits + SLACK;
    if (magnitude(A.sub(value, sumAt(A, V, t))) <= tolerance) return { h, r, V };
  }
  throw new RangeError("The formula has no series here.");
}

export function complexStep(precision: Precision, medium: Medium, place: Place, limit: number, aim: Aim): Expansion {
  return expand(precision, precision.A, medium, place, limit, aim);
}

/**
 * A function that makes each next step along the real axis, of at most `room`. A kink ends a step. Where the formulas
 * have no series (√x or sin(x)/x at 0) it hops on by less than the tolerance. `size` is log₂ of a typical length.
 */
export function realStepper(
  precision: Precision,
  medium: Medium,
  size: number,
): (place: Place, room: Big) => Expansion {
  let hops = 0;
  const least = (): Big => twoTo(size - precision.bits - 8 + hops);
  return (place: Place, room: Big): Expansion => {
    const within = (h: Big): Big => (compare(h, room) < 0 ? h : room);
    for (const A of [precision.A, precision.wide]) {
      try {
        const step = expand(precision, A, medium, place, magnitude(room) + 0.01, (length: number): Big =>
          within(twoTo(length)),
        );
        if (A === precision.A && step.h !== room && magnitude(step.h) < size - CRAMPED) continue;
        if (step.h !== room && compare(step.h, least()) < 0) break;
        hops = 0;
        return step;
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;
      }
    }
    if (++hops > MAX_HOPS) throw new OutOfReach("A formula has no Taylor series on part of its range.");
    const r = medium.f ? [place.r[0], medium.f(precision.wide).term(0, { x: [], r: place.r, f: [] })] : [];
    return { h: within(least()), r, V: [] };
  };
}
