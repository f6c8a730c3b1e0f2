/** One region between its two edges: the map between r and x, and V. */
import { divided, type Laurent } from "../../math/formula/expansion.ts";
import { binary, literal, type Expression } from "../../math/formula/expression.ts";
import { offsetEvaluator, type OffsetEvaluator } from "../../math/formula/offset.ts";
import { compile, evaluator, pruned, withErrors, type Program } from "../../math/formula/program.ts";
import { survey, type Survey } from "../../math/formula/survey.ts";
import { series } from "../../math/series.ts";
import { InputError } from "../../scene/errors.ts";
import { SIDES, type Side } from "../ends.ts";
import { shown } from "./edges.ts";
import { SERIES_RANGE, localSeries, speedOf, sumReal, type Local } from "./local.ts";
import { logRadiusOf, type LogRadius } from "./log-radius.ts";
import { tortoiseTable, type TortoiseSpec } from "./tortoise.ts";
import type { Edge, RegionFormulas } from "./types.ts";

/** Terms computed: at a horizon, 0.3⁴⁸ leaves room for growing coefficients; elsewhere they do not grow. */
const LENGTH = { horizon: 60, other: 42 };
/** Beyond this |s|, dx/ds has reached its limiting form to rounding. */
const LOG_RANGE = 38;
/** The search for kinks and poles covers this range of s, and within FINE of the middle takes short steps. */
const SURVEY = { range: 14, fine: 5, step: 0.02, longStep: 0.1 };
const EPSILON = Number.EPSILON;

export interface RegionSpec {
  key: string;
  formulas: RegionFormulas;
  edges: Record<Side, Edge>;
  /** The constant by which A is multiplied, and its relative error. */
  lapse: { value: number; blur: number };
  /** A length of the geometry, and the place at which R is least. */
  scale: number;
  waist: { r: number; R: number };
  /** The x of a junction on the left. */
  start: number;
}

export interface Region extends RegionSpec {
  /** Gives f = dr/dx and V. */
  program: Program;
  /** With f alone, where V has no series. */
  locals: Partial<Record<Side, Local>>;
  from: number;
  to: number;
  tortoise: (r: number) => number;
  radius: (x: number) => number;
  /** From an edge, as `Local` counts it and with all its digits; and its inverse. */
  distance: (x: number, side: Side) => number;
  placeAt: (distance: number, side: Side) => number;
  /** x at a logarithmic radius. */
  position: (s: number) => number;
  value: (x: number) => number;
  /** The relative error of V. */
  blur: number;
  /** In r. */
  kinks: number[];
  found: Survey;
  peak: { r: number; V: number };
  /** Whether V is anywhere other than 0 between two radii. */
  isOn: (from: number, to: number) => boolean;
}

function localAt(program: Program, edge: Edge, side: Side, scale: number): Local | undefined {
  if (edge.kind === "junction") return undefined;
  const others = (local: Local): Laurent[] => {
    const speed = speedOf(local);
    const one = { order: 0, terms: series(speed.terms.length, 1) };
    return [speed, divided(one, speed), ...local.outputs.slice(1).map((V) => divided(V, speed))];
  };
  const length = LENGTH[edge.r === 0 || !Number.isFinite(edge.r) ? "other" : "horizon"];
  const of = (each: Program): Local | undefined => localSeries(each, { r: edge.r, side, scale }, length, others);
  return of(program) ?? of(pruned({ ...program, outputs: program.outputs.slice(0, 1) }));
}

function checkContinuity({ continuous, pathOf }: RegionFormulas, kinks: number[], scale: number): void {
  for (const { formula, field, fault } of kinks.length > 0 ? continuous : []) {
    const program = compile([formula], ["r"]);
    const at = (r: number): number => evaluator(program)(r)[program.outputs[0]];
    for (const r of kinks) {
      const unit = Math.abs(r) || scale;
      const jump = (gap: number): number => Math.abs(at(r + gap * unit) - at(r - gap * unit));
      // Across a smooth place the difference shrinks with the gap; across a jump it stays.
      if (jump(1e-12) > Math.max(0.5 * jump(1e-9), 1e-13 * Math.abs(at(r + 1e-9 * unit))))
        throw new InputError(pathOf(field), fault(shown(r)));
    }
  }
}

