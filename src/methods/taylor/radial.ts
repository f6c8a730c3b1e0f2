/** r(x) and x(r), from the horizon's series and then Taylor steps of dr/dx = f. */
import { compare, fromDouble, magnitude, ONE, ZERO, type Big } from "../../math/extended/index.ts";
import { horizonNear, type Horizon } from "./horizon.ts";
import type { Formula, Precision } from "./precision.ts";
import { invert, OutOfReach, sumAt, twoTo, type Series } from "./series.ts";
import { realStepper, type Expansion, type Place } from "./stepper.ts";

const MAX_PATCHES = 20_000;

/** A horizon, and the x at which its z is 1. */
export interface PlacedHorizon extends Horizon {
  x: Big;
}

interface Point {
  x: Big;
  r: Big;
}

export class Radial {
  readonly inner: PlacedHorizon;
  private readonly cosmological: Horizon | undefined;
  private placed: PlacedHorizon | undefined;
  private readonly precision: Precision;
  private readonly step: (place: Place, room: Big) => Expansion;
  /** Patch i is r's series about edge i, and holds up to edge i + 1. */
  private readonly edges: Point[];
  private readonly patches: Series[] = [];

  /** `guesses` are the horizons' radii in double precision. */
  constructor(precision: Precision, f: Formula, df: Formula, guesses: { inner: number; outer: number }) {
    const { A } = precision;
    const inner = horizonNear(precision, f, df, fromDouble(guesses.inner));
    const [rh, first] = inner.r;
    this.precision = precision;
    // The convention x → rh + ln(r/rh − 1)/f′(rh).
    this.inner = { ...inner, x: A.add(rh, A.div(A.log(A.div(first, rh)), inner.rate)) };
    this.cosmological = guesses.outer < Infinity ? horizonNear(precision, f, df, fromDouble(guesses.outer)) : undefined;
    this.edges = [{ x: this.inner.x, r: sumAt(A, inner.r, ONE) }];
    this.step = realStepper(precision, { f, formulas: [], reach: undefined }, magnitude(rh));
  }

  /** The cosmological horizon, if there is one. */
  outer(): PlacedHorizon | undefined {
    while (this.cosmological && !this.placed) this.extend();
    return this.placed;
  }

  radius(x: Big): Big {
    const { A } = this.precision;
    const at = this.find("x", x);
    if (typeof at === "number") return sumAt(A, this.patches[at], A.sub(x, this.edges[at].x));
    return sumAt(A, at.r, A.exp(A.mul(at.rate, A.sub(x, at.x))));
  }

  tortoise(r: Big): Big {
    const { A } = this.precision;
    const at = this.find("r", r);
    if (typeof at === "number") return A.add(this.edges[at].x, invert(A, this.patches[at], r, ZERO));
    return A.add(at.x, this.distance(at, r));
  }

  /** ln z / λ at this radius. */
  private distance({ r: series, rate }: Horizon, r: Big): Big {
    const { A } = this.precision;
    const z = invert(A, series, r, ZERO);
    if (z.re <= 0n) throw new OutOfReach("A position lies on a horizon.");
    return A.div(A.log(z), rate);
  }

  private extend(): void {
    const { A, wide } = this.precision;
    if (this.patches.length > MAX_PATCHES) throw new OutOfReach("The metric needs too many steps.");
    const { x, r } = this.edges[this.patches.length];
    const far = this.cosmological;
    if (far && compare(r, sumAt(A, far.r, ONE)) >= 0) {
      this.placed = { ...far, x: A.sub(x, this.distance(far, r)) };
      return;
    }
    const room = twoTo(Math.max(magnitude(r), -magnitude(this.inner.rate)));
    const { h, r: series } = this.step({ x, r, polynomial: [] }, room);
    this.patches.push(series);
    this.edges.push({ x: wide.add(x, h), r: sumAt(A, series, h) });
  }

  /** The patch, or the horizon, whose series holds there. */
  private find(coordinate: keyof Point, value: Big): number | PlacedHorizon {
    const isPast = (edge: number): boolean => compare(value, this.edges[edge][coordinate]) >= 0;
    if (!isPast(0)) return this.inner;
    while (isPast(this.patches.length)) {
      if (this.placed) return this.placed;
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
