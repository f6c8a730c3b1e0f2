import type { Window } from "../scene/types.ts";

export interface Point {
  re: number;
  im: number;
}

/** A disc that holds this many zeros of the determinant. */
export interface Root extends Point {
  error: number;
  multiplicity: number;
  parity?: Mode["parity"];
  /** d det M/dω there, divided by e^log; where the search measured it. */
  slope?: Point & { log: number };
}

export interface Mode extends Point {
  /** Bounds the distance to the true mode. */
  error: number;
  multiplicity: number;
  /** `damped`: on the negative imaginary axis. `growing`: Im ω > 0, an instability. `static`: ω = 0. */
  kind: "ringing" | "damped" | "growing" | "static";
  /** Rank by damping among the ringing modes in the window; a mirror pair shares one. Null for other kinds. */
  overtone: number | null;
  /** The overtone number: how many ringing modes with Re ω > 0 are less damped, in the window or not. Null if unknown. */
  n: number | null;
  /** Of Ψ about a throat, where V is the same on both sides. */
  parity?: "even" | "odd";
}

/** A part of the window that was not searched. */
export interface Exclusion extends Window {
  /**
   * `branch-cut`: the strip and the square at 0 round an uncut tail's cut. `mass-cut`: the same for a massive field, on
   * the real axis. Modes are missing from the rest. `levels`: where the bound states pile up. `distant`: beside the
   * imaginary axis, where a distant horizon has its own. `untrusted`: too deep. `wall-singular`: round a pole or a
   * cut of a wall's formula. But `wall-cut` is as `branch-cut`, where that formula is not real on the imaginary axis.
   */
  reason: "branch-cut" | "mass-cut" | "levels" | "distant" | "untrusted" | "wall-cut" | "wall-singular";
}

export interface Spectrum {
  /** Every mode in the window, least damped first. */
  modes: Mode[];
  /** Zeros in the window by the argument principle. */
  count: number;
  /** True only when the modes add up to the count and the count can be trusted. */
  complete: boolean;
  warnings: string[];
  /** The scene's window, or the one chosen for it. */
  window: Window;
  excluded: Exclusion[];
  /** Whether the potential has a growing mode, in the window or outside it. */
  unstable: boolean;
}

/** det M on a grid of cell centres, row by row from the lowest Im ω, with its fast trend removed. */
export interface DeterminantMap {
  window: Window;
  columns: number;
  rows: number;
  /** ln |det M|; NaN where the determinant is rounding noise. */
  logModulus: Float32Array;
  /** arg det M, in (−π, π]. */
  phase: Float32Array;
}