/** The logarithmic radii to survey. Where the leading term of a series dominates, there is nothing to find. */
function surveyPlaces(map: LogRadius, { edges }: RegionSpec, locals: Region["locals"]): number[] {
  const [low, high] = SIDES.map((side, k) => {
    const { kind, r, order } = edges[side];
    if (kind === "junction") return map.of(r);
    const local = locals[side];
    if (local?.outputs.length === 2 && (r === 0 || !Number.isFinite(r)))
      return map.at(local.distance(SERIES_RANGE), side);
    return k === 0 ? -SURVEY.range / Math.max(1, order - 1) - map.shift : SURVEY.range / Math.max(1, order - 1);
  });
  const [from, to] = [
    edges.left.kind === "junction" ? low : Math.min(low, high - 1, -map.shift - 2),
    edges.right.kind === "junction" ? high : Math.max(high, low + 1, 2),
  ];
  const places: number[] = [];
  for (let s = from; s < to;) {
    places.push(s);
    s += Math.min((to - from) / 8.5, s > -SURVEY.fine - map.shift && s < SURVEY.fine ? SURVEY.step : SURVEY.longStep);
  }
  return [...places, to];
}

/** x = 0 at a centre or throat, and x → rh + ln(r/rh − 1)/f′(rh) at a horizon. */
function anchorOf(
  { edges: { left, right }, start, scale, waist }: RegionSpec,
  map: LogRadius,
  rate: number,
): TortoiseSpec["anchor"] {
  if (left.kind === "junction") return { s: map.of(left.r), x: start };
  if (left.order < 1) return { s: -Infinity, x: 0 };
  if (left.kind === "flat") return { s: map.of(waist.r), x: 0 };
  if (left.kind === "horizon")
    return { s: -Infinity, x: left.r + rate * Math.log(map.unit / (left.r > 0 ? left.r : scale)), slope: rate };
  // As for Schwarzschild, x = r at twice the horizon's radius.
  const r = Math.min(left.r + scale, right.kind === "junction" ? right.r : (left.r + right.r) / 2);
  return { s: map.of(r), x: r };
}

