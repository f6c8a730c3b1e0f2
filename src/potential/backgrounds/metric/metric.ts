/** A static spherical black hole given by formulas for f(r) and V(r). */
import { derivative, withDerivatives } from "../../../math/formula/derivative.ts";
import { namesIn, substitute, unprimed, type Expression } from "../../../math/formula/expression.ts";
import { compile, evaluator, type Program } from "../../../math/formula/program.ts";
import { survey, type Survey } from "../../../math/formula/survey.ts";
import { recent } from "../../../math/recent.ts";
import { horner } from "../../../math/series.ts";
import type { RealFunction } from "../../../math/zeros.ts";
import { InputError } from "../../../scene/errors.ts";
import type { Chart } from "../../../scene/chart.ts";
import type { Side, Tail } from "../../ends.ts";
import type { BackgroundOf } from "../../../scene/types.ts";
import { CUT_CAVEAT, dividedTerms, metricFormulas, refuseFault, writtenMetric } from "../../formulas.ts";
import type { Background, Term } from "../../types.ts";
import { farField } from "./far-field.ts";
import { realOutput } from "./far-series.ts";
import { findHorizons, type Horizons } from "./horizons.ts";
import { nearHorizon, type NearHorizon } from "./near-horizon.ts";
import { LOG_RANGE, tortoiseTable } from "./tortoise.ts";

/** Up to this fraction of its radius of convergence a horizon's series stands in for the formulas. */
const SERIES_RANGE = 0.3;
/** The search for kinks and poles covers this range of the logarithmic radius, in steps of SURVEY_STEP. */
const SURVEY_RANGE = 14;
const SURVEY_STEP = 0.01;
/** V rh² above which a complex path must start outside the barrier's peak; see `schwarzschild.ts`. */
const TALL = 7;

/** The logarithmic radius s: ln((r − rh)/rh), or ln((r − rh)/(rc − r)) between two horizons. */
interface LogRadius {
  /** r − rh and rc − r, each with all its digits. */
  above: RealFunction;
  below: RealFunction;
  logRadius: RealFunction;
}

function logRadiusOf({ rh, outer }: Horizons): LogRadius {
  if (outer === Infinity) {
    return {
      above: (s: number): number => rh * Math.exp(s),
      below: (): number => Infinity,
      logRadius: (r: number): number => Math.log((r - rh) / rh),
    };
  }
  return {
    above: (s: number): number => (outer - rh) / (1 + Math.exp(-s)),
    below: (s: number): number => (outer - rh) / (1 + Math.exp(s)),
    logRadius: (r: number): number => Math.log((r - rh) / (outer - r)),
  };
}

/** `slope` is f′, and `order` that of the highest derivative of f in V. */
function surveyExterior(program: Program, radii: number[], slope: RealFunction, order: number): Survey {
  const found = survey(program, evaluator(program), radii);
  refuseFault(found, "background", ["f", "V"], "r");
  const f = realOutput(program, 0);
  for (const r of found.junctions) {
    const place = `r = ${Number(r.toPrecision(6))}`;
    const [before, after] = [f(r * (1 - 1e-13)), f(r * (1 + 1e-13))];
    if (before < 0 || after < 0) throw new InputError("background.f", `f turns negative at ${place} without a horizon`);
    if (order > 0 && Math.abs(after - before) > 1e-6 * after) {
      throw new InputError(
        "background.V",
        `f jumps at ${place}, so df holds a delta function there; write V without df, and add a shell layer`,
      );
    }
    const jump = (gap: number): number => Math.abs(slope(r * (1 + gap)) - slope(r * (1 - gap)));
    // Across a smooth place the difference shrinks with the gap; across a kink it stays.
    if (order > 1 && jump(1e-12) > Math.max(0.5 * jump(1e-9), 1e-13 * Math.abs(slope(r * (1 + 1e-9))))) {
      throw new InputError(
        "background.V",
        `f has a kink at ${place}, so f'' holds a delta function there; write V without f'', and add a shell layer`,
      );
    }
  }
  return found;
}

