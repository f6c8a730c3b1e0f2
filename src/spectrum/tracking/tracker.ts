/** Gives the modes lasting identities while a scene is edited, however far each edit jumps. */
import { buildPotential, kindOf } from "../../potential/build.ts";
import type { Scene } from "../../scene/types.ts";
import { minus, modulus, plus, scaled } from "../scan/arithmetic.ts";
import { distance } from "../scan/contour.ts";
import { Solver } from "../solve.ts";
import type { Point, Spectrum } from "../types.ts";
import { carry, follow, hasCluster, type Effort, type Leg } from "./follow.ts";
import { glide, mended } from "./glide.ts";
import { match } from "./match.ts";
import { morph, type Morph } from "./morph.ts";
import { carryNumbers, type Listed } from "./numbers.ts";
import { unlessRefused } from "./range.ts";
import { between, forecast, restingStation, stationOf, type Member, type Station } from "./station.ts";

export interface Tracked extends Listed {
  /** Whether the modes were followed continuously from the last scene. If not, ids go by proximity. */
  continuous: boolean;
  /** For a mode that came a long way: the points in between, as re, im, re, im, … Also for modes that have left. */
  ways: { id: number; points: number[] }[];
  /** The modes may be a sketch, and their overtone numbers were carried over and may be wrong. */
  provisional?: boolean;
}

const EXACT: Effort = { halvings: 14, stations: 600, smoothness: 0.02 };
/** A drag must not stall for modes that are too close to be told apart. */
const HURRIED: Effort = { ...EXACT, stations: 48 };
const BLEND: Effort = { halvings: 2, stations: 2, smoothness: Infinity };
/** Points of a way lie about this fraction of the window apart. */
const WAY_SPACING = 0.015;
/** Modes remembered after they have left the window. */
const MAX_GHOSTS = 400;

interface State {
  scene: Scene;
  station: Station;
  /** One for each member of the station. */
  ids: number[];
  /** The edit that the station's velocities belong to. */
  single: Morph["single"];
  /** Whether those velocities are only estimates. */
  isGliding?: boolean;
  /** Whether the modes have too few digits for velocities to be measured from them. */
  isSketch?: boolean;
}

const problemOf = ({ background, layers, window, sheet }: Scene): string =>
  JSON.stringify([background, layers, window, sheet]);

/** A mode that left while one number changed. If that number comes back, so does the mode. */
interface Ghost extends Point {
  id: number;
  value: number;
  /** dω by the number. */
  slope: Point;
}

export class Tracker {
  readonly solver: Solver = new Solver();
  private state: State | undefined;
  /** The last answer. */
  private shown: Listed | undefined;
  private ghosts: Ghost[] = [];
  private nextId: number = 0;

  /** Forgets the modes so far. The next ids start from `firstId`. */
  reset(firstId: number = 0): void {
    this.state = this.shown = undefined;
    this.ghosts = [];
    this.nextId = firstId;
  }

  /** Takes a spectrum and its ids from elsewhere, as after a worker's restart. */
  resume(scene: Scene, spectrum: Spectrum, ids: number[]): void {
    this.reset(ids.reduce((most: number, id: number): number => Math.max(most, id + 1), 0));
    this.shown = { spectrum, ids };
    const station = restingStation(spectrum);
    const first = (member: Member, index: number): boolean =>
      member.mode >= 0 && station.members.findIndex((other: Member): boolean => other.mode === member.mode) === index;
    this.state = {
      scene: { ...scene, window: spectrum.window },
      station,
      single: undefined,
      ids: station.members.map((member: Member, index: number): number =>
        first(member, index) ? ids[member.mode] : -1,
      ),
    };
  }

  /**
   * Throws `InputError` as `solve` does. A `hurried` solve is a sketch, and leaves out the search outside the window
   * that the overtone numbers take.
   */
  solve(scene: Scene, hurried: boolean = false): Tracked {
    const { state } = this;
    if (!hurried && state && problemOf(scene) === problemOf(state.scene)) {
      const full = this.refined(state, scene);
      this.solver.numbered(full.station.spectrum, "live");
      return this.settle(full, true, new Map());
    }
    const before = this.shown;
    const tracked = this.step(scene, hurried && before !== undefined);
    if (!hurried || !before) return tracked;
    carryNumbers(before, tracked);
    return { ...tracked, provisional: true };
  }

