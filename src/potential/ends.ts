/** What lies beyond the last feature on either side, as plain values. `spectrum/ends/` closes each kind. */
import type { Reflectivity } from "./reflectivity.ts";
import type { Term } from "./types.ts";

export type Side = "left" | "right";

export const SIDES = ["left", "right"] as const;

/** The sign of x towards each end. */
export const OUTWARDS: Record<Side, 1 | -1> = { left: -1, right: 1 };

/** With y the distance inwards, (Ψ, dΨ/dy) ∝ (1 + R, −iω (1 − R)) at x. */
export interface Wall {
  x: number;
  reflectivity: number | Reflectivity;
}

/** The wall's reflectivity, if there is a wall and that depends on ω or gives energy. */
export function wallLaw({ wall }: { wall: Wall | undefined }): Reflectivity | undefined {
  return typeof wall?.reflectivity === "object" ? wall.reflectivity : undefined;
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
  detour?: Detour;
}

/** What it takes to follow V towards a horizon through complex r. The continuation's ρ is r less a constant, and it
 * writes the relative noise of f as a fifth number. */
export interface Detour extends Pick<PowerTail, "key" | "scale" | "variable" | "continuation" | "blur"> {
  /** An x beyond the barrier's peak and every junction. */
  start: number;
}

/** A horizon as the solver sees it when it takes the detour: from `start`, along a line at `angle` in x. */
export interface DistantTail {
  kind: "distant";
  detour: Detour;
  start: number;
  angle: number;
  /** V dies as e^(−rate · distance) in the end, and has about this integral from `start` on. */
  rate: number;
  area: number;
}

/**
 * An end at a finite x, where V may go as 1/y². With y the distance inwards and z a variable that vanishes there,
 * dz/dy = Σ slope[k] zᵏ, dy/dz = Σ weight[k] zᵏ and z² V dy/dz = Σ source[k] zᵏ, for z up to `range`.
 */
export interface RegularTail {
  kind: "regular";
  x: number;
  slope: Float64Array;
  weight: Float64Array;
  source: Float64Array;
  range: number;
  blur: number;
  variable: (x: number) => number;
  place: (z: number) => number;
}

/** V → level + coulomb / x far out, where dρ/dx → speed. */
export interface Mass {
  level: number;
  coulomb: number;
  speed: number;
  /** k = ω √(1 − μ²/ω²) for `ringing`, and i √(μ² − ω²) for `bound`. */
  sheet: "ringing" | "bound";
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
  /** It gives V less its limit. */
  continuation: () => Continuation;
  blur?: number;
  mass?: Mass;
}

/** How a term of V that reaches an end behaves there. */
export type Tail = ExponentialTail | PowerTail | RegularTail;

export type End = (
  | { kind: "free" }
  /** `shift` is the rounding of its place, and `scale` the background's, at whose frequencies a formula is gauged. */
  | ({ kind: "wall"; shift: number; scale?: number } & Wall)
  | Tail
  | DistantTail
) & {
  /** The terms whose tail it is. Any other that reaches as far is dropped where it has died away. */
  terms?: Term[];
};

export function reachesEnd(term: Term, side: Side): boolean {
  return side === "left" ? term.from === -Infinity : term.to === Infinity;
}

/**
 * The tail of the background, or else of a lone sech² bump. Where the line stops at a finite x and the background has
 * been cut away, Ψ = 0. Throws `InputError` for a tail that cannot be closed.
 */
export function openEnd(terms: Term[], side: Side, stop: number, sheet: Mass["sheet"]): End {
  const isOpen = !Number.isFinite(stop);
  const open = terms.filter(
    (term) => (side === "left" ? term.from : term.to) === stop && term.tail && (isOpen || !term.decay),
  );
  const term = open.find(({ decay }) => !decay) ?? (open.length === 1 ? open[0] : undefined);
  if (!term?.tail)
    return isOpen
      ? { kind: "free" }
      : { kind: "wall", x: stop, reflectivity: -1, shift: Number.EPSILON * Math.abs(stop) };
  const tail = term.tail(side);
  return tail.kind === "power" && tail.mass
    ? { ...tail, mass: { ...tail.mass, sheet }, terms: [term] }
    : { ...tail, terms: [term] };
}

/** The same tail on a line whose x is `sign` · x + `shift`. */
export function movedTail(tail: Tail, sign: 1 | -1, shift: number): Tail {
  const [there, back] = [(x: number): number => sign * x + shift, (x: number): number => sign * (x - shift)];
  const maps = {
    variable: (x: number): number => tail.variable(back(x)),
    place: (z: number): number => there(tail.place(z)),
  };
  if (tail.kind === "regular") return { ...tail, ...maps, x: there(tail.x) };
  if (tail.kind === "power" || !tail.detour) return { ...tail, ...maps };
  const { start, variable } = tail.detour;
  return { ...tail, ...maps, detour: { ...tail.detour, start: there(start), variable: (x) => variable(back(x)) } };
}

/** Where a tail has fallen by this many e-folds; undefined if that is too far out to matter. */
export function fadedAt(tail: Tail, folds: number): number | undefined {
  return tail.kind === "exponential" ? tail.place(Math.exp(-folds)) : undefined;
}

/** The terms that go on beyond the blocks. */
export function termsBeyond({ terms = [] }: End): Term[] {
  return terms;
}
