/** Continuation with adaptive sub-steps: a step is halved until its modes can be matched beyond doubt. */
import { minus, scaled } from "../scan/arithmetic.ts";
import type { Solver } from "../solve.ts";
import { match, type Matching } from "./match.ts";
import { solveStation, type Path, type Station } from "./station.ts";

/** One step between neighbouring stations. */
export interface Leg extends Matching {
  from: Station;
  to: Station;
}

export interface Effort {
  /** How often a step may be halved. */
  halvings: number;
  /** Stations that may be added in all; the caller sees it run down. */
  stations: number;
  /** How far a path may bend within a leg, as a fraction of the window. */
  smoothness: number;
  /** A further reason to halve a leg. */
  isTooLong?: (leg: Leg) => boolean;
}

/** A cluster may be resolved in one way and then another, which no shorter step would explain. */
const CLUSTER_HALVINGS = 2;

export const hasCluster = ({ spectrum }: Station): boolean => spectrum.modes.some((mode) => mode.multiplicity > 1);

/** The legs from one station to another, in order. A leg that effort did not settle has `sure` false. */
export function* follow(
  solver: Solver,
  path: Path,
  from: Station,
  to: Station,
  effort: Effort,
  depth: number = 0,
): Generator<Leg> {
  const leg: Leg = { from, to, ...match(from, to, effort.smoothness) };
  if (from.kind && to.kind && from.kind !== to.kind) {
    yield { ...leg, next: leg.next.map(() => -1), collisions: [], sure: false };
    return;
  }
  const halvings = Math.min(effort.halvings, hasCluster(from) && hasCluster(to) ? CLUSTER_HALVINGS : Infinity);
  if ((leg.sure && !effort.isTooLong?.(leg)) || depth >= halvings || effort.stations <= 0) {
    leg.next.forEach((target: number, member: number): void => {
      const arrived = target >= 0 ? to.members[target] : undefined;
      if (arrived)
        arrived.acceleration = scaled(minus(arrived.velocity, from.members[member].velocity), 1 / (to.t - from.t));
    });
    yield leg;
    return;
  }
  effort.stations--;
  const middle = solveStation(
    solver,
    path,
    (from.t + to.t) / 2,
    Math.abs(to.t - from.t) * 2 ** Math.min(depth, 8),
    from,
  );
  yield* follow(solver, path, from, middle, effort, depth + 1);
  yield* follow(solver, path, middle, to, effort, depth + 1);
}

/** Carries a label for each member across a leg; a newcomer gets one from `fresh`. */
export function carry<Label>(
  labels: readonly Label[],
  leg: Pick<Leg, "next" | "to">,
  fresh: (member: number) => Label,
): Label[] {
  const carried: Label[] = [];
  leg.next.forEach((target: number, member: number): void => {
    if (target >= 0) carried[target] = labels[member];
  });
  return leg.to.members.map((_: unknown, member: number): Label => carried[member] ?? fresh(member));
}
