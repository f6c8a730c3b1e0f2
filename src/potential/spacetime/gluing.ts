/** Where the regions meet, and what lies there. */
import { derivative } from "../../math/formula/derivative.ts";
import type { Expression } from "../../math/formula/expression.ts";
import { compile, evaluator, withErrors } from "../../math/formula/program.ts";
import { bisect } from "../../math/zeros.ts";
import { InputError } from "../../scene/errors.ts";
import type { Side } from "../ends.ts";
import type { Interval } from "../types.ts";
import { edgeAt, shown } from "./edges.ts";
import { shapeOf, type Shape } from "./static-range.ts";
import type { Edge, LineElement, RegionFormulas } from "./types.ts";

export const THROAT_PATH = "background.throat";
/** R may jump by this fraction, for a junction's radius that was typed to so many digits. */
const CONTINUOUS = 1e-9;

export function constantOf(formula: Expression, path: string): number {
  const { steps, outputs } = compile([formula], ["r"]);
  const { operation, value } = steps[outputs[0]];
  if (operation !== "constant")
    throw new InputError(path, "a radius is a number or a formula in the parameters, and cannot use r");
  if (!Number.isFinite(value)) throw new InputError(path, "this radius is not a finite number");
  return value;
}

/** One region's side of a junction. Slopes are by proper distance. */
export interface Face {
  A: number;
  R: number;
  /** d ln R and d ln √A. */
  spread: number;
  gravity: number;
  /** The relative error of A and of √B. */
  blur: number;
}

export function faceOf({ A, B, R }: RegionFormulas, r: number): Face {
  const program = compile([A, B, R, derivative(A, "r"), derivative(R, "r")], ["r"]);
  const { values, errors } = withErrors(program, r);
  const [a, b, size, da, dR] = program.outputs.map((index) => values[index]);
  const blur = errors[program.outputs[0]] / a + errors[program.outputs[1]] / b;
  return { A: a, R: size, spread: (Math.sqrt(b) * dR) / size, gravity: (Math.sqrt(b) * da) / (2 * a), blur };
}

export interface Placed {
  formulas: RegionFormulas;
  shape: Shape;
  edges: Record<Side, Edge>;
}

/** The static range that a region takes, between the junctions that it has. */
function rangeOf(
  shape: Shape,
  formulas: RegionFormulas,
  [from, to]: Interval,
  paths: [string, string],
  name: string,
): Interval {
  const isOnThroat = (edge: number): boolean =>
    paths[0] === THROAT_PATH && Math.abs(edge - from) <= 1e-14 * Math.abs(from);
  for (const [k, r] of [from, to].entries()) {
    if (
      !Number.isFinite(r) ||
      shape.ranges.some(
        (range) => (r > range[0] && r < range[1]) || (k === 0 && isOnThroat(range[0]) && shape.at(r)[0] > 1e-12),
      )
    )
      continue;
    const [A, B, R] = shape.at(r);
    const cause = Number.isNaN(A + B + R)
      ? `the metric of ${name} is not real there`
      : !(R > 0)
        ? `R of ${name} is not positive there`
        : A * B < 0 && Math.min(Math.abs(A), Math.abs(B)) > 1e-12
          ? `${name} has the wrong signature there: A and B must both be positive`
          : `that is ${Math.abs(A) > 1e-12 ? "inside" : "on"} a horizon of ${name}, where nothing can stay at rest`;
    throw new InputError(
      paths[k],
      `the ${paths[k] === THROAT_PATH ? "throat" : "junction"} is at ${shown(r)}, but ${cause}`,
    );
  }
  const range = shape.ranges.findLast(([low]) => low < to);
  const merged = range
    ? undefined
    : shape.breaks.find(
        (r) =>
          Math.abs(shape.at(r)[0]) + Math.abs(shape.at(r)[1]) < 1e-12 &&
          shape.at(1.01 * r)[0] * shape.at(1.01 * r)[1] > 0,
      );
  if (merged !== undefined)
    throw new InputError(
      formulas.pathOf("A"),
      `the horizon at ${shown(merged)} is extremal, with nothing static on either side of it`,
    );
  if (!range)
    throw new InputError(
      formulas.pathOf("A"),
      "the metric has the wrong signature at every r: in ds² = −A dt² + dr²/B + R² dΩ², A, B and R must be positive",
    );
  if (isOnThroat(range[0])) return range;
  if (range[0] > from && from > -Infinity)
    throw new InputError(
      paths[0],
      `the junction at ${shown(from)} is inside a horizon or singularity of ${name}, at ${shown(range[0])}`,
    );
  return range;
}

