/** A smooth random curve. Only whole-number arithmetic and + − × ÷ make its points, so a seed gives the same ones anywhere. */
import { splineCurvatures } from "../../math/spline.ts";
import { InputError } from "../../scene/errors.ts";
import { LIMITS, grouped } from "../../scene/limits.ts";
import type { LayerOf } from "../../scene/types.ts";
import { curve } from "./curve.ts";
import { locateSpan, type Effect, type Site } from "./effect.ts";

/** In correlation lengths: the spacing of the points, and of the random numbers; and the half-width of the kernel. */
const POINT_SPACING = 1 / 3;
const DRAW_SPACING = 1 / 2;
const KERNEL = 2.345;
const LEAST_STEPS = 8;

/** Uniform in (−1, 1): a hash of the seed and the index, by the finaliser of MurmurHash3. */
function draw(seed: number, index: number): number {
  const mix = (value: number): number => {
    const first = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
    const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
    return second ^ (second >>> 16);
  };
  return (mix(mix(seed + 0x9e3779b9) ^ Math.imul(index, 0x9e3779b1)) + 0.5) / 2 ** 31;
}

/** White noise under the kernel (1 − u²)⁴. Its correlation is close to exp(−d²/2), with d in correlation lengths. */
function smoothed(seed: number, at: number): number {
  let sum = 0;
  for (let k = Math.ceil((at - KERNEL) / DRAW_SPACING); k * DRAW_SPACING < at + KERNEL; k++) {
    const u = (k * DRAW_SPACING - at) / KERNEL;
    const square = (1 - u * u) * (1 - u * u);
    sum += square * square * draw(seed, k);
  }
  return sum;
}

/** Of the natural spline through points that are a step of 1 apart. */
function meanSquare(points: [number, number][]): number {
  const bends = splineCurvatures(points);
  let total = 0;
  for (let i = 1; i < points.length; i++) {
    const [a, b, p, q] = [points[i - 1][1], points[i][1], bends[i - 1], bends[i]];
    total +=
      (a * a + a * b + b * b) / 3 -
      (8 * (a * p + b * q) + 7 * (a * q + b * p)) / 180 +
      (16 * (p * p + q * q) + 31 * p * q) / 7560;
  }
  return total / (points.length - 1);
}

/** It fades to 0 over one correlation length at each edge, so that it adds no jump. */
export function noiseAsCurve(layer: LayerOf<"noise">, site: Site): LayerOf<"curve"> {
  const [from, to] = locateSpan(layer, site);
  const lengths = (to - from) / layer.length;
  // Not at a whole number, where the rounding of an edge could change the count.
  const steps = Math.max(LEAST_STEPS, Math.ceil(lengths / POINT_SPACING - 0.01));
  if (steps > LIMITS.points)
    throw new InputError(
      `${site.path}.length`,
      `so short a length needs ${grouped(steps)} points, past the limit of ${grouped(LIMITS.points)}`,
    );
  const raw = Array.from({ length: steps + 1 }, (_, i): [number, number] => {
    const edge = Math.min(1, (Math.min(i, steps - i) / steps) * Math.max(2, lengths));
    return [i, edge * edge * (3 - 2 * edge) * smoothed(layer.seed, (lengths * i) / steps)];
  });
  const factor = layer.amplitude / Math.sqrt(meanSquare(raw));
  return {
    kind: "curve",
    join: "smooth",
    points: raw.map(([i, V]) => [i === steps ? to : from + ((to - from) * i) / steps, factor * V]),
  };
}

export function noise(layer: LayerOf<"noise">, site: Site): Effect {
  return curve(noiseAsCurve(layer, site), site);
}
