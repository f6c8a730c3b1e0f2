import { namesIn, type Expression } from "../../../math/formula/expression.ts";
import { compile, evaluator, withErrors } from "../../../math/formula/program.ts";
import { survey } from "../../../math/formula/survey.ts";
import { recent } from "../../../math/recent.ts";
import { InputError } from "../../../scene/errors.ts";
import type { Chart } from "../../../scene/chart.ts";
import type { LayerOf } from "../../../scene/types.ts";
import { SIDES, type Side } from "../../ends.ts";
import { dividedTerms, layerFormula, refuseFault } from "../../formulas.ts";
import { constantTerm } from "../../terms.ts";
import type { Interval, Term } from "../../types.ts";
import { locateSpan, type Effect, type Site } from "../effect.ts";
import { envelopeOf, type Sample } from "./envelope.ts";
import { exponentialTail } from "./exponential.ts";

/** Samples of the range in the search for kinks and poles. Any that they miss, the blocks close in on by halving. */
const SAMPLES = 1024;
/** An endless range is sampled out to this many of the background's lengths, at steps of ENDLESS_STEP of the distance. */
const FURTHEST = 1e7;
const ENDLESS_STEP = 0.012;
/** Round this many landmarks it is sampled at every scale. */
const LADDERS = 12;

const surveyed = recent<Effect>(64);

function placesIn([from, to]: Interval, scale: number): number[] {
  if (to - from < Infinity)
    return Array.from({ length: SAMPLES + 1 }, (_, i) => (i === SAMPLES ? to : from + ((to - from) * i) / SAMPLES));
  const origin = Math.min(to, Math.max(from, 0));
  const count = Math.ceil(Math.asinh(FURTHEST) / ENDLESS_STEP);
  const places = Array.from(
    { length: 2 * count + 1 },
    (_, i) => origin + scale * Math.sinh((i - count) * ENDLESS_STEP),
  );
  return [from, ...places.filter((x) => x > from && x < to), to].filter(Number.isFinite);
}

function effectOf(
  expression: Expression,
  [from, to]: Interval,
  chart: Chart | undefined,
  key: string,
  { path, background }: Site,
): Effect {
  const program = compile([expression], ["x", "r"]);
  const [output] = program.outputs;
  const evaluate = evaluator(program);
  const run = (x: number): Float64Array => evaluate(x, chart?.radius(x));
  const open = SIDES.filter((_, k) => !Number.isFinite([from, to][k]));
  let places = placesIn([from, to], background.scale);
  // Far beyond where it has vanished a formula may overflow, or r reach a horizon.
  const sizes = open.length > 0 ? places.map((x) => Math.abs(run(x)[output])) : [];
  const [first, last] = [
    sizes.findIndex((size) => !Number.isNaN(size)),
    sizes.findLastIndex((size) => !Number.isNaN(size)),
  ];
  const peak = Math.max(0, ...sizes.filter(Number.isFinite));
  const isSpent = (side: Side, i: number): boolean => open.includes(side) && sizes[i] <= 1e-12 * peak;
  places = places.slice(isSpent("left", first) ? first : 0, isSpent("right", last) ? last + 1 : undefined);
  const refuseLevel = (side: Side): never => {
    throw new InputError(
      `${path}.V`,
      `it does not decay towards the ${side}, so waves could not leave there. Make it decay, or give it an edge, "${side === "left" ? "from" : "to"}"`,
    );
  };
  for (const side of open) {
    const outer = side === "left" ? sizes.slice(0, 60) : sizes.slice(-60);
    if (outer.some((size) => size > 0.01 * peak)) refuseLevel(side);
  }
  const found = survey(program, run, places);
  refuseFault(found, path, ["V"], "x");
  if (program.steps[output].operation === "constant" && open.length === 0)
    return { extent: [from, to], add: [constantTerm(from, to, program.steps[output].value)] };
  // Each step may round once.
  const blur = Number.EPSILON * Math.sqrt(program.steps.length);
  const whole: Term = {
    from,
    to,
    key: () => key,
    degree: Infinity,
    landmarks: found.landmarks,
    singular: found.singular,
    blur,
    value: (x) => run(x)[output],
  };
  if (open.length === 0) return { extent: [from, to], add: dividedTerms(whole, found.junctions) };

  const errorAt = (x: number): number => withErrors(program, x, chart?.radius(x)).errors[output] || 0;
  const ladders = found.landmarks
    .slice(0, LADDERS)
    .flatMap((x) => Array.from({ length: 81 }, (_, k) => x + 1e-5 * background.scale * Math.sinh((k - 40) / 2.5)));
  const samples = [...places, ...ladders.filter((x) => x > from && x < to)].map((x): Sample => {
    const size = Math.abs(run(x)[output]);
    return { x, size: size > 1e-280 && (size > 1e-9 * peak || size > 100 * errorAt(x)) ? size : 0 };
  });
  const envelope = envelopeOf(samples, open, (a, b) => found.junctions.some((x) => (x - a) * (x - b) <= 0));
  if (!envelope) return { extent: [Infinity, -Infinity] };
  const { decay, extent } = envelope;
  const isFelt = (x: number): boolean => !decay || Math.abs(x - decay.centre) <= decay.distance(0, 700);
  const [landmarks, junctions] = [found.landmarks, found.junctions].map((each) => each.filter(isFelt));
  const features = [...landmarks, ...junctions, ...(decay ? [decay.centre] : [])];
  // Further out, the overflow of a formula's parts can pass for a feature.
  const near = landmarks.filter((x) => decay && Math.abs(x - decay.centre) <= decay.distance(0, 80));
  const tails =
    decay && junctions.length === 0
      ? SIDES.map((side) =>
          exponentialTail(
            expression,
            side,
            Math[side === "left" ? "min" : "max"](...(near.length > 0 ? near : [decay.centre])),
            blur,
          ),
        )
      : [];
  const tailOn = (side: Side): (typeof tails)[number] => tails[SIDES.indexOf(side)];
  const endless: Term = {
    ...whole,
    landmarks: features,
    value: (x) => run(x)[output] || 0,
    doubt: errorAt,
    decay,
    tail: open.every(tailOn) ? (side) => tailOn(side) as NonNullable<ReturnType<typeof tailOn>> : undefined,
    typed: { formula: expression, path },
  };
  const bounded = (x: number, own: number): number => (Number.isFinite(own) ? own : x);
  return { extent: [bounded(extent[0], from), bounded(extent[1], to)], add: dividedTerms(endless, junctions) };
}

export function formula(layer: LayerOf<"formula">, site: Site): Effect {
  const range = locateSpan(layer, site);
  const expression = layerFormula(layer, site.background.chart ? ["x", "r"] : ["x"], site.path);
  const chart = namesIn(expression).some(({ name }) => name === "r") ? site.background.chart : undefined;
  const key = `formula${JSON.stringify([layer.V, layer.params, chart?.key])}`;
  const place = range[1] - range[0] < Infinity ? "" : `${site.path},${site.background.scale}`;
  return surveyed(`${range.join()},${place},${key}`, () => effectOf(expression, range, chart, key, site));
}