  /** The same problem again, in full. Its modes keep their ids and velocities. */
  private refined(state: State, scene: Scene): State {
    const { spectrum: before, members, branchCut, kind } = state.station;
    const station = { ...restingStation(this.solver.solve(scene, before.modes)), branchCut, kind };
    const leg = { to: station, ...match({ ...restingStation(before), t: 0 }, station, Infinity) };
    for (const [index, next] of leg.next.entries())
      if (next >= 0) station.members[next].velocity = members[index].velocity;
    const windowed = { ...scene, window: station.spectrum.window };
    return { ...state, scene: windowed, station, ids: carry(state.ids, leg, () => -1), isSketch: false };
  }

  private step(scene: Scene, hurried: boolean): Tracked {
    const change = this.state && morph(this.state.scene, scene);
    const start = this.state && change && this.restated(this.state, change, hurried);
    const { state, solver } = this;
    const [expected, potential] = [start && forecast(start, 1), buildPotential(scene)];
    const spectrum = hurried
      ? solver.sketch(scene, expected, potential)
      : solver.numbered(solver.solve(scene, expected, potential), "live");
    const windowed = { ...scene, window: spectrum.window };
    if (state && change && start) {
      const path = (t: number): Scene => ({ ...change.path(Math.min(1, t)), window: spectrum.window });
      const arrival = { scene: windowed, ids: state.ids, single: change.single };
      // A scene on the way may be unphysical though both ends are fine; the modes are then matched by proximity.
      const followed = unlessRefused((): Tracked => {
        const leg = hurried && start.kind === kindOf(potential) && glide(start, 1, spectrum, EXACT.smoothness);
        const legs = leg && (change.exact && !hasCluster(start) ? mended(solver, path, leg, EXACT.smoothness) : [leg]);
        if (legs)
          return this.along(legs, { ...arrival, station: legs[legs.length - 1].to, isGliding: true, isSketch: true });
        const station = stationOf(solver, path, 1, -1, hurried ? solver.solve(windowed, spectrum.modes) : spectrum);
        const effort = { ...(change.exact ? (hurried ? HURRIED : EXACT) : BLEND) };
        return this.along(follow(solver, path, start, station, effort), { ...arrival, station });
      });
      if (followed) return followed;
    }

    const station = restingStation(spectrum);
    this.ghosts = [];
    const none = (): number => -1;
    const ids = state
      ? carry(
          state.ids,
          { to: station, ...match({ ...restingStation(state.station.spectrum), t: 0 }, station, Infinity) },
          none,
        )
      : station.members.map(none);
    return this.settle({ scene: windowed, station, ids, single: undefined, isSketch: hurried }, false, new Map());
  }

  /** The last station at t = 0, with velocities along the new path. Estimates serve a `hurried` step. */
  private restated(state: State, change: Morph, hurried: boolean): Station | undefined {
    const { station, single, isGliding } = state;
    const isSame = single !== undefined && change.single?.param === single.param;
    if (!isSame) this.ghosts = [];
    const ratio = isSame && change.single ? (change.single.to - change.single.from) / (single.to - single.from) : 0;
    // Velocities measured over a much shorter or longer step would not serve this one.
    const serves = Math.abs(Math.log2(Math.abs(ratio))) < 8 && (hurried || !isGliding);
    // A pen's next points owe nothing to its last, so its modes are expected where they are.
    if (!serves && !(hurried && !change.exact && station.kind))
      return unlessRefused(() => this.measured(state, change));
    return {
      ...station,
      t: 0,
      members: station.members.map((member: Member): Member => ({
        re: member.re,
        im: member.im,
        error: member.error,
        velocity: scaled(member.velocity, ratio),
        acceleration: scaled(member.acceleration, ratio * ratio),
        mode: member.mode,
      })),
    };
  }

  private measured(state: State, { path }: Morph): Station {
    this.state = state.isSketch ? this.refined(state, state.scene) : state;
    const { scene, station } = this.state;
    return stationOf(this.solver, (t) => ({ ...path(t), window: scene.window }), 0, 1, station.spectrum);
  }

