/** Where the determinant is not analytic, and how near to that it may be searched. */
import type { Mass } from "../potential/ends.ts";
import type { Reflectivity } from "../potential/reflectivity.ts";
import type { Closure } from "./ends/closure.ts";
import { smoothScale } from "./ends/wall-survey.ts";
import type { Point } from "./types.ts";

/** A branch point at ω = μ. Its cut runs along the real axis: to 0 on the ringing sheet, and to ∞ on the bound one. */
export interface Threshold extends Pick<Mass, "sheet" | "coulomb"> {
  mu: number;
}

/** Only Re ω ≥ max(floor, slope · −Im ω) is served. */
export interface Wedge {
  slope: number;
  floor: number;
}

export interface Cuts {
  /** Along the negative imaginary axis. */
  axis: boolean;
  thresholds: Threshold[];
  wedge: Wedge | undefined;
  /** A wall's formula. If it has a cut, that is the whole imaginary axis. */
  law: Reflectivity | undefined;
}

/** Undefined if the determinant is an entire function. */
export function cutsOf(closures: Closure[]): Cuts | undefined {
  const axis = closures.some(({ branchCut }) => branchCut);
  const thresholds = closures.flatMap(({ threshold }) => threshold ?? []);
  const wedges = closures.flatMap(({ wedge }) => wedge ?? []);
  const most = (key: keyof Wedge): number => Math.max(...wedges.map((wedge) => wedge[key]));
  const wedge = wedges.length > 0 ? { slope: most("slope"), floor: most("floor") } : undefined;
  const { law } = closures[0];
  return axis || law || thresholds.length > 0 ? { axis, thresholds, wedge, law } : undefined;
}

/** |ω − μ| at which the Coulomb parameter u/2k has this size: the bound states lie where it is a whole number. */
export function gapAtLevel({ mu, coulomb }: Threshold, level: number): number {
  return (coulomb / (2 * level)) ** 2 / (2 * mu);
}

/** The distance, up to `most`, over which a branch point or a wall lets the determinant vary. Towards a threshold the levels crowd ever closer. */
export function branchScale({ axis, thresholds, wedge, law }: Cuts, { re, im }: Point, most: number): number {
  let scale = axis ? Math.min(Math.hypot(re, im), wedge ? 4 * Math.abs(re) : Infinity) : Infinity;
  for (const threshold of thresholds) {
    const gap = Math.hypot(Math.abs(re) - threshold.mu, im);
    scale = Math.min(scale, gap / (1 + 2 * Math.sqrt(gapAtLevel(threshold, 1) / gap)));
  }
  scale = Math.min(scale, most);
  return law ? smoothScale(law, { re, im }, scale) : scale;
}

/** The distance to a cut along the real axis. */
export function realCutDistance({ thresholds }: Cuts, { re, im }: Point): number {
  return thresholds.some(({ mu, sheet }) => Math.abs(re) < mu === (sheet === "ringing")) ? Math.abs(im) : Infinity;
}
