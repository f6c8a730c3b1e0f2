/**
 * Transmission and reflection of a wave that comes from the right.
 *
 * With u the solution that leaves on the left, v the one that leaves on the right, and J their currents,
 * T = 4 J_u J_v / |W(u, v)|² and R = |W(u, v̄)|² / |W(u, v)|². Behind a wall J_u is what the wall absorbs.
 */
import { Complex } from "complex.js";
import { buildPotential } from "../../potential/build.ts";
import type { Potential } from "../../potential/types.ts";
import { InputError } from "../../scene/errors.ts";
import type { Scene } from "../../scene/types.ts";
import { buildMesh } from "../../spectrum/blocks/mesh.ts";
import { Cache } from "../../spectrum/cache.ts";
import { gapAtLevel } from "../../spectrum/cuts.ts";
import { withDetours } from "../../spectrum/detours.ts";
import type { Admittance } from "../../spectrum/ends/closure.ts";
import { type Layout, closuresOf, layOut, opticalLength } from "../../spectrum/layout.ts";
import { MAIN } from "../../spectrum/scheme.ts";
import { isFree } from "../../spectrum/solve.ts";
import { stopOf, thresholdOf } from "../stops.ts";
import { logOfOutgoing, whyNoPlaneWave } from "../wave/outgoing.ts";
import { type Row, carry } from "./admittance.ts";
import { type Exit, exitOf, memoised, octaveOf } from "./ends.ts";

export interface Probabilities {
  transmission: number;
  reflection: number;
  /** Estimates the error of the reflected amplitude, and half the relative error of T. */
  noise: number;
}

/** In (−π, π], of t and r in e^(−iωx) + r e^(iωx) on the right and t e^(−iωx) on the left. Null where there is none. */
export interface Phases {
  transmissionPhase: number | null;
  reflectionPhase: number | null;
}

export const NO_PHASES: Phases = { transmissionPhase: null, reflectionPhase: null };
/** In radians: a phase with more noise than this is not given. */
const PHASE_NOISE = 1e-4;

/** Times 1/length: the ω that stands for 0. Its corrections lie far below rounding. */
const ALMOST_ZERO = 2 ** -70;
/** Times 1/length: below this ω an uncut tail is not followed out, and T goes on as the power law that it has become. */
const POWER_LAW = 2 ** -100;
/** Towards a field's mass the Coulomb parameter u/2k grows without limit, and the work with it. Past this, T is continued. */
const COULOMB_LIMIT = 150;
/** If both partial widths are below this, the lesser may have underflowed. */
const UNDERFLOW = 1e-280;
export const MIRROR: Probabilities = { transmission: 0, reflection: 1, noise: 0 };

/** W(u, v) / uv = mismatch − i (left + right), and W(u, v̄) / uv̄ = mismatch − i (left − right). */
function matched(left: Admittance, right: Admittance, mismatch: number = left.slope + right.slope): Probabilities {
  const wronskian = Math.hypot(mismatch, left.flux + right.flux);
  if (wronskian === 0) return MIRROR;
  return {
    transmission: Math.min(1, 4 * (left.flux / wronskian) * (right.flux / wronskian)),
    reflection: (Math.hypot(mismatch, left.flux - right.flux) / wronskian) ** 2,
    noise: (left.noise + right.noise) / wronskian,
  };
}

/** Whether a wall lets nothing in. A `Scatterer` then gives as T the intensity that reaches the wall, times `LEAK`. */
export function isClosed({ wall }: Potential): boolean {
  const reflectivity = wall?.reflectivity ?? 0;
  return typeof reflectivity === "number" ? Math.abs(reflectivity) === 1 : reflectivity.isLossless;
}

/** Why a potential has no transmission, if it has none. */
export function whyNoTransmission(potential: Potential): string | undefined {
  if (stopOf(potential, "right"))
    return "transmission has no meaning here: space ends at an anti-de Sitter boundary, so no wave comes in from afar and none leaves";
  if (stopOf(potential, "left"))
    return "transmission has no meaning here: the spacetime has a centre and no far side, so every wave comes back, and R = 1";
  return undefined;
}

/** Why a phase is missing at every ω, if one is. */
export function whyNoPhase({ ends }: Potential): string | undefined {
  const [left, right] = [whyNoPlaneWave(ends.left), whyNoPlaneWave(ends.right)];
  return right ? `There are no phases: ${right}.` : left && `There is no phase of transmission: on the left, ${left}.`;
}

