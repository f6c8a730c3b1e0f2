/**
 * Says which mode of one station is which mode of the next, and whether that is beyond doubt.
 * The test is the same in both directions, so a path there and back takes the same sub-steps.
 */
import { inRightHalf, isMirrorImage } from "../../potential/symmetry.ts";
import { minus, modulus, plus, scaled } from "../scan/arithmetic.ts";
import { contains, distance } from "../scan/contour.ts";
import { folded } from "../../potential/symmetry.ts";
import type { Point } from "../types.ts";
import { Neighbours } from "./neighbours.ts";
import type { Member, Station } from "./station.ts";

/** Two forecasts must meet, and their paths be straight, to within this fraction of the distance to the next mode. */
const TOLERANCE = 0.25;
/** Two modes that meet on the imaginary axis are followed as one while this close, relative to the next mode. */
const COUPLED = 0.25;
/** Within a step two modes may close in to this fraction of their distance. */
const APPROACH = 0.5;
/** No mode is taken to be further from its neighbour than this fraction of the window: one may lurk outside. */
const HORIZON = 0.2;
const NEIGHBOURS = 4;
/** As a fraction of the horizon. */
const BRANCH_POINT = 0.03;

export interface Matching {
  /** For each member of the first station, its index in the second, or −1 if it has left. */
  next: number[];
  /** Pairs of members of the first station that pass between the imaginary axis and a mirror pair. */
  collisions: [number, number][];
  sure: boolean;
}

/** A member, a cluster of them, or a couple on or across the imaginary axis, where velocities diverge. */
interface Unit extends Point {
  /** The upper or right one first. */
  members: number[];
  /** Its forecast travel over the step. */
  travel: Point;
  /** The distance to the next unit. */
  room: number;
  /** Half a couple's separation. */
  radius: number;
  error: number;
}

function sizeOf({ searched }: Station): number {
  const { re, im } = folded(searched);
  return Math.hypot(re[1] - re[0], im[1] - im[0]);
}

/** Across a branch cut a mode and its mirror image do not feel each other. */
function areApart(station: Station, a: Point, b: Point): boolean {
  return station.branchCut && a.re * b.re < 0 && a.im <= 0;
}

/** The members of an unresolved cluster cannot be told apart, and go as one. It stands at the first of them. */
function clusterAt(station: Station, first: number, horizon: number): Unit[] {
  const here = station.members[first];
  const members = station.members.flatMap((other, i) => (distance(other, here) === 0 ? [i] : []));
  if (members[0] !== first) return [];
  const room = station.members.reduce(
    (least, other) => Math.min(least, (!areApart(station, here, other) && distance(other, here)) || Infinity),
    horizon,
  );
  return [{ re: here.re, im: here.im, members, travel: { re: 0, im: 0 }, room, radius: 0, error: here.error }];
}

function unitsOf(station: Station, step: number): Unit[] {
  const { members } = station;
  const horizon = HORIZON * sizeOf(station);
  const index = new Neighbours(members);
  const near = members.map((member: Member, i: number): number[] =>
    index.nearest(member, 3, i).filter((j: number): boolean => !areApart(station, member, members[j])),
  );
  const gapTo = (i: number, rank: number): number =>
    rank < near[i].length ? Math.min(horizon, distance(members[i], members[near[i][rank]])) : horizon;
  return members.flatMap((member: Member, i: number): Unit[] => {
    if (gapTo(i, 0) === 0 && (member.re !== 0 || gapTo(i, 1) === 0)) return clusterAt(station, i, horizon);
    const j = near[i].at(0) ?? -1;
    const other = j >= 0 && near[j][0] === i ? members[j] : undefined;
    const room = other ? Math.min(gapTo(i, 1), gapTo(j, 1)) : 0;
    if (!other || other.re !== -member.re || distance(member, other) > COUPLED * room) {
      return [
        {
          re: member.re,
          im: member.im,
          members: [i],
          travel: scaled(member.velocity, step),
          room: gapTo(i, 0),
          radius: 0,
          error: member.error,
        },
      ];
    }
    if (j < i) return [];
    const isFirst = member.re + member.im >= other.re + other.im;
    const travel = scaled(plus(member.velocity, other.velocity), step / 2);
    // Close to the collision the two velocities are huge, and their mean is rounding.
    const isSteady = modulus(minus(member.velocity, other.velocity)) * Math.abs(step) < room;
    return [
      {
        re: (member.re + other.re) / 2,
        im: (member.im + other.im) / 2,
        members: isFirst ? [i, j] : [j, i],
        travel: isSteady ? travel : { re: 0, im: 0 },
        room,
        radius: distance(member, other) / 2,
        error: member.error,
      },
    ];
  });
}

/** Whether no two units close in on each other, going by their velocities. */
function keepTheirDistance(station: Station, units: Unit[]): boolean {
  const index = new Neighbours(units);
  // The left half-plane mirrors the right.
  return units.every(
    (unit: Unit, i: number): boolean =>
      isMirrorImage(unit) ||
      index.nearest(unit, NEIGHBOURS, i).every((j: number): boolean => {
        const gap = minus(units[j], unit);
        const closing = minus(units[j].travel, unit.travel);
        const when = Math.min(1, -(gap.re * closing.re + gap.im * closing.im) / modulus(closing) ** 2);
        return (
          !(when > 0) ||
          areApart(station, unit, units[j]) ||
          modulus(plus(gap, scaled(closing, when))) >= APPROACH * modulus(gap)
        );
      }),
  );
}

