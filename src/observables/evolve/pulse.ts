import type { Interval } from "../../potential/types.ts";
import type { Direction, Pulse } from "./types.ts";

/** In widths. Farther out the pulse is below 3e-18. */
const REACH = 9;

export function pulseValue({ pulseAt, pulseWidth }: Pulse, x: number): number {
  return Math.exp(-(((x - pulseAt) / pulseWidth) ** 2) / 2);
}

export const DIRECTIONS = ["rest", "ingoing", "outgoing"] as const;
const SPEEDS: Record<Direction, number> = { rest: 0, ingoing: -1, outgoing: 1 };

/** dx/dt of the pulse as it starts. */
export function pulseSpeed({ direction = "rest" }: Pulse): number {
  return SPEEDS[direction];
}

/** ∂ₜΨ / Ψ at t = 0. */
export function pulseRate(pulse: Pulse, x: number): number {
  return (pulseSpeed(pulse) * (x - pulse.pulseAt)) / pulse.pulseWidth ** 2;
}

/** The wave at t = 0. */
export interface Start {
  value: (x: number) => number;
  /** ∂ₜΨ, and an integral of it in x. */
  velocity: (x: number) => number;
  drift: (x: number) => number;
}

export function pulseStart(pulse: Pulse): Start {
  const value = (x: number): number => pulseValue(pulse, x);
  const speed = pulseSpeed(pulse);
  return { value, velocity: (x) => pulseRate(pulse, x) * value(x), drift: (x) => speed && -speed * value(x) };
}

export function pulseSupport({ pulseAt, pulseWidth }: Pulse): Interval {
  return [pulseAt - REACH * pulseWidth, pulseAt + REACH * pulseWidth];
}
