/** What lies beyond the last feature on either side, as plain values. `spectrum/ends/` closes each kind. */
import type { Term } from "./types.ts";

export type Side = "left" | "right";

export const SIDES = ["left", "right"] as const;

/** The sign of x towards each end. */
export const OUTWARDS: Record<Side, 1 | -1> = { left: -1, right: 1 };

/** With y the distance inwards, (Ψ, dΨ/dy) ∝ (1 + R, −iω (1 − R)) at x. */
export interface Wall {
  x: number;
  reflectivity: number;
}

/** That law in time: ∂Ψ/∂y = damping · ∂Ψ/∂t. It is infinite for R = −1, where Ψ = 0. */
export function wallDamping(reflectivity: number): number {
  return (1 - reflectivity) / (1 + reflectivity);
}

/**
 * V dying exponentially. With y the distance inwards and z a variable that vanishes at the end:
 * dz/dy = z Σ slope[k] zᵏ and V / (dz/dy) = Σ source[k] zᵏ. The series converge for |z| < 1.
 */
export interface ExponentialTail {
  kind: "exponential";
  slope: Float64Array;
  source: Float64Array;
  /** Their relative error, where it exceeds rounding. */
  blur?: number;
  variable: (x: number) => number;
  place: (z: number) => number;
}

/** Writes Re f, Im f, Re V, Im V at complex ρ. Successive calls follow one path, and so one branch. */
export type Continuation = (re: number, im: number, out: Float64Array) => void;

/** V dying as a power of a radius ρ, which grows outwards at the rate f = |dρ/dx|. */
export interface PowerTail {
  kind: "power";
  /** Equal keys mean equal tails. */
  key: string;
  /** The length on which V varies near `start`. */
  scale: number;
  /** From this ρ on, a path may turn into the upper half-plane and meet no singularity. */
  start: number;
  variable: (x: number) => number;
  place: (rho: number) => number;
  continuation: () => Continuation;
}

/** How a term of V that reaches an end behaves there. */
export type Tail = ExponentialTail | PowerTail;

export type End = (
  | { kind: "free" }
  /** `shift` is the rounding of its place. */
  | ({ kind: "wall"; shift: number } & Wall)
  | Tail
) & {
  /** The term whose tail it is. Any other that reaches as far is dropped where it has died away. */
  term?: Term;
};

export function reachesEnd(term: Term, side: Side): boolean {
  return side === "left" ? term.from === -Infinity : term.to === Infinity;
}

/** The tail of the background, or else of a lone sech² bump. Throws `InputError` for one that cannot be closed. */
export function openEnd(terms: Term[], side: Side): End {
  const open = terms.filter((term) => reachesEnd(term, side) && term.tail !== undefined);
  const term = open.find(({ decay }) => !decay) ?? (open.length === 1 ? open[0] : undefined);
  return term?.tail ? { ...term.tail(side), term } : { kind: "free" };
}

/** The terms that go on beyond the blocks. */
export function termsBeyond({ term }: End): Term[] {
  return term ? [term] : [];
}