/** Throws `InputError`, naming the region, for a spacetime that cannot be glued. */
export function placedRegions({ regions, throat }: LineElement): Placed[] {
  const paths = [THROAT_PATH, ...regions.map(({ pathOf }) => pathOf("to"))];
  const radii = [
    throat ? constantOf(throat, THROAT_PATH) : -Infinity,
    ...regions.map(({ to }, k) => (to ? constantOf(to, paths[k + 1]) : Infinity)),
  ];
  regions.forEach((_, k) => {
    if (radii[k + 1] <= radii[k])
      throw new InputError(
        paths[k + 1],
        `the junctions are out of order: region ${k + 1} would end at ${shown(radii[k + 1])}, but begins at ${shown(radii[k])}`,
      );
  });
  const placed = regions.map((formulas, k): Placed => {
    const within: Interval = [radii[k], radii[k + 1]];
    const shape = shapeOf(formulas, within);
    const [low, high] = rangeOf(shape, formulas, within, [paths[k], paths[k + 1]], `region ${k + 1}`);
    const width =
      [high - low, within[1] - low, Math.abs(low), shape.size ?? 1].find((each) => each > 0 && each < Infinity) ?? 1;
    const edge = (side: Side, junction: number, r: number): Edge =>
      Number.isFinite(junction) && Math.abs(junction - r) > 1e-14 * Math.abs(junction)
        ? { kind: "junction", r: junction, order: 0 }
        : edgeAt(shape, formulas, r, side, width);
    return { formulas, shape, edges: { left: edge("left", within[0], low), right: edge("right", within[1], high) } };
  });
  for (let k = 1; k < placed.length; k++) {
    const [inside, outside] = [placed[k - 1], placed[k]].map(({ shape }) => shape.at(radii[k])[2]);
    if (Math.abs(inside - outside) > CONTINUOUS * outside) {
      throw new InputError(
        regions[k].pathOf("R"),
        `R jumps from ${Number(inside.toPrecision(10))} in region ${k} to ${Number(outside.toPrecision(10))} in region ${k + 1} at ${shown(radii[k])}; both sides of a junction must have the same area`,
      );
    }
  }
  return placed;
}

/** A minimum is flat, and so has its digits from the slope. */
function lowest(formula: Expression, from: number, to: number): number {
  const program = compile([derivative(formula, "r")], ["r"]);
  const run = evaluator(program);
  return bisect((r) => run(r)[program.outputs[0]], from, to);
}

/** Where R is least: at the left edge, unless R grows without bound there. */
export function waistOf({ formulas, shape, edges: { left, right } }: Placed): { r: number; R: number } {
  const size = (r: number): number => shape.at(r)[2];
  if (left.kind === "centre") return { r: left.r, R: 0 };
  if (left.kind !== "flat" && left.kind !== "boundary" && Number.isFinite(left.r))
    return { r: left.r, R: size(left.r) };
  const steps = Array.from({ length: 400 }, (_, i) => 1.2 ** (i - 200) * (shape.size ?? 1));
  const places = [...steps.map((r) => -r).toReversed(), 0, ...steps].filter((r) => r > left.r && r < right.r);
  if (right.kind === "junction") places.push(right.r);
  const sizes = places.map(size);
  const least = Math.min(...sizes);
  const level = places.filter((_, i) => sizes[i] === least);
  const best = places.indexOf(level[level.length >> 1]);
  const r =
    best > 0 && best < places.length - 1
      ? lowest(
          formulas.R,
          places[Math.max(0, places.indexOf(level[0]) - 1)],
          places[Math.min(places.length - 1, places.indexOf(level[level.length - 1]) + 1)],
        )
      : places[best];
  return { r, R: size(r) };
}
