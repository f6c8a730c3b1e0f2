/** f and V as series about a horizon, where their formulas would cancel to nothing. */
import {
  NotAnalytic,
  divided,
  expand,
  laurent,
  multiplied,
  termsFrom,
  type Laurent,
} from "../../../math/formula/expansion.ts";
import type { Program } from "../../../math/formula/program.ts";
import { horner, product, quotient, series, type Series } from "../../../math/series.ts";
import { InputError } from "../../../scene/errors.ts";
import type { Side } from "../../ends.ts";

/** Terms computed, and terms kept: cancellation spoils the last few. 0.3⁴⁸ leaves room for growing coefficients. */
const LENGTH = 60;
const KEPT = 48;

export interface NearHorizon {
  /** The series variable, in units of its radius of convergence, at this distance in r from the horizon. */
  variable: (distance: number) => number;
  distance: (variable: number) => number;
  f: (variable: number) => number;
  /** As in `ExponentialTail`. */
  slope: Series;
  /** Undefined when V has no series that vanishes at the horizon; `fault` then says why. */
  source: Series | undefined;
  fault: string;
}

/**
 * r = horizon (1 + b z) / (1 + c z). For a black hole z = 1 − rh/r; for a cosmological horizon
 * z = (rc − r) / (rc + r). Each sends the singularities of the usual metrics far away.
 */
const MOBIUS = { left: { b: 0, c: -1 }, right: { b: -1, c: 1 } };

/** The root test on the later terms, at most 1. */
function convergenceRadius(terms: Series): number {
  const early = Math.max(...terms.subarray(0, 4).map(Math.abs));
  let radius = 1;
  for (let k = terms.length >> 1; k < terms.length && early > 0; k++)
    radius = Math.min(radius, Math.abs(early / terms[k]) ** (1 / k));
  return radius;
}

/** The outputs of the program and dζ/dy, with z = (unit · ζ)^root. */
function expansions(
  program: Program,
  horizon: number,
  side: Side,
  root: number,
  unit: number,
  length: number,
): { outputs: Laurent[]; speed: Laurent } {
  const { b, c } = MOBIUS[side];
  const linear = (coefficient: number): Series =>
    series(length, 1, ...(root === 1 ? [] : [0]), coefficient * unit ** root);
  const outputs = expand(
    program,
    laurent(quotient(linear(b), linear(c)).map((term: number): number => horizon * term)),
  );
  const factor = 1 / (horizon * Math.abs(b - c) * root * unit ** root);
  const perRadius = laurent(
    product(linear(c), linear(c)).map((term: number): number => factor * term),
    1 - root,
  );
  return { outputs, speed: multiplied(outputs[0], perRadius) };
}

/** `program` gives f, and perhaps V. `root` is 2 for a V that is a series in √f, as for a Dirac field. */
function build(program: Program, horizon: number, side: Side, root: number): NearHorizon {
  const { b, c } = MOBIUS[side];
  let unit = 1;
  // A short first pass sets the scale, or the terms of a nearly extremal hole would overflow.
  for (const length of [16, LENGTH]) {
    const { outputs, speed } = expansions(program, horizon, side, root, unit, length);
    const all = [
      speed.terms,
      quotient(series(length, 1), speed.terms),
      ...outputs.slice(1).map((V: Laurent): Series => divided(V, speed).terms),
    ];
    unit *= Math.min(
      ...all.map((terms: Series): number => convergenceRadius(terms.subarray(0, (length * KEPT) / LENGTH))),
    );
  }
  const { outputs, speed } = expansions(program, horizon, side, root, unit, LENGTH);
  if (speed.order !== 1 || !outputs.every(({ terms }: Laurent): boolean => terms.every(Number.isFinite)))
    throw new NotAnalytic();
  const f = termsFrom(outputs[0], 0).slice(0, KEPT);
  const vanishes = outputs.length > 1 && outputs[1].order > 0;
  const span = horizon * Math.abs(b - c);
  return {
    variable: (distance: number): number => (distance / (span - c * distance)) ** (1 / root) / unit,
    distance: (variable: number): number => (span * (unit * variable) ** root) / (1 + c * (unit * variable) ** root),
    f: (variable: number): number => horner(f, variable),
    slope: speed.terms.slice(0, KEPT),
    source: vanishes ? termsFrom(divided(outputs[1], speed), 0).slice(0, KEPT) : undefined,
    fault: outputs.length > 1 ? "does not vanish" : "has no power series",
  };
}

/** `both` gives f and V, and `alone` only f. */
export function nearHorizon(both: Program, alone: Program, horizon: number, side: Side): NearHorizon {
  for (const [program, root] of [
    [both, 1],
    [both, 2],
    [alone, 1],
  ] as const) {
    try {
      return build(program, horizon, side, root);
    } catch (error) {
      if (!(error instanceof NotAnalytic)) throw error;
    }
  }
  throw new InputError(
    "background.f",
    `f does not pass smoothly through 0 at the horizon r = ${Number(horizon.toPrecision(6))}`,
  );
}
