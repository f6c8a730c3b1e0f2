/** Scene → piecewise V(x), in extended precision. */
import { compare, toDecimal, ZERO, type Arithmetic, type Big } from "../../math/extended/index.ts";
import { namesIn, type Expression, type Name } from "../../math/formula/expression.ts";
import { writtenLayers } from "../../potential/layers/index.ts";
import type { Background, WrittenLayer } from "../../potential/types.ts";
import type { LayerOf, Position, Scene } from "../../scene/types.ts";
import { exactReflectivity, type ExactReflectivity } from "../wall.ts";
import { curveSegments, joined, type Segment } from "./curve.ts";
import { bumpFormula, layerFormula } from "./formulas.ts";
import { formulaOf, valueAtRadius, type Precision } from "./precision.ts";
import { buildSpace, type Space } from "./space.ts";
import { spacetimeOf } from "./spacetime.ts";
import { clip, holds, valueOf, type Shell, type Span, type Term } from "./terms.ts";

export interface Model {
  precision: Precision;
  /** Undefined for a background without a radius. */
  space: Space | undefined;
  /** Terms and shells lie on the line, to the right of the wall. A term that uses r lies within one zone. */
  terms: Term[];
  shells: Shell[];
  wall: { x: Big; reflectivity: ExactReflectivity } | undefined;
}

const EVERYWHERE = { from: undefined, to: undefined };

/** At a real x. */
export function termAt({ space }: Model, A: Arithmetic, term: Term, x: Big): Big {
  return valueOf(A, term, x, () => {
    const [r, f] = [space?.radius(x), space?.zoneAt(x).f];
    return { r: r ? [r] : [], f: r && f ? [valueAtRadius(f(A), r)] : [] };
  });
}

const segmentTerm = (segment: Segment): Term => ({ kind: "polynomial", origin: segment.from, ...segment });

function bumpTerms({ A }: Precision, spec: Omit<LayerOf<"bump">, "kind" | "at">, centre: Big): Term[] {
  if (spec.height === 0) return [];
  const formula = formulaOf(bumpFormula(spec, toDecimal(centre, Math.ceil(A.bits / 3))));
  const bump = { shape: spec.shape, centre, width: A.decimal(spec.width), height: A.decimal(spec.height) };
  return [{ kind: "bump", formula, usesRadius: false, bump, ...EVERYWHERE }];
}

function formulaTerms({ space }: Model, expression: Expression, { from, to }: Span): Term[] {
  const usesRadius = namesIn(expression).some(({ name }: Name): boolean => name === "r");
  const term: Term = { kind: "formula", formula: formulaOf(expression), usesRadius, from, to };
  return usesRadius && space ? space.zones.flatMap((zone) => clip([term], zone.from, zone.to)) : [term];
}

function staircase(model: Model, uncut: Term[], layer: LayerOf<"staircase">, from: Big, to: Big): Term[] {
  const { A } = model.precision;
  const at = (index: number): Big => A.add(from, A.over(A.times(A.sub(to, from), index), layer.steps));
  const value = (x: Big): Big => {
    // At a jump, the value on the right.
    const term = uncut.find((each) => holds(each, x) && !(each.to && compare(x, each.to) === 0));
    return term ? termAt(model, A, term, x) : ZERO;
  };
  const edges = [from, ...Array.from({ length: layer.steps - 1 }, (_: unknown, i: number): Big => at(i + 1)), to];
  const values =
    layer.join === "step" ? edges.slice(1).map((_: Big, i: number): Big => value(at(i + 0.5))) : edges.map(value);
  return joined(A, edges, values, layer.join).map(segmentTerm);
}

/** The double-precision `source` lends only its formulas, the kinds of its edges, and guesses at their radii. */
export function buildModel(scene: Scene, precision: Precision, source: Background): Model {
  const { A } = precision;
  const [form, spacetime] = [source.written(), spacetimeOf(source)];
  const space = spacetime && buildSpace(precision, spacetime);
  const model: Model = { precision, space, terms: [], shells: [], wall: undefined };
  const uncut =
    form.form === "sech" ? bumpTerms(precision, { ...form, shape: "poschl-teller" }, ZERO) : (space?.terms ?? []);
  const locate = (at: Position): Big => {
    const { x, r } = at as { x?: number; r: number };
    return x === undefined && space ? space.tortoise(A.decimal(r)) : A.decimal(x ?? r);
  };

  let background = uncut;
  let ownShells = space?.shells ?? [];
  const cuts: Span[] = [];
  /** What a layer adds to V. */
  const apply = (layer: WrittenLayer): Term[] => {
    if (layer.kind === "curve") return curveSegments(A, layer).map(segmentTerm);
    if (layer.kind === "formula")
      return formulaTerms(model, layerFormula(layer), {
        from: layer.from && locate(layer.from),
        to: layer.to && locate(layer.to),
      });
    const [x, to] = "at" in layer ? [locate(layer.at), ZERO] : [locate(layer.from), locate(layer.to)];
    switch (layer.kind) {
      case "box":
        return [segmentTerm({ from: x, to, polynomial: [A.decimal(layer.height)] })];
      case "bump":
        return bumpTerms(precision, layer, x);
      case "outer-cut":
      case "inner-cut":
        cuts.push(layer.kind === "outer-cut" ? { from: undefined, to: x } : { from: x, to: undefined });
        return [];
      case "staircase":
        background = [
          ...clip(background, undefined, x),
          ...staircase(model, uncut, layer, x, to),
          ...clip(background, to, undefined),
        ];
        ownShells = ownShells.filter((shell) => compare(shell.x, x) <= 0 || compare(shell.x, to) >= 0);
        return [];
      case "shell":
        model.shells.push({ x, strength: A.decimal(layer.strength) });
        return [];
      case "wall":
        if (!model.wall || compare(x, model.wall.x) >= 0) model.wall = { x, reflectivity: exactReflectivity(A, layer) };
        return [];
    }
  };
  const added = writtenLayers(scene.layers, source).flatMap(apply);
  for (const { from, to } of cuts) background = clip(background, from, to);
  ownShells = ownShells.filter(({ x }) => cuts.every((kept) => holds(kept, x)));
  const line = { from: model.wall?.x ?? space?.from, to: space?.to };
  return {
    ...model,
    terms: clip([...background, ...added], line.from, line.to),
    shells: [...ownShells, ...model.shells].filter(({ x }) => holds(line, x)),
  };
}
