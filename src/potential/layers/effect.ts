import { InputError } from "../../scene/errors.ts";
import type { Position } from "../../scene/types.ts";
import type { Wall } from "../ends.ts";
import type { Background, Interval, Shell, Term } from "../types.ts";

/** What a layer may ask of the scene round it. */
export interface Site {
  background: Background;
  /** The layer's own path, as in `layers.0`. */
  path: string;
}

/** What a layer does. Effects commute, except that of two overlapping replacements the later holds. */
export interface Effect {
  /** The range of x in which to show it. */
  extent: Interval;
  /** The background is 0 outside this. */
  keep?: Interval;
  /** Terms, side by side, that stand in for the background over `extent`. */
  replace?: Term[];
  /** Terms, side by side, that are added. */
  add?: Term[];
  shell?: Shell;
  wall?: Wall;
}

/** The x of a position; `path` names it in an error. */
export function locate({ chart }: Background, position: Position, path: string): number {
  if ("x" in position && position.x !== undefined) return position.x;
  const { r } = position as { r: number };
  if (!chart) throw new InputError(`${path}.r`, 'this background has no radius r; give the position as "x"');
  const shown = (radius: number): number => Number(radius.toPrecision(10));
  const [inner, outer] = chart.names;
  // A centre or throat is a place on the line, and a horizon is not.
  if (r < chart.inner || (r === chart.inner && chart.tortoise(r) !== 0)) {
    const edge = chart.horizon === chart.inner ? "rh = " : "";
    throw new InputError(
      `${path}.r`,
      `r = ${r} is ${r === chart.inner ? "on" : "inside"} the ${inner}; it must be greater than ${edge}${shown(chart.inner)}`,
    );
  }
  if (r >= chart.outer)
    throw new InputError(`${path}.r`, `r = ${r} is beyond the ${outer} at r = ${shown(chart.outer)}`);
  return chart.tortoise(r);
}

/**
 * How far the rounding of r and of the horizon's radius may move a position in x, beyond the rounding of x itself.
 * Both enter through r − rh, so near a horizon this is many times more.
 */
export function shiftOf({ chart }: Background, position: Position): number {
  if (!chart || !("r" in position)) return 0;
  const { r } = position;
  const gap = Math.min(r - chart.inner, chart.outer - r);
  if (gap === 0 || gap === Infinity) return 0;
  const step = (gap === r - chart.inner ? 1 : -1) * Math.max(1e-3 * gap, 2 * Number.EPSILON * Math.abs(r));
  const slope = (chart.tortoise(r + step) - chart.tortoise(r)) / step;
  // slope · gap is 1/f′ near a horizon, and the rounding of f moves the horizon by ε/f′.
  return Number.EPSILON * slope * (Math.abs(r) + slope * gap);
}

export function locateAt(layer: { at: Position }, site: Site): number {
  return locate(site.background, layer.at, `${site.path}.at`);
}

/** For a layer that means nothing off the line. */
export function locateWithin(layer: { at: Position }, site: Site): number {
  const x = locateAt(layer, site);
  const [from, to] = site.background.range ?? [-Infinity, Infinity];
  if (x > from && x < to) return x;
  const [side, end] = x <= from ? ["begins", from] : ["ends", to];
  throw new InputError(
    `${site.path}.at`,
    `it lies outside the spacetime, which ${side} at x = ${Number(end.toPrecision(10))}`,
  );
}

/** A missing edge is the end of the line. */
export function locateSpan(layer: { from?: Position; to?: Position }, site: Site): Interval {
  const [first, last] = site.background.range ?? [-Infinity, Infinity];
  const from = layer.from ? locate(site.background, layer.from, `${site.path}.from`) : first;
  const to = layer.to ? locate(site.background, layer.to, `${site.path}.to`) : last;
  if (from >= to) {
    const fault = from === to ? "empty" : "reversed";
    throw new InputError(`${site.path}.to`, `the range is ${fault}: "to" must lie to the right of "from"`);
  }
  return [from, to];
}
