/** A potential that ends on both sides, as smooth pieces side by side. */
import {
  type Arithmetic,
  type Big,
  ONE,
  ZERO,
  compare,
  isZero,
  magnitude,
  scale,
  toDouble,
} from "../math/extended/index.ts";
import { lastAtMost } from "../math/search.ts";
import { buildPotential } from "../potential/build.ts";
import { wallLaw } from "../potential/ends.ts";
import type { Scene } from "../scene/types.ts";
import { type Model, buildModel, termAt } from "./taylor/model.ts";
import { precisionOf } from "./taylor/precision.ts";
import type { Term } from "./taylor/terms.ts";
import type { ExactReflectivity } from "./wall.ts";

/** Relative to the scene's extent: a junction in double precision this near to an exact edge is that edge. */
const SAME_PLACE = 1e-11;
/** Exact edges that differ only in this many last bits are one. */
const ROUNDED_BITS = 16;

/** What can be said of a scene without extended precision. */
export interface Outline {
  /** What the line stops at, if at a centre or a boundary. */
  stop: string | undefined;
  isFinite: boolean;
  isStepped: boolean;
  /** V = 0 everywhere. */
  isFree: boolean;
  /** The wall's reflectivity is a formula. */
  hasLaw: boolean;
  pieces: number;
  /** From the first junction to the last. */
  length: number;
  /** A typical |ω|. */
  unit: number;
}

export interface Piece {
  from: Big;
  width: Big;
  value: (x: Big) => Big;
}

export interface Support {
  /** At least one. */
  pieces: Piece[];
  /** The strength at each edge, from the first piece's start to the last one's end. */
  shells: Big[];
  /** Of a wall at the first edge. 0 absorbs, which is the same as no wall. */
  reflectivity: ExactReflectivity;
}

export function outlineOf(scene: Scene): Outline {
  const { terms, shells, junctions, extent, range, wall, background } = buildPotential(scene);
  const stops = [!wall && range[0] > -Infinity, range[1] < Infinity];
  return {
    stop: background.chart?.names[stops.indexOf(true)],
    isFinite: terms.every(({ from, to }): boolean => Number.isFinite(to - from)),
    isStepped: terms.every(({ degree }): boolean => degree === 0),
    hasLaw: wallLaw({ wall }) !== undefined,
    isFree: terms.length === 0 && shells.length === 0,
    pieces: Math.max(1, junctions.length - 1),
    length: (junctions.at(-1) ?? 0) - (junctions.at(0) ?? 0),
    unit: 1 / (extent[1] - extent[0]),
  };
}

function valueOf(model: Model, term: Term, x: Big, width: Big): Big {
  const { A, wide } = model.precision;
  // A user's formula may be 0/0 at a grid point, so it is read a negligible step aside, with bits to spare.
  return term.kind === "formula"
    ? termAt(model, wide, term, wide.add(x, scale(width, -A.bits)))
    : termAt(model, A, term, x);
}

/** Ascending and distinct. A kink inside a formula is known only from `junctions`, in double precision. */
function edgesOf({ terms, shells, wall, precision: { A, bits } }: Model, junctions: number[]): Big[] {
  const written = [...terms.flatMap(({ from, to }: Term) => [from, to]), ...shells.map(({ x }) => x), wall?.x]
    .filter((x) => x !== undefined)
    .toSorted(compare);
  const rough = written.map(toDouble);
  const extent = Math.max(Math.abs(rough[0]), Math.abs(rough[rough.length - 1]));
  const isKink = (x: number): boolean => {
    const below = lastAtMost(rough.length, (index: number): number => rough[index], x);
    return Math.min(x - rough[below], rough[below + 1] - x) > SAME_PLACE * extent;
  };
  const all = [...written, ...junctions.filter(isKink).map((x: number): Big => A.decimal(x))].toSorted(compare);
  const finest = Math.log2(extent) - bits + ROUNDED_BITS;
  return all.filter((x: Big, index: number): boolean => index === 0 || magnitude(A.sub(x, all[index - 1])) > finest);
}

/** For a scene whose outline is finite and not free. Its numbers are read as the decimals written. */
export function supportOf(scene: Scene, a: Arithmetic): Support {
  const { background, junctions } = buildPotential(scene);
  const whole = buildModel(scene, precisionOf(a.bits), background);
  const model: Model = {
    ...whole,
    terms: whole.terms.filter((term: Term): boolean => term.kind !== "polynomial" || !term.polynomial.every(isZero)),
    shells: whole.shells.filter(({ strength }): boolean => !isZero(strength)),
  };
  const edges = edgesOf(model, junctions);
  // A lone shell has no width, so it gets a stretch of V = 0 as long as its own scale.
  if (edges.length === 1) edges.push(a.add(edges[0], a.abs(a.div(ONE, model.shells[0].strength))));
  const middles = edges.slice(1).map((to: Big, index: number): Big => scale(a.add(edges[index], to), -1));
  const edgeAt = (x: Big): number => 1 + lastAtMost(middles.length, (index: number) => compare(middles[index], x), 0);

  const active = middles.map((): Term[] => []);
  for (const term of model.terms) {
    const [first, last] = [term.from ? edgeAt(term.from) : 0, term.to ? edgeAt(term.to) : middles.length];
    for (let index = first; index < last; index++) active[index].push(term);
  }
  const shells = edges.map((): Big => ZERO);
  for (const { x, strength } of model.shells) shells[edgeAt(x)] = a.add(shells[edgeAt(x)], strength);
  const pieces = active.map((terms: Term[], index: number): Piece => {
    const width = a.sub(edges[index + 1], edges[index]);
    const value = (x: Big): Big =>
      terms.reduce((sum: Big, term: Term): Big => a.add(sum, valueOf(model, term, x, width)), ZERO);
    return { from: edges[index], width, value };
  });
  return { pieces, shells, reflectivity: model.wall?.reflectivity ?? ZERO };
}
