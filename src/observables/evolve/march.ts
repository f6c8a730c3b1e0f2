/** One evolution at one resolution. */
import { lastAtMost } from "../../math/search.ts";
import { wallDamping } from "../../potential/ends.ts";
import type { Interval, Potential, Shell } from "../../potential/types.ts";
import { InputError } from "../../scene/errors.ts";
import { grouped } from "../../scene/limits.ts";
import type { BareProblem } from "./bare.ts";
import { DEGREE, basisAt, dot, interpolator } from "./basis.ts";
import { CREASE_REACH, creaseProblems } from "./creases.ts";
import { chooseDomain } from "./domain.ts";
import { type Brinks, steadyReflectivity, withBrinks } from "./ends.ts";
import { followedShells, frontProblems } from "./fronts.ts";
import { MAX_ELEMENTS, type Mesh, buildMesh } from "./mesh.ts";
import { pulseStart, pulseSupport } from "./pulse.ts";
import { type Stepper, createStepper } from "./stepper.ts";
import type { EvolveOptions, FrameOptions, Frames } from "./types.ts";

export interface Plan {
  mesh: Mesh;
  step: number;
  steps: number;
  /** Of the domain's left end. */
  reflectivity: number;
  brinks: Brinks;
  bare: BareProblem[];
  /** Elements times steps, over all the problems. */
  work: number;
}

export interface Run {
  signal: (t: number) => number;
  frames?: Frames;
}

/** In units of the shortest length in the wave, at refinement 1. Together they give about 1e-8. */
const ELEMENT_LENGTH = 1.5;
const TIME_STEP = 0.15;
/** Steps from which a time between them is interpolated. */
const STENCIL = 10;
/** In elements. An implicit step lets a trace of the wave run ahead of light, and this outlasts it. */
const MARGIN = 8;
/** Some tens of seconds. */
const MAX_WORK = 5e7;
const MAX_STEPS = 2e6;
/** Leaves room below the greatest double for the sums in a step. */
const MAX_FIELD = 1e250;
const MAX_SINGLE = 3e38;

const betweenSteps = interpolator(Float64Array.from({ length: STENCIL }, (_: unknown, i: number): number => i));

/** The k-th of `count` evenly spaced values, with both ends exact. */
export function spaced(from: number, to: number, count: number, k: number): number {
  return k === count - 1 && k > 0 ? to : from + ((to - from) * k) / Math.max(1, count - 1);
}

function checkWork(elements: number, steps: number): void {
  if (elements <= MAX_ELEMENTS && steps <= MAX_STEPS && elements * steps <= MAX_WORK) return;
  const [size, duration] = [elements, steps].map((count: number): string => {
    const rounded = Number(Math.ceil(count).toPrecision(2));
    return rounded < 1e12 ? grouped(rounded) : rounded.toExponential();
  });
  throw new InputError(
    "until",
    `this needs about ${size} elements and ${duration} time steps, past the limit of ${grouped(MAX_ELEMENTS)} elements, ${grouped(MAX_STEPS)} steps and ${grouped(MAX_WORK)} for their product; choose an earlier time or a wider pulse`,
  );
}

/**
 * `length` is the shortest length in the wave. `refinement` shortens elements and step, and `crowding` the elements
 * alone. Throws `InputError` for work past the limit.
 */
export function plan(
  potential: Potential,
  options: EvolveOptions,
  length: number,
  refinement: number,
  crowding: number = 1,
): Plan {
  const { observer, until, frames } = options;
  const longest = (ELEMENT_LENGTH * length) / refinement;
  const step = (TIME_STEP * length) / refinement;
  const steps = Math.ceil(until / step) + STENCIL;
  const watched: Interval = [
    Math.min(observer, frames?.from ?? observer) - longest,
    Math.max(observer, frames?.to ?? observer) + longest,
  ];
  const [from, to] = pulseSupport(options);
  const sources: Interval = [from - CREASE_REACH * length, to + CREASE_REACH * length];
  const reached = chooseDomain(potential, sources, watched, steps * step + MARGIN * longest);
  const { domain, brinks } = withBrinks(potential, reached, longest / crowding, refinement);
  checkWork(((domain[1] - domain[0]) * crowding) / longest, steps);
  const mesh = buildMesh(potential, domain, longest / crowding, refinement, brinks);
  const reflectivity =
    potential.wall?.x === domain[0] ? steadyReflectivity(potential) : (brinks.left?.reflectivity ?? 0);
  const isWall = potential.wall?.x === domain[0] || brinks.left?.graded.length === 0;
  const end = { x: domain[0], reflectivity };
  const followed = followedShells(potential, options, end, domain[1]);
  const bare = [
    ...frontProblems(potential, options, end, isWall, followed, until),
    ...creaseProblems(potential, options, end, mesh.edges, length, followed),
  ];
  const elements = mesh.potentials.length * (1 + bare.length);
  checkWork(elements, steps);
  return { mesh, step, steps, reflectivity, brinks, bare, work: elements * steps };
}