function build(spec: BackgroundOf<"metric">, key: string): Background {
  const { f: fTree, V: written } = metricFormulas(spec);
  const dfTree = derivative(fTree, "r");
  const definitions = new Map<string, Expression>([["f", fTree]]);
  const program = compile([fTree, substitute(withDerivatives(written, definitions, "r"), definitions)], ["r"]);
  const alone = compile([fTree], ["r"]);
  const [f, df, V] = [realOutput(alone, 0), realOutput(compile([dfTree], ["r"]), 0), realOutput(program, 1)];
  const { rh, outer } = findHorizons(f, df);
  const flat = outer === Infinity;
  const { above, below, logRadius } = logRadiusOf({ rh, outer });
  const shift = flat ? 0 : Math.log((outer - rh) / rh);

  const radii: number[] = [];
  for (let s = -SURVEY_RANGE - Math.max(0, shift); s < SURVEY_RANGE; s += SURVEY_STEP) radii.push(rh + above(s));
  const order = Math.max(0, ...namesIn(written).map(({ name }) => unprimed(name).order));
  const found = surveyExterior(program, radii, df, order);
  const ends = {
    left: nearHorizon(program, alone, rh, "left"),
    right: flat ? undefined : nearHorizon(program, alone, outer, "right"),
  };
  const { left, right } = ends;
  const leftRange = Math.min(left.distance(SERIES_RANGE), (found.junctions.at(0) ?? Infinity) - rh);
  const rightRange = right ? Math.min(right.distance(SERIES_RANGE), outer - (found.junctions.at(-1) ?? 0)) : 0;
  /** A quantity at s: by `near` from a horizon's series where that holds, else by its formula. */
  const piecewise =
    (near: (end: NearHorizon, z: number) => number | undefined, formula: RealFunction): RealFunction =>
    (s: number): number => {
      const [inner, rest] = [above(s), below(s)];
      const bySeries =
        inner < leftRange
          ? near(left, left.variable(inner))
          : right && rest < rightRange
            ? near(right, right.variable(rest))
            : undefined;
      return bySeries ?? formula(rh + inner);
    };
  const fAt = piecewise((end: NearHorizon, z: number): number => end.f(z), f);
  const potentialAt = piecewise(
    (end: NearHorizon, z: number): number | undefined => end.source && z * horner(end.slope, z) * horner(end.source, z),
    V,
  );

  // f is a difference of numbers near 1, so it is least accurate where the series ends and f is still small.
  const smallest = Math.min(1, f(rh + leftRange), right ? f(outer - rightRange) : 1);
  const blur = Number.EPSILON * (4 + 1 / smallest);
  const horizonRate = left.distance(1e-100) / left.f(1e-100);
  const table = tortoiseTable({
    rate: (s: number): number => (above(s) * (flat ? 1 : below(s) / (outer - rh))) / fAt(s),
    horizonRate,
    offset: rh + shift * horizonRate,
    lowest: -LOG_RANGE - Math.ceil(Math.max(0, shift, Math.log(rh / leftRange))),
    knots: [...found.junctions, ...found.landmarks].map(logRadius),
    flat,
    blur: 4 * blur,
  });
  const tortoise = (r: number): number => table.position(logRadius(r));
  const radius = (x: number): number => rh + above(table.logRadius(x));
  const chart: Chart = { key, inner: rh, outer, scale: rh, horizon: rh, tortoise, radius };
  const value = (x: number): number => potentialAt(table.logRadius(x));
  const peak = radii.reduce((best: number, r: number, i: number): number =>
    i % 4 === 0 && Math.abs(V(r)) > Math.abs(V(best)) ? r : best,
  );

  const buildTail = (side: Side): Tail => {
    const end = ends[side];
    if (!end) {
      const nearest = Math.max(
        1.4 * rh,
        1.001 * (found.junctions.at(-1) ?? 0),
        V(peak) * rh * rh > TALL ? 1.07 * peak : 0,
      );
      return { kind: "power", key, scale: rh, variable: radius, place: tortoise, ...farField(program, rh, nearest) };
    }
    const { slope, source } = end;
    if (!source) {
      const [name, remedy] =
        side === "left" ? ["horizon", "an inner cut or a wall"] : ["cosmological horizon", "an outer cut"];
      throw new InputError(
        "background.V",
        `V ${end.fault} at the ${name}; it usually has a factor f. With ${remedy} it can be solved, ${CUT_CAVEAT}`,
      );
    }
    const fromHorizon = (distance: number): number =>
      flat ? Math.log(distance / rh) : Math.log(distance / (outer - rh - distance));
    return {
      kind: "exponential",
      slope,
      source,
      blur,
      variable: (x: number): number => end.variable((side === "left" ? above : below)(table.logRadius(x))),
      place: (z: number): number => table.position((side === "left" ? 1 : -1) * fromHorizon(end.distance(z))),
    };
  };
  const tails: Partial<Record<Side, Tail>> = {};
  const whole: Term = {
    from: -Infinity,
    to: Infinity,
    key: (): string => key,
    degree: Infinity,
    landmarks: [peak, ...found.landmarks].map(tortoise),
    singular: found.singular.map(tortoise),
    blur,
    value,
    tail: (side: Side): Tail => (tails[side] ??= buildTail(side)),
  };
  // A stretch on which V is switched off needs no end condition of its own.
  const edges = [rh, ...found.junctions, outer];
  const isOn = ({ from }: Term): boolean => {
    const index =
      from === -Infinity ? 0 : found.junctions.findLastIndex((r: number): boolean => tortoise(r) === from) + 1;
    const inside = radii.filter((r: number): boolean => r > edges[index] && r < edges[index + 1]);
    return inside.length === 0 || inside.some((r: number): boolean => V(r) !== 0);
  };
  return {
    terms: dividedTerms(whole, found.junctions.map(tortoise)).filter(isOn),
    value,
    chart,
    written: () => writtenMetric(spec),
    scale: rh,
    extent: [table.position(-5 - Math.max(0, shift)), table.position(flat ? 2 : shift < 2.5 ? 3 : 2.5 - shift)],
  };
}

const built = recent<Background>(8);

export function metric(spec: BackgroundOf<"metric">): Background {
  const key = `metric${JSON.stringify([spec.f, spec.V, spec.params])}`;
  return built(key, (): Background => build(spec, key));
}
