/**
 * Closes a horizon that lies too far away in x to be reached along the real axis: a nearly extremal one, or the
 * cosmological horizon of a small Λ.
 *
 * The blocks go on along a straight line in complex x, at an angle θ to the real axis. If V has no singularity in the
 * wedge between the two, the outgoing wave dies away along it for every ω with −θ < arg ω < π − θ, and the line can be
 * cut short. The horizon's poles, and the modes between them on the imaginary axis, lie outside that sector.
 */
import { Complex } from "complex.js";
import { chebyshevGrid } from "../../math/chebyshev.ts";
import { interpolationError } from "../../math/resolution.ts";
import { OUTWARDS, type Continuation, type Detour, type DistantTail, type Side } from "../../potential/ends.ts";
import type { Closure, EndSolution, Setting } from "./closure.ts";
import { appendRay, buildRay, plainStart, type Course, type Ray } from "./ray-path.ts";

/** The sector served stops this far short of the line's own angle, where the wave would no longer decay. */
export const SECTOR_GAP = Math.PI / 360;
/** Nor does it reach nearer the imaginary axis than this fraction of the horizon's rate. */
const FLOOR = 0.1;
/** A loop integral below this fraction of its parts encloses no singularity. */
const CLOSED = 1e-8;
const MAX_CHORDS = 4000;
const POINTS = 16;

/** ∫ V dx, and ∫ V x dx and ∫ r dx, which show the double poles of V and the poles of r. */
interface Walk {
  r: Complex;
  x: Complex;
  sums: Complex[];
  sizes: number[];
}

/** Goes by chords in r to a place in x. False if it runs into a singularity. */
function walkTo(follow: Continuation, walk: Walk, target: Complex, first: number): boolean {
  const grid = chebyshevGrid(POINTS);
  const point = new Float64Array(4);
  const origin = walk.x;
  const whole = target.sub(origin).abs();
  let step = first;
  for (let chords = 0; chords < MAX_CHORDS && step > 1e-9 * first; chords++) {
    const left = target.sub(walk.x);
    if (left.abs() < 1e-11 * whole) return true;
    // Towards the point on the line that is one step ahead.
    const aim = left.abs() > step ? left.sub(target.sub(origin).mul((left.abs() - step) / whole)) : left;
    follow(walk.r.re, walk.r.im, point);
    const chord = aim.mul(point[0], point[1]);
    const radii = Array.from(grid.nodes, (t) => walk.r.add(chord.mul(t)));
    const samples = radii.map(({ re, im }) => {
      follow(re, im, point);
      return { stretch: chord.div(point[0], point[1]), V: new Complex(point[2], point[3]) };
    });
    const error = (values: Complex[]): number =>
      Math.max(
        ...(["re", "im"] as const).map((part) =>
          interpolationError(
            grid,
            Float64Array.from(values, (z) => z[part]),
          ),
        ),
      ) / Math.max(...values.map((z) => z.abs()));
    const upTo = (row: number): Complex =>
      samples.reduce((sum, { stretch }, j) => sum.add(stretch.mul(grid.once[row * POINTS + j])), walk.x);
    const rough = error(samples.map(({ stretch }) => stretch)) + (error(samples.map(({ V }) => V)) || 0);
    if (!(rough < CLOSED / 10 && upTo(POINTS).sub(walk.x).sub(aim).abs() < aim.abs() / 4)) {
      for (const { re, im } of radii.toReversed()) follow(re, im, point);
      step = Math.min(step, left.abs()) / 2;
      continue;
    }
    samples.forEach(({ stretch, V }, i) => {
      const weight = stretch.mul(grid.once[POINTS * POINTS + i]);
      [V, V.mul(upTo(i)), radii[i]].forEach((value, k) => {
        walk.sums[k] = walk.sums[k].add(value.mul(weight));
        walk.sizes[k] += value.mul(weight).abs();
      });
    });
    [walk.r, walk.x, step] = [walk.r.add(chord), upTo(POINTS), step * 1.4];
  }
  return false;
}

/**
 * ∫ V dx from `start` over this `length`, beyond which the horizon's series holds; undefined unless Cauchy's theorem
 * holds round the wedge at this angle.
 */
export function clearWedge(
  { continuation, variable, scale }: Detour,
  start: number,
  length: number,
  angle: number,
): number | undefined {
  const follow = continuation();
  const r = variable(start);
  const walk: Walk = { r: new Complex(r), x: Complex.ZERO, sums: [0, 1, 2].map(() => Complex.ZERO), sizes: [0, 0, 0] };
  if (!walkTo(follow, walk, new Complex(length), scale / 4)) return undefined;
  const area = walk.sums[0].re;
  const closes = [new Complex(length, length * Math.tan(angle)), Complex.ZERO].every((corner) =>
    walkTo(follow, walk, corner, scale / 4),
  );
  const isClear =
    closes && walk.r.sub(r).abs() < 1e-4 * scale && walk.sums.every((sum, k) => sum.abs() <= CLOSED * walk.sizes[k]);
  return isClear ? area : undefined;
}

function solution(
  { detour, angle, rate, area }: DistantTail,
  x: number,
  { reach, near, scheme, cache }: Setting,
): EndSolution {
  const start = detour.variable(x);
  const rays = new Map<number, Ray>();
  return {
    normalisation: String(x),
    write: (re, im, cut, out, chain, side) => {
      const [at, up] = near ? [near.re, near.im] : [re * reach, im * reach];
      const modulus = Math.hypot(at, up);
      const decay = Math.max(SECTOR_GAP / 4, Math.sin(angle + Math.atan2(up, at)));
      const octave = Math.ceil(Math.log2(Math.max(modulus, (FLOOR * rate) / 2) * detour.scale) + (near ? 0.1 : 0));
      const slowness = Math.ceil(-Math.log2(decay) + 0.01);
      const index = 32 * octave + 2 * slowness + (cut > 0 ? 1 : 0);
      const build = (): Ray => {
        const course: Course = {
          heading: ({ span, f, step }) => {
            const along = new Complex({ abs: 1, arg: angle });
            const ahead = along.mul(span.div(along).re + step / f.abs());
            return [ahead.sub(span).mul(f).arg(), Infinity];
          },
          decay: (spanRe, spanIm) => Math.hypot(spanRe, spanIm) / 2 ** slowness,
          rate,
        };
        return buildRay(detour, start, course, 2 ** octave / detour.scale, cut || Number.EPSILON, scheme, cache);
      };
      if (!rays.has(index))
        rays.set(index, cache.get(`distant|${scheme.name}|${detour.key}|${start}|${angle}|${index}`, build));
      const ray = rays.get(index) as Ray;
      appendRay(ray, re, im, reach, chain, side);
      plainStart(ray, new Complex(area).sub(ray.end.area), re, im, reach, out);
      if (re * reach < (FLOOR * rate) / 2 || Math.atan2(-im, re) > angle - SECTOR_GAP / 2) out.defectNoise = Infinity;
    },
  };
}

export function distant(tail: DistantTail, side: Side): Closure {
  const { scale } = tail.detour;
  const outwards = OUTWARDS[side];
  return {
    label: "a path into complex x, where the wave dies away",
    length: scale,
    rate: 0,
    reflection: 0,
    branchCut: true,
    wedge: { slope: 1 / Math.tan(tail.angle - SECTOR_GAP), floor: FLOOR * tail.rate },
    handover: (edge, _extent, { rayDelay }) =>
      outwards * (Math.max(outwards * edge, outwards * tail.start) + (rayDelay * scale) / 8),
    solution: (x, setting) => solution(tail, x, setting),
  };
}
