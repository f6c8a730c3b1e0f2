/** A scene under seeded noise of a given greatest height. */
import { buildPotential } from "../../potential/build.ts";
import type { Interval, Term } from "../../potential/types.ts";
import type { LayerOf, Scene } from "../../scene/types.ts";
import { rangeForLayer } from "./range.ts";

export interface Noise {
  range: Interval;
  /** max |δV|. */
  size: number;
  /** The correlation length. */
  length: number;
}

/** The greatest size of a cubic, which four values fix: at an edge, or where its slope vanishes. */
function peakOf({ from, to, value }: Term): number {
  const at = (t: number): number => value(from + (t * (to - from)) / 3);
  const [p, q, r, s] = [0, 1, 2, 3].map(at);
  const [first, second, third] = [q - p, r - 2 * q + p, s - 3 * r + 3 * q - p];
  const [a, b, c] = [third / 2, second - third, first - second / 2 + third / 3];
  const half = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * c)) / 2;
  const places = [0, 3, half / a, c / half].filter((t) => t >= 0 && t <= 3);
  return Math.max(...places.map((t) => Math.abs(at(t))));
}

export function withNoise(scene: Scene, { range, size, length }: Noise, seed: number): Scene {
  const [from, to] = rangeForLayer(buildPotential(scene), range).map((x) => ({ x }));
  const unit: LayerOf<"noise"> = { kind: "noise", from, to, amplitude: 1, length, seed };
  const { terms } = buildPotential({ background: { kind: "flat" }, layers: [unit] });
  const peak = terms.reduce((most, term) => Math.max(most, peakOf(term)), 0);
  return { ...scene, layers: [...scene.layers, { ...unit, amplitude: size / peak }] };
}
