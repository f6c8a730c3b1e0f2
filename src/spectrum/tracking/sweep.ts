/** Follows every mode while one number of a scene runs over a range. */
import { buildPotential } from "../../potential/build.ts";
import { InputError } from "../../scene/errors.ts";
import { grouped } from "../../scene/limits.ts";
import { getNumber, setNumber } from "../../scene/paths.ts";
import { restoreScene } from "../../scene/restore.ts";
import type { Scene, Window } from "../../scene/types.ts";
import { Solver, isFree } from "../solve.ts";
import { checkWork } from "../work.ts";
import type { Point } from "../types.ts";
import { eventsOf, hidesOvertaking, type Located } from "./events.ts";
import { carry, follow, type Effort, type Leg } from "./follow.ts";
import { match } from "./match.ts";
import { isCounted } from "./morph.ts";
import { type Range, checkRange, sharedWindow, valuesOf } from "./range.ts";
import { reunite } from "./strays.ts";
import { solveStation, type Member, type Path, type Station } from "./station.ts";

export interface SweepOptions extends Range {
  /** Told what fraction of the values is done. */
  onProgress?: (fraction: number) => void;
}

/** A checked sweep. Its scene has a window. */
export interface SweepPlan {
  scene: Scene;
  param: string;
  scale: "linear" | "log";
  values: number[];
}

export interface TrackPoint extends Point {
  value: number;
  error: number;
  /** The mode was outside the window at the values just before this one. */
  returned?: true;
}

/** One mode, at the values where it is in the window. */
export interface Track {
  points: TrackPoint[];
}

export interface SweepEvent extends Point {
  kind: "collision" | "overtaking";
  value: number;
}

export interface Sweep {
  tracks: Track[];
  events: SweepEvent[];
  /** True when every spectrum was complete and every mode was followed beyond doubt. */
  complete: boolean;
  warnings: string[];
  window: Window;
}

/** The part of a sweep between two of its values. Parts can be computed apart, and joined. */
export interface Segment {
  tracks: Track[];
  events: SweepEvent[];
  /** The values at which a spectrum was incomplete, and at which a mode may have been mistaken for another. */
  incomplete: number[];
  doubtful: number[];
  notes: string[];
}

/** Paths are followed to this fraction of the window, whatever the steps, so that events do not depend on them. */
const SMOOTHNESS = 0.01;
/** The finest sub-step, as a fraction of the whole range. */
const FINEST = 2 ** -30;
const MAX_STATIONS = 20_000;

/** Runs a step of the sweep, and adds the value to any refusal. */
function atValue<Result>(param: string, value: number, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.path, `${error.reason} (the sweep reaches ${param} = ${Number(value.toPrecision(10))})`);
  }
}

/** Throws `InputError`. A scene without a window gets one that holds the low-lying modes of both ends. */
export function planSweep(scene: Scene, options: SweepOptions): SweepPlan {
  const { param, from, to, scale = "linear" } = options;
  if (typeof param !== "string")
    throw new InputError("param", "give the path of a number in the scene, as in layers.0.at.r");
  getNumber(scene, param);
  checkRange(options);
  const values = valuesOf(options);
  // Between valid ends, only a number that must be whole can fail the schema.
  const fractional = values.find((value: number): boolean => !Number.isInteger(value)) ?? from;
  for (const value of [from, to, fractional])
    atValue(param, value, (): Scene => restoreScene(setNumber(scene, param, value)));
  const windows = [from, to].map((value: number): Window =>
    atValue(param, value, (): Window => {
      const end = setNumber(scene, param, value);
      const potential = buildPotential(end);
      if (end.window) checkWork(potential, end.window);
      return end.window ?? new Solver().solve(end).window;
    }),
  );
  const ends = [from, to].map((value) => setNumber(scene, param, value));
  const window = scene.window ?? sharedWindow(ends, windows);
  return { scene: { ...scene, window }, param, scale, values };
}

/** The value a fraction of the way between two of the plan's. */
function valueOn({ values, scale }: SweepPlan, t: number): number {
  const step = Math.min(values.length - 2, Math.max(0, Math.floor(t)));
  const [from, to] = [values[step], values[step + 1]];
  if (t === step + 1) return to;
  return scale === "log" ? from * (to / from) ** (t - step) : from + (to - from) * (t - step);
}