  /** Carries the `ids` of the legs' first station to their last, which `state` has. */
  private along(legs: Iterable<Leg>, state: State): Tracked {
    const { re, im } = state.station.spectrum.window;
    const spacing = WAY_SPACING * Math.hypot(re[1] - re[0], im[1] - im[0]);
    const ways = new Map<number, number[]>();
    let { ids } = state;
    for (const leg of legs) {
      if (leg.sure) extendWays(ways, ids, leg, spacing);
      this.rememberLeavers(leg, ids, state.single);
      ids = carry(ids, leg, (member: number): number => this.returner(leg, member, state.single));
      // Named as they enter, so that their ways are recorded from the edge on.
      if (leg.to.t < 1)
        ids = ids.map((id: number, member: number): number =>
          id < 0 && leg.to.members[member].mode >= 0 ? this.nextId++ : id,
        );
    }
    return this.settle({ ...state, ids }, true, ways);
  }

  private rememberLeavers({ from, next }: Leg, ids: number[], single: Morph["single"]): void {
    from.members.forEach(({ re, im, velocity }: Member, member: number): void => {
      if (!single || next[member] >= 0 || ids[member] < 0) return;
      const span = single.to - single.from;
      this.ghosts.push({
        re,
        im,
        id: ids[member],
        value: single.from + from.t * span,
        slope: scaled(velocity, 1 / span),
      });
    });
    this.ghosts.splice(0, this.ghosts.length - MAX_GHOSTS);
  }

  /** The id of the ghost that this newcomer is, or −1. */
  private returner({ to }: Leg, member: number, single: Morph["single"]): number {
    if (!single) return -1;
    const here = to.members[member];
    const span = single.to - single.from;
    const value = single.from + to.t * span;
    const room = to.members.reduce(
      (least: number, other: Member): number => (other === here ? least : Math.min(least, distance(other, here))),
      modulus(here),
    );
    const index = this.ghosts.findLastIndex((ghost: Ghost): boolean => {
      const slope = scaled(here.velocity, 1 / span);
      const travel = scaled(plus(ghost.slope, slope), (value - ghost.value) / 2);
      const bend = (modulus(minus(ghost.slope, slope)) * Math.abs(value - ghost.value)) / 4;
      return distance(plus(ghost, travel), here) + bend < 0.4 * room;
    });
    return index < 0 ? -1 : this.ghosts.splice(index, 1)[0].id;
  }

  /** Members in the window that have no id yet get the next ones, least damped first. */
  private settle(state: State, continuous: boolean, ways: Map<number, number[]>): Tracked {
    const { members, spectrum } = state.station;
    const ids = spectrum.modes.map((): number => -1);
    members.forEach(({ mode }: Member, member: number): void => {
      if (mode < 0 || ids[mode] >= 0) return;
      if (state.ids[member] < 0) state.ids[member] = this.nextId++;
      ids[mode] = state.ids[member];
    });
    this.state = state;
    this.shown = { spectrum, ids };
    return {
      spectrum,
      ids,
      continuous,
      ways: Array.from(ways, ([id, points]: [number, number[]]) => ({ id, points })),
    };
  }
}

function extendWays(
  ways: Map<number, number[]>,
  ids: number[],
  { from, to, next, collisions }: Leg,
  spacing: number,
): void {
  from.members.forEach((member: Member, index: number): void => {
    if (next[index] < 0 || ids[index] < 0 || member.mode < 0) return;
    const end = to.members[next[index]];
    const isColliding = collisions.some((pair: [number, number]): boolean => pair.includes(index));
    const parts = isColliding ? 1 : Math.min(16, Math.ceil(distance(member, end) / spacing));
    const points = ways.get(ids[index]) ?? [];
    // Through a collision the way turns a corner on the axis.
    if (isColliding) points.push(0, member.re === 0 ? end.im : member.im);
    for (let part = 1; part < parts; part++) {
      const { re, im } = between(member, end, to.t - from.t, part / parts);
      points.push(re, im);
    }
    if (to.t < 1) points.push(end.re, end.im);
    if (points.length > 0) ways.set(ids[index], points);
  });
}
