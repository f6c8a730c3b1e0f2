/**
 * Transmission and reflection of a wave that comes from the right.
 *
 * With u the solution that leaves on the left, v the one that leaves on the right, and J their currents,
 * T = 4 J_u J_v / |W(u, v)|² and R = |W(u, v̄)|² / |W(u, v)|². Behind a wall J_u is what the wall absorbs.
 */
import type { Potential } from "../../potential/types.ts";
import { InputError } from "../../scene/errors.ts";
import { buildMesh } from "../../spectrum/blocks/mesh.ts";
import { Cache } from "../../spectrum/cache.ts";
import type { Admittance } from "../../spectrum/ends/closure.ts";
import { layOut, opticalLength } from "../../spectrum/layout.ts";
import { MAIN } from "../../spectrum/scheme.ts";
import { isFree } from "../../spectrum/solve.ts";
import { type Row, carry } from "./admittance.ts";
import { type Exit, exitOf, memoised, octaveOf } from "./ends.ts";

export interface Probabilities {
  transmission: number;
  reflection: number;
  /** Estimates the error of the reflected amplitude, and half the relative error of T. */
  noise: number;
}

/** Times 1/length: the ω that stands for 0. Its corrections lie far below rounding. */
const ALMOST_ZERO = 2 ** -70;
/** Times 1/length: below this ω an uncut tail is not followed out, and T goes on as the power law that it has become. */
const POWER_LAW = 2 ** -100;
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
  return Math.abs(wall?.reflectivity ?? 0) === 1;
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

export class Scatterer {
  /** Away from resonances, T oscillates no faster than on the scale of one over this. 0 for a lone shell or wall. */
  readonly span: number;
  private readonly length: number;
  private readonly free: boolean;
  private readonly exits: { left: Exit; right: Exit };
  private readonly rowFor: (reach: number) => Row;

  constructor(potential: Potential) {
    const layout = layOut(potential, 0, MAIN);
    this.span = opticalLength(layout);
    this.length = this.span || potential.background.scale;
    this.free = isFree(potential) && !potential.wall;
    this.exits = { left: exitOf(layout, "left"), right: exitOf(layout, "right") };
    this.rowFor = memoised((reach: number): Row => ({
      blocks: buildMesh(layout, reach, MAIN, new Cache()).blocks,
      reach,
    }));
  }

  /** V is real, so both are even in ω. At 0 they are the limits. */
  at(frequency: number): Probabilities {
    if (this.free) return { transmission: 1, reflection: 0, noise: 0 };
    const omega = Math.abs(frequency);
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
    if (omega === 0) return this.at(omega);
    const row = this.row(omega);
    const [lefts, rights] = (["left", "right"] as const).map((side: "left" | "right"): Admittance[] => {
      const trace = [this.exits[side](omega)];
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

  /** Everything is reflected, unless the two static solutions are one: a zero-energy resonance. */
  private limit(): Probabilities {
    const [left, right] = this.sides(ALMOST_ZERO / this.length);
    if (Math.abs(left.slope + right.slope) > left.noise + right.noise + left.flux + right.flux) return MIRROR;
    return { ...matched(left, right, 0), noise: 0 };
  }

  private row(omega: number): Row {
    return this.rowFor(octaveOf(Math.max(omega, 4 / this.length)));
  }

  /** Both solutions, at the right edge of the blocks. */
  private sides(omega: number): [Admittance, Admittance] {
    return [carry(this.exits.left(omega), this.row(omega), "left", omega), this.exits.right(omega)];
  }
}
