/** The WKB approximation of Schutz, Will and Iyer, to any order up to 13. It reads V at its peak and nowhere else. */
import { toDouble, toPoint, ZERO } from "../../math/extended/index.ts";
import { sortedDistinct } from "../../math/search.ts";
import { buildPotential } from "../../potential/build.ts";
import type { Potential } from "../../potential/types.ts";
import { InputError } from "../../scene/errors.ts";
import type { Scene } from "../../scene/types.ts";
import type { Point } from "../../spectrum/types.ts";
import type { Series } from "../taylor/series.ts";
import { MAX_WKB_ORDER, MAX_WKB_OVERTONE, type WkbOptions } from "./options.ts";
import { oscillatorTerms } from "./oscillator.ts";
import { padeSum } from "./pade.ts";
import { reliefOf, type Relief } from "./peaks.ts";
import { ARITHMETIC, topNear } from "./summit.ts";

/** More places than this are counted, and not named. */
const NAMED = 3;
/** A bump that adds less than this fraction to V at the peak goes unseen. */
const UNFELT = 1e-12;

export interface WkbMode extends Point {
  n: number;
  /** ω at each order from 1 to the one asked for, which is also `re` and `im`. */
  orders: Point[];
}

export interface WkbValues {
  declined?: undefined;
  peak: { x: number; r?: number; height: number };
  /** If V has a jump, a kink, a shell, a wall or a distant bump: a sentence that says that the values know nothing of it. */
  blind?: string;
  modes: WkbMode[];
}

export interface Declined {
  /** A sentence that says why the approximation does not apply. */
  declined: string;
}

export type Wkb = WkbValues | Declined;

type Barrier = Omit<WkbValues, "modes"> & { series: Series };

/** Each as "r = 3" or "x = -1", which the page can put in its own unit. */
function placesIn({ background: { chart, scale, isEven } }: Potential, places: number[]): string {
  const shown = (value: number): number => (Math.abs(value) < 1e-6 * scale ? 0 : Number(value.toPrecision(4)));
  // Beyond a throat the radii repeat, and beside a horizon they all read the same.
  const isPlain = (x: number): boolean =>
    chart !== undefined &&
    !(isEven && x < 0) &&
    ![chart.inner, chart.outer].some((edge) => shown(edge) === shown(chart.radius(x)));
  const radial = places.slice(0, NAMED).every(isPlain) ? chart : undefined;
  const named = places.slice(0, NAMED).map((x) => (radial ? `r = ${shown(radial.radius(x))}` : `x = ${shown(x)}`));
  const parts = places.length > NAMED ? [...named, `${places.length - NAMED} more`] : named;
  return parts.length > 1 ? `${parts.slice(0, -1).join(", ")} and ${parts.at(-1)}` : parts[0];
}

function objection(potential: Potential, { peaks, ledge }: Relief): string | undefined {
  const { background, ends, wall } = potential;
  const [first, last] = background.range ?? [-Infinity, Infinity];
  const needs = "WKB needs a single smooth peak";
  if (Number.isFinite(last)) return "WKB needs waves to leave on both sides, and here the boundary reflects them.";
  if (Number.isFinite(first) && !wall) return "WKB needs waves to leave on both sides, and here they meet a centre.";
  if (Object.values(ends).some((end) => end.kind === "power" && end.mass?.sheet === "bound"))
    return "WKB at the peak gives ringing modes, and this scene asks for quasi-bound states.";
  if (peaks.length > 1) {
    const places = peaks.map(({ x }) => x);
    return `${needs}, and V has ${peaks.length === 2 ? "two" : peaks.length}, at ${placesIn(potential, places)}.`;
  }
  if (ledge && ledge.height > (peaks[0]?.height ?? 0))
    return `${needs}, and V is highest at a discontinuity, at ${placesIn(potential, [ledge.x])}.`;
  if (peaks.length === 0) return `${needs}, and V has none.`;
  return peaks[0].height > 0 ? undefined : "WKB needs a barrier, and V is not positive at its peak.";
}

function blindness(potential: Potential, { breaks }: Relief, peak: number, height: number): string | undefined {
  const { terms, wall } = potential;
  const bumps = terms.flatMap(({ decay, value }) =>
    decay && Math.abs(value(peak)) < UNFELT * height ? decay.centre : [],
  );
  const jumps = breaks.filter((x) => x !== wall?.x);
  const kinds: [one: string, several: string, places: number[]][] = [
    ["wall", "walls", wall ? [wall.x] : []],
    ["discontinuity", "discontinuities", jumps],
    ["bump", "bumps", sortedDistinct(bumps)],
  ];
  const missed = kinds
    .filter(([, , places]) => places.length > 0)
    .map(([one, several, places]) => `the ${places.length > 1 ? several : one} at ${placesIn(potential, places)}`);
  return missed.length > 0 ? `WKB reads V only at its peak, so it is blind to ${missed.join(", and to ")}.` : undefined;
}

function check({ overtones, order }: WkbOptions): void {
  if (!Number.isInteger(order) || order < 1 || order > MAX_WKB_ORDER)
    throw new InputError("order", `the order of WKB must be a whole number from 1 to ${MAX_WKB_ORDER}`);
  const isOvertone = (n: number): boolean => Number.isInteger(n) && n >= 0 && n <= MAX_WKB_OVERTONE;
  if (!Array.isArray(overtones) || overtones.length > MAX_WKB_OVERTONE + 1 || !overtones.every(isOvertone))
    throw new InputError("overtones", `must be a list of whole numbers from 0 to ${MAX_WKB_OVERTONE}`);
}

/** The peak with V's series about it, up to what this order needs. */
export function barrierOf(scene: Scene, order: number): Barrier | Declined {
  const potential = buildPotential(scene);
  const relief = reliefOf(potential);
  const declined = objection(potential, relief);
  if (declined) return { declined };
  const [{ x: guess }] = relief.peaks;
  const top = topNear(scene, potential, guess, 2 * order);
  if (!top)
    return { declined: `WKB needs a rounded peak, and V is flat or not smooth at ${placesIn(potential, [guess])}.` };
  const { x, r, series } = top;
  const height = toDouble(series[0]);
  return { peak: { x, r, height }, blind: blindness(potential, relief, x, height), series };
}

export function modesOver({ series }: Barrier, { overtones, order, pade = false }: WkbOptions): WkbMode[] {
  const A = ARITHMETIC;
  return overtones.map((n) => {
    const terms = oscillatorTerms(A, series, n, order);
    const orders = Array.from({ length: order }, (_, k) => {
      const used = terms.slice(0, k + 2);
      return toPoint(A.sqrt(pade ? padeSum(A, used) : used.reduce((sum, term) => A.add(sum, term), ZERO)));
    });
    return { n, ...orders[order - 1], orders };
  });
}

/** Throws `InputError` for a bad scene or option. A scene that WKB does not suit is declined, with the reason. */
export function wkb(scene: Scene, options: WkbOptions): Wkb {
  check(options);
  const barrier = barrierOf(scene, options.order);
  if (barrier.declined !== undefined) return barrier;
  return { peak: barrier.peak, blind: barrier.blind, modes: modesOver(barrier, options) };
}
