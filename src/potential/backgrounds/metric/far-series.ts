/**
 * A metric's formulas as series in 1/r. Far out they stand in for formulas that cancel there,
 * as r² (1 − √(1 + 8αM/r³)) of Gauss-Bonnet gravity does.
 */
import { NotAnalytic, expand, type Laurent } from "../../../math/formula/expansion.ts";
import { evaluator, type Program, type Step } from "../../../math/formula/program.ts";
import { horner, series } from "../../../math/series.ts";
import type { RealFunction } from "../../../math/zeros.ts";

const LENGTH = 40;
/** Terms kept, and how many times its radius of convergence out a series takes over: 5⁻²⁸ is well below rounding. */
const KEPT = 28;
const CLEARANCE = 5;

/** A series in unit / r, good for |r| > beyond. */
export interface FarSeries extends Laurent {
  unit: number;
  beyond: number;
}

/** The root test. It also bounds the zeros of a polynomial, so the leading term dominates beyond it. */
function growth({ terms }: Laurent, count: number): number {
  let most = 0;
  for (let k = 1; k < count && terms[0] !== 0; k++) most = Math.max(most, Math.abs(terms[k] / terms[0]) ** (1 / k));
  return most;
}

/** One series an output, or none if the formulas are not analytic at infinity. */
export function farSeries(program: Program): FarSeries[] {
  // Where these change sign cannot be read from the series.
  if (program.steps.some(({ operation }: Step): boolean => operation === "abs" || operation === "sign")) return [];
  try {
    const inUnitsOf = (unit: number, length: number): Laurent[] =>
      expand(program, { order: -1, terms: series(length, unit) });
    const unit = Math.max(...inUnitsOf(1, 12).map((each: Laurent): number => growth(each, 8))) || 1;
    // A root's branch is read at infinity too, so its own series must have converged as well.
    const roots = program.steps.flatMap(({ operation, a, value }: Step): number[] =>
      operation === "sqrt" ||
      operation === "cbrt" ||
      operation === "atan" ||
      (operation === "power" && !Number.isInteger(value))
        ? [a]
        : [],
    );
    const all = expand(
      { ...program, outputs: [...program.outputs, ...roots] },
      { order: -1, terms: series(LENGTH, unit) },
    );
    const beyond = CLEARANCE * unit * Math.max(1, ...all.map((each: Laurent): number => growth(each, KEPT)));
    if (!(beyond < Infinity)) return [];
    return all.slice(0, program.outputs.length).map(({ order, terms }: Laurent): FarSeries => ({
      order: order < Infinity ? order : 0,
      terms: terms.slice(0, KEPT),
      unit,
      beyond,
    }));
  } catch (error) {
    if (error instanceof NotAnalytic) return [];
    throw error;
  }
}

export function realOutput(program: Program, output: number, tails: FarSeries[] = farSeries(program)): RealFunction {
  const evaluate = evaluator(program);
  const tail = tails.at(output);
  return (r: number): number =>
    tail && r > tail.beyond
      ? (tail.unit / r) ** tail.order * horner(tail.terms, tail.unit / r)
      : evaluate(r)[program.outputs[output]];
}

export function sumFarSeries(
  { order, terms, unit }: FarSeries,
  re: number,
  im: number,
  out: Float64Array,
  at: number,
): void {
  const wRe = (unit * re) / (re * re + im * im);
  const wIm = (-unit * im) / (re * re + im * im);
  let sumRe = 0;
  let sumIm = 0;
  // The leading power is taken as that many more terms of 0.
  for (let k = terms.length - 1; k >= -order; k--) {
    const nextRe = sumRe * wRe - sumIm * wIm + (k >= 0 ? terms[k] : 0);
    sumIm = sumRe * wIm + sumIm * wRe;
    sumRe = nextRe;
  }
  out[at] = sumRe;
  out[at + 1] = sumIm;
}
