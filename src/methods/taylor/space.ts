/** A spacetime on the whole line of x, in extended precision: its regions rescaled, glued, and mirrored at a throat. */
import * as exact from "../../math/extended/index.ts";
import type { Big } from "../../math/extended/index.ts";
import { binary, type Expression } from "../../math/formula/expression.ts";
import { lastAtMost } from "../../math/search.ts";
import type { Side } from "../../potential/ends.ts";
import type { Cap } from "./caps.ts";
import { formulaOf, valueAtRadius, type Formula, type Precision } from "./precision.ts";
import { buildRegion, type Capped, type ExactRegion, type RegionSpec } from "./region.ts";
import { sampledSeries } from "./sampling.ts";
import { recentred, stretched, twoTo, type Series } from "./series.ts";
import { outermost, type Metric, type Region, type Spacetime } from "./spacetime.ts";
import type { Shell, Span, Term } from "./terms.ts";

const { compare, magnitude, negate, ONE, toDecimal, ZERO } = exact;

/** A stretch of x on which r is smooth. */
export interface Zone extends Span {
  /** dr/dx. Beside a throat, where that has no series in r, `course` gives all of r's series and not just its value. */
  f: Formula | undefined;
  course: (x: Big) => Series;
}

/** What lies at one end of the line. */
export interface Outskirts {
  capped: Capped | undefined;
  /** The formulas there with A rescaled, and f as the signed dr/dx. */
  rescaled: (metric: Metric) => Metric;
}

export interface Space extends Span {
  /** log₂ of a typical length. */
  size: number;
  zones: Zone[];
  terms: Term[];
  shells: Shell[];
  ends: Record<Side, Outskirts>;
  /** At a seam, the one on the right. */
  zoneAt: (x: Big) => Zone;
  radius: (x: Big) => Big;
  /** On the near side of a throat. */
  tortoise: (r: Big) => Big;
}

/** One region's side of a junction: A, and d ln R by proper distance. */
function faceOf({ wide }: Precision, { A, B, R }: Region, r: Big): { A: Big; spread: Big } {
  const [a, b] = [A, B].map((formula) => valueAtRadius(formulaOf(formula)(wide), r));
  const tape = formulaOf(R)(wide);
  const [size, slope] = [0, 1].map((n) => tape.term(n, { x: [], r: [r, ONE], f: [] }));
  return { A: a, spread: wide.div(wide.mul(wide.sqrt(b), slope), size) };
}

function rescalerOf({ wide }: Precision, lapse: Big): RegionSpec["rescaled"] {
  if (lapse === ONE) return (formula) => formula;
  const factors = [ONE, wide.sqrt(lapse), lapse].map((factor) => toDecimal(factor, Math.ceil(wide.bits / 3)));
  return (formula, power) =>
    binary("multiply", { kind: "number", value: Number(factors[power]), text: factors[power] }, formula);
}

const reflected = ({ from, to }: Span): Span => ({ from: to && negate(to), to: from && negate(from) });
const alternated = (series: Series): Series => series.map((term, k) => (k % 2 ? negate(term) : term));

/** r and each V as polynomials in the distance from a smooth throat, and how far they hold. */
function aboutThroat(precision: Precision, cap: Cap, potentials: Formula[]): { width: Big; series: Series[] } {
  const { A, wide } = precision;
  const widest = magnitude(cap.rim);
  const sampled = [
    sampledSeries(precision, cap.radius, widest),
    ...potentials.map((V) =>
      sampledSeries(precision, (y) => V(wide).term(0, { x: [], r: [cap.radius(y)], f: [] }), widest, -2 * widest - 16),
    ),
  ];
  return {
    width: twoTo(Math.min(...sampled.map(({ range }) => range))),
    series: sampled.map(({ series, range }) => stretched(A, series, twoTo(-range))),
  };
}

