/** All that the solver and the observables know of an end. Each kind gives it, for either side. */
import type { Side } from "../../potential/ends.ts";
import type { Reflectivity } from "../../potential/reflectivity.ts";
import type { Cache } from "../cache.ts";
import { Chain, endValue, type EndValue, type Value } from "../chain.ts";
import type { Threshold, Wedge } from "../cuts.ts";
import type { Scheme } from "../scheme.ts";
import type { Point } from "../types.ts";

export interface DepthLimit {
  depth: number;
  /** Ends a sentence that says why the window is too deep. */
  cause: string;
}

/** The frequencies that a solution must serve. */
export interface Setting {
  /** The greatest |ω|, and the unit of all frequencies and lengths in the solution. */
  reach: number;
  /** Poles down to Im ω = −depth are multiplied out. */
  depth: number;
  /** If set, only ω close to this one is asked for, and the solution is one analytic function there. */
  near?: Point;
  scheme: Scheme;
  cache: Cache;
}

export interface EndSolution {
  /** Equal for solutions whose factor without zeros is the same. */
  normalisation: string;
  /**
   * Writes the solution for Re ω ≥ 0, with a relative error of up to `cut`. If it is known only further out, the blocks
   * from there on are appended to the chain, in their order for an end on this side of it.
   */
  write: (re: number, im: number, cut: number, out: EndValue, chain: Chain, side: Side) => void;
}

/** At real ω, with y the distance inwards: (dΨ/dy)/Ψ = slope − i · flux. `flux` is the conserved current over |Ψ|². */
export interface Admittance {
  slope: number;
  flux: number;
  /** A first-order bound on the error of either. */
  noise: number;
}

export interface Closure {
  /** In the words of the Method tab. */
  label: string;
  /** The length over which it still shapes the determinant. */
  length: number;
  /** V dies there as e^(−rate · distance): 0 for a power, and Infinity if there is none. */
  rate: number;
  /** The amplitude that it reflects at high frequencies. */
  reflection: number;
  /** Whether it puts a branch cut on the negative imaginary axis. */
  branchCut: boolean;
  limit?: DepthLimit;
  /** Set if the line stops at a finite x. */
  stop?: number;
  /** V goes as this over the distance squared from the stop. */
  pole?: number;
  threshold?: Threshold;
  wedge?: Wedge;
  /** A reflectivity that is a formula, with singularities of its own. */
  law?: Reflectivity;
  /** Where the blocks end, given the outermost feature on this side, and the greatest −Im ω and |ω| of interest. */
  handover: (edge: number, extent: Pick<Setting, "depth" | "reach">, scheme: Scheme) => number;
  solution: (x: number, setting: Setting) => EndSolution;
  /** For ω > 0 in the scene's units; given where the current is known exactly. */
  admittance?: (x: number) => (omega: number) => Admittance;
}

/** A solution where the blocks end, with any blocks of its own multiplied in. `waves` is as in `Chain`. */
export function valueAtHandover(
  solution: Pick<EndSolution, "write">,
  re: number,
  im: number,
  waves: boolean,
  chain: Chain = new Chain(),
  cut: number = 0,
): EndValue {
  const far = endValue();
  chain.begin(re, im, waves);
  solution.write(re, im, cut, far, chain, "right");
  if (chain.isEmpty) return far;
  const against = (other: Partial<EndValue>, withNoise: boolean): Value => {
    const value = { re: 0, im: 0, exponent: 0, noise: 0 };
    chain.contract({ ...endValue(), ...other }, far, withNoise, value);
    return value;
  };
  // The Wronskians with (0, 1) and with (1, iω) are Ψ and the defect.
  const psi = against({ psiRe: 0, defectRe: 1 }, false);
  const defect = against({ defectRe: -2 * im, defectIm: 2 * re }, false);
  const ratio = Math.exp(defect.exponent - psi.exponent);
  const [defectRe, defectIm] = [defect.re * ratio, defect.im * ratio];
  // An error in the wave's size does no harm. What is left is the noise of its Wronskian with itself.
  const size = Math.hypot(psi.re, psi.im);
  const itself = against(
    {
      psiRe: psi.re / size,
      psiIm: psi.im / size,
      defectRe: (-defectRe - 2 * (im * psi.re + re * psi.im)) / size,
      defectIm: (-defectIm + 2 * (re * psi.re - im * psi.im)) / size,
    },
    true,
  );
  const defectNoise = itself.noise * Math.exp(itself.exponent - psi.exponent);
  return { psiRe: psi.re, psiIm: psi.im, defectRe, defectIm, psiNoise: 0, defectNoise, exponent: psi.exponent };
}
