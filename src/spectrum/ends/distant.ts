/**
 * Closes a horizon that lies too far away in x to be reached along the real axis: a nearly extremal one, or the
 * cosmological horizon of a small Λ.
 *
 * The blocks go on along a straight line in complex x, at an angle θ to the real axis. If V has no singularity in the
 * wedge between the two, the outgoing wave dies away along it for every ω with −θ < arg ω < π − θ, and the line can be
 * cut short. The horizon's poles, and the modes between them on the imaginary axis, lie outside that sector.
 */
import { Complex } from "complex.js";
import { chebyshevGrid, rowTimes } from "../../math/chebyshev.ts";
import { split } from "../../math/linear.ts";
import { OUTWARDS, type Continuation, type Detour, type DistantTail, type Side } from "../../potential/ends.ts";
import type { Closure, EndSolution, Setting } from "./closure.ts";
import { relativeTail, type Course } from "./ray-path.ts";
import { firstOrderPhase } from "./ray-wave.ts";
import { pathFor, waveAlong } from "./ray.ts";

/** The sector served stops this far short of the line's own angle, where the wave would no longer decay. */
export const SECTOR_GAP = Math.PI / 180;
/** Nor does it reach nearer the imaginary axis than this fraction of the horizon's rate. */
const FLOOR = 0.25;
/** A loop integral below this fraction of its parts encloses no singularity. */
const CLOSED = 1e-8;
const MAX_NOISE = 1e-4;
const MAX_CHORDS = 4000;
const POINTS = 16;

interface Walk {
  rho: Complex;
  x: Complex;
  /** ∫ V dx; and ∫ V x dx and ∫ ρ dx, which show the double poles of V and the poles of ρ. Each with its allowance. */
  sums: { re: number; im: number; slack: number }[];
}

const point = new Float64Array(5);
const stretch = split(POINTS);
const potential = split(POINTS);

/** Goes by chords in ρ to a place in x, and at last exactly to `home` in ρ. False if it runs into a singularity. */
function walkTo(follow: Continuation, walk: Walk, target: Complex, first: number, home?: Complex): boolean {
  const grid = chebyshevGrid(POINTS);
  const line = target.sub(walk.x);
  const whole = line.abs();
  let step = first;
  for (let chords = 0; chords < MAX_CHORDS && step > 1e-9 * first; chords++) {
    const { rho, x } = walk;
    const left = target.sub(x);
    const isThere = left.abs() < 1e-2 * first + (home ? 0 : 1e-3 * whole);
    if (isThere && !(home && home.sub(rho).abs() > 1e-13 * first)) return true;
    // Towards the point on the line that is one step ahead.
    const ahead = left.abs() > step ? left.sub(line.mul((left.abs() - step) / whole)) : left;
    const aim = ahead.mul(Math.min(1, step / ahead.abs()));
    follow(rho.re, rho.im, point);
    const chord = isThere && home ? home.sub(rho) : aim.mul(point[0], point[1]);
    const visit = (i: number): void =>
      follow(rho.re + chord.re * grid.nodes[i], rho.im + chord.im * grid.nodes[i], point);
    let [height, noise] = [0, 0];
    for (let i = 0; i < POINTS; i++) {
      visit(i);
      const square = point[0] ** 2 + point[1] ** 2;
      stretch.re[i] = (chord.re * point[0] + chord.im * point[1]) / square;
      stretch.im[i] = (chord.im * point[0] - chord.re * point[1]) / square;
      potential.re[i] = point[2];
      potential.im[i] = point[3];
      height = Math.max(height, Math.abs(point[2]) + Math.abs(point[3]));
      noise = Math.max(noise, point[4]);
    }
    const upTo = (row: number): Complex =>
      new Complex(rowTimes(grid.once, row, stretch.re, POINTS), rowTimes(grid.once, row, stretch.im, POINTS));
    const rough = relativeTail(grid, stretch, upTo(POINTS).abs()) + relativeTail(grid, potential, height);
    if (!(
      rough < CLOSED + noise &&
      noise < MAX_NOISE &&
      upTo(POINTS).sub(aim).abs() < Math.max(aim.abs(), first) / 2
    )) {
      if (isThere) return false;
      for (let i = POINTS - 1; i >= 0; i--) visit(i);
      step = Math.min(step, left.abs()) / 2;
      continue;
    }
    for (let i = 0; i < POINTS; i++) {
      const weight = new Complex(stretch.re[i], stretch.im[i]).mul(grid.once[POINTS * POINTS + i]);
      const area = weight.mul(potential.re[i], potential.im[i]);
      [area, area.mul(upTo(i).add(x)), weight.mul(chord.mul(grid.nodes[i]).add(rho))].forEach(({ re, im }, k) => {
        const sum = walk.sums[k];
        sum.re += re;
        sum.im += im;
        sum.slack += (CLOSED + 10 * noise) * (Math.abs(re) + Math.abs(im));
      });
    }
    if (isThere) return true;
    [walk.rho, walk.x, step] = [rho.add(chord), x.add(upTo(POINTS)), step * (rough < 1e-3 * CLOSED ? 1.6 : 1.15)];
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
  const rho = variable(start);
  const walk: Walk = {
    rho: new Complex(rho),
    x: Complex.ZERO,
    sums: [0, 1, 2].map(() => ({ re: 0, im: 0, slack: 0 })),
  };
  if (!walkTo(follow, walk, new Complex(length), scale / 4)) return undefined;
  const area = walk.sums[0].re;
  const closes =
    walkTo(follow, walk, new Complex(length, length * Math.tan(angle)), scale / 4) &&
    walkTo(follow, walk, Complex.ZERO, scale / 4, new Complex(rho));
  // x has come a long way, and its rounding enters the second sum.
  walk.sums[1].slack += 1e-12 * length * Math.tan(angle) * Math.abs(area);
  const isClear = closes && walk.sums.every(({ re, im, slack }) => Math.hypot(re, im) <= slack);
  return isClear ? area : undefined;
}

export function lineCourse({ detour, angle }: DistantTail): Course {
  const along = new Complex({ abs: 1, arg: angle });
  return {
    heading: ({ span, f, step }) => [
      along
        .mul(span.div(along).re + step / f.abs())
        .sub(span)
        .mul(f)
        .arg(),
      Infinity,
    ],
    first: detour.scale / 8,
  };
}

function solution(tail: DistantTail, x: number, setting: Setting): EndSolution {
  const { detour, angle, rate, area } = tail;
  const route = {
    path: pathFor(detour, detour.variable(x), String(angle), () => lineCourse(tail), setting),
    farPhase: firstOrderPhase(area),
  };
  const wave = waveAlong(() => route, setting);
  return {
    normalisation: String(x),
    write: (re, im, cut, out, chain, side) => {
      if (re * setting.reach > (FLOOR * rate) / 2 && Math.atan2(-im, re) < angle - SECTOR_GAP / 2)
        wave(re, im, cut, out, chain, side);
      else out.defectNoise = Infinity;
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
      outwards * (Math.max(outwards * edge, outwards * tail.start) + (rayDelay * scale) / 32),
    solution: (x, setting) => solution(tail, x, setting),
  };
}