/** At real ω above a field's mass both sheets agree, and the peaks are those of the ringing one. Throws `InputError`. */
export function scatteringPotential(scene: Scene): Potential {
  const potential = buildPotential({ ...scene, sheet: "ringing" });
  const reason = whyNoTransmission(potential);
  if (reason) throw new InputError("", reason);
  return potential;
}

/** The mesh blames the window for a frequency too high to resolve. This blames `field`. */
export function withinLimits<Value>(field: string, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError && error.path === "window")) throw error;
    throw new InputError(field, error.reason.replace("and window", "and range").replace("the window", "the range"));
  }
}

/** The blocks and the ends of one way to close the line. */
interface Course {
  layout: Layout;
  exits: { left: Exit; right: Exit };
  row: (omega: number) => Row;
}

function courseOf(potential: Potential): Course {
  const layout = layOut(potential, 0, MAIN);
  const length = opticalLength(layout) || potential.background.scale;
  const rowFor = memoised((reach): Row => ({ blocks: buildMesh(layout, reach, MAIN, new Cache()).blocks, reach }));
  return {
    layout,
    exits: { left: exitOf(layout, "left"), right: exitOf(layout, "right") },
    row: (omega) => rowFor(octaveOf(Math.max(omega, 4 / length))),
  };
}

export class Scatterer {
  /** Away from resonances, T oscillates no faster than on the scale of one over this. 0 for a lone shell or wall. */
  readonly span: number;
  /** The field's mass: up to this ω no wave travels far out, and so none gets through. */
  readonly threshold: number;
  /** How far above the threshold the Coulomb parameter is `COULOMB_LIMIT`. */
  private readonly crowded: number;
  private readonly length: number;
  private readonly free: boolean;
  private readonly paths: Cache = new Cache();
  private readonly courseFor: (octave: number) => Course;

  constructor(potential: Potential) {
    this.span = opticalLength(layOut(withDetours(potential), 0, MAIN));
    this.threshold = thresholdOf(potential);
    const thresholds = closuresOf(potential).flatMap(({ threshold }) => threshold ?? []);
    const top = thresholds.filter(({ mu }) => mu === this.threshold);
    this.crowded = Math.max(0, ...top.map((threshold) => gapAtLevel(threshold, COULOMB_LIMIT)));
    this.length = this.span || potential.background.scale;
    this.free = isFree(potential) && !potential.wall;
    // Long waves go all the way to a distant horizon, and short ones take its detour.
    const courses = new Map<string, Course>();
    this.courseFor = memoised((octave) => {
      const seen = withDetours(potential, { re: [octave / 2, octave / 2], im: [0, 0] });
      const key = `${seen.ends.left.kind},${seen.ends.right.kind}`;
      if (!courses.has(key)) courses.set(key, courseOf(seen));
      return courses.get(key) as Course;
    });
  }

  /** V is real, so both are even in ω. At 0 they are the limits. */
  at(frequency: number): Probabilities {
    if (this.free) return { transmission: 1, reflection: 0, noise: 0 };
    const omega = Math.abs(frequency);
    if (this.threshold > 0 && omega <= this.threshold) return MIRROR;
    if (omega < this.threshold + this.crowded) return this.besideThreshold(omega);
    if (omega === 0) return this.limit();
    const lowest = POWER_LAW / this.length;
    if (omega >= lowest) return matched(...this.sides(omega));
    const [known, higher] = [matched(...this.sides(lowest)), matched(...this.sides(2 * lowest))];
    if (known.transmission === 0) return known;
    const order = Math.max(0, Math.log2(higher.transmission / known.transmission));
    return { ...known, transmission: known.transmission * (omega / lowest) ** order };
  }