export function buildRegion(spec: RegionSpec, V: Expression = spec.formulas.V): Region {
  const { formulas, edges, lapse, scale } = spec;
  const times = (factor: number, formula: Expression): Expression =>
    factor === 1 ? formula : binary("multiply", literal(factor), formula);
  const program = compile([times(Math.sqrt(lapse.value), formulas.f), times(lapse.value, V)], ["r"]);
  const programs = [pruned({ ...program, outputs: program.outputs.slice(0, 1) }), program];
  const map = logRadiusOf(edges, scale, spec.waist.r);
  const locals = {
    left: localAt(program, edges.left, "left", scale),
    right: localAt(program, edges.right, "right", scale),
  };
  for (const side of SIDES) {
    const local = locals[side];
    if (edges[side].kind === "horizon" && (!local || speedOf(local).order !== 1))
      throw new InputError(
        formulas.pathOf("A"),
        `the metric does not pass smoothly through the horizon at ${shown(edges[side].r)}`,
      );
  }

  const places = surveyPlaces(map, spec, locals);
  const radii = places.map(map.radius);
  const found = survey(program, evaluator(program), radii);
  if (found.fault) {
    const { x, output, kind } = found.fault;
    const [field, name] = output === 0 ? (["A", "the metric"] as const) : (["V", "V"] as const);
    throw new InputError(
      formulas.pathOf(field),
      kind === "pole"
        ? `${name} has a pole at ${shown(x)}: it is infinite there, and only finite potentials and shells can be solved`
        : `${name} is not a real number at ${shown(x)}`,
    );
  }
  const kinks = found.junctions;
  checkContinuity(formulas, kinks, scale);
  const heights = found.values[1];
  // Beside a centre or a boundary V rises without end, which is no barrier's peak.
  const beyond = [edges.left.kind === "centre" ? Infinity : 0, edges.right.kind === "junction" ? 0 : Infinity];
  const tops: number[] = [];
  for (let i = 0; i < heights.length; i++) {
    const before = i > 0 ? Math.abs(heights[i - 1]) : beyond[0];
    const after = i + 1 < heights.length ? Math.abs(heights[i + 1]) : beyond[1];
    if (Math.abs(heights[i]) >= Math.max(before, after)) tops.push(i);
  }
  const top = tops.reduce(
    (best, i) => (Math.abs(heights[i]) > Math.abs(heights[best]) ? i : best),
    tops.at(0) ?? places.length >> 1,
  );
  const peak = { r: radii[top], V: tops.length > 0 ? heights[top] : 0 };

  // Beyond these values of s the series hold.
  const [first, last] = SIDES.map((side, k) => {
    const local = locals[side];
    const kink = kinks.at(-k);
    const limits = [
      local ? map.at(local.distance(SERIES_RANGE), side) : (2 * k - 1) * Infinity,
      ...(kink === undefined ? [] : [map.of(kink)]),
    ];
    return k === 0 ? Math.min(...limits) : Math.max(...limits);
  });
  const beside = programs.map((each) =>
    SIDES.map((side): OffsetEvaluator | undefined =>
      Number.isFinite(edges[side].r) && edges[side].kind !== "junction"
        ? offsetEvaluator(each, edges[side].r)
        : undefined,
    ),
  );
  const plain = programs.map(evaluator);
  /** Output 0 is f, and 1 is V. */
  const outputAt = (output: number, s: number): number => {
    const side = s < first ? "left" : s > last ? "right" : undefined;
    const local = side && locals[side];
    if (side && local && output < local.outputs.length)
      return sumReal(local.outputs[output], local.variable(map.distance(s, side)));
    const [left, right] = beside[output];
    const results =
      left && s < -map.shift
        ? left.at(map.distance(s, "left"))
        : right && s > 0
          ? right.at(-map.distance(s, "right"))
          : plain[output](map.radius(s));
    return results[programs[output].outputs[output]];
  };

  // What the rounding of the formulas' constants does is smooth, so that no test of resolution would see it.
  let blur = 4 * EPSILON + lapse.blur;
  const [left, right] = beside[1];
  const [low, high] = [
    edges.left.kind === "junction" ? places[0] : Math.max(first, -LOG_RANGE / (left ? 1 : 8)),
    edges.right.kind === "junction" ? map.of(edges.right.r) : Math.min(last, right ? LOG_RANGE : 4),
  ];
  const centreward = edges.left.kind === "centre" ? Math.max(low, -4) : low;
  for (let k = 0, count = Math.ceil(2 * Math.abs(high - centreward)) + 1; k <= count; k++) {
    const s = centreward + ((high - centreward) * k) / count;
    const errors =
      left && s < -map.shift
        ? left.errors(map.distance(s, "left"))
        : right && s > 0
          ? right.errors(-map.distance(s, "right"))
          : withErrors(program, map.radius(s)).errors;
    const [ofF, ofV] = program.outputs.map((index) => errors[index]);
    const size = Math.max(
      ...[-0.5, 0, 0.5].map((step) => Math.abs(outputAt(1, s + step)) || 0),
      1e-2 * Math.abs(peak.V),
    );
    blur = Math.max(blur, lapse.blur + ((3 * ofF) / outputAt(0, s) || 0) + (ofV / size || 0));
  }

  const rate = (s: number): number => map.slope(s) / outputAt(0, s);
  const growth = SIDES.map((side) => (edges[side].kind === "junction" ? 0 : edges[side].order - 1)) as [number, number];
  const reach = (k: number): number => Math.ceil(LOG_RANGE / Math.abs(growth[k] || 1));
  const range: [number, number] = [
    edges.left.kind === "junction"
      ? map.of(edges.left.r)
      : Math.floor(Math.min(-map.shift, places[places.length - 1], first > -Infinity ? first : 0)) - reach(0),
    edges.right.kind === "junction"
      ? map.of(edges.right.r)
      : Math.ceil(Math.max(0, places[0], last < Infinity ? last : 0)) + reach(1),
  ];
  const anchor = anchorOf(spec, map, rate(range[0] - LOG_RANGE));
  const table = tortoiseTable({
    rate,
    range,
    growth,
    anchor,
    knots: [...kinks, ...found.landmarks].map(map.of),
    blur: 4 * blur,
  });
  return {
    ...spec,
    program,
    locals,
    from: edges.left.kind === "junction" ? spec.start : edges.left.order < 1 ? 0 : -Infinity,
    to: table.position(edges.right.kind === "junction" ? range[1] : Infinity),
    tortoise: (r) => table.position(map.of(r)),
    radius: (x) => map.radius(table.logRadius(x)),
    distance: (x, side) => map.distance(table.logRadius(x), side),
    placeAt: (distance, side) => table.position(map.at(distance, side)),
    position: (s) => table.position(s - map.shift),
    value: (x) => outputAt(1, table.logRadius(x)),
    blur,
    kinks,
    found,
    peak,
    isOn: (from, to) => {
      const inside = heights.filter((_, i) => radii[i] > from && radii[i] < to);
      return inside.length === 0 || inside.some((height) => height !== 0);
    },
  };
}
