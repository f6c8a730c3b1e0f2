/** The span of time that is fitted and compared. */
import { FRONT, barriersOf, timeBy } from "../../../observables/arrivals.ts";
import type { Interval } from "../../../potential/types.ts";
import type { Run } from "../../state/ringdown.ts";
import { rounded } from "../../ui/numbers.ts";

/** In widths: how far the span keeps from the centre of a passing pulse, and from an echo's front. */
const AFTER_PULSE = 5;
const BEFORE_FRONT = 1;
/** In widths: the shortest prompt ringdown that is worth a fit. */
const LEAST_PROMPT = 7;

/** The ringing before the first echo, if there is room for it; else from where the modes hold to the end. */
function usualSpan({ potential, setup, echo, sumFrom }: Run): Interval {
  const { pulseWidth, until } = setup;
  const tidy = (time: number): number => rounded(time, Math.min(pulseWidth, until / 20));
  const peaks = barriersOf(potential).map(({ x }) => timeBy(x, setup));
  const prompt = Math.max(...peaks) + AFTER_PULSE * pulseWidth;
  const end = typeof echo === "number" ? Math.min(until, tidy(echo - BEFORE_FRONT * pulseWidth)) : 0;
  if (peaks.length > 0 && end - prompt >= LEAST_PROMPT * pulseWidth) return [tidy(prompt), end];
  return [tidy(Math.min(sumFrom + (AFTER_PULSE - FRONT) * pulseWidth, 0.75 * until)), until];
}

/** The chosen span, as far as the signal goes. */
export function spanOf(run: Run, chosen: Interval | undefined): Interval {
  const { until } = run.setup;
  return chosen && chosen[0] < until ? [chosen[0], Math.min(chosen[1], until)] : usualSpan(run);
}
