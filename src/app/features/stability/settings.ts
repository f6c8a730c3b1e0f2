/** What links carry of the pseudospectrum and the Stability tab. All of it is in the scene's own units. */
import * as v from "valibot";
import { evenly } from "../../../math/search.ts";
import { withoutPoles } from "../../../observables/stops.ts";
import type { Interval, Potential } from "../../../potential/types.ts";
import { short } from "../../../scene/fields.ts";
import { LIMITS } from "../../../scene/limits.ts";
import { span } from "../../plots/base/frame.ts";
import { viewSettings } from "../../state/settings.ts";
import type { Lab } from "../../state/store.ts";
import { POWER, factorOf, fromShown, roundedIn, unitOf } from "../../state/units.ts";
import { kept } from "../../ui/kept.ts";

export const SEED_COUNTS = [0, 20, 100, 500] as const;
/** Of the background's scale to the power −2. It moves a black hole's fundamental a little, and its overtones a lot. */
const USUAL_SIZE = 1e-3;
/** Correlation lengths in the range. */
const USUAL_WIGGLES = 25;
/** The usual range holds what is above this share of the greatest |V|, and has this fraction to spare on each side. */
const BODY = { share: 0.2, margin: 0.1, steps: 100 };

const place = v.pipe(v.number(), v.minValue(-LIMITS.magnitude), v.maxValue(LIMITS.magnitude));
const positive = v.fallback(v.optional(v.pipe(place, v.minValue(1 / LIMITS.magnitude))), undefined);
const ascending = v.pipe(
  v.tuple([place, place]),
  v.check(([from, to]) => from < to),
);

export const { settingsOf, changeSettings } = viewSettings(
  "stability",
  v.object({
    /** Of x, in which V may change. */
    range: v.fallback(v.optional(ascending), undefined),
    /** max |δV|. */
    size: positive,
    /** The correlation length of the cloud's noise. */
    length: positive,
    /** The cloud has the seeds from 1 to this. */
    seeds: v.fallback(v.picklist(SEED_COUNTS), 0),
  }),
);

function onLine([from, to]: Interval, { range: [first, last] }: Potential): Interval {
  return [Math.max(first, from), Math.min(last, to)];
}

const bodies = kept<Interval>();

/** Where V is tall, and every jump. A damped mode grows outwards, so that a wider range would show only its ends. */
function bodyOf(potential: Potential): Interval {
  const { extent, junctions } = potential;
  const places = evenly(onLine(extent, potential), BODY.steps);
  const heights = places.map(withoutPoles(potential)).map(Math.abs);
  const least = BODY.share * Math.max(...heights);
  const tall = [...places.filter((_, k) => heights[k] > least), ...junctions.slice(0, 1), ...junctions.slice(-1)];
  const body: Interval = [Math.min(...tall), Math.max(...tall)];
  return span(body) > 0 ? body : extent;
}

/** The one that was chosen, if some of it is still on the line. */
export function rangeOf(lab: Lab): Interval {
  const { potential } = lab;
  const { range } = settingsOf(lab);
  if (range && span(onLine(range, potential)) > 0) return onLine(range, potential);
  return bodies([potential, unitOf(lab)], () => {
    const [from, to] = bodyOf(potential);
    const margin = BODY.margin * (to - from);
    const tidy = (x: number): number => roundedIn(x, 2 * margin, POWER.length, unitOf(lab));
    return onLine([tidy(from - margin), tidy(to + margin)], potential);
  });
}

export function sizeOf(lab: Lab): number {
  const unit = unitOf(lab);
  const usual = (USUAL_SIZE * factorOf(POWER.potential, unit)) / lab.potential.background.scale ** 2;
  return settingsOf(lab).size ?? fromShown(Number(`1e${Math.round(Math.log10(usual))}`), POWER.potential, unit);
}

export function lengthOf(lab: Lab): number {
  const unit = unitOf(lab);
  const usual = (span(rangeOf(lab)) * factorOf(POWER.length, unit)) / USUAL_WIGGLES;
  return settingsOf(lab).length ?? fromShown(short(usual), POWER.length, unit);
}
