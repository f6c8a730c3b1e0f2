/** Follows the modes that leave a sweep's window, so that one that comes back continues its own track. */
import { buildPotential, kindOf } from "../../potential/build.ts";
import { folded, inRightHalf } from "../../potential/symmetry.ts";
import type { Scene, Window } from "../../scene/types.ts";
import { Cache } from "../cache.ts";
import { type Determinant, buildDeterminant } from "../determinant.ts";
import { withDetours } from "../detours.ts";
import { depthLimit } from "../layout.ts";
import { minus, modulus, plus, scaled } from "../scan/arithmetic.ts";
import { contains, distance } from "../scan/contour.ts";
import { localScale, newtonStep, polish } from "../scan/polish.ts";
import { MAIN } from "../scheme.ts";
import type { Point } from "../types.ts";
import { checkWork } from "../work.ts";
import { unlessRefused } from "./range.ts";
import { NUDGE, type Path } from "./station.ts";
import type { Track } from "./sweep.ts";

/** A mode is followed until it is this many of the window's sizes outside it. */
const ROAMING = 1.5;
/** In a step the velocity may turn by this fraction of itself, and the path bend by this much of the local scale. */
const MAX_TURN = 0.4;
const MAX_BEND = 0.1;
/** In local scales: a bend too small to hide another mode, and the greatest error of a mode that is followed. */
const NEGLIGIBLE = 1e-3;
/** As a fraction of the whole range: a mode that needs a shorter step is given up. */
const FINEST = 2 ** -13;
/** Sub-steps allowed besides one a value, which bounds the cost whatever the modes do. */
const SPARE_STEPS = 600;

interface Stray extends Point {
  track: Track;
  error: number;
  /** dω/dt. */
  velocity: Point;
  scale: number;
}

class Outskirts {
  private readonly cache: Cache = new Cache();
  private readonly path: Path;
  private readonly steps: number;
  private readonly bounds: Window;
  private spare: number = SPARE_STEPS;
  private kind: string | undefined;

  constructor(path: Path, steps: number, window: Window) {
    const { re, im } = folded(window);
    const room = ROAMING * Math.max(re[1] - re[0], im[1] - im[0]);
    this.path = path;
    this.steps = steps;
    this.bounds = { re: [Math.max(0, re[0] - room), re[1] + room], im: [im[0] - room, im[1] + room] };
  }

  /** Each stray as it is at t, found from where it is expected; undefined if it is not. */
  locate(expected: Stray[], t: number): (Stray | undefined)[] {
    this.cache.nextGeneration();
    const found = unlessRefused((): (Stray | undefined)[] => {
      const potential = buildPotential(this.path(t));
      const [kind, floor] = [this.kind, -depthLimit(potential).depth];
      this.kind = kindOf(potential);
      const isNear = (stray: Stray): boolean => contains(this.bounds, stray, stray.error) && stray.im > floor;
      const near = expected.filter(isNear);
      if (near.length === 0 || (kind && kind !== this.kind)) return [];
      const span = (axis: "re" | "im", least: number): [number, number] => [
        Math.max(least, Math.min(...near.map((stray) => stray[axis] - 0.05 * modulus(stray)))),
        Math.max(...near.map((stray) => stray[axis] + 0.05 * modulus(stray))),
      ];
      const box = { re: span("re", 0), im: span("im", floor) };
      const build = (scene: Scene): Determinant => {
        const seen = withDetours(buildPotential(scene), box);
        checkWork(seen, box);
        return buildDeterminant(seen, box, MAIN, this.cache);
      };
      const nudge = t < this.steps / 2 ? NUDGE : -NUDGE;
      const [here, beside] = [build(this.path(t)), build(this.path(t + nudge))];
      return expected.map((stray): Stray | undefined => {
        const root = isNear(stray) && polish(here, { re: stray.re, im: stray.im }, [], box, 1e-4);
        if (!root || !("error" in root) || root.re < -root.error) return undefined;
        const [{ re, im, error }, scale] = [root, localScale(here, root)];
        const shift = newtonStep(beside, root, error);
        const velocity = scaled(shift, modulus(shift) > error ? 1 / nudge : 0);
        return error < NEGLIGIBLE * scale ? { track: stray.track, re, im, error, velocity, scale } : undefined;
      });
    });
    return found ?? [];
  }

  /** Those that can be followed from one t to the other beyond doubt. */
  advance(strays: Stray[], from: number, to: number): Stray[] {
    if (strays.length === 0) return [];
    const step = to - from;
    const expected = strays.map((stray): Stray => ({ ...stray, ...plus(stray, scaled(stray.velocity, step)) }));
    const found = this.locate(expected, to);
    const arrived: Stray[] = [];
    const doubtful = strays.filter((stray, k): boolean => {
      const end = found[k];
      if (!end) return true;
      const bend = Math.max(distance(expected[k], end), (modulus(minus(end.velocity, stray.velocity)) * step) / 2);
      const scale = Math.min(stray.scale, end.scale);
      const isSmooth = bend < Math.min(MAX_BEND * scale, (MAX_TURN / 2) * distance(stray, end) + NEGLIGIBLE * scale);
      if (isSmooth) arrived.push(end);
      return !isSmooth;
    });
    if (doubtful.length === 0 || step < FINEST * this.steps || this.spare <= 0) return arrived;
    this.spare -= 2;
    const middle = (from + to) / 2;
    return [...arrived, ...this.advance(this.advance(doubtful, from, middle), middle, to)];
  }
}

/**
 * The tracks, with each that a returning mode began appended to the one that the mode left. `path` passes through
 * `values[t]` at each whole t. A mode that is lost outside starts a new track when it returns.
 */
export function reunite(tracks: Track[], values: number[], path: Path, window: Window): Track[] {
  const stepOf = new Map(values.map((value, step) => [value, step]));
  const [born, ended] = [values.map((): Track[] => []), values.map((): Track[] => [])];
  for (const track of tracks) {
    born[stepOf.get(track.points[0].value)!].push(track);
    ended[stepOf.get(track.points.at(-1)!.value)!].push(track);
  }
  const lastBirth = born.findLastIndex((list) => list.length > 0);
  const outskirts = new Outskirts(path, values.length - 1, window);
  const sequels = new Map<Track, Track>();
  let strays: Stray[] = [];
  for (let step = 0; step < lastBirth; step++) {
    const leaving = ended[step].map((track): Stray => {
      const { re, im, error } = inRightHalf(track.points.at(-1)!);
      return { track, re, im, error, velocity: { re: 0, im: 0 }, scale: 0 };
    });
    if (leaving.length > 0) strays.push(...outskirts.locate(leaving, step).filter((stray) => stray !== undefined));
    const unborn = new Set(born[step + 1]);
    strays = outskirts.advance(strays, step, step + 1).filter((stray): boolean => {
      const side = Math.sign(stray.track.points.at(-1)!.re);
      const sequel = [...unborn].find(
        ({ points: [first] }) =>
          Math.sign(first.re) === side && distance(inRightHalf(first), stray) <= 4 * (first.error + stray.error),
      );
      if (!sequel) return true;
      unborn.delete(sequel);
      // Without a value in between it never left: the tracks were broken for a reason of their own.
      if (!ended[step].includes(stray.track)) sequels.set(stray.track, sequel);
      return false;
    });
  }
  const continued = new Set(sequels.values());
  return tracks
    .filter((track) => !continued.has(track))
    .map((track): Track => {
      let { points } = track;
      for (let next = sequels.get(track); next; next = sequels.get(next))
        points = points.concat(next.points.with(0, { ...next.points[0], returned: true }));
      return { points };
    });
}
