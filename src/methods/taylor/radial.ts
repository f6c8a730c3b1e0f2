/** r(x) and x(r) in one region: Taylor steps of dr/dx = f from a known point, and a series beside each edge. */
import { compare, magnitude, negate, ZERO, type Big } from "../../math/extended/index.ts";
import type { Cap } from "./caps.ts";
import type { Formula, Precision } from "./precision.ts";
import { invert, OutOfReach, sumAt, twoTo, type Series } from "./series.ts";
import { realStepper, type Expansion, type Place } from "./stepper.ts";

const MAX_PATCHES = 20_000;

export interface Point {
  x: Big;
  r: Big;
}

/** The two maps on one side of the known point. */
export interface Half {
  radius: (x: Big) => Big;
  tortoise: (r: Big) => Big;
}

/** A cap whose y is 0 at `origin`. `inwards` is the sign of dx/dy. */
export function placedCap({ wide }: Precision, cap: Cap, origin: Big, inwards: number): Half {
  return {
    radius: (x) => cap.radius(wide.times(wide.sub(x, origin), inwards)),
    tortoise: (r) => wide.add(origin, wide.times(cap.depth(r), inwards)),
  };
}

export interface Heading {
  /** The sign of x, and of r, along the way; and dr per unit of the way. */
  sign: number;
  speed: Formula;
  /** What it ends in, unless it goes on for ever or to a junction. */
  cap?: Cap;
  /** log₂ of a typical length, and of the longest first step. */
  size: number;
  stride: number;
}

export class Radial implements Half {
  private readonly precision: Precision;
  private readonly heading: Heading;
  private readonly step: (place: Place, room: Big) => Expansion;
  /** Patch i is r's series in the distance from edge i, and holds up to edge i + 1. */
  private readonly edges: Point[];
  private readonly patches: Series[] = [];
  private end: (Half & { origin: Big }) | undefined;

  constructor(precision: Precision, start: Point, heading: Heading) {
    this.precision = precision;
    this.heading = heading;
    this.edges = [start];
    this.step = realStepper(precision, { f: heading.speed, formulas: [], reach: undefined }, heading.size);
  }

  /** The x at which the y of its cap is 0. */
  origin(): Big {
    while (!this.end) this.extend();
    return this.end.origin;
  }

  radius(x: Big): Big {
    const { A } = this.precision;
    const at = this.find("x", x);
    return typeof at === "number" ? sumAt(A, this.patches[at], this.signed(A.sub(x, this.edges[at].x))) : at.radius(x);
  }

  tortoise(r: Big): Big {
    const { A } = this.precision;
    const at = this.find("r", r);
    if (typeof at !== "number") return at.tortoise(r);
    return A.add(this.edges[at].x, this.signed(invert(A, this.patches[at], r, ZERO)));
  }

  private signed(length: Big): Big {
    return this.heading.sign < 0 ? negate(length) : length;
  }

  private extend(): void {
    const { A, wide } = this.precision;
    const { sign, stride, cap } = this.heading;
    if (this.patches.length > MAX_PATCHES) throw new OutOfReach("The metric needs too many steps.");
    const { x, r } = this.edges[this.patches.length];
    if (cap && sign * compare(r, cap.radius(cap.rim)) >= 0) {
      const origin = wide.add(x, this.signed(cap.depth(r)));
      this.end = { origin, ...placedCap(this.precision, cap, origin, -sign) };
      return;
    }
    const room = twoTo(Math.max(stride, magnitude(A.sub(x, this.edges[0].x))));
    const { h, r: series } = this.step({ x, r: [r], polynomial: [] }, room);
    this.patches.push(series);
    this.edges.push({ x: wide.add(x, this.signed(h)), r: sumAt(A, series, h) });
  }

  /** The patch, or the cap, whose series holds there. */
  private find(coordinate: keyof Point, value: Big): number | Half {
    const isPast = (edge: number): boolean => this.heading.sign * compare(value, this.edges[edge][coordinate]) >= 0;
    while (this.patches.length === 0 || isPast(this.patches.length)) {
      if (this.end) return this.end;
      this.extend();
    }
    let [low, high] = [0, this.patches.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (isPast(middle)) low = middle;
      else high = middle;
    }
    return low;
  }
}
