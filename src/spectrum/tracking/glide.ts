/** The steps of a drag: sketches, whose velocities come from the steps themselves and need no further determinant. */
import { minus, plus, scaled } from "../scan/arithmetic.ts";
import { distance } from "../scan/contour.ts";
import type { Solver } from "../solve.ts";
import type { Point, Spectrum } from "../types.ts";
import type { Leg } from "./follow.ts";
import { match } from "./match.ts";
import { Neighbours } from "./neighbours.ts";
import { forecast, restingStation, type Path, type Station } from "./station.ts";

/** A mode is the one forecast beside it, if the next forecast is this many times as far away. */
const CLEAR = 3;
/** The part of the change in velocity up to mid-step that is carried on to the end. With all of it, errors would not die out. */
const CARRIED = 0.5;
/** Past this many halvings, the estimated velocities are at fault and not the length of the step. */
const HALVINGS = 2;

/** One leg, to the `spectrum` at t. It is not `sure` if a forecast missed, or if modes have met. */
export function glide(from: Station, t: number, spectrum: Spectrum, smoothness: number): Leg {
  const to: Station = { ...restingStation(spectrum), t, branchCut: from.branchCut, kind: from.kind };
  const step = t - from.t;
  const forecasts = from.members.map((member): Point => plus(member, scaled(member.velocity, step)));
  const index = new Neighbours(forecasts);
  for (const member of to.members) {
    const [nearest, next] = index.nearest(member, 2);
    if (nearest === undefined) break;
    const { velocity } = from.members[nearest];
    const isIt = next === undefined || CLEAR * distance(member, forecasts[nearest]) < distance(member, forecasts[next]);
    // A newcomer moves as its neighbour does.
    member.velocity = velocity;
    if (!isIt) continue;
    const mean = scaled(minus(member, from.members[nearest]), 1 / step);
    member.velocity = plus(mean, scaled(minus(mean, velocity), CARRIED));
    member.acceleration = scaled(minus(member.velocity, velocity), 1 / step);
  }
  const matching = match(from, to, smoothness);
  return { from, to, ...matching, sure: matching.sure && matching.collisions.length === 0 };
}

/** Sure legs in place of one that is not, through sketches on the way, if a few of them suffice. */
export function mended(solver: Solver, path: Path, leg: Leg, smoothness: number, depth: number = 0): Leg[] | undefined {
  const { from, to, sure, collisions } = leg;
  if (sure) return [leg];
  if (depth >= HALVINGS || collisions.length > 0) return undefined;
  const half = (start: Station, t: number, spectrum: Spectrum): Leg[] | undefined =>
    mended(solver, path, glide(start, t, spectrum, smoothness), smoothness, depth + 1);
  const middle = (from.t + to.t) / 2;
  const first = half(from, middle, solver.sketch(path(middle), forecast(from, middle)));
  const second = first && half(first[first.length - 1].to, to.t, to.spectrum);
  return second && [...first, ...second];
}