/** A bound state that sinks to ω = 0 ends there, and a mirror pair may come out; no velocity foretells either. */
function isAtBranchPoint(unit: Unit, horizon: number): boolean {
  return modulus(unit) < BRANCH_POINT * horizon;
}

/** Whether a unit's forecast takes it out of what the other station searched. */
function leaves(unit: Unit, other: Station, horizon: number): boolean {
  const end = plus(unit, unit.travel);
  const slack = unit.radius + unit.error + 0.3 * modulus(unit.travel) + 1e-4 * horizon;
  if (modulus(unit.travel) > 2 * horizon) return false;
  // A wall has a mode beside ω = 0 for every reflectivity but −1.
  if (modulus(unit) < 1e-5 * horizon) return true;
  const region = folded(other.searched);
  if (region.re[0] === 0) region.re[0] = -Infinity;
  if (!contains(region, inRightHalf(end), -slack)) return true;
  return other.branchCut && (isAtBranchPoint(unit, horizon) || (end.im < 0 && end.re * Math.sign(unit.re) < slack));
}

/** A couple on one side and its two members apart on the other are compared member by member. */
function uncoupled(units: Unit[], station: Station, step: number, isKept: (unit: Unit) => boolean): Unit[] {
  return units.flatMap((unit: Unit): Unit[] =>
    unit.members.length === 1 || isKept(unit)
      ? [unit]
      : unit.members.map((i: number): Unit => {
          const { re, im, velocity, error } = station.members[i];
          return { re, im, members: [i], travel: scaled(velocity, step), room: 2 * unit.radius, radius: 0, error };
        }),
  );
}

function halfway(unit: Unit): Point {
  return plus(unit, scaled(unit.travel, 0.5));
}

/** `smoothness`, a fraction of the window, also bounds how far a path may bend within the step. */
export function match(from: Station, to: Station, smoothness: number): Matching {
  const step = to.t - from.t;
  const [coupledBefore, coupledAfter] = [unitsOf(from, step), unitsOf(to, -step)];
  const hasPartner =
    (among: Unit[]) =>
    (unit: Unit): boolean =>
      among.some(
        (other: Unit): boolean =>
          other.members.length === unit.members.length &&
          distance(halfway(unit), halfway(other)) < TOLERANCE * Math.min(unit.room, other.room),
      );
  const before = uncoupled(coupledBefore, from, step, hasPartner(coupledAfter));
  const after = uncoupled(coupledAfter, to, -step, hasPartner(coupledBefore));
  const [middlesBefore, middlesAfter] = [before.map(halfway), after.map(halfway)];
  const [indexBefore, indexAfter] = [new Neighbours(middlesBefore), new Neighbours(middlesAfter)];
  const horizon = HORIZON * Math.min(sizeOf(from), sizeOf(to));
  const matching: Matching = {
    next: from.members.map((): number => -1),
    collisions: [],
    sure: keepTheirDistance(from, before) && keepTheirDistance(to, after),
  };

  const departed: Unit[] = [];
  const arrived = new Set(after);
  before.forEach((unit: Unit, i: number): void => {
    const j = indexAfter.nearest(middlesBefore[i], 1).at(0) ?? -1;
    const partner = j >= 0 && indexBefore.nearest(middlesAfter[j], 1)[0] === i ? after[j] : undefined;
    const miss = partner ? distance(middlesBefore[i], middlesAfter[j]) - unit.error - partner.error : Infinity;
    const room = Math.min(unit.room, partner?.room ?? 0);
    if (
      !partner ||
      partner.members.length !== unit.members.length ||
      miss > 2 * TOLERANCE * room ||
      areApart(from, unit, partner) ||
      (from.branchCut && (unit.re === 0) !== (partner.re === 0) && isAtBranchPoint(unit, horizon))
    ) {
      departed.push(unit);
      return;
    }
    const bend = modulus(plus(unit.travel, partner.travel)) / 4;
    if (miss + bend > Math.min(TOLERANCE * room, (smoothness * horizon) / HORIZON)) matching.sure = false;
    arrived.delete(partner);
    unit.members.forEach((member: number, rank: number): void => {
      matching.next[member] = partner.members[rank];
    });
    const wasOnAxis = from.members[unit.members[0]].re === 0;
    if (wasOnAxis === (to.members[partner.members[0]].re === 0)) return;
    if (unit.members.length === 2) matching.collisions.push([unit.members[0], unit.members[1]]);
    // A mode leaves the axis only by meeting another.
    else matching.sure = false;
  });

  // Where a list is known to be short of modes, no finer step will explain the difference.
  const isFull = ({ spectrum, members }: Station): boolean =>
    members.filter((member: Member): boolean => member.mode >= 0).length === spectrum.count;
  if (isFull(from) && isFull(to)) {
    const entered = [...arrived];
    const mayBeOne = (a: Unit, b: Unit): boolean =>
      !areApart(from, a, b) &&
      !(from.branchCut && isAtBranchPoint(a, horizon) && (a.re === 0) !== (b.re === 0)) &&
      distance(a, b) < 1.5 * (modulus(a.travel) + modulus(b.travel));
    matching.sure &&=
      departed.every(
        (unit: Unit): boolean =>
          leaves(unit, to, horizon) && !entered.some((other: Unit): boolean => mayBeOne(unit, other)),
      ) && entered.every((unit: Unit): boolean => leaves(unit, from, horizon));
  }
  return matching;
}
