/** The tortoise coordinate of a general metric, tabulated as Chebyshev panels in a logarithmic radius s. */
import { chebyshevCoefficients, chebyshevGrid, chebyshevIntegral, chebyshevSum } from "../../../math/chebyshev.ts";
import { interpolationError, isResolved } from "../../../math/resolution.ts";
import { lastAtMost, sortedDistinct } from "../../../math/search.ts";
import type { RealFunction } from "../../../math/zeros.ts";

/** Beyond this |s|, dx/ds has reached its limit to rounding. */
export const LOG_RANGE = 38;
const POINTS = 18;
const MAX_PANELS = 4_000;

interface Panel {
  from: number;
  width: number;
  start: number;
  /** dx/dt and x − start across the panel, for t in [0, 1]. */
  rate: Float64Array;
  rise: Float64Array;
}

export interface TortoiseTable {
  position: (s: number) => number;
  logRadius: (x: number) => number;
}

export interface TortoiseSpec {
  /** dx/ds. */
  rate: RealFunction;
  /** Towards the horizon, x → offset + s · horizonRate. */
  horizonRate: number;
  offset: number;
  lowest: number;
  /** Values of s at which f has a kink or a narrow feature. */
  knots: number[];
  /** Whether dx/ds grows as eˢ in the end, or tends to a constant. */
  flat: boolean;
  /** The relative rounding of `rate`. */
  blur: number;
}

function tabulate({ rate, horizonRate, offset, lowest, knots, blur }: TortoiseSpec): Panel[] {
  const grid = chebyshevGrid(POINTS);
  const panels: Panel[] = [];
  // Summed apart from the linear part, which is large and would cost digits.
  let excess = 0;
  const add = (from: number, to: number): void => {
    const width = to - from;
    const rates = grid.nodes.map((t: number): number => rate(from + width * t));
    const coefficients = chebyshevCoefficients(grid, rates);
    const edges = [1e-12, 1 - 1e-12].map((t): [number, number] => [t, rate(from + width * t)]);
    // Only the integral matters, so a narrow panel may be rougher.
    const error = interpolationError(grid, rates, edges) * Math.min(1, 8 * width);
    if (
      !isResolved({ error, size: 0, allowance: blur * coefficients[0] }) &&
      width > 1e-10 &&
      panels.length < MAX_PANELS
    ) {
      add(from, from + width / 2);
      add(from + width / 2, to);
      return;
    }
    const scaled = coefficients.map((c: number): number => c * width);
    panels.push({
      from,
      width,
      start: offset + from * horizonRate + excess,
      rate: scaled,
      rise: chebyshevIntegral(scaled),
    });
    excess +=
      width *
      chebyshevSum(
        chebyshevIntegral(
          chebyshevCoefficients(
            grid,
            rates.map((each: number): number => each - horizonRate),
          ),
        ),
        1,
      );
  };
  const edges = sortedDistinct([
    ...Array.from({ length: LOG_RANGE - lowest + 1 }, (_: unknown, i: number): number => lowest + i),
    ...knots,
  ]);
  for (let i = 1; i < edges.length; i++) add(edges[i - 1], edges[i]);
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

export function tortoiseTable(spec: TortoiseSpec): TortoiseTable {
  const { horizonRate, offset, flat } = spec;
  const panels = tabulate(spec);
  const last = panels[panels.length - 1];
  const top = last.from + last.width;
  const end = last.start + chebyshevSum(last.rise, 1);
  const endRate = spec.rate(top);
  return {
    position: (s: number): number => {
      if (s >= top) return end + endRate * (flat ? Math.expm1(s - top) : s - top);
      const panel = panels.at(
        Math.max(
          0,
          lastAtMost(panels.length, (i: number): number => panels[i].from, s),
        ),
      ) as Panel;
      return s < panel.from
        ? offset + s * horizonRate
        : panel.start + chebyshevSum(panel.rise, (s - panel.from) / panel.width);
    },
    logRadius: (x: number): number => {
      if (x >= end) return top + (flat ? Math.log1p((x - end) / endRate) : (x - end) / endRate);
      const panel =
        panels[
          Math.max(
            0,
            lastAtMost(panels.length, (i: number): number => panels[i].start, x),
          )
        ];
      return x < panel.start
        ? (x - offset) / horizonRate
        : panel.from + panel.width * solvePanel(panel, x - panel.start);
    },
  };
}
