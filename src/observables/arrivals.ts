/** When things reach the observer. Waves travel at speed 1, so times are distances in x. */
import type { Interval, Potential, Term } from "../potential/types.ts";
import type { Pulse } from "./evolve/types.ts";

export interface Setup extends Pulse {
  observer: number;
  until: number;
}

/** In widths: where a Gaussian is down to a hundredth. */
export const FRONT = 3;
/** Of the greatest change to the background: a smaller one sends no echo worth marking. */
const FAINT = 1e-3;
/** Of the tallest barrier. */
const AS_TALL = 0.75;
const SAMPLES = 600;
/** Of the extent: the step to either side of a junction. */
const BESIDE = 1e-9;

function evenly([from, to]: Interval): number[] {
  return Array.from({ length: SAMPLES + 1 }, (_: unknown, k: number): number => from + ((to - from) * k) / SAMPLES);
}

function flanksOfBumps({ terms }: Potential): number[] {
  return terms.flatMap(({ decay }: Term): number[] =>
    decay ? [-FRONT, 0, FRONT].map((widths: number): number => decay.centre + widths * decay.width) : [],
  );
}

function greatest(values: number[]): number {
  return values.reduce((most: number, value: number): number => (value > most ? value : most), -Infinity);
}

/** Places that between them meet every feature of the potential. */
export function probes(potential: Potential, range: Interval = potential.extent): number[] {
  const step = BESIDE * (range[1] - range[0] || 1);
  const beside = potential.junctions.flatMap((x: number): number[] => [x - step, x + step]);
  return [...evenly(range), ...beside, ...flanksOfBumps(potential)];
}

/** Where |V| is greatest among these places. */
export function summit(value: (x: number) => number, places: number[]): { x: number; height: number } {
  let top = { x: places[0], height: 0 };
  for (const x of places) {
    const height = Math.abs(value(x));
    if (height > top.height && Number.isFinite(height)) top = { x, height };
  }
  return top;
}

/** Whether the far side is a second universe. */
export function isWormhole({ background }: Potential): boolean {
  const kind = background.geometry?.edges.left.kind;
  return kind === "throat" || kind === "junction" || kind === "flat";
}

/**
 * The tops of the background's barriers that are about as tall as the tallest, from left to right: a wormhole has two.
 * The rise towards a centre or a boundary is none, so there may be none at all.
 */
export function barriersOf({ background }: Potential): { x: number; height: number }[] {
  const { value, extent, range = [-Infinity, Infinity] } = background;
  if (!(extent[0] < extent[1])) return [];
  const samples = evenly(extent)
    .filter((x) => x > range[0] && x < range[1])
    .map((x) => ({ x, height: Math.abs(value(x)) || 0 }));
  const [before, after] = range.map((end) => (Number.isFinite(end) ? Infinity : 0));
  const tops = samples.filter(
    ({ height }, k) => height > (samples[k - 1]?.height ?? before) && height >= (samples[k + 1]?.height ?? after),
  );
  const tallest = greatest(tops.map(({ height }) => height));
  return tops.filter(({ height }) => height >= AS_TALL * tallest);
}

/** From the first place that reflects to the last: junctions, bumps, the background's peaks and the line's own ends. */
export function reflectors(potential: Potential): Interval {
  const { background, junctions, range } = potential;
  const peaks = barriersOf(potential).map(({ x }) => x);
  const bumps = potential.terms.filter(({ decay }: Term): boolean => {
    // A background that is itself a bump has its peak for a reflector.
    return !background.terms.some((own: Term): boolean => own.decay === decay);
  });
  const places = [...junctions, ...flanksOfBumps({ ...potential, terms: bumps })];
  places.push(...peaks.filter((x) => potential.value(x) !== 0), ...range.filter(Number.isFinite));
  const open = places.filter((x: number): boolean => x >= range[0] && x <= range[1]);
  return open.length > 0 ? [-greatest(open.map((x: number): number => -x)), greatest(open)] : [0, 0];
}

/** When the centre of the pulse reaches the observer by way of x. */
export function timeBy(x: number, { pulseAt, observer }: Omit<Setup, "until">): number {
  return Math.abs(pulseAt - x) + Math.abs(x - observer);
}

/** The sum over modes holds once the whole pulse has come back from the farthest reflector. */
export function sumHoldsFrom(potential: Potential, setup: Omit<Setup, "until">): number {
  return Math.max(...reflectors(potential).map((x: number): number => timeBy(x, setup))) + FRONT * setup.pulseWidth;
}

/**
 * When the front of the pulse first comes by way of a place where the layers change the background.
 * `direct` if that is no later than the pulse itself, and undefined if they change nothing.
 */
export function firstEcho(potential: Potential, setup: Setup): number | "direct" | undefined {
  const { extent, background, shells, wall } = potential;
  const { pulseAt, observer, pulseWidth } = setup;
  const places = probes(potential, [Math.min(extent[0], pulseAt, observer), Math.max(extent[1], pulseAt, observer)]);
  const change = (x: number): number => (wall && x < wall.x ? 0 : Math.abs(potential.value(x) - background.value(x)));
  const least = FAINT * summit(change, places).height;
  const changed = places.filter((x: number): boolean => change(x) > least);
  const own = new Map(background.shells?.map(({ x, strength }) => [x, strength]));
  const added = shells.filter(({ x, strength }) => own.get(x) !== strength);
  for (const { x } of wall ? [wall, ...added] : added) changed.push(x);
  if (changed.length === 0) return undefined;
  const front = -greatest(changed.map((x: number): number => -timeBy(x, setup))) - FRONT * pulseWidth;
  return front > Math.abs(pulseAt - observer) ? front : "direct";
}
