import type { Expression } from "../math/formula/expression.ts";
import type { Chart } from "../scene/chart.ts";
import type { LayerOf, Position } from "../scene/types.ts";
import type { End, Side, Tail, Wall } from "./ends.ts";
import type { Geometry, LineElement } from "./spacetime/types.ts";

export type Interval = [number, number];

/** One smooth summand of V on an interval, which may be infinite. */
export interface Term {
  from: number;
  to: number;
  /** Equal keys mean equal functions, so that work on a term can be kept from scene to scene. Made on demand: a curve has thousands. */
  key: () => string;
  /** The polynomial degree, or Infinity. */
  degree: number;
  value: (x: number) => number;
  /** Places of features too narrow for sampling to be sure to meet. */
  landmarks?: number[];
  /** Places at which its formula is 0/0, and has no digits close by. */
  singular?: number[];
  /** The relative error of its values, where it exceeds rounding. */
  blur?: number;
  /** By how much the rounding of the scene's numbers may have changed it at x, where that exceeds its own rounding. */
  doubt?: (x: number) => number;
  /** How an infinite term ends on a side. Absent when it dies faster than any exponential. */
  tail?: (side: Side) => Tail;
  /** Set on a term of infinite support that may be dropped where it has become negligible. */
  decay?: Decay;
  /** Of a formula layer without an edge: its expression in x and r, and the layer's path. */
  typed?: { formula: Expression; path: string };
}

export interface Decay {
  centre: number;
  width: number;
  /** The exponential rate at which it dies; Infinity when faster than any. */
  rate: number;
  /** Past this |Im ω| the far tail outweighs the rest, and nothing may be dropped. */
  maxDepth: number;
  /** The distance from the centre at which |V / V(centre)| e^(2 depth · distance) = e^(−folds). */
  distance: (depth: number, folds: number) => number;
  /** For one that does not fall steadily: the greatest |V| from x outwards. */
  envelope?: (x: number) => number;
}

export type WrittenBackground =
  | { form: "flat" }
  | { form: "sech"; height: number; width: number }
  /** V may use r and f. */
  | { form: "metric"; f: Expression; V: Expression }
  /** The radii and kinds of edge were found in doubles. */
  | ({ form: "glued"; element: LineElement } & Geometry);

/** The layers that the independent checks read. Any other kind is written as a list of these. */
export type WrittenLayer = LayerOf<
  "outer-cut" | "inner-cut" | "staircase" | "box" | "shell" | "bump" | "curve" | "formula" | "wall"
>;

export interface Background {
  /** Smooth terms, side by side; none for the flat background. */
  terms: Term[];
  value: (x: number) => number;
  chart: Chart | undefined;
  /** Its own delta functions. */
  shells?: Shell[];
  /** The range of x, where that is not the whole line: it stops at a centre and at an anti-de Sitter boundary. */
  range?: Interval;
  /** Whether V(−x) = V(x) about a throat. */
  isEven?: boolean;
  /** An x at which two of its terms meet and V is smooth all the same. */
  seam?: number;
  geometry?: Geometry;
  /** The same background for the independent checks, with its numbers as the decimals written. */
  written: () => WrittenBackground;
  /** The natural length: rh, a width, or 1. */
  scale: number;
  /** The range of x that shows its shape; empty (reversed) when it has none. */
  extent: Interval;
}

export interface Shell {
  x: number;
  strength: number;
  /** The error of a strength that is a difference. */
  doubt?: number;
}

/** A scene's V(x). */
export interface Potential {
  /** The unmodified background. */
  background: Background;
  /** V is the sum of these, plus the shells. All lie to the right of the wall. */
  terms: Term[];
  /** Ascending, one per place. */
  shells: Shell[];
  wall: Wall | undefined;
  ends: Record<Side, End>;
  /** The range of x: from the wall or the centre, to the boundary. Infinite where there is none. */
  range: Interval;
  /** Whether V(−x) = V(x) about a throat, so that each mode is even or odd. */
  isEven: boolean;
  /** Every finite x at which V or a derivative may jump, ascending; shells and the wall too. */
  junctions: number[];
  /** How far the rounding of the scene's numbers may have moved the junction at x. */
  shiftAt: (x: number) => number;
  /** The range of x that shows the background's shape and every layer. */
  extent: Interval;
  /** V without the shells; at a jump, the value on the right. 0 behind the wall. */
  value: (x: number) => number;
  /** The x of a position. Throws `InputError` for one inside the horizon. */
  locate: (position: Position) => number;
}
