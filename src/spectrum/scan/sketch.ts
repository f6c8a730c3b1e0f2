/**
 * The search of a box for one frame of a drag. It counts the zeros and finds that many, as any search does, but takes a
 * zero that is where it was expected to only four or five digits, and strides along the sides where nothing happens.
 */
import type { Window } from "../../scene/types.ts";
import type { Detail, Scannable } from "../determinant.ts";
import type { Point, Root } from "../types.ts";
import { minus, modulus, over, plus, relative, scaled, times } from "./arithmetic.ts";
import { contains, distance, sampleAt, traceBox } from "./contour.ts";
import { RAY_MISMATCH, localScale, parabola, rootAt } from "./polish.ts";
import { RootSet } from "./root-set.ts";
import { searchWithin, type Findings } from "./search.ts";
import { strideEdge } from "./strides.ts";

/** Lengths are in local scales. The second point is this far from the guess. */
const OFFSET = 0.02;
/** The iteration ends with a step below LAST_STEP that leaves, by estimate, less than LEFT of itself. */
const LAST_STEP = 2e-3;
const LEFT = 0.04;
/** The bound is this part of that step, with the noise. It is no less than LEAST_BOUND, so that the digits on show stay put. */
const BOUND = 0.25;
const LEAST_BOUND = 1e-4;
const MOST_NOISE = 5e-4;
const LONGEST_STEP = 1;
const MAX_ITERATIONS = 4;
/** A zero nearer than this to another, or to the real axis, where the sign of Im ω matters, gets all its digits. */
const APART = 0.02;

/** Muller's iteration, after one secant step. `noisy` if values of this detail lack the digits. */
function approach(determinant: Scannable, guess: Point, [noisy, bare]: Detail[]): Root | "noisy" | undefined {
  const unit = localScale(determinant, guess);
  const first = sampleAt(determinant, guess.re, guess.im + OFFSET * unit, noisy);
  const z: Point[] = [
    { re: 0, im: OFFSET },
    { re: 0, im: 0 },
  ];
  const f = [first, sampleAt(determinant, guess.re, guess.im, bare)].map((sample) => relative(sample, first.log));
  const rise = minus(f[0], f[1]);
  // The noise changes over a local scale by a few times at most.
  const noise = (4 * OFFSET * Math.exp(first.logNoise - first.log)) / modulus(rise);
  if (!(noise < MOST_NOISE)) return "noisy";
  let step = times(over(f[1], rise), { re: 0, im: -OFFSET });
  for (let iteration = 0; iteration < MAX_ITERATIONS && modulus(step) < LONGEST_STEP; iteration++) {
    // Too short a step would show nothing but the noise.
    const here = plus(z[z.length - 1], modulus(step) < LEAST_BOUND ? { re: 0, im: -10 * LEAST_BOUND } : step);
    const at = plus(guess, scaled(here, unit));
    if (modulus(at) > determinant.reach || (determinant.cuts && at.re * guess.re < 0)) break;
    z.push(here);
    f.push(relative(sampleAt(determinant, at.re, at.im, bare), first.log));
    const three = z.slice(-3);
    const next = parabola(three, f.slice(-3));
    step = next.step;
    const [far, near] = [distance(three[0], here), distance(three[1], here)];
    const left = far * near * (1 + next.bend) ** 2 + (determinant.cuts ? RAY_MISMATCH : 0);
    if (modulus(step) < LAST_STEP && left < LEFT && next.bend < 1 / APART) {
      const error = Math.max(LEAST_BOUND, BOUND * modulus(step) + noise) * unit;
      return rootAt(plus(at, scaled(step, unit)), error, 1);
    }
  }
  return undefined;
}

const ROUGH: Detail[] = ["rough", "rough and bare"];
const FULL: Detail[] = ["full", "bare"];

/** `seeds` are least damped first. Throws `Untrusted` when the box's count fails. */
export function sketchBox(determinant: Scannable, bounds: Window, seeds: Point[]): Findings {
  const box = traceBox(determinant, bounds, strideEdge);
  const known = new RootSet(1 / determinant.length);
  const hard: Point[] = [];
  let detail = ROUGH;
  for (const seed of seeds.filter((each) => contains(bounds, each))) {
    const apart = APART * localScale(determinant, seed);
    let root = Math.abs(seed.im) > apart ? approach(determinant, seed, detail) : undefined;
    // The deeper ones are noisier still.
    if (root === "noisy" && detail === ROUGH) root = approach(determinant, seed, (detail = FULL));
    if (typeof root === "object" && Math.abs(root.im) > apart && known.near(root, apart).length === 0) known.add(root);
    else hard.push(seed);
  }
  return searchWithin(determinant, box, hard, [...known.all]);
}