/** Reads a field at x; 0 off the mesh. */
function probe(edges: number[], x: number): (field: Float64Array) => number {
  const k = lastAtMost(edges.length - 1, (i: number): number => edges[i], x);
  if (k < 0 || x > edges[edges.length - 1]) return (): number => 0;
  const weights = basisAt((x - edges[k]) / (edges[k + 1] - edges[k]));
  return (field: Float64Array): number => dot(weights, field, k * DEGREE);
}

function stencil(t: number, step: number): { first: number; weights: Float64Array } {
  const first = Math.max(0, Math.floor(t / step) - STENCIL / 2 + 1);
  return { first, weights: betweenSteps(t / step - first) };
}

interface Camera {
  frames: Frames;
  /** To be called with the field of every step in turn. */
  expose: (field: Float64Array, n: number) => void;
}

function camera(
  { from, to, points, count }: FrameOptions,
  { mesh: { edges }, step }: Plan,
  until: number,
  known: (x: number, t: number) => number,
): Camera {
  const places = Array.from({ length: points }, (_: unknown, i: number): number => spaced(from, to, points, i));
  const probes = places.map((x: number) => probe(edges, x));
  const values = new Float32Array(points * count);
  const recent = Array.from({ length: STENCIL }, (): Float64Array => new Float64Array(points));
  let frame = 0;
  const expose = (field: Float64Array, n: number): void => {
    for (; frame < count; frame++) {
      const t = spaced(0, until, count, frame);
      const { first, weights } = stencil(t, step);
      if (n < first) return;
      for (let i = 0; i < points; i++) recent[n % STENCIL][i] = probes[i](field);
      if (n < first + STENCIL - 1) return;
      for (let i = 0; i < points; i++) {
        let sum = known(places[i], t);
        for (let k = 0; k < STENCIL; k++) sum += weights[k] * recent[(first + k) % STENCIL][i];
        values[frame * points + i] = Math.max(-MAX_SINGLE, Math.min(MAX_SINGLE, sum));
      }
    }
  };
  return { frames: { from, to, points, count, values }, expose };
}

export function march(potential: Potential, options: EvolveOptions, planned: Plan): Run {
  const { mesh, step, steps, bare, brinks } = planned;
  const { edges } = mesh;
  const { observer, until, frames, onProgress } = options;
  const start = (
    { initial, shells, reflectivity }: Omit<BareProblem, "weight" | "exact">,
    potentials?: Float64Array[],
  ): Stepper => {
    const byPlace = new Map(shells.map(({ x, strength }: Shell): [number, number] => [x, strength]));
    const strengths = Float64Array.from(edges, (x: number): number => byPlace.get(x) ?? 0);
    // A bare problem has no V, and so no brink.
    const { left, right }: Brinks = potentials ? brinks : {};
    if (left) strengths[0] = left.strength;
    if (right) strengths[edges.length - 1] = right.strength;
    const damping = left ? 0 : wallDamping(reflectivity);
    return createStepper({ edges, potentials, strengths, damping, isOpen: !right }, initial, step);
  };
  const whole = start(
    { initial: pulseStart(options), shells: potential.shells, reflectivity: planned.reflectivity },
    mesh.potentials,
  );
  const parts = bare.map((problem: BareProblem): Stepper => start(problem));
  const known = (x: number, t: number): number =>
    x < edges[0] || x > edges[edges.length - 1]
      ? 0
      : bare.reduce((sum: number, { weight, exact }: BareProblem): number => sum + weight * exact(x, t), 0);

  const film = frames && camera(frames, planned, until, known);
  const read = probe(edges, observer);
  const history = new Float64Array(steps + 1);
  const rest = new Float64Array(whole.field.length);
  for (let n = 0; n <= steps; n++) {
    rest.set(whole.field);
    for (const [k, { field }] of parts.entries()) {
      const { weight } = bare[k];
      for (let i = 0; i < rest.length; i++) rest[i] -= weight * field[i];
    }
    history[n] = read(rest);
    if (!(Math.abs(history[n]) < MAX_FIELD)) {
      const when = Number((n * step).toPrecision(3));
      throw new InputError(
        "until",
        `a bound state grows past ${MAX_FIELD} within a time of ${when}; choose an earlier time`,
      );
    }
    film?.expose(rest, n);
    whole.advance();
    for (const part of parts) part.advance();
    if (n % 64 === 0) onProgress?.(n / steps);
  }
  const signal = (t: number): number => {
    const { first, weights } = stencil(t, step);
    return dot(weights, history, first) + known(observer, t);
  };
  return { signal, frames: film?.frames };
}
