/** The stretch of x that is evolved. */
import { OUTWARDS, fadedAt, type Side } from "../../potential/ends.ts";
import type { Interval, Potential, Term } from "../../potential/types.ts";

/** A tail that has fallen by this many e-folds is lost in rounding. */
const FOLDS = 40;

function termEnd(term: Term, side: Side): number {
  const end = side === "left" ? term.from : term.to;
  if (Number.isFinite(end)) return end;
  if (term.decay) return term.decay.centre + OUTWARDS[side] * term.decay.distance(0, FOLDS);
  const place = (term.tail && fadedAt(term.tail(side), FOLDS)) ?? end;
  return Number.isFinite(place) ? place : end;
}

/** The least interval that holds `held` and all of V, or else ends where the line does. */
function occupied({ junctions, terms, range }: Potential, held: Interval): Interval {
  let from = Math.min(held[0], junctions[0] ?? Infinity);
  let to = Math.max(held[1], junctions.at(-1) ?? -Infinity);
  for (const term of terms) {
    from = Math.min(from, termEnd(term, "left"));
    to = Math.max(to, termEnd(term, "right"));
  }
  return [Number.isFinite(range[0]) ? range[0] : from, Number.isFinite(range[1]) ? range[1] : to];
}

/**
 * Each end is that of the line, or lies where V has vanished and the outgoing condition is exact, or so far
 * out that nothing gets from the pulse to it and back to the `watched` stretch within `duration`.
 */
export function chooseDomain(potential: Potential, pulse: Interval, watched: Interval, duration: number): Interval {
  const [from, to] = occupied(potential, [Math.min(pulse[0], watched[0]), Math.max(pulse[1], watched[1])]);
  const reach = (pulseBeyond: number): number => Math.min(duration, (duration + Math.max(0, pulseBeyond)) / 2);
  return [
    Math.max(from, watched[0] - reach(watched[0] - pulse[0])),
    Math.min(to, watched[1] + reach(pulse[1] - watched[1])),
  ];
}

/** The place nearest the observer from which the wave only travels on to it, unchanged, through empty space. */
export function relayPoint(potential: Potential, pulse: Interval, observer: number): number {
  const [from, to] = occupied(potential, pulse);
  return Math.min(to, Math.max(from, observer));
}
