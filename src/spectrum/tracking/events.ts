/** Finds and locates what happens within a leg: a collision, or an overtaking. */
import { inRightHalf, isMirrorImage, mirrorOf } from "../../potential/symmetry.ts";
import { distance } from "../scan/contour.ts";
import { modulus, plus, scaled } from "../scan/arithmetic.ts";
import type { Solver } from "../solve.ts";
import type { Mode, Point } from "../types.ts";
import type { Leg } from "./follow.ts";
import { NUDGE, between, type Member, type Path, type Station } from "./station.ts";

export interface Located extends Point {
  kind: "collision" | "overtaking";
  t: number;
}

const MAX_ITERATIONS = 40;
/** In units of a sweep's step. */
const PRECISION = 1e-13;

interface Probe {
  /** Changes sign at the event. */
  value: number;
  at: Point;
}

/** The Illinois form of regula falsi: it keeps the bracket, and converges like the secant. */
function locate(
  probe: (t: number) => Probe | undefined,
  from: number,
  to: number,
  start: Probe,
  end: Probe,
): Point & { t: number } {
  let [a, b, valueA, valueB] = [from, to, start.value, end.value];
  let best = Math.abs(valueA) < Math.abs(valueB) ? { ...start.at, t: a } : { ...end.at, t: b };
  for (let iteration = 0; iteration < MAX_ITERATIONS && valueA * valueB < 0; iteration++) {
    const t = (a * valueB - b * valueA) / (valueB - valueA);
    const here = probe(t);
    if (!here) break;
    const moved = Math.abs(t - b);
    best = { ...here.at, t };
    if (moved < PRECISION * Math.max(1, Math.abs(t))) break;
    if (here.value * valueB < 0) [a, valueA] = [b, valueB];
    else valueA /= 2;
    [b, valueB] = [t, here.value];
  }
  return best;
}

function nearestFirst(modes: Mode[], to: Point): Mode[] {
  return modes.toSorted((a: Mode, b: Mode): number => distance(a, to) - distance(b, to));
}

/** (ω₁ − ω₂)², which is smooth through the collision: negative on the axis and positive off it. */
function discriminant(a: Point, b: Point): Probe {
  return { value: (a.re - b.re) ** 2 - (a.im - b.im) ** 2, at: { re: 0, im: (a.im + b.im) / 2 } };
}

function collision(solver: Solver, path: Path, { from, to, next }: Leg, [i, j]: [number, number]): Located {
  const start = discriminant(from.members[i], from.members[j]);
  const end = discriminant(to.members[next[i]], to.members[next[j]]);
  const probe = (t: number): Probe | undefined => {
    const [first, second] = nearestFirst(solver.solve(path(t)).modes, scaled(plus(start.at, end.at), 0.5)) as (
      | Mode
      | undefined
    )[];
    if (!first) return undefined;
    if (first.re !== 0) return discriminant(first, mirrorOf(first));
    return first.multiplicity > 1 ? discriminant(first, first) : second && discriminant(first, second);
  };
  return { kind: "collision", ...locate(probe, from.t, to.t, start, end) };
}

/** The least damped member; of a mirror pair, the one in the right half-plane. */
function leaderOf({ members }: Station): number {
  return members.length === 0
    ? -1
    : members.findIndex((member: Member): boolean => member.im === members[0].im && !isMirrorImage(member));
}

function isAhead(a: Member, b: Member): boolean {
  return a.im - b.im > a.error + b.error;
}

/** Whether the lead may change hands more often within a leg than its two ends show. */
export function hidesOvertaking({ from, to, next }: Leg): boolean {
  const [leader, successor] = [leaderOf(from), leaderOf(to)];
  if (leader < 0 || successor < 0) return false;
  const step = to.t - from.t;
  const rivals = [leader, next.indexOf(successor)].filter((i: number): boolean => i >= 0 && next[i] >= 0);
  // The lead passed through an edge of the window; narrow down where, in case it was also overtaken.
  if (rivals.length < 2) return step > 1e-3 || step < -1e-3;
  // A velocity is uncertain by its mode's error over the nudge, and in its fifth digit.
  const blur = (i: number): number => {
    const { error, velocity } = from.members[i];
    return error + Math.abs(step) * (error / NUDGE + NUDGE * modulus(velocity));
  };
  const height = (i: number, s: number): number => between(from.members[i], to.members[next[i]], step, s).im;
  return from.members.some((member: Member, i: number): boolean => {
    if (next[i] < 0 || isMirrorImage(member) || rivals.includes(i)) return false;
    const isCoupled = (member.re === 0) !== (to.members[next[i]].re === 0);
    return (
      !isCoupled &&
      [0.25, 0.5, 0.75].some((s: number): boolean =>
        rivals.every((rival: number): boolean => height(i, s) - height(rival, s) > blur(i) + blur(rival)),
      )
    );
  });
}

function overtaking(solver: Solver, path: Path, { from, to, next }: Leg): Located | undefined {
  const [leader, successor] = [leaderOf(from), leaderOf(to)];
  const rival = successor < 0 ? -1 : next.indexOf(successor);
  if (leader < 0 || rival < 0 || rival === leader || next[leader] < 0) return undefined;
  const lead = (old: Point, challenger: Point): Probe => ({
    value: old.im - challenger.im,
    at: { re: challenger.re, im: challenger.im },
  });
  const ends = [from.members[leader], from.members[rival], to.members[next[leader]], to.members[successor]];
  // Modes whose damping differs by less than their errors have no order.
  if (!isAhead(ends[0], ends[1]) && !isAhead(ends[3], ends[2])) return undefined;
  if (ends[0].re === -ends[1].re && ends[0].re !== 0) return undefined;
  const step = to.t - from.t;
  const side = (to.searched.re[1] <= 0 ? -1 : 1) as number;
  const probe = (t: number): Probe | undefined => {
    const modes = solver.solve(path(t)).modes.map(inRightHalf);
    const [old, challenger] = [0, 1].map((k: number): Mode | undefined =>
      nearestFirst(modes, between(ends[k], ends[k + 2], step, (t - from.t) / step)).at(0),
    );
    return old && challenger && lead(old, challenger);
  };
  const found = locate(probe, from.t, to.t, lead(ends[0], ends[1]), lead(ends[2], ends[3]));
  return { kind: "overtaking", ...found, re: side * found.re };
}

export function eventsOf(solver: Solver, path: Path, leg: Leg): Located[] {
  const events = leg.collisions.map((pair: [number, number]): Located => collision(solver, path, leg, pair));
  const isLeaderColliding = leg.collisions.some(
    (pair: [number, number]): boolean =>
      pair.includes(leaderOf(leg.from)) && pair.includes(leg.next.indexOf(leaderOf(leg.to))),
  );
  const change = isLeaderColliding ? undefined : overtaking(solver, path, leg);
  return change ? [...events, change] : events;
}
