/** Any background with a radius as one kind of thing: regions of formulas between two edges. */
import { binary, type Expression } from "../../math/formula/expression.ts";
import type { Side } from "../../potential/ends.ts";
import type { Edge, LineElement, RegionFormulas } from "../../potential/spacetime/types.ts";
import type { Background } from "../../potential/types.ts";
import type { Chart } from "../../scene/chart.ts";

/** f = dr/dx. V may use r and f. */
export interface Metric {
  f: Expression;
  V: Expression;
}

export type Region = Omit<RegionFormulas, "pathOf" | "continuous">;

export interface Spacetime extends Pick<LineElement, "throat" | "shellSign"> {
  regions: Region[];
  /** In double precision, like the chart: they give only kinds and first guesses. */
  edges: Record<Side, Edge>;
  chart: Chart;
  /** Whether it goes on through a throat at x = 0. */
  isMirrored: boolean;
}

/** Undefined for a background without a radius. */
export function spacetimeOf({ written, chart }: Background): Spacetime | undefined {
  const form = written();
  if (!chart || form.form === "flat" || form.form === "sech") return undefined;
  if (form.form === "glued") {
    const { kind } = form.edges.left;
    return { ...form.element, edges: form.edges, chart, isMirrored: kind === "throat" || kind === "junction" };
  }
  const { f, V } = form;
  const horizon = (r: number): Edge => ({ kind: "horizon", r, order: 1 });
  const right: Edge = chart.outer < Infinity ? horizon(chart.outer) : { kind: "flat", r: Infinity, order: 2 };
  return {
    regions: [{ A: f, B: f, R: { kind: "name", name: "r", position: 0 }, f, V }],
    shellSign: 0,
    edges: { left: horizon(chart.inner), right },
    chart,
    isMirrored: false,
  };
}

/** What lies at one end of the line: which edge of r, and the formulas there before A is rescaled. */
export function outermost({ regions, isMirrored }: Spacetime, side: Side): { edge: Side; metric: Metric } {
  const edge = isMirrored ? "right" : side;
  const { f, V, farSideV = V } = regions[edge === "left" ? 0 : regions.length - 1];
  return { edge, metric: { f, V: edge === side ? V : farSideV } };
}

/** f to the least power that has a series at a horizon: √(AB) has none there, and AB has. */
export function smoothSpeed({ A, B, f }: Region): { formula: Expression; power: 1 | 2 } {
  return A === B ? { formula: f, power: 1 } : { formula: binary("multiply", A, B), power: 2 };
}