/** From `plan.values[first]` to `plan.values[last]`. `onStep` is told of each value reached. */
export function sweepSegment(plan: SweepPlan, first: number, last: number, onStep?: () => void): Segment {
  const { scene, param, values } = plan;
  const steps = values.length - 1;
  const solver = new Solver();
  const isContinuous = !isCounted(param);
  let latest = values[first];
  const path: Path = (t: number): Scene => {
    latest = valueOn(plan, isContinuous ? Math.min(steps, Math.max(0, t)) : Math.round(t));
    return setNumber(scene, param, latest);
  };
  const segment: Segment = { tracks: [], events: [], incomplete: [], doubtful: [], notes: [] };
  const record = (station: Station, tracks: Track[]): void => {
    const value = values[station.t];
    station.members.forEach(({ re, im, error, mode }: Member, member: number): void => {
      if (mode < 0) return;
      if (tracks[member].points.push({ value, re, im, error }) === 1) segment.tracks.push(tracks[member]);
    });
    const { complete, warnings } = station.spectrum;
    if (!complete && segment.incomplete.push(value) > 1) return;
    segment.notes = [...new Set([...segment.notes, ...warnings])];
  };

  // Where V passes through 0 everywhere, all modes end, and there is nothing to mistake.
  const vanishes = ({ t }: Station): boolean => isFree(buildPotential(path(t)));
  const walk = (): void => {
    let here = solveStation(solver, path, first, 1);
    let tracks = here.members.map((): Track => ({ points: [] }));
    record(here, tracks);
    for (let step = first + 1; step <= last; step++) {
      const next = solveStation(solver, path, step, step === steps ? -1 : 1, here);
      const effort: Effort = {
        halvings: Math.ceil(-Math.log2(FINEST * steps)),
        stations: MAX_STATIONS,
        smoothness: SMOOTHNESS,
        isTooLong: hidesOvertaking,
      };
      const legs: Iterable<Leg> = isContinuous
        ? follow(solver, path, here, next, effort)
        : [{ from: here, to: next, ...match(here, next, Infinity) }];
      for (const leg of legs) {
        if (!leg.sure && !vanishes(leg.from) && !vanishes(leg.to)) segment.doubtful.push(valueOn(plan, leg.from.t));
        const events = leg.sure && isContinuous ? eventsOf(solver, path, leg) : [];
        segment.events.push(
          ...events.map(({ kind, t, re, im }: Located): SweepEvent => ({ kind, value: valueOn(plan, t), re, im })),
        );
        // A mirror image outside the window ends its track, as any mode that leaves does.
        tracks = carry(
          tracks,
          {
            to: leg.to,
            next: leg.next.map((target: number): number => (leg.to.members.at(target)?.mode === -1 ? -1 : target)),
          },
          (): Track => ({ points: [] }),
        );
      }
      record((here = next), tracks);
      onStep?.();
    }
  };
  try {
    walk();
  } catch (error) {
    atValue(param, latest, (): never => {
      throw error;
    });
  }
  return segment;
}

function describe(values: number[], param: string): string {
  const shown = Number(values[0].toPrecision(6));
  return values.length === 1 ? `${param} = ${shown}` : `${grouped(values.length)} places, first at ${param} = ${shown}`;
}

/** Joins neighbouring segments, in order. Each begins at the value where the one before ends. */
export function joinSegments(plan: SweepPlan, segments: Segment[]): Sweep {
  const tracks: Track[] = [];
  let open: Track[] = [];
  for (const segment of segments) {
    const waiting = new Set(open);
    open = segment.tracks.map(({ points }: Track): Track => {
      const [start] = points;
      const earlier = [...waiting].find((track: Track): boolean => {
        const end = track.points[track.points.length - 1];
        return end.value === start.value && Math.hypot(end.re - start.re, end.im - start.im) <= end.error + start.error;
      });
      if (!earlier) return tracks[tracks.push({ points: [...points] }) - 1];
      waiting.delete(earlier);
      earlier.points = earlier.points.concat(points.slice(1));
      return earlier;
    });
  }
  const gather = <Item>(pick: (segment: Segment) => Item[]): Item[] => [...new Set(segments.flatMap(pick))];
  const incomplete = gather((segment: Segment): number[] => segment.incomplete);
  const doubtful = gather((segment: Segment): number[] => segment.doubtful);
  const warnings = gather((segment: Segment): string[] => segment.notes);
  if (incomplete.length > 0)
    warnings.unshift(`The spectrum is not known to be complete at ${describe(incomplete, plan.param)}.`);
  if (doubtful.length > 0)
    warnings.unshift(
      `The modes could not be followed beyond doubt at ${describe(doubtful, plan.param)}; tracks may break or swap there.`,
    );
  const direction = Math.sign(plan.values[1] - plan.values[0]);
  // An event exactly on a station is met from both sides.
  const events = gather((segment: Segment): SweepEvent[] => segment.events)
    .toSorted((a: SweepEvent, b: SweepEvent): number => direction * (a.value - b.value))
    .filter(
      (event: SweepEvent, index: number, all: SweepEvent[]): boolean =>
        all.findIndex(
          (other: SweepEvent): boolean =>
            other.kind === event.kind && other.value === event.value && other.im === event.im,
        ) === index,
    );
  return {
    tracks,
    events,
    complete: incomplete.length + doubtful.length === 0,
    warnings,
    window: plan.scene.window as Window,
  };
}

/** The whole sweep, with one track for a mode that leaves the window and comes back. */
export function withReturns(plan: SweepPlan, joined: Sweep): Sweep {
  const { scene, param, values } = plan;
  if (isCounted(param)) return joined;
  const path: Path = (t) => setNumber(scene, param, valueOn(plan, t));
  return { ...joined, tracks: reunite(joined.tracks, values, path, joined.window) };
}

export function sweep(scene: Scene, options: SweepOptions): Sweep {
  const plan = planSweep(scene, options);
  const steps = plan.values.length - 1;
  let done = 0;
  const segment = sweepSegment(plan, 0, steps, () => options.onProgress?.(++done / steps));
  return withReturns(plan, joinSegments(plan, [segment]));
}
