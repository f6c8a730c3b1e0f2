/** A short step of a drag, whose velocities at its end come from the step itself and need no further determinant. */
import { minus, plus, scaled } from "../scan/arithmetic.ts";
import { distance } from "../scan/contour.ts";
import type { Spectrum } from "../types.ts";
import type { Leg } from "./follow.ts";
import { match } from "./match.ts";
import { Neighbours } from "./neighbours.ts";
import { restingStation, type Station } from "./station.ts";

/** A mode is the one forecast beside it, if the next forecast is this many times as far away. */
const CLEAR = 3;
/** The part of the change in velocity up to mid-step that is carried on to the end. With all of it, errors would not die out. */
const CARRIED = 0.5;

/** From a station at t = 0. It is not `sure` if a forecast missed, or if modes have met. */
export function glide(from: Station, spectrum: Spectrum, smoothness: number): Leg {
  const to: Station = { ...restingStation(spectrum), branchCut: from.branchCut, kind: from.kind };
  const forecasts = from.members.map((member) => plus(member, member.velocity));
  const index = new Neighbours(forecasts);
  for (const member of to.members) {
    const [nearest, next] = index.nearest(member, 2);
    if (nearest === undefined) break;
    const { velocity } = from.members[nearest];
    const isIt = next === undefined || CLEAR * distance(member, forecasts[nearest]) < distance(member, forecasts[next]);
    // A newcomer moves as its neighbour does.
    member.velocity = velocity;
    if (!isIt) continue;
    const mean = minus(member, from.members[nearest]);
    member.velocity = plus(mean, scaled(minus(mean, velocity), CARRIED));
    member.acceleration = minus(member.velocity, velocity);
  }
  const matching = match(from, to, smoothness);
  return { from, to, ...matching, sure: matching.sure && matching.collisions.length === 0 };
}
