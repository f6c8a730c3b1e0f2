/** A coordinate s that is the logarithm of the distance from each singular edge of a region, and of r towards infinity. */
import type { Side } from "../ends.ts";
import type { Edge } from "./types.ts";

export interface LogRadius {
  radius: (s: number) => number;
  of: (r: number) => number;
  /** dr/ds. */
  slope: (s: number) => number;
  /** From an edge, with all its digits: in r, or 1/|r| for an infinite one. `at` is its inverse. */
  distance: (s: number, side: Side) => number;
  at: (distance: number, side: Side) => number;
  /** Near a finite left edge the distance is `unit` · eˢ, which is the region's scale at s = −`shift`. */
  unit: number;
  shift: number;
}

type Core = Pick<LogRadius, "radius" | "of" | "slope">;

/** `middle` is a radius inside a region that is infinite both ways. */
export function logRadiusOf({ left, right }: Record<Side, Edge>, scale: number, middle: number): LogRadius {
  // A junction is no singular place, so the logarithm counts from beyond it.
  const inner = left.kind === "junction" ? left.r - scale : left.r;
  const outer = right.kind !== "junction" ? right.r : inner === -Infinity ? right.r + scale : Infinity;
  const unit = outer - inner < Infinity ? outer - inner : scale;
  const isBounded = outer - inner < Infinity;
  const gap = (s: number): number => (isBounded ? unit / (1 + Math.exp(-s)) : unit * Math.exp(s));
  let core: Core = {
    radius: (s) => middle + scale * Math.sinh(s),
    of: (r) => Math.asinh((r - middle) / scale),
    slope: (s) => scale * Math.cosh(s),
  };
  if (inner > -Infinity) {
    core = {
      radius: (s) => inner + gap(s),
      of: (r) => Math.log((r - inner) / (isBounded ? outer - r : unit)),
      slope: (s) => gap(s) * (isBounded ? gap(-s) / unit : 1),
    };
  } else if (outer < Infinity)
    core = { radius: (s) => outer - gap(-s), of: (r) => Math.log(unit / (outer - r)), slope: (s) => gap(-s) };
  const edges = { left: inner, right: outer };
  return {
    ...core,
    distance: (s, side) =>
      Number.isFinite(edges[side])
        ? gap(side === "left" ? s : -s)
        : 1 / Math.max(0, (side === "left" ? -1 : 1) * core.radius(s)),
    at: (distance, side) => {
      const sign = side === "left" ? 1 : -1;
      if (Number.isFinite(edges[side]))
        return sign * Math.log(distance / Math.max(0, isBounded ? unit - distance : unit));
      const r = -sign / distance;
      return r <= inner ? -Infinity : r >= outer ? Infinity : core.of(r);
    },
    unit,
    shift: Math.max(0, Math.log(unit / scale)),
  };
}
