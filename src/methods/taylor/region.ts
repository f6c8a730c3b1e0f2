/** One region in extended precision: its edges found again, and x counted from the same origin as everywhere else. */
import * as exact from "../../math/extended/index.ts";
import type { Big } from "../../math/extended/index.ts";
import { derivative } from "../../math/formula/derivative.ts";
import { binary, literal, type Expression } from "../../math/formula/expression.ts";
import { OUTWARDS, type Side } from "../../potential/ends.ts";
import type { Edge } from "../../potential/spacetime/types.ts";
import { finiteCap, horizonCap, zeroNear, type Cap } from "./caps.ts";
import { horizonAt, type Horizon } from "./horizon.ts";
import { formulaOf, valueAtRadius, type Formula, type Precision } from "./precision.ts";
import { placedCap, Radial, type Half, type Point } from "./radial.ts";
import { smoothSpeed, type Region, type Spacetime } from "./spacetime.ts";

const { compare, fromDouble, magnitude, scale, toDouble } = exact;

/** In scales: how well a search for a minimum places it in doubles, and how near to 0 or a junction means on it. */
const WAIST = { found: 1e-5, same: 1e-11 };

export interface RegionSpec {
  formulas: Region;
  /** Multiplies a formula by this power of the constant √lapse, by which f is rescaled. */
  rescaled: (formula: Expression, power: number) => Expression;
  /** Each side is a junction, or else an edge of the whole spacetime. */
  start: Point | undefined;
  end: Big | undefined;
}

/** An edge with a series. `origin` is the x at which the cap's y is 0. */
export interface Capped {
  cap: Cap;
  horizon: Horizon | undefined;
  origin: () => Big;
}

export interface ExactRegion extends Half {
  f: Formula;
  /** dr/dx beyond a throat, and on the way to the left. */
  backwards: Formula;
  capped: Partial<Record<Side, Capped>>;
}

/** For an edge at a finite r. */
function edgeRadius(precision: Precision, formulas: Region, { kind, r, order }: Edge, size: number): Big {
  const zeroOf = (formula: Expression, multiplicity: number = 1): Big =>
    zeroNear(precision, formulaOf(formula), r, multiplicity, size);
  if (order >= 1) {
    const { formula, power } = smoothSpeed(formulas);
    return zeroOf(formula, Math.round(power * order));
  }
  if (kind === "boundary") return zeroOf(binary("divide", literal(1), formulas.R));
  return zeroOf(order === 0 ? formulas.R : formulas.B);
}

/** The r at which R is least, in a region that is flat on the left. */
function waistOf(precision: Precision, { chart }: Spacetime, { formulas, end }: RegionSpec): Big {
  const guess = chart.radius(0);
  if (end && Math.abs(toDouble(end) - guess) < WAIST.same * chart.scale) return end;
  const start = Math.abs(guess) < WAIST.same * chart.scale ? 0 : guess;
  const r = zeroNear(precision, formulaOf(derivative(formulas.R, "r")), start, 1, Math.log2(chart.scale));
  return Math.abs(toDouble(r) - start) < WAIST.found * chart.scale ? r : fromDouble(start);
}

export function buildRegion(precision: Precision, spacetime: Spacetime, spec: RegionSpec): ExactRegion {
  const { A, wide } = precision;
  const { edges, chart } = spacetime;
  const { formulas, rescaled, end } = spec;
  const size = Math.log2(chart.scale);
  const speed = rescaled(formulas.f, 1);
  const [f, backwards] = [formulaOf(speed), formulaOf({ kind: "negate", argument: speed })];
  const radiusOf = (side: Side): Big | undefined =>
    Number.isFinite(edges[side].r) ? edgeRadius(precision, formulas, edges[side], size) : undefined;
  const areal = (r: Big): Big => valueAtRadius(formulaOf(formulas.R)(wide), r);

  const capOf = (side: Side): Omit<Capped, "origin"> | undefined => {
    const { order } = edges[side];
    if (order > 1) return undefined;
    const [at, inwards] = [radiusOf(side), -OUTWARDS[side]];
    if (order < 1 || !at) return { cap: finiteCap(precision, f, { order, at, inwards }, size), horizon: undefined };
    const { formula, power } = smoothSpeed(formulas);
    const unit = fromDouble(inwards * Math.max(Math.abs(edges[side].r), chart.scale));
    const horizon = horizonAt(precision, formulaOf(rescaled(formula, power)), power, [at, unit]);
    return { cap: horizonCap(precision, horizon), horizon };
  };
  const [inner, outer] = [spec.start ? undefined : capOf("left"), end ? undefined : capOf("right")];

  /** x → rh + ln(r/rh − 1)/f′(rh), with the areal radius as the unit if rh is not positive. */
  const horizonOrigin = ({ r: [rh, first], rate }: Horizon): Big =>
    A.add(rh, A.div(A.log(A.div(first, edges.left.r > 0 ? rh : areal(rh))), rate));
  /** At an extremal horizon x = r one areal radius further out, or else at the junction or halfway to the far edge. */
  const uncappedStart = (): Point => {
    const rh = edges.left.kind === "flat" ? undefined : radiusOf("left");
    if (!rh) return { x: exact.ZERO, r: waistOf(precision, spacetime, spec) };
    const far = end ? undefined : radiusOf("right");
    const [r] = [A.add(rh, areal(rh)), end ?? (far && scale(A.add(rh, far), -1)) ?? []].flat().toSorted(compare);
    return { x: r, r };
  };
  const origin = inner?.horizon ? horizonOrigin(inner.horizon) : exact.ZERO;
  const start =
    spec.start ??
    (inner ? { x: wide.add(origin, inner.cap.rim), r: inner.cap.radius(inner.cap.rim) } : uncappedStart());

  const stride = Math.max(size, inner?.horizon ? -magnitude(inner.horizon.rate) : -Infinity);
  const right = new Radial(precision, start, { sign: 1, speed: f, cap: outer?.cap, size, stride });
  const left = inner
    ? placedCap(precision, inner.cap, origin, 1)
    : spec.start
      ? right
      : new Radial(precision, start, { sign: -1, speed: backwards, size, stride });
  return {
    f,
    backwards,
    radius: (x) => (compare(x, start.x) < 0 ? left : right).radius(x),
    tortoise: (r) => (compare(r, start.r) < 0 ? left : right).tortoise(r),
    capped: {
      left: inner && { ...inner, origin: () => origin },
      right: outer && { ...outer, origin: () => right.origin() },
    },
  };
}
