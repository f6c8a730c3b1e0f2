/** The elements: edges on the junctions, and halved until V and the wave under it are resolved. */
import { isResolved } from "../../math/resolution.ts";
import { lastAtMost, sortedDistinct } from "../../math/search.ts";
import type { Interval, Potential, Shell, Term } from "../../potential/types.ts";
import { InputError } from "../../scene/errors.ts";
import { NODES, addOuter, basisAt, dot, gaussRule, interpolator } from "./basis.ts";
import type { Brinks } from "./ends.ts";

export interface Mesh {
  edges: number[];
  /** For each element, ∫ V φᵢ φⱼ without the shells. */
  potentials: Float64Array[];
}

export const MAX_ELEMENTS = 40_000;
/** Of a curve's junctions, this many of the sharpest get an edge at refinement 1. The rest are integrated over. */
const CURVE_EDGES = 300;
/** The error allowed in interpolating V, as the phase that it could give a wave. The quadrature is far better. */
const PHASE_TOLERANCE = 1e-6;
/** Relative to V; a formula may be no better. */
const NOISE = 1e-9;
/** Radians or e-folds of exp(√V x) that one element holds to about 1e-8. */
const FOLDS_PER_ELEMENT = 5;
/** Relative to |x|; a shorter element would have too few doubles in it. */
const SHORTEST = 1e-13;
/** How far inside its ends an element is probed, as a fraction of it, to stay clear of a jump. */
const INSET = 1e-12;

/** Exact for two basis functions times a spline. */
const QUADRATURE = gaussRule(NODES + 3);
const BASIS = Array.from(QUADRATURE.nodes, basisAt);
const SAMPLES = gaussRule(NODES).nodes;
const fromSamples = interpolator(SAMPLES);

/** The `count` junctions at which V changes most abruptly, as seen by a wave of this length. */
function sharpest(potential: Potential, junctions: number[], count: number, length: number): number[] {
  if (junctions.length <= count) return junctions;
  const { value } = potential;
  const sharpness = junctions.map((x: number, i: number): number => {
    const step = Math.min(x - (junctions[i - 1] ?? x - length), (junctions[i + 1] ?? x + length) - x, length) / 4;
    const [farLeft, left, right, farRight] = [-2, -1, 1, 2].map((k: number): number => value(x + k * step));
    const jump = 2 * right - farRight - (2 * left - farLeft);
    const kink = (farRight - right - (left - farLeft)) / step;
    return Math.abs(jump) + (Math.abs(kink) * length) / NODES;
  });
  return [...junctions.keys()]
    .toSorted((a: number, b: number): number => sharpness[b] - sharpness[a])
    .slice(0, count)
    .map((i: number): number => junctions[i]);
}

function isHeld(term: Term, from: number, to: number, tolerance: number): boolean {
  const length = to - from;
  const values = SAMPLES.map((node: number): number => term.value(from + node * length));
  // The ends are probed because a narrow feature is given an edge, and may lie wholly outside the samples.
  const probes = [term.singular?.includes(from) ? 0.03 : INSET, 0.43, term.singular?.includes(to) ? 0.97 : 1 - INSET];
  const misses = probes.map((at) => Math.abs(term.value(from + at * length) - dot(fromSamples(at), values)) || 0);
  const size = Math.max(...values.map(Math.abs));
  return isResolved({ error: Math.max(...misses), size, allowance: Math.max(tolerance / length, NOISE * size) });
}

/** Deep in a barrier, `depth` from the nearest junction, the wave has died and elements may grow. */
function holdsWave(potential: Potential, from: number, to: number, depth: number, folds: number): boolean {
  const values = SAMPLES.map((node: number): number => potential.value(from + node * (to - from)));
  const [least, most] = [Math.min(...values), Math.max(...values)];
  if ((to - from) * Math.sqrt(Math.max(most, -least)) <= folds) return true;
  return least > most / 4 && (to - from) * folds <= depth * FOLDS_PER_ELEMENT * 1.5;
}

function potentialMatrix(potential: Potential, from: number, to: number): Float64Array {
  const { junctions } = potential;
  const cuts = [from];
  const first = lastAtMost(junctions.length, (i: number): number => junctions[i], from) + 1;
  for (let i = first; junctions[i] < to; i++) cuts.push(junctions[i]);
  cuts.push(to);
  const matrix = new Float64Array(NODES * NODES);
  for (let piece = 1; piece < cuts.length; piece++) {
    const length = cuts[piece] - cuts[piece - 1];
    for (const [k, node] of QUADRATURE.nodes.entries()) {
      const x = cuts[piece - 1] + node * length;
      const weight = potential.value(x) * QUADRATURE.weights[k] * length;
      if (weight !== 0) addOuter(matrix, cuts.length === 2 ? BASIS[k] : basisAt((x - from) / (to - from)), weight);
    }
  }
  return matrix;
}

/** No element is longer than `longest`. `refinement` tightens what V asks for in the same proportion. */
export function buildMesh(
  potential: Potential,
  [start, end]: Interval,
  longest: number,
  refinement: number,
  { left, right }: Brinks = {},
): Mesh {
  const [first, last] = [left?.graded[0] ?? start, right?.graded[0] ?? end];
  const isInside = (x: number): boolean => x > start && x < end;
  const smooth = potential.terms.filter((term: Term): boolean => term.degree === Infinity);
  const marks = (term: Term): number[] =>
    [term.from, term.to, ...(term.landmarks ?? []), ...(term.singular ?? [])].filter(
      (x: number): boolean => x >= term.from && x <= term.to,
    );
  const fixed = sortedDistinct([
    start,
    end,
    ...(left?.graded ?? []),
    ...(right?.graded ?? []),
    ...[...potential.shells.map((shell: Shell): number => shell.x), ...smooth.flatMap(marks)].filter(isInside),
    ...sharpest(potential, potential.junctions.filter(isInside), Math.ceil(CURVE_EDGES * refinement), longest),
  ]);

  const edges = [start];
  const tolerance = PHASE_TOLERANCE / longest / refinement ** NODES;
  const divide = (from: number, to: number, piece: Interval, terms: Term[]): void => {
    const depth = Math.min(from - piece[0], piece[1] - to);
    const rough = terms.filter((term: Term): boolean => !isHeld(term, from, to, tolerance));
    const isDone = rough.length === 0 && holdsWave(potential, from, to, depth, FOLDS_PER_ELEMENT / refinement);
    if (isDone || to - from <= SHORTEST * Math.max(Math.abs(from), Math.abs(to), SHORTEST * longest)) edges.push(to);
    else {
      divide(from, (from + to) / 2, piece, rough);
      divide((from + to) / 2, to, piece, rough);
    }
    if (edges.length > MAX_ELEMENTS) {
      throw new InputError("", `the potential has more detail than the limit of ${MAX_ELEMENTS} elements can hold`);
    }
  };
  for (let i = 1; i < fixed.length; i++) {
    const [from, to] = [fixed[i - 1], fixed[i]];
    if (to <= first || from >= last) {
      edges.push(to);
      continue;
    }
    const terms = smooth.filter((term: Term): boolean => term.from < to && term.to > from);
    const count = Math.ceil((to - from) / longest);
    const place = (k: number): number => (k === count ? to : from + ((to - from) * k) / count);
    for (let k = 0; k < count; k++) divide(place(k), place(k + 1), [from, to], terms);
  }
  return {
    edges,
    potentials: edges.slice(1).map((to: number, i: number): Float64Array => potentialMatrix(potential, edges[i], to)),
  };
}
