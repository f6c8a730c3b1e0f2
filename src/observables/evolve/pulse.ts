import type { Interval } from "../../potential/types.ts";
import type { Pulse } from "./types.ts";

/** In widths. Farther out the pulse is below 3e-18. */
const REACH = 9;

export function pulseValue({ pulseAt, pulseWidth }: Pulse, x: number): number {
  return Math.exp(-(((x - pulseAt) / pulseWidth) ** 2) / 2);
}

export function pulseSupport({ pulseAt, pulseWidth }: Pulse): Interval {
  return [pulseAt - REACH * pulseWidth, pulseAt + REACH * pulseWidth];
}
