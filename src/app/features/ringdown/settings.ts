/** What the user has set, which links carry, and what is chosen from the scene for the rest. */
import * as v from "valibot";
import type { Direction } from "../../../observables/evolve/types.ts";
import type { Potential } from "../../../potential/types.ts";
import { span } from "../../plots/base/frame.ts";
import { rounded } from "../../ui/numbers.ts";
import { type Setup, barriersOf, probes, reflectors, summit, sumHoldsFrom } from "../../../observables/arrivals.ts";
import { viewSettings } from "../../state/settings.ts";

const place = v.fallback(v.optional(v.pipe(v.number(), v.finite())), undefined);
const length = v.fallback(v.optional(v.pipe(v.number(), v.finite(), v.gtValue(0))), undefined);
const settingsSchema = v.object({
  pulseAt: place,
  pulseWidth: length,
  observer: place,
  until: length,
  /** Without one, the pulse is at rest. */
  direction: v.fallback(v.optional(v.picklist(["ingoing", "outgoing"])), undefined),
  /** What stands beside the logarithmic chart in place of the linear one. */
  panel: v.fallback(v.optional(v.picklist(["fit", "amplitudes"])), undefined),
  span: v.fallback(
    v.optional(
      v.pipe(
        v.tuple([v.number(), v.number()]),
        v.check(([from, to]) => from >= 0 && from < to && to < Infinity),
      ),
    ),
    undefined,
  ),
  /** The modes left out of the sum, by their rank in it. */
  without: v.fallback(v.optional(v.array(v.number())), undefined),
});

export type Settings = v.InferOutput<typeof settingsSchema>;

export const { settingsOf, changeSettings } = viewSettings("ringdown", settingsSchema);

export const DIRECTION_NAMES: Record<Direction, string> = { rest: "at rest", ingoing: "ingoing", outgoing: "outgoing" };

/** The ranks in `now` of the modes that had these ranks `before`. */
export function ranksAfter(ranks: number[], before: { id: number }[], now: { id: number }[]): number[] {
  return ranks.map((rank) => now.findIndex(({ id }) => id === before[rank]?.id)).filter((rank) => rank >= 0);
}

/** In units of 1/√|V| at the peak: a pulse this wide rings the fundamental mode well, and few overtones. */
const WIDTH = 1.2;
/** After the first echo the signal runs for this many round trips, and for at least this many widths. */
const ROUND_TRIPS = 1.6;
const LEAST_WIDTHS = 30;
/** An instability is followed for this many e-folds, beyond which it would hide all that came before. */
const FOLDS = 4;
/** In widths: how far the pulse stays from a star's surface, a centre or a boundary, where it would start a front. */
const CLEAR = 7;

function twoDigits(value: number): number {
  return Number(value.toPrecision(2));
}

function usualWidth(potential: Potential): number {
  const { background, extent, shells } = potential;
  if (background.terms.length > 0) {
    const height = barriersOf(potential).at(-1)?.height ?? 0;
    // Before a boundary there must be room for the pulse and for its way there and back.
    const room =
      potential.range[1] < Infinity ? Math.min(span(background.extent), span(potential.range)) / (3 * CLEAR) : Infinity;
    return twoDigits(Math.min(WIDTH / Math.sqrt(height), span(background.extent) / 10, room));
  }
  const { height } = summit(potential.value, probes(potential));
  // A lone shell has one mode, at ω = −i strength / 2.
  const size = span(extent) || Math.min(1, 2 / Math.abs(shells[0]?.strength ?? 1)) * 2;
  return twoDigits(Math.max(size / 100, Math.min(WIDTH / Math.sqrt(height), size / 8)));
}

/**
 * Pulse and observer stand just outside the background's peak, so that a distant layer answers late; with no
 * background, just outside all layers; and outside a star. `growth` is the greatest Im ω.
 */
export function chooseSetup(potential: Potential, settings: Settings, growth: number): Setup {
  const { background, extent, range, wall } = potential;
  const usual = usualWidth(potential);
  const blank = potential.terms.length + potential.junctions.length === 0;
  const edge = blank ? (extent[0] + extent[1]) / 2 - 3 * usual : extent[1];
  const peak = background.terms.length > 0 ? (barriersOf(potential).at(-1)?.x ?? range[0]) : edge;
  const surface =
    (background.range?.[0] ?? -Infinity) > -Infinity ? background.geometry?.junctions.at(-1)?.x : undefined;
  const clear = wall ? wall.x + 2 * usual : range[0] + (CLEAR - 2) * usual;
  const outside = Math.max(peak, clear, surface === undefined ? -Infinity : surface + (CLEAR - 3) * usual);
  const start = Math.min(Number.isFinite(outside) ? outside : edge, range[1] - (CLEAR + 4) * usual);
  const {
    pulseWidth = usual,
    pulseAt = rounded(start + 3 * usual, usual),
    observer = rounded(start + 4.75 * usual, usual),
  } = settings;
  const placed = { pulseAt, pulseWidth, observer, direction: settings.direction };
  const ringing = Math.max(ROUND_TRIPS * 2 * span(reflectors(potential)), LEAST_WIDTHS * pulseWidth);
  const after = growth > 0 ? Math.min(ringing, FOLDS / growth) : ringing;
  return { ...placed, until: settings.until ?? twoDigits(sumHoldsFrom(potential, placed) + after) };
}
