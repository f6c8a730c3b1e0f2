/** The numbers of a scene that can be swept: what each is called, and a range that suits it. */
import { buildBackground } from "../../../potential/backgrounds/index.ts";
import { buildPotential } from "../../../potential/build.ts";
import type { Background } from "../../../potential/types.ts";
import { InputError } from "../../../scene/errors.ts";
import { BACKGROUND_KINDS } from "../../../scene/backgrounds.ts";
import { type Field, type NumberField, short } from "../../../scene/fields.ts";
import { handleOf } from "../../../scene/handles.ts";
import { LAYER_KINDS, fieldsOf } from "../../../scene/layers.ts";
import { getNumber, setNumber } from "../../../scene/paths.ts";
import { restoreScene } from "../../../scene/restore.ts";
import { FIELD_MASS, FIELD_MULTIPOLE, type Spacetime, seamsOf } from "../../../scene/spacetime.ts";
import type { BackgroundSpec, Layer, LayerOf, Scene } from "../../../scene/types.ts";
import type { SweepOptions } from "../../../spectrum/tracking/sweep.ts";
import { rounded } from "../../ui/numbers.ts";
import { isMultipole } from "../formulas.ts";

export interface Parameter {
  path: string;
  name: string;
  /** The background or layer that it belongs to. */
  group: string;
  whole?: boolean;
  log?: boolean;
  /** Where a sweep from the present value would like to end. */
  goal: (value: number, background: Background) => number;
}

type Entry = Omit<Parameter, "group">;

const STEPS = 100;
/** Fractions of the way to the goal, tried in turn until the scene allows one. */
const RETREATS = [1, 0.9, 0.5, 0.25, -0.5, 0.1, -0.1, 0.01, -0.01];
const POINT = /^(layers\.\d+\.points)\.(\d+)\.([01])$/;

function numberGoal({ scale, range, dimension }: NumberField, value: number, length: number): number {
  const [low, high] = range.map((end: number): number => end * length ** dimension);
  if (scale === "whole") return value + Math.ceil(high / 3);
  if (scale === "linear") return value - low > high - value ? low : high;
  if (value === 0) return short(high / 10);
  // A size that may span many decades, as a bump's height does, is swept over more of them.
  const factor = high / low > 1e6 ? 100 : high / low > 1e3 ? 10 : 3;
  return Math.abs(value) * factor <= high ? value * factor : value / factor;
}

function fieldEntries(field: Field, owner: BackgroundSpec | Layer, root: string): Entry[] {
  const path = `${root}.${field.key}`;
  if (field.type === "choice") {
    const goal = (value: number): number => (value === 0 ? field.options.length - 1 : 0);
    return typeof field.options[0][0] === "number" ? [{ path, name: field.label, whole: true, goal }] : [];
  }
  if (field.type === "number") {
    if (typeof Reflect.get(owner, field.key) === "string") return [];
    const goal = (value: number, { scale }: Background): number => numberGoal(field, value, scale);
    return [{ path, name: field.label, whole: field.scale === "whole", log: field.scale === "log", goal }];
  }
  const { name, coordinate } = handleOf(owner as Layer, 0, field);
  const { leftward } = field;
  const goal = (value: number, { chart, scale }: Background): number => {
    if (coordinate === "x" || !chart || chart.inner === -Infinity) return value + (leftward ? -4 : 4) * scale;
    return leftward ? chart.inner + (value - chart.inner) / 10 : Math.max(10 * chart.scale, 2 * value);
  };
  return [{ path: `${path}.${coordinate}`, name, goal }];
}

function formulaEntries(owner: BackgroundSpec | Layer, root: string): Entry[] {
  if (owner.kind !== "metric" && owner.kind !== "formula" && owner.kind !== "spacetime" && owner.kind !== "wall")
    return [];
  return Object.keys(owner.params ?? {}).map((key: string): Entry => {
    const whole = isMultipole(owner, key);
    const goal = (value: number): number => (whole ? value + 4 : 2 * value || 1);
    return { path: `${root}.params.${key}`, name: `Parameter ${key}`, whole, goal };
  });
}

