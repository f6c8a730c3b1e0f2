/** A continuous path from one scene to another, where there is one. */
import type { Layer, LayerOf, Scene } from "../../scene/types.ts";
import type { Path } from "./station.ts";

export interface Morph {
  path: Path;
  /** When just one number differs: which, and by how much. Velocities then carry over from step to step. */
  single?: { param: string; from: number; to: number };
  /** False for a blend of two drawings, which is followed with less effort: a pen adds points at every frame. */
  exact: boolean;
}

/** Whether the number at this path counts things, and so has no values in between. */
export function isCounted(param: string): boolean {
  return /^layers\.\d+\.(steps|seed)$/.test(param);
}

type Change = { param: string; from: number; to: number };

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

/** Collects the numbers that differ. False if anything else does. */
function compare(a: unknown, b: unknown, param: string, changes: Change[]): boolean {
  if (a === b) return true;
  if (typeof a === "number" && typeof b === "number")
    return changes.push({ param, from: a, to: b }) > 0 && !isCounted(param);
  if (!isObject(a) || !isObject(b) || Object.keys(a).length !== Object.keys(b).length) return false;
  return Object.keys(a).every(
    (key: string): boolean => a[key] === b[key] || compare(a[key], b[key], `${param}.${key}`, changes),
  );
}

function mixed<Value>(a: Value, b: Value, t: number): Value {
  if (a === b) return a;
  if (typeof a === "number" && typeof b === "number") return (t === 1 ? b : a + t * (b - a)) as Value;
  if (Array.isArray(a) && Array.isArray(b))
    return a.map((item: unknown, index: number): unknown => mixed(item, b[index], t)) as Value;
  if (!isObject(a) || !isObject(b)) return a;
  return Object.fromEntries(
    Object.keys(a).map((key: string): [string, unknown] => [key, mixed(a[key], b[key], t)]),
  ) as Value;
}

function faded(layer: Layer, weight: number): Layer {
  const curve = layer as LayerOf<"curve">;
  return { ...curve, points: curve.points.map(([x, V]: [number, number]): [number, number] => [x, weight * V]) };
}

/** Both scenes have windows; the path keeps the second's. Undefined when they differ in kind. */
export function morph(a: Scene, b: Scene): Morph | undefined {
  const changes: Change[] = [];
  if (a.sheet !== b.sheet || !compare(a.background, b.background, "background", changes)) return undefined;
  const background = (t: number): Scene["background"] => mixed(a.background, b.background, t);
  if (compare(a.layers, b.layers, "layers", changes)) {
    const path: Path = (t: number): Scene => ({
      ...b,
      background: background(t),
      layers: mixed(a.layers, b.layers, t),
    });
    return { path, single: changes.length === 1 ? changes[0] : undefined, exact: true };
  }
  const split = (scene: Scene, isCurve: boolean): Layer[] =>
    scene.layers.filter((layer: Layer): boolean => (layer.kind === "curve") === isCurve);
  if (!compare(split(a, false), split(b, false), "layers", [])) return undefined;
  const path: Path = (t: number): Scene => ({
    ...b,
    background: background(t),
    layers: [
      ...mixed(split(a, false), split(b, false), t),
      ...split(a, true).map((layer: Layer): Layer => faded(layer, 1 - t)),
      ...split(b, true).map((layer: Layer): Layer => faded(layer, t)),
    ],
  });
  return { path, exact: false };
}
