/** The ranges of r on which a region is static: A, B and R are all positive there. */
import { derivative } from "../../math/formula/derivative.ts";
import type { Expression } from "../../math/formula/expression.ts";
import { compile, evaluator, type Program } from "../../math/formula/program.ts";
import { bisect, featuresOf, type RealFunction } from "../../math/zeros.ts";
import type { Side } from "../ends.ts";
import type { Interval } from "../types.ts";
import { SERIES_RANGE, localSeries } from "./local.ts";
import type { RegionFormulas } from "./types.ts";

/** Radii from 10^−DECADES to 10^DECADES are searched, so that any unit of length will do. */
const DECADES = 24;
const SAMPLES_PER_DECADE = 40;
/** Zeros of A and B this close, relative to r, are one. */
const COINCIDENT = 1e-14;
const SHORT_SERIES = 20;

export interface Shape {
  /** Gives A, B and R. */
  program: Program;
  at: (r: number) => [A: number, B: number, R: number];
  /** Ascending. */
  ranges: Interval[];
  /** Where one of them vanishes or breaks off. */
  breaks: number[];
  /** Beyond this |r| the formulas are their leading terms at infinity, or nothing is known. */
  size: number | undefined;
}

/** The |r| beyond which, or within which, the leading terms of a series leave no room for a zero. */
function settledFrom(program: Program, r: number, side: Side): number | undefined {
  const local = localSeries(program, { r, side, scale: 1 }, SHORT_SERIES);
  return local && local.distance(SERIES_RANGE) ** (r === 0 ? 1 : -1);
}

/** A minimum is flat, and so has its digits from the slope. */
function sharpened(formula: Expression, near: number): number {
  const width = 1e-4 * Math.abs(near);
  for (let [slope, order] = [formula, 1]; order <= 2; order++) {
    slope = derivative(slope, "r");
    const program = compile([slope], ["r"]);
    const run = evaluator(program);
    const value: RealFunction = (r) => run(r)[program.outputs[0]];
    if (value(near - width) * value(near + width) < 0) return bisect(value, near - width, near + width);
  }
  return near;
}

/** `within` holds all that matters. */
export function shapeOf({ A, B, R }: RegionFormulas, within: Interval): Shape {
  const program = compile([A, B, R], ["r"]);
  const run = evaluator(program);
  const at: Shape["at"] = (r) => {
    const results = run(r);
    return [results[program.outputs[0]], results[program.outputs[1]], results[program.outputs[2]]];
  };
  const isStatic = (r: number): boolean => at(r).every((value) => value > 0 && value < Infinity);
  const isAreal = program.steps[program.outputs[2]].operation === "input";
  let size: number | undefined;
  const halfLine = (sign: number): number[] => {
    const [near, far] = sign > 0 ? within : [-within[1], -within[0]];
    if (far <= 0) return [];
    const [inwards, outwards]: Side[] = sign > 0 ? ["left", "right"] : ["right", "left"];
    const settled = far === Infinity ? settledFrom(program, sign * Infinity, outwards) : undefined;
    size ??= settled;
    const least = near > 0 ? near : (settledFrom(program, 0, inwards) ?? 10 ** -DECADES);
    const most = far < Infinity ? far : (settled ?? 10 ** DECADES);
    const [first, last] = [
      near > 0 ? near : Math.min(least, most) / 2,
      far < Infinity ? far : 2 * Math.max(least, most),
    ];
    const count = Math.ceil(SAMPLES_PER_DECADE * Math.log10(last / first)) + 4;
    // One more at each end, so that a zero on the range's own edge is seen.
    const radii = Array.from({ length: count + 2 }, (_, i) => sign * first * (last / first) ** ((i - 0.63) / count));
    return sign > 0 ? radii : radii.toReversed();
  };
  const halves = [isAreal ? [] : halfLine(-1), halfLine(1)];
  const breaks: number[] = [];
  for (const places of halves) {
    const samples = places.map(at);
    // B's zeros come first, and stand for those of A that they cannot be told from.
    for (const k of new Set([1, 0, 2].map((each) => program.outputs.indexOf(program.outputs[each])))) {
      const formula = [A, B, R][k];
      const value: RealFunction = (r) => run(r)[program.outputs[k]];
      const values = samples.map((sample) => sample[k]);
      const { crossings, touches } = featuresOf(value, places, values);
      const isFlat = (r: number): boolean => Math.abs(value(r * (1 + 1e-3))) > 1e5 * Math.abs(value(r * (1 + 1e-5)));
      const found = [
        ...crossings.map(({ x }) => (isFlat(x) ? sharpened(formula, x) : x)),
        ...touches.map((r) => sharpened(formula, r)),
      ];
      for (let i = 1; i < places.length; i++)
        if (Number.isNaN(values[i]) !== Number.isNaN(values[i - 1]))
          found.push(bisect((r) => (Number.isNaN(value(r)) ? -1 : 1), places[i - 1], places[i]));
      breaks.push(...found.filter((r) => breaks.every((known) => Math.abs(known - r) > COINCIDENT * Math.abs(r))));
    }
  }
  if (within[0] < 0 && !isStatic(0)) breaks.push(0);
  const places = halves.flat();
  const edges = [isAreal && within[0] < 0 ? 0 : -Infinity, ...breaks, Infinity].toSorted((a, b) => a - b);
  const ranges = edges.slice(1).flatMap((to, i): Interval[] => {
    const from = edges[i];
    const inside = places.filter((r) => r > from && r < to);
    return from < to && isStatic(inside[inside.length >> 1] ?? (from + to) / 2) ? [[from, to]] : [];
  });
  return { program, at, ranges, breaks, size };
}
