import type { Scene } from "../scene/types.ts";
import type { Point } from "../spectrum/types.ts";

export type MethodName = "closed-form" | "taylor" | "continued-fraction" | "literal";

export interface MethodOptions {
  /** Significant digits wanted. Without it, as many as a double holds. */
  digits?: number;
  /** For `literal`. */
  grid?: "uniform" | "chebyshev";
  points?: number;
  /** Told what fraction of one mode's work is done. */
  onProgress?: (fraction: number) => void;
}

/** A root of one method's own equation. */
export interface Refined extends Point {
  /** The method's own estimate of how far `text` is from that root. */
  error: number;
  /** Decimal strings, with only the digits that the method confirmed. */
  text: { re: string; im: string };
}

/** A check on the main solver that shares none of its code. */
export interface Method {
  /** Why it does not apply to this scene, as a sentence; undefined if it does. */
  whyNot: (scene: Scene) => string | undefined;
  /** For one scene: a function from a guess to the root beside it, or undefined if it does not converge. */
  prepare: (scene: Scene, options: MethodOptions) => (guess: Point & { multiplicity?: number }) => Refined | undefined;
  /** ln F for an F without poles whose zeros are the roots, so that they can be counted; cheapest first, surest last. */
  countable?: (scene: Scene, options: MethodOptions) => ((omega: Point) => Point)[];
  /** What a reader should know of how it treats this scene, as a sentence. */
  remark?: (scene: Scene) => string | undefined;
}
