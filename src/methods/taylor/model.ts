/** Scene → piecewise V(x), in extended precision. */
import { compare, toDecimal, ZERO, type Big } from "../../math/extended/index.ts";
import { derivative } from "../../math/formula/derivative.ts";
import { namesIn, type Expression, type Name } from "../../math/formula/expression.ts";
import { writtenLayers } from "../../potential/layers/index.ts";
import type { Background, WrittenBackground, WrittenLayer } from "../../potential/types.ts";
import { InputError } from "../../scene/errors.ts";
import type { Chart } from "../../scene/chart.ts";
import type { LayerOf, Position, Scene } from "../../scene/types.ts";
import { curveSegments, joined, type Segment } from "./curve.ts";
import { bumpFormula, layerFormula } from "./formulas.ts";
import { formulaOf, valueAtRadius, type Formula, type Precision } from "./precision.ts";
import { Radial } from "./radial.ts";
import type { Series } from "./series.ts";

export interface Bump {
  shape: LayerOf<"bump">["shape"];
  centre: Big;
  width: Big;
  height: Big;
}

export type Summand =
  | { kind: "polynomial"; origin: Big; polynomial: Series }
  | { kind: "metric" | "formula"; formula: Formula; usesRadius: boolean }
  | { kind: "bump"; formula: Formula; usesRadius: false; bump: Bump };

/** A summand of V on an interval. An undefined end is infinite. */
export type Term = Summand & { from: Big | undefined; to: Big | undefined };

export interface Model {
  precision: Precision;
  hole: { f: Formula; radial: Radial } | undefined;
  /** Terms and shells lie to the right of the wall. */
  terms: Term[];
  shells: { x: Big; strength: Big }[];
  wall: { x: Big; reflectivity: Big } | undefined;
}

export const UNREAD = "The checks read only black holes with g_tt g_rr = −1.";

const EVERYWHERE = { from: undefined, to: undefined };

export function clip(terms: Term[], left: Big | undefined, right: Big | undefined): Term[] {
  return terms.flatMap((term: Term): Term[] => {
    const from = left && (!term.from || compare(left, term.from) > 0) ? left : term.from;
    const to = right && (!term.to || compare(right, term.to) < 0) ? right : term.to;
    return from && to && compare(from, to) >= 0 ? [] : [{ ...term, from, to }];
  });
}

const segmentTerm = (segment: Segment): Term => ({ kind: "polynomial", origin: segment.from, ...segment });

function bumpTerms({ A }: Precision, spec: Omit<LayerOf<"bump">, "kind" | "at">, centre: Big): Term[] {
  if (spec.height === 0) return [];
  const formula = formulaOf(bumpFormula(spec, toDecimal(centre, Math.ceil(A.bits / 3))));
  const bump = { shape: spec.shape, centre, width: A.decimal(spec.width), height: A.decimal(spec.height) };
  return [{ kind: "bump", formula, usesRadius: false, bump, ...EVERYWHERE }];
}

function formulaTerm(expression: Expression, from: Big, to: Big): Term {
  const usesRadius = namesIn(expression).some(({ name }: Name): boolean => name === "r");
  return { kind: "formula", formula: formulaOf(expression), usesRadius, from, to };
}

function staircase(
  { precision: { A }, hole }: Model,
  uncut: Term[],
  layer: LayerOf<"staircase">,
  from: Big,
  to: Big,
): Term[] {
  const [background] = uncut;
  const at = (index: number): Big => A.add(from, A.over(A.times(A.sub(to, from), index), layer.steps));
  const value = (x: Big): Big => {
    if (!background || background.kind === "polynomial") return ZERO;
    const r = hole?.radial.radius(x);
    return background
      .formula(A)
      .term(0, { x: [x], r: r ? [r] : [], f: hole && r ? [valueAtRadius(hole.f(A), r)] : [] });
  };
  const edges = [from, ...Array.from({ length: layer.steps - 1 }, (_: unknown, i: number): Big => at(i + 1)), to];
  const values =
    layer.join === "step" ? edges.slice(1).map((_: Big, i: number): Big => value(at(i + 0.5))) : edges.map(value);
  return joined(A, edges, values, layer.join).map(segmentTerm);
}

/** The double-precision `background` lends only its formulas, and guesses at its horizons. */
export function buildModel(scene: Scene, precision: Precision, { written, chart }: Background): Model {
  const { A } = precision;
  const model: Model = { precision, hole: undefined, terms: [], shells: [], wall: undefined };
  const uncut = ((form: WrittenBackground): Term[] => {
    switch (form.form) {
      case "flat":
        return [];
      case "sech":
        return bumpTerms(precision, { ...form, shape: "poschl-teller" }, ZERO);
      case "glued":
        throw new InputError("background", UNREAD);
      case "metric": {
        const f = formulaOf(form.f);
        model.hole = { f, radial: new Radial(precision, f, formulaOf(derivative(form.f, "r")), chart as Chart) };
        return [{ kind: "metric", formula: formulaOf(form.V), usesRadius: true, ...EVERYWHERE }];
      }
    }
  })(written());
  const locate = (at: Position): Big => {
    const { x, r } = at as { x?: number; r: number };
    return x === undefined && model.hole ? model.hole.radial.tortoise(A.decimal(r)) : A.decimal(x ?? r);
  };

  let background = uncut;
  const cuts: [Big | undefined, Big | undefined][] = [];
  /** What a layer adds to V. */
  const apply = (layer: WrittenLayer): Term[] => {
    if (layer.kind === "curve") return curveSegments(A, layer).map(segmentTerm);
    const [x, to] = "at" in layer ? [locate(layer.at), ZERO] : [locate(layer.from), locate(layer.to)];
    switch (layer.kind) {
      case "box":
        return [segmentTerm({ from: x, to, polynomial: [A.decimal(layer.height)] })];
      case "bump":
        return bumpTerms(precision, layer, x);
      case "formula":
        return [formulaTerm(layerFormula(layer), x, to)];
      case "outer-cut":
      case "inner-cut":
        cuts.push(layer.kind === "outer-cut" ? [undefined, x] : [x, undefined]);
        return [];
      case "staircase":
        background = [
          ...clip(background, undefined, x),
          ...staircase(model, uncut, layer, x, to),
          ...clip(background, to, undefined),
        ];
        return [];
      case "shell":
        model.shells.push({ x, strength: A.decimal(layer.strength) });
        return [];
      case "wall":
        if (!model.wall || compare(x, model.wall.x) >= 0)
          model.wall = { x, reflectivity: A.decimal(layer.reflectivity) };
        return [];
    }
  };
  const added = writtenLayers(scene.layers).flatMap(apply);
  for (const [from, to] of cuts) background = clip(background, from, to);
  const start = model.wall?.x;
  return {
    ...model,
    terms: clip([...background, ...added], start, undefined),
    shells: model.shells.filter(({ x }: { x: Big }): boolean => !start || compare(x, start) >= 0),
  };
}
