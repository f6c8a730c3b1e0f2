/** The tortoise coordinate of one region, tabulated as Chebyshev panels in a logarithmic radius s. */
import {
  chebyshevCoefficients,
  chebyshevGrid,
  chebyshevIntegral,
  chebyshevSum,
  rowTimes,
} from "../../math/chebyshev.ts";
import { interpolationError, isResolved } from "../../math/resolution.ts";
import { lastAtMost, sortedDistinct } from "../../math/search.ts";
import type { RealFunction } from "../../math/zeros.ts";

const POINTS = 18;
const MAX_PANELS = 4_000;
/** Beyond this |s| the first panels tried are WIDE: there dx/ds is nearly a constant or an exponential. */
const CORE = 8;
const WIDE = 3;

interface Panel {
  from: number;
  width: number;
  start: number;
  /** dx/dt and x − start across the panel, for t in [0, 1]. */
  rate: Float64Array;
  rise: Float64Array;
  /** The whole rise, less that of the anchor's straight line. */
  excess: number;
}

export interface TortoiseTable {
  position: (s: number) => number;
  logRadius: (x: number) => number;
}

export interface TortoiseSpec {
  /** dx/ds. */
  rate: RealFunction;
  /** The range of s to tabulate. Beyond each end dx/ds goes as e^(growth · distance in s). */
  range: [number, number];
  growth: [number, number];
  /** x at one s. At s = −∞, x → `x` + s · `slope`. */
  anchor: { s: number; x: number; slope?: number };
  /** Values of s at which f has a kink or a narrow feature. */
  knots: number[];
  /** The relative rounding of `rate`. */
  blur: number;
}

function tabulate({ rate, range: [lowest, highest], growth, anchor, knots, blur }: TortoiseSpec): Panel[] {
  const grid = chebyshevGrid(POINTS);
  const { slope = 0 } = anchor;
  const panels: Panel[] = [];
  const rates = new Float64Array(POINTS);
  const add = (from: number, to: number, parentError: number): void => {
    const width = to - from;
    for (let j = 0; j < POINTS; j++) rates[j] = rate(from + width * grid.nodes[j]);
    const coefficients = chebyshevCoefficients(grid, rates);
    const edges = [1e-12, 1 - 1e-12].map((t): [number, number] => [t, rate(from + width * t)]);
    // Only the integral matters, so a narrow panel may be rougher.
    const error = interpolationError(grid, rates, edges) * Math.min(1, 8 * width);
    const size = coefficients[0];
    const allowance = (blur + Number.EPSILON * Math.abs(from)) * size;
    if (
      !isResolved({ error, size: 0, allowance, parentError, plateauSize: 1e-3 * size }) &&
      width > 1e-10 &&
      panels.length < MAX_PANELS
    ) {
      add(from, from + width / 2, error);
      add(from + width / 2, to, error);
      return;
    }
    for (let j = 0; j < POINTS; j++) {
      coefficients[j] *= width;
      rates[j] -= slope;
    }
    const excess = width * rowTimes(grid.once, POINTS, rates, POINTS);
    panels.push({ from, width, start: 0, rate: coefficients, rise: chebyshevIntegral(coefficients), excess });
  };
  const places = [lowest, highest, anchor.s, ...knots];
  for (let s = Math.ceil(lowest); s < highest; s++) if (Math.abs(s) < CORE || s % WIDE === 0) places.push(s);
  const edges = sortedDistinct(places).filter((s) => s >= lowest && s <= highest);
  for (let i = 1; i < edges.length; i++) add(edges[i - 1], edges[i], Infinity);

  // Outwards from the anchor, and apart from its straight line, which is large and would cost digits.
  const first = panels.filter(({ from }) => from < anchor.s).length;
  let excess = anchor.s === -Infinity && growth[0] < 0 ? rate(lowest) / -growth[0] : 0;
  for (const panel of panels.slice(first)) {
    panel.start = anchor.x + panel.from * slope + excess;
    excess += panel.excess;
  }
  excess = 0;
  for (const panel of panels.slice(0, first).toReversed()) panel.start = anchor.x + (excess -= panel.excess);
  return panels;
}

function solvePanel({ rate, rise }: Panel, target: number): number {
  let t = target / chebyshevSum(rise, 1);
  for (let iteration = 0; iteration < 30; iteration++) {
    const step = (target - chebyshevSum(rise, t)) / chebyshevSum(rate, t);
    t = Math.min(1.001, Math.max(-0.001, t + step));
    if (Math.abs(step) < 1e-9) break;
  }
  return t;
}

/** ∫ e^(growth · s) ds from 0, and its inverse. */
function swept(distance: number, growth: number): number {
  return growth === 0 ? distance : Math.expm1(growth * distance) / growth;
}

function distanceFor(area: number, growth: number): number {
  return growth === 0 ? area : Math.log1p(Math.max(-1, growth * area)) / growth;
}

export function tortoiseTable(spec: TortoiseSpec): TortoiseTable {
  const { range, growth, anchor } = spec;
  const panels = tabulate(spec);
  const last = panels[panels.length - 1];
  const ends = [panels[0].start, last.start + chebyshevSum(last.rise, 1)];
  const rates = range.map(spec.rate);
  return {
    position: (s) => {
      if (s === anchor.s && growth[0] !== 0) return anchor.x;
      if (s >= range[1]) return ends[1] + rates[1] * swept(s - range[1], growth[1]);
      if (!(s > range[0])) return ends[0] - rates[0] * swept(range[0] - s, growth[0]);
      const panel = panels[lastAtMost(panels.length, (i) => panels[i].from, s)];
      return panel.start + chebyshevSum(panel.rise, (s - panel.from) / panel.width);
    },
    logRadius: (x) => {
      if (x >= ends[1]) return range[1] + distanceFor((x - ends[1]) / rates[1], growth[1]);
      if (!(x > ends[0])) return range[0] - distanceFor((ends[0] - x) / rates[0], growth[0]);
      const panel = panels[lastAtMost(panels.length, (i) => panels[i].start, x)];
      return panel.from + panel.width * solvePanel(panel, x - panel.start);
    },
  };
}
