export interface FrameOptions {
  from: number;
  to: number;
  /** Evenly spaced in x, both ends included. */
  points: number;
  /** Evenly spaced in t, from 0 to `until`. */
  count: number;
}

export interface Frames extends FrameOptions {
  /** Ψ in frame k at point i is `values[k * points + i]`; 0 off the line. */
  values: Float32Array;
}

/** At t = 0, ∂ₜΨ is 0, +∂ₓΨ (towards the left) or −∂ₓΨ. */
export type Direction = "rest" | "ingoing" | "outgoing";

/** Ψ = exp(−(x − pulseAt)² / (2 pulseWidth²)) at t = 0. */
export interface Pulse {
  pulseAt: number;
  pulseWidth: number;
  /** At rest unless given. */
  direction?: Direction;
}

export interface EvolveOptions extends Pulse {
  observer: number;
  until: number;
  /** The length of `t`. By default, enough to resolve the signal. */
  samples?: number;
  frames?: FrameOptions;
  /** Told the fraction done. */
  onProgress?: (fraction: number) => void;
}

export interface Evolution {
  t: number[];
  psi: number[];
  /** An estimate, not a bound, of the greatest error in `psi`. Where |Ψ| has grown past 1 it is relative. */
  error: number;
  warnings: string[];
  frames?: Frames;
}
