/**
 * Closes an end at which V dies as a power of ρ.
 *
 * The blocks go on along a path into the upper half of the complex ρ plane, on which the outgoing
 * wave decays. Whatever incoming wave the starting value holds has died out on the way back.
 */
import { chebyshevGrid } from "../../math/chebyshev.ts";
import { OUTWARDS, type PowerTail, type Side } from "../../potential/ends.ts";
import type { Scheme } from "../scheme.ts";
import type { Point } from "../types.ts";
import type { Closure, EndSolution, Setting } from "./closure.ts";
import { RayPath, type Course } from "./ray-path.ts";
import { appendLinks, firstOrderPhase, planFor, writeStart, type FarPhase, type Plan } from "./ray-wave.ts";

/** The path for damped modes serves up to this arg ω. */
export const SECTOR_EDGE = Math.PI / 18;
/** For a rough value it serves further, which spares most contours a second path for one corner. */
const ROUGH_SECTOR_EDGE = Math.PI / 5;
/** ∫ V dx is taken over this many e-folds of ρ, and V goes on from there as the power that it follows. */
const AREA = { folds: 12, pieces: 4, points: 14 };

const point = new Float64Array(4);

/**
 * The path for damped modes, or for growing ones. The first rises before it turns towards the left: that keeps |r|
 * growing, which clears the singularities near the hole and keeps the centrifugal barrier from costing 2ˡ in accuracy.
 */
export function sectorCourse(tail: PowerTail, start: number, growing: boolean, scheme: Scheme): Course {
  const angle = scheme.rayAngles[growing ? 1 : 0];
  tail.continuation()(start, 0, point);
  const corner = !growing && (start < 3 * tail.start || Math.abs(point[2]) * start * start > 30) ? start : 0;
  return {
    heading: ({ rho }) => (rho.im < 0.85 * corner ? [Math.PI / 2, 1.2 * corner - rho.im] : [angle, Infinity]),
    first: start / 4,
  };
}

export function areaBeyond(tail: PowerTail, start: number): number {
  const follow = tail.continuation();
  const density = (folds: number): number => {
    follow(start * Math.exp(folds), 0, point);
    return (point[2] * start * Math.exp(folds)) / point[0];
  };
  const { nodes, once, size } = chebyshevGrid(AREA.points);
  let total = 0;
  // The pieces widen outwards.
  for (let piece = 0; piece < AREA.pieces; piece++) {
    const [from, to] = [piece, piece + 1].map((k) => AREA.folds * (k / AREA.pieces) ** 2);
    for (let i = 0; i < size; i++)
      total += (to - from) * once[size * size + i] * density(from + (to - from) * nodes[i]);
  }
  const [last, next] = [density(AREA.folds), density(AREA.folds + 1)];
  return total + (last / Math.max(0.1, Math.log(last / next)) || 0);
}

export interface Route {
  path: RayPath;
  farPhase: FarPhase;
}

/** Writes the wave of wavenumber re + i im, in units of `reach`. With `near`, one plan serves, so that it is analytic. */
export function waveAlong(
  routeFor: (wavenumber: Point, isRough: boolean) => Route,
  { reach, near }: Pick<Setting, "reach" | "near">,
): EndSolution["write"] {
  let fixed: Plan | undefined;
  return (re, im, cut, out, chain, side) => {
    const omega = { re: re * reach, im: im * reach };
    const { path, farPhase } = routeFor(near ?? omega, !near && cut > 0);
    const plan = near
      ? (fixed ??= planFor(path, near, Number.EPSILON / 100))
      : planFor(path, omega, cut || Number.EPSILON);
    appendLinks(plan, re, im, reach, chain, side);
    writeStart(plan, path, farPhase, omega, reach, out);
  };
}

/** The paths are kept from scene to scene, for each octave of the reach. */
export function pathFor(
  tail: Pick<PowerTail, "key" | "continuation" | "blur">,
  start: number,
  name: string,
  course: () => Course,
  { reach, scheme, cache }: Setting,
): RayPath {
  const top = 2 ** Math.ceil(Math.log2(reach));
  return cache.lasting(
    `path|${name}|${scheme.name}|${tail.key}|${start}|${top}`,
    () => new RayPath(tail, start, course(), top, scheme.points),
  );
}

function solution(tail: PowerTail, x: number, setting: Setting): EndSolution {
  const start = tail.variable(x);
  const farPhase = firstOrderPhase(setting.cache.get(`area|${tail.key}|${start}`, () => areaBeyond(tail, start)));
  const routes: Route[] = [];
  const routeFor = ({ re, im }: Point, isRough: boolean): Route => {
    const growing = im > re * Math.tan(isRough ? ROUGH_SECTOR_EDGE : SECTOR_EDGE);
    return (routes[Number(growing)] ??= {
      farPhase,
      path: pathFor(tail, start, String(growing), () => sectorCourse(tail, start, growing, setting.scheme), setting),
    });
  };
  return { normalisation: "", write: waveAlong(routeFor, setting) };
}

export function ray(tail: PowerTail, side: Side): Closure {
  const { scale } = tail;
  const outwards = OUTWARDS[side];
  return {
    label: "a path into complex r, where the wave dies away",
    length: scale,
    rate: 0,
    reflection: 0,
    branchCut: true,
    handover: (edge, { depth }, { rayDelay }) => {
      const nearest = tail.place(tail.start);
      if (outwards * edge <= outwards * nearest) return nearest + (outwards * rayDelay * scale) / 32;
      // On a grid, so that a drag can keep the path for a while. A coarser grid would amplify rounding.
      const step =
        scale *
        2 ** Math.floor(Math.log2(Math.min(0.5 / (depth * scale), Math.max(1, tail.variable(edge) / scale) / 2)));
      return outwards * (Math.ceil((outwards * edge) / step) + rayDelay) * step;
    },
    solution: (x, setting) => solution(tail, x, setting),
  };
}