export function buildSpace(precision: Precision, spacetime: Spacetime): Space {
  const { A, wide, bits } = precision;
  const { regions: written, throat, shellSign, edges, isMirrored } = spacetime;
  const constant = (formula: Expression | undefined): Big | undefined =>
    formula && valueAtRadius(formulaOf(formula)(wide), ZERO);
  /** Region k lies between radii k and k + 1, and between the same `places` in x. */
  const radii = [edges.left.kind === "junction" ? throat : undefined, ...written.map(({ to }) => to)].map(constant);
  const faces = written.map((formulas, k) => radii.slice(k, k + 2).map((r) => r && faceOf(precision, formulas, r)));
  const lapses = written.map(() => ONE);
  for (let k = written.length - 2; k >= 0; k--) {
    const [inside, outside] = [faces[k][1], faces[k + 1][0]];
    if (inside && outside) lapses[k] = wide.div(wide.mul(lapses[k + 1], outside.A), inside.A);
  }
  const rescalers = lapses.map((lapse) => rescalerOf(precision, lapse));

  const places: (Big | undefined)[] = [edges.left.order < 1 ? ZERO : undefined];
  const shells: Shell[] = [];
  const regions = written.map((formulas, k): ExactRegion => {
    const [x, r, end, outside] = [places[k], radii[k], radii[k + 1], faces[k][0]];
    const region = buildRegion(precision, spacetime, {
      formulas,
      rescaled: rescalers[k],
      start: x && r && { x, r },
      end,
    });
    places.push(end ? region.tortoise(end) : edges.right.order < 1 ? region.capped.right?.origin() : undefined);
    if (x && outside && shellSign !== 0) {
      // [Rₓ]/R. Behind a pasted throat lies the mirror image.
      const jump = wide.sub(outside.spread, faces[k - 1]?.[1]?.spread ?? negate(outside.spread));
      const strength = A.times(A.mul(A.sqrt(A.mul(lapses[k], outside.A)), jump), shellSign);
      shells.push({ x, strength }, ...(isMirrored && k > 0 ? [{ x: negate(x), strength }] : []));
    }
    return region;
  });

  const regionAt = (marks: (Big | undefined)[], value: Big): number =>
    lastAtMost(regions.length - 1, (k) => compare(marks[k + 1] ?? value, value), 0) + 1;
  const radius = (x: Big): Big => {
    const place = isMirrored ? A.abs(x) : x;
    return regions[regionAt(places, place)].radius(place);
  };
  const tortoise = (r: Big): Big => {
    // A layer on a junction must lie exactly on it, for that decides whether a cut keeps the shell.
    const on = radii.findIndex((each) => each && magnitude(A.sub(each, r)) <= magnitude(r) - bits);
    if (on < 0 && places[0] && exact.toDouble(r) === edges.left.r) return ZERO;
    return places[on] ?? regions[regionAt(radii, r)].tortoise(r);
  };

  const sides = isMirrored ? [1, -1] : [1];
  const potentials = written.map(({ V, farSideV = V }, k) =>
    sides.map((side) => formulaOf(rescalers[k](side > 0 ? V : farSideV, 2))),
  );
  const zones: Zone[] = [];
  const terms: Term[] = [];
  const onSide = (span: Span, side: number): Span => (side > 0 ? span : reflected(span));
  const spans = regions.map((_, k): Span => ({ from: places[k], to: places[k + 1] }));
  const inner = regions[0].capped.left;
  if (inner && edges.left.kind === "throat") {
    const { width, series } = aboutThroat(precision, inner.cap, potentials[0]);
    const to = places[1] && compare(places[1], width) < 0 ? places[1] : width;
    spans[0].from = to;
    for (const [index, side] of sides.entries()) {
      const span = onSide({ from: ZERO, to }, side);
      const [r, polynomial] = [series[0], series[index + 1]].map((each) => (side > 0 ? each : alternated(each)));
      zones.push({ ...span, f: undefined, course: (x) => recentred(A, r, x) });
      terms.push({ ...span, kind: "polynomial", origin: ZERO, polynomial });
    }
  }
  for (const [k, { f, backwards }] of regions.entries()) {
    for (const [index, side] of spans[k].from && spans[k].from === spans[k].to ? [] : sides.entries()) {
      const span = onSide(spans[k], side);
      zones.push({ ...span, f: side > 0 ? f : backwards, course: (x) => [radius(x)] });
      terms.push({ ...span, kind: "metric", formula: potentials[k][index], usesRadius: true });
    }
  }
  zones.sort((a, b) => (a.from && b.from ? compare(a.from, b.from) : a.from ? 1 : -1));

  const outskirts = (side: Side): Outskirts => {
    const { edge } = outermost(spacetime, side);
    const k = edge === "left" ? 0 : regions.length - 1;
    const capped = regions[k].capped[edge];
    return {
      capped: capped && edge !== side ? { ...capped, origin: () => negate(capped.origin()) } : capped,
      rescaled: ({ f, V }) => ({
        f: rescalers[k](edge === side ? f : { kind: "negate", argument: f }, 1),
        V: rescalers[k](V, 2),
      }),
    };
  };
  return {
    from: zones[0].from,
    to: zones[zones.length - 1].to,
    size: Math.log2(spacetime.chart.scale),
    zones,
    terms,
    shells,
    ends: { left: outskirts("left"), right: outskirts("right") },
    zoneAt: (x) => zones[lastAtMost(zones.length - 1, (k) => compare(zones[k + 1].from ?? x, x), 0) + 1],
    radius,
    tortoise,
  };
}