  /**
   * The top of a resonance at this ω that is too narrow for any double to fall on: 4 Γ_L Γ_R / (Γ_L + Γ_R)², with the
   * two partial widths read where the wave is trapped, which is where the two solutions are most nearly parallel.
   */
  summit(frequency: number): Probabilities {
    const omega = Math.abs(frequency);
    if (omega <= this.threshold) return this.at(omega);
    const course = this.courseFor(octaveOf(omega));
    const row = course.row(omega);
    const [lefts, rights] = (["left", "right"] as const).map((side: "left" | "right"): Admittance[] => {
      const trace = [course.exits[side](omega)];
      carry(trace[0], row, side, omega, (here: Admittance): void => void trace.push(here));
      return trace;
    });
    rights.reverse();
    const size = ({ slope, flux }: Admittance): number => Math.hypot(slope, flux, omega);
    // The floor keeps an exact tie of two roundings from passing for the trap.
    const angles = lefts.map((left: Admittance, k: number): number => {
      const right = rights[k];
      const wronskian = Math.hypot(left.slope + right.slope, left.flux + right.flux, left.noise + right.noise);
      return wronskian / (size(left) * size(right));
    });
    const trap = angles.reduce(
      (best: number, angle: number, k: number): number => (angle < angles[best] ? k : best),
      0,
    );
    // The currents of two solutions of equal size. Ψ alone is no measure of that, since it may have a node here.
    const [left, right] = [lefts[trap], rights[trap]].map((each: Admittance): Admittance => {
      const flux = (each.flux / size(each)) * (omega / size(each));
      return { slope: 0, flux, noise: 0 };
    });
    return { ...matched(left, right), noise: Math.max(left.flux, right.flux) > UNDERFLOW ? 0 : 1 };
  }

  /** t = −2iω / W(u, v) and r = −W(u, v̄) / W(u, v), for u and v that are plane waves at their ends. Odd in ω. */
  phases(frequency: number): Phases {
    if (this.free) return { transmissionPhase: 0, reflectionPhase: null };
    const omega = Math.abs(frequency);
    if (this.threshold > 0 || omega < ALMOST_ZERO / this.length) return NO_PHASES;
    const { layout, exits, row } = this.courseFor(octaveOf(omega));
    const [u, v] = (["left", "right"] as const).map((side) => {
      const [end, x] = [layout.ends[side], side === "left" ? layout.from : layout.to];
      if (whyNoPlaneWave(end)) return undefined;
      return logOfOutgoing(end, side, x, new Complex(omega, 0), { scheme: MAIN, cache: this.paths }).im;
    });
    if (v === undefined) return NO_PHASES;
    const [left, right] = [carry({ ...exits.left(omega), phase: u }, row(omega), "left", omega), exits.right(omega)];
    const { reflection, noise } = matched(left, right);
    const [sum, difference] = [1, -1].map(
      (sign) => -Math.atan2(left.flux + sign * right.flux, left.slope + right.slope),
    );
    const given = (angle: number, size: number): number | null =>
      noise + Number.EPSILON < PHASE_NOISE * size && Number.isFinite(angle)
        ? Math.atan2(Math.sign(frequency) * Math.sin(angle), Math.cos(angle))
        : null;
    return {
      transmissionPhase: given(-(left.phase ?? NaN) - v - sum - Math.PI / 2, 1),
      reflectionPhase: given(difference - sum - 2 * v - Math.PI, Math.sqrt(reflection)),
    };
  }

  /** Here T is smooth in ω, and tends to a constant if gravity attracts. The parabola's last term is taken for the error. */
  private besideThreshold(omega: number): Probabilities {
    const known = [1, 2, 3].map((k) => matched(...this.sides(this.threshold + k * this.crowded)));
    if (known[0].transmission === 0) return known[0];
    const [a, b, c] = known.map(({ transmission }) => Math.log(transmission));
    const u = (omega - this.threshold) / this.crowded - 1;
    const bend = ((a - 2 * b + c) * u * (u - 1)) / 2;
    const transmission = Math.min(1, Math.exp(a + u * (b - a) + bend));
    return { transmission, reflection: 1 - transmission, noise: 7 * known[0].noise + Math.abs(bend) };
  }

  /** Everything is reflected, unless the two static solutions are one: a zero-energy resonance. */
  private limit(): Probabilities {
    const [left, right] = this.sides(ALMOST_ZERO / this.length);
    if (Math.abs(left.slope + right.slope) > left.noise + right.noise + left.flux + right.flux) return MIRROR;
    return { ...matched(left, right, 0), noise: 0 };
  }

  /** Both solutions, at the right edge of the blocks. */
  private sides(omega: number): [Admittance, Admittance] {
    const { exits, row } = this.courseFor(octaveOf(omega));
    return [carry(exits.left(omega), row(omega), "left", omega), exits.right(omega)];
  }
}
