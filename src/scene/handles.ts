/** The positions in a scene, and the values that a gesture may give its numbers. */
import { backgroundKind } from "./backgrounds.ts";
import type { Chart } from "./chart.ts";
import type { Field, PositionField } from "./fields.ts";
import { LAYER_KINDS, fieldsOf } from "./layers.ts";
import { seamsOf } from "./spacetime.ts";
import type { Layer, Position, Scene } from "./types.ts";

/** A position in a scene. */
export interface Handle {
  /** Of its number, as in `layers.0.at.r`. */
  path: string;
  /** The accessible name, unique in the scene. */
  name: string;
  symbol: string;
  /** Undefined for a junction of the background. */
  layer: number | undefined;
  coordinate: "r" | "x";
  value: number;
  position: Position;
}

export function handleOf(layer: Layer, index: number, field: PositionField): Handle & { layer: number } {
  const at = Reflect.get(layer, field.key) as Position;
  const [coordinate, value] = "r" in at ? (["r", at.r] as const) : (["x", at.x] as const);
  return {
    path: `layers.${index}.${field.key}.${coordinate}`,
    name: (coordinate === "r" && field.radialLabel) || field.label,
    symbol: `${coordinate}_${field.symbol}`,
    layer: index,
    coordinate,
    value,
    position: at,
  };
}

/** Every position of every visible layer. A name that recurs is numbered: "Cut radius", "Cut radius 2". */
export function handlesOf(scene: Pick<Scene, "layers">): Handle[] {
  const seen = new Map<string, number>();
  return scene.layers.flatMap((layer: Layer, index: number): Handle[] =>
    fieldsOf(layer).flatMap((field: Field): Handle[] => {
      if (layer.hidden || field.type !== "position") return [];
      const handle = handleOf(layer, index, field);
      const count = (seen.get(handle.name) ?? 0) + 1;
      seen.set(handle.name, count);
      return [count === 1 ? handle : { ...handle, name: `${handle.name} ${count}` }];
    }),
  );
}

/** One for each junction of a spacetime whose radius is a number or a parameter. */
export function junctionHandles({ background }: Pick<Scene, "background">): Handle[] {
  if (background.kind !== "spacetime") return [];
  return seamsOf(background).flatMap(({ name, number }): Handle[] => {
    if (!number) return [];
    const { path, value, parameter = "r" } = number;
    return [{ path, name, symbol: parameter, layer: undefined, coordinate: "r", value, position: { r: value } }];
  });
}

/** A junction stays between its neighbours. What else refuses it, such as a horizon, moves as it does. */
function junctionLimits(scene: Scene, path: string): [number, number] {
  const handles = junctionHandles(scene);
  const index = handles.findIndex((each) => each.path === path);
  if (index < 0) return [-Infinity, Infinity];
  const [low, high] = [handles[index - 1]?.value, handles[index + 1]?.value];
  return [
    low === undefined ? -Infinity : low + EDGE_GAP * Math.abs(low),
    high === undefined ? Infinity : high - EDGE_GAP * Math.abs(high),
  ];
}

/**
 * The power of length that the number at this path carries, as far as it can be put in another unit. The background's
 * numbers set the unit, and a formula's parameters may carry any power, so both have 0.
 */
export function powerAt({ layers }: Pick<Scene, "layers">, path: string): number {
  const [root, index, key, , column] = path.split(".");
  if (root === "window") return -1;
  const layer = root === "layers" ? layers.at(Number(index)) : undefined;
  if (!layer) return 0;
  if (key === "points") return column === "1" ? -2 : 1;
  const field = LAYER_KINDS[layer.kind].fields.find((each: Field): boolean => each.key === key);
  if (field?.type === "position") return 1;
  return field?.type === "number" ? field.dimension : 0;
}

/** A gesture stops this fraction of a horizon's radius short of it; a typed value may go closer. */
export const HORIZON_GAP = 1e-6;
/** A gesture leaves two edges this far apart, relative to their size, so that rounding cannot swap them. */
const EDGE_GAP = 1e-3;

/** The radii that a gesture can reach. */
export function reachable({ inner, outer, scale }: Chart): [number, number] {
  return [inner + HORIZON_GAP * scale, outer * (1 - HORIZON_GAP)];
}

function edgeLimit(other: Position, coordinate: string, side: 1 | -1, chart: Chart | undefined): number {
  const x = "x" in other ? other.x : (chart?.tortoise(other.r) ?? other.r);
  const limit = x + side * EDGE_GAP * (chart?.scale ?? Math.min(1, Math.abs(x) || 1));
  return coordinate === "r" && chart ? chart.radius(limit) : limit;
}

/** The values that a gesture may give the number at this path, with the rest of the scene as it is. */
export function limitsOf(scene: Scene, path: string, chart: Chart | undefined): [number, number] {
  const { background } = scene;
  if (path === "background.rh") {
    const radii = handlesOf(scene).map((each) => (each.coordinate === "r" ? each.value : Infinity));
    return [0, Math.min(...radii) / (1 + HORIZON_GAP)];
  }
  const [root, index, key, coordinate] = path.split(".");
  if (root === "background")
    return backgroundKind(background).limits?.(background)[path.slice(root.length + 1)] ?? junctionLimits(scene, path);
  const layer = root === "layers" ? scene.layers.at(Number(index)) : undefined;
  const field = layer && LAYER_KINDS[layer.kind].fields.find((each) => each.key === key);
  let [low, high] = (field?.type === "number" && field.limits) || [-Infinity, Infinity];
  if (coordinate === "r" && chart) [low, high] = reachable(chart);
  if (coordinate === "x" && chart) {
    if (chart.names[0] === "centre") low = EDGE_GAP * chart.scale;
    if (chart.names[1] === "boundary") high = chart.tortoise(Math.min(chart.scale / HORIZON_GAP, reachable(chart)[1]));
  }
  if (layer && "from" in layer) {
    if (key === "from" && layer.to) high = Math.min(high, edgeLimit(layer.to, coordinate, -1, chart));
    if (key === "to" && layer.from) low = Math.max(low, edgeLimit(layer.from, coordinate, 1, chart));
  }
  return [low, high];
}

/** The nearest allowed value. Pointer, keys and sliders all pass through this. */
export function constrain(scene: Scene, path: string, value: number, chart: Chart | undefined): number {
  const [low, high] = limitsOf(scene, path, chart);
  return Math.min(high, Math.max(low, value));
}
