/** Turns an approximate zero into a disc that holds a known number of true zeros. */
import type { Scannable } from "../determinant.ts";
import type { Point, Root } from "../types.ts";
import { minus, modulus, over, plus, relative, scaled, times } from "./arithmetic.ts";
import { isClear, sampleAt, turn, type Sample } from "./contour.ts";
import { localScale, risesLinearly, rootAt, roundingOf } from "./polish.ts";

/** Spacing of the points that measure the slope, in units of the local scale. */
const PROBE = 1e-3;
const CIRCLE_POINTS = 16;
const MAX_CIRCLE_POINTS = 1024;

/**
 * Newton's last step, with the error (noise + what the step leaves) / slope. Undefined where the
 * determinant is not close to linear over that distance, as beside a second zero.
 */
export function encloseSimple(determinant: Scannable, at: Point): Root | undefined {
  const probe = PROBE * localScale(determinant, at);
  // Along Im ω, so that the probes never straddle a branch cut.
  const centre = sampleAt(determinant, at.re, at.im);
  const above = sampleAt(determinant, at.re, at.im + probe);
  const below = sampleAt(determinant, at.re, at.im - probe);
  const [f, up, down] = [centre, above, below].map((sample: Sample): Point => relative(sample, above.log));
  const slope = scaled(minus(up, down), 0.5);
  const curvature = modulus(minus(scaled(plus(up, down), 0.5), f)) / modulus(slope);
  const noise = Math.exp(centre.logNoise - above.log) / modulus(slope);
  const step = times(over(f, slope), { re: 0, im: -1 });
  const length = modulus(step);
  // In units of the probe. The slope is uncertain by its own noise, by the cubic term, and between two rays.
  const error = noise + length * (noise + curvature * length + (determinant.cuts ? 0.05 : 1e-3));
  if (!(error + length < 0.02 && curvature < 0.1)) return undefined;
  const place = plus(at, scaled(step, probe));
  const root = rootAt(place, error * probe + roundingOf(place), 1);
  return risesLinearly(determinant, root, times(slope, { re: 0, im: -1 / probe }), above.log, step) ? root : undefined;
}

interface Circle {
  windingNumber: number;
  /** The mean of the zeros inside. */
  centre: Point;
}

/** Undefined unless the determinant stands clear of its noise all round, and turns smoothly. */
function traceCircle(
  determinant: Scannable,
  at: Point,
  radius: number,
  points: number = CIRCLE_POINTS,
): Circle | undefined {
  const samples: Sample[] = [];
  for (let k = 0; k < points; k++) {
    const angle = (2 * Math.PI * (k + 0.3)) / points;
    const sample = sampleAt(determinant, at.re + radius * Math.cos(angle), at.im + radius * Math.sin(angle));
    if (!isClear(sample)) return undefined;
    samples.push(sample);
  }
  // Many zeros would alias the phase, but not the modulus, which goes as the radius to the power of their number.
  const further = sampleAt(determinant, at.re, at.im + 2 * radius, "bare");
  const zeros = (further.log - samples.reduce((total, { log }) => total + log, 0) / points) / Math.LN2;
  if (3 * zeros > points)
    return points < MAX_CIRCLE_POINTS ? traceCircle(determinant, at, radius, 4 * points) : undefined;
  const turns = samples.map((sample: Sample, k: number): number => turn(sample, samples[(k + 1) % points]));
  const total = turns.reduce((sum: number, each: number): number => sum + each, 0);
  if (turns.some((each: number): boolean => Math.abs(each - total / points) > 0.6)) return undefined;
  const windingNumber = Math.round(total / (2 * Math.PI));
  // ln det M − m ln(ω − centre) is periodic, and its coefficient of 1/(ω − centre) is −Σ (zero − centre).
  let sum = { re: 0, im: 0 };
  let phase = 0;
  samples.forEach((sample: Sample, k: number): void => {
    sum = plus(sum, times({ re: sample.log - samples[0].log, im: phase }, minus(sample, at)));
    phase += turns[k] - total / points;
  });
  return { windingNumber, centre: minus(at, scaled(sum, 1 / (points * Math.max(1, windingNumber)))) };
}

/**
 * The smallest disc found on whose edge the determinant outweighs its noise. By Rouché's theorem the
 * true determinant has as many zeros in it as the computed one.
 */
export function encloseByCircle(determinant: Scannable, at: Point, least: number = 0): Root | undefined {
  const scale = localScale(determinant, at);
  const largest = Math.min(
    scale,
    determinant.branchCut && (at.im < 0 || determinant.cuts?.law?.hasCut) ? Math.abs(at.re) : Infinity,
  );
  let centre = at;
  for (let radius = Math.max(least, 4 * roundingOf(at), 1e-16 * scale); radius < largest; radius *= 2) {
    let circle = traceCircle(determinant, centre, radius);
    if (!circle || circle.windingNumber < 1) continue;
    // Far from the noise, a wider circle gives the mean of a cluster to many more digits.
    const wide = traceCircle(determinant, centre, Math.min(largest, Math.max(radius, PROBE * scale)));
    const { windingNumber } = circle;
    const mean = wide?.windingNumber === windingNumber && windingNumber > 1 ? wide.centre : circle.centre;
    let error = radius + modulus(minus(mean, centre));
    centre = mean;
    for (let smaller = radius; smaller > roundingOf(at); smaller /= 2) {
      circle = traceCircle(determinant, centre, smaller);
      if (circle?.windingNumber !== windingNumber) break;
      error = smaller;
    }
    return rootAt(centre, error + roundingOf(at), windingNumber);
  }
  return undefined;
}

export function enclose(determinant: Scannable, at: Point): Root | undefined {
  return encloseSimple(determinant, at) ?? encloseByCircle(determinant, at);
}
