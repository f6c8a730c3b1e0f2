/** How V ends at each kind of edge, as the plain values of `ends.ts`. */
import { continuation } from "../../math/formula/continuation.ts";
import { divided, termsFrom } from "../../math/formula/expansion.ts";
import { quotient, series } from "../../math/series.ts";
import { InputError } from "../../scene/errors.ts";
import { OUTWARDS, type Detour, type ExponentialTail, type RegularTail, type Side, type Tail } from "../ends.ts";
import { CUT_CAVEAT } from "../formulas.ts";
import { shown } from "./edges.ts";
import { powerTail } from "./far-field.ts";
import { SERIES_RANGE, localSeries, speedOf, sumComplex, type Local } from "./local.ts";
import type { Region } from "./region.ts";

/** Without a series, the solution starts as a pure power this close to the end, in scales. */
const BARE_START = 1e-8;
const WIDE_SERIES = 50;

function detourOf(region: Region, side: Side): Detour {
  const { program, peak, scale, kinks, edges, blur } = region;
  const outwards = OUTWARDS[side];
  const [f, V] = program.outputs;
  const features = [peak.r, ...kinks].map(region.tortoise);
  if (edges[side === "left" ? "right" : "left"].kind === "junction")
    features.push(side === "left" ? region.to : region.from);
  // Beside a nearly extremal horizon f cancels twice over. The series of f and V converge far beyond that of 1/f.
  const origin = side === "left" ? edges.left.r : 0;
  let wide: Local | null | undefined;
  const seriesOf = (): Local | null => {
    const local =
      side === "left"
        ? localSeries(program, { r: origin, side, scale }, WIDE_SERIES, ({ outputs }) => outputs)
        : undefined;
    return local?.root === 1 && local.distance(SERIES_RANGE) > 1e-3 * scale ? local : null;
  };
  return {
    key: `${region.key}${side}`,
    scale,
    start: outwards * (Math.max(...features.map((x) => outwards * x)) + scale / 8),
    variable: (x) => (side === "left" ? region.distance(x, side) : region.radius(x)),
    continuation: () => {
      const run = continuation(program);
      const local = (wide = wide === undefined ? seriesOf() : wide);
      return (re, im, out) => {
        const results = run(origin + re, im);
        const z = local?.complexVariable(re, im, 0);
        const bySeries = local && z && z.re * z.re + z.im * z.im < SERIES_RANGE ** 2;
        if (bySeries) for (const k of [0, 1]) sumComplex(local.outputs[k], z, out, 2 * k);
        else
          [out[0], out[1], out[2], out[3]] = [results[2 * f], results[2 * f + 1], results[2 * V], results[2 * V + 1]];
        out[4] = bySeries ? 0 : (4 * Number.EPSILON) / (Math.abs(out[0]) + Math.abs(out[1]));
        out[0] *= outwards;
        out[1] *= outwards;
      };
    },
    blur,
  };
}

function horizonTail(region: Region, side: Side): ExponentialTail {
  const local = region.locals[side];
  const V = local?.outputs.at(1);
  if (!local || !V || V.order <= 0) {
    const [name, remedy] =
      side === "left" ? ["horizon", "an inner cut or a wall"] : ["cosmological horizon", "an outer cut"];
    throw new InputError(
      region.formulas.pathOf("V"),
      `V ${V ? "does not vanish" : "has no power series"} at the ${name}; it usually has a factor f. With ${remedy} it can be solved, ${CUT_CAVEAT}`,
    );
  }
  const speed = speedOf(local);
  return {
    kind: "exponential",
    slope: speed.terms,
    source: termsFrom(divided(V, speed), 0),
    blur: region.blur,
    variable: (x) => local.variable(region.distance(x, side)),
    place: (z) => region.placeAt(local.distance(z), side),
    detour: detourOf(region, side),
  };
}

function regularTail(region: Region, side: Side): RegularTail {
  const { scale, blur } = region;
  const x = side === "left" ? region.from : region.to;
  const inwards = -OUTWARDS[side];
  const refuse = (reason: string): never => {
    throw new InputError(region.formulas.pathOf("V"), `at ${shown(region.edges[side].r)} ${reason}`);
  };
  const checked = (tail: RegularTail): RegularTail =>
    tail.source[0] / tail.slope[0] < -0.25 - 8 * Number.EPSILON
      ? refuse("V falls below −1/(4 · distance²), the Breitenlohner–Freedman bound, so no solution is regular there")
      : tail;
  const local = region.locals[side];
  const V = local?.outputs.at(1);
  if (local && V && speedOf(local).order === 0) {
    const speed = speedOf(local);
    if (V.order < -2) refuse("V grows faster than 1/distance², which cannot be solved");
    return checked({
      kind: "regular",
      x,
      slope: speed.terms,
      weight: quotient(series(speed.terms.length, 1), speed.terms),
      source: termsFrom(divided(V, speed), -2),
      range: SERIES_RANGE,
      blur,
      variable: (at) => local.variable(region.distance(at, side)),
      place: (z) => region.placeAt(local.distance(z), side),
    });
  }
  const length = Math.min(scale, region.to - region.from);
  // The further that x is from 0, the sooner the distance from the end loses its digits.
  const range = x === 0 ? BARE_START : Math.sqrt(BARE_START) / 10;
  const [nearer, further] = [range, 10 * range].map((z) => region.value(x + inwards * z * length) * (z * length) ** 2);
  const change = Math.abs(further - nearer);
  if (!(change < 0.01 * (1 + Math.abs(nearer)))) refuse("V does not go as 1/distance², which cannot be solved");
  return checked({
    kind: "regular",
    x,
    slope: Float64Array.of(1 / length),
    weight: Float64Array.of(length),
    source: Float64Array.of(nearer / length),
    range,
    blur: blur + change,
    variable: (at) => (inwards * (at - x)) / length,
    place: (z) => x + inwards * z * length,
  });
}

/** Throws `InputError` for a V that cannot be closed there. */
export function tailOf(region: Region, side: Side): Tail {
  const { order } = region.edges[side];
  return order < 1 ? regularTail(region, side) : order === 1 ? horizonTail(region, side) : powerTail(region, side);
}