/** Its field's numbers, and the radii that are numbers of their own and not parameters. */
function spacetimeEntries(spec: Spacetime): Entry[] {
  const fields = "mass" in spec.field ? [FIELD_MULTIPOLE, FIELD_MASS] : [FIELD_MULTIPOLE];
  return [
    ...seamsOf(spec).flatMap(({ name, number }): Entry[] =>
      number && !number.parameter ? [{ path: number.path, name, goal: (r: number): number => 2 * r || 1 }] : [],
    ),
    ...fields.flatMap((field): Entry[] => fieldEntries(field, spec, "background")),
  ];
}

function pointEntries({ points }: LayerOf<"curve">, root: string, wanted: number | undefined): Entry[] {
  const sizes = points.map(([, V]: [number, number]): number => Math.abs(V));
  const tallest = sizes.reduce((most: number, size: number): number => Math.max(most, size), 0);
  const index = Math.min(points.length - 1, wanted ?? sizes.indexOf(tallest));
  const neighbour = points.at(index + 1)?.[0];
  const shifted = (x: number, { scale }: Background): number =>
    neighbour === undefined || neighbour === x ? x + scale : x + 0.9 * (neighbour - x);
  return [
    { path: `${root}.points.${index}.1`, name: `V of point ${index + 1}`, goal: (V: number) => V + (tallest || 1) },
    { path: `${root}.points.${index}.0`, name: `x of point ${index + 1}`, goal: shifted },
  ];
}

/** The index of the curve's point that a path leads to. */
export function pointOf(path: string): number | undefined {
  const match = POINT.exec(path);
  return match ? Number(match[2]) : undefined;
}

/** The same coordinate of another point of the curve. */
export function atPoint(path: string, point: number): string {
  return path.replace(POINT, `$1.${point}.$3`);
}

/** Layers first. A curve may have thousands of points, so it offers one: this one, or its tallest. */
export function parametersOf({ background, layers }: Scene, point?: number): Parameter[] {
  const of = (owner: BackgroundSpec | Layer, fields: Field[], root: string, group: string): Parameter[] =>
    [
      ...fields.flatMap((field: Field): Entry[] => fieldEntries(field, owner, root)),
      ...formulaEntries(owner, root),
      ...(owner.kind === "spacetime" ? spacetimeEntries(owner) : []),
      ...(owner.kind === "curve" ? pointEntries(owner, root, point) : []),
    ].map((entry: Entry): Parameter => ({ ...entry, group }));
  const kind = BACKGROUND_KINDS[background.kind];
  return [
    ...layers.flatMap((layer: Layer, index: number): Parameter[] => {
      const { label } = LAYER_KINDS[layer.kind];
      return of(
        layer,
        fieldsOf(layer),
        `layers.${index}`,
        `Layer ${index + 1}: ${label}${layer.hidden ? " (hidden)" : ""}`,
      );
    }),
    ...of(background, kind.fields, "background", kind.label),
  ];
}

export function parameterAt(scene: Scene, path: string): Parameter | undefined {
  return parametersOf(scene, pointOf(path)).find((each: Parameter): boolean => each.path === path);
}

function endsOf({ geometry }: Background): string {
  return `${geometry?.edges.left.kind} ${geometry?.edges.right.kind}`;
}

/** A suggestion also keeps the kinds of end, since no mode can be followed as a black hole becomes a wormhole. */
function allows(scene: Scene, path: string, value: number): boolean {
  try {
    const { background } = buildPotential(restoreScene(setNumber(scene, path, value)));
    return endsOf(background) === endsOf(buildBackground(scene.background));
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** From the present value, so that the modes on show are where the tracks begin. */
export function suggestSweep(scene: Scene, param: string): SweepOptions {
  const from = getNumber(scene, param);
  const { goal, whole, log } = parameterAt(scene, param) ?? {};
  const way = (goal?.(from, buildBackground(scene.background)) ?? from + 1) - from;
  const ends = RETREATS.map((fraction: number): number => {
    const end = from + fraction * way;
    return whole ? Math.round(end) : rounded(end, Math.min(Math.abs(fraction * way), Math.abs(end) || 1) / 100);
  });
  const to = ends.find((end: number): boolean => end !== from && allows(scene, param, end)) ?? ends[0];
  const wide = log && from / to > 0 && Math.abs(Math.log10(from / to)) > 1.5;
  return {
    param,
    from,
    to,
    steps: whole ? Math.max(1, Math.round(Math.abs(to - from))) : STEPS,
    scale: wide ? "log" : "linear",
  };
}
