import type { Expression } from "../../math/formula/expression.ts";
import type { Side } from "../ends.ts";

/** One region of ds² = −A dt² + dr²/B + R² dΩ², as formulas in r, before A is rescaled to meet its neighbour's. */
export interface RegionFormulas {
  A: Expression;
  B: Expression;
  R: Expression;
  /** dr/dx = √(AB). */
  f: Expression;
  V: Expression;
  /** V beyond a throat, where that is not its mirror image. */
  farSideV?: Expression;
  /** Where it ends: a constant. */
  to?: Expression;
  /** The field of the scene that an error names. */
  pathOf: (formula: "A" | "B" | "R" | "V" | "to") => string;
  /** Formulas that must not jump inside the region, each with what to say if it does. */
  continuous: { formula: Expression; field: "A" | "R" | "V"; fault: (place: string) => string }[];
}

export interface LineElement {
  /** Equal keys mean equal spacetimes and fields. */
  key: string;
  regions: RegionFormulas[];
  /** The r at which the innermost region is cut, and pasted to its mirror image: a constant. */
  throat?: Expression;
  /** V holds this times [Rₓ]/R δ(x − x₀) at each junction. */
  shellSign: -1 | 0 | 1;
}

/** A `horizon` on the right is a cosmological one. A `junction` at the inner end of all is a pasted throat. */
export type EdgeKind = "junction" | "horizon" | "extremal" | "centre" | "throat" | "flat" | "boundary";

export interface Edge {
  kind: EdgeKind;
  /** May be infinite. */
  r: number;
  /**
   * With d the distance from it in r, or 1/|r| for an infinite one, |dd/dx| goes as d to this power. Below 1 it lies at
   * a finite x.
   */
  order: number;
}

/** A thin shell, by Israel's conditions with G = c = 1. */
export interface Junction {
  /** The field that places it. */
  path: string;
  r: number;
  x: number;
  /** The areal radius. */
  R: number;
  density: number;
  pressure: number;
  /** Of the delta function in V. */
  strength: number;
  /** Below this, a density or pressure is rounding. */
  doubt: number;
}

/** What was found in a typed metric. */
export interface Geometry {
  edges: Record<Side, Edge>;
  junctions: Junction[];
}
