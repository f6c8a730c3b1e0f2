/** Changes to a scene's structure. Each drops a built-in title, which described the old structure. */
import { buildBackground } from "../../potential/backgrounds/index.ts";
import type { Background } from "../../potential/types.ts";
import { BACKGROUND_KINDS } from "../../scene/backgrounds.ts";
import { type Field, short } from "../../scene/fields.ts";
import { LAYER_KINDS, fieldsOf, type Site } from "../../scene/layers.ts";
import { STAGES, type Stage } from "../../scene/lessons.ts";
import { PRESETS, type Preset } from "../../scene/presets.ts";
import type { BackgroundSpec, Layer, Position, Scene } from "../../scene/types.ts";
import { rounded } from "../ui/numbers.ts";
import { PLAIN } from "./frequency.ts";
import { POWER, type Unit, roundedIn } from "./units.ts";

/** Positions carried from r to x keep this many digits. */
const CARRIED_DIGITS = 6;

const BUILT_IN_TITLES: ReadonlySet<string | undefined> = new Set(
  [...PRESETS, ...Object.values(STAGES).flat()].map(({ scene }: Preset | Stage): string | undefined => scene.title),
);

/** Without the title of a preset or a lesson. A name that somebody gave the scene stays. */
export function untitled(scene: Scene): Scene {
  const { title, ...rest } = scene;
  return BUILT_IN_TITLES.has(title) ? rest : scene;
}

/** New layers go up to this many steps out, which must all lie inside a cosmological horizon. */
const SITE_STEPS = 6;

export function siteOf({ chart, scale, range }: Background): Site {
  if (!chart) {
    const x = (distance: number): number => short(distance * scale);
    return { length: scale, x, place: (distance: number): Position => ({ x: x(distance) }) };
  }
  // Where r runs on to −∞, they go out from the middle.
  const inner = Number.isFinite(chart.inner) ? chart.inner : chart.radius(0);
  const step = Math.min(scale, (chart.outer - inner) / SITE_STEPS);
  const r = (distance: number): number => rounded(inner + distance * step, step / 100);
  return {
    length: scale,
    start: range?.[0],
    x: (distance: number): number => short(chart.tortoise(r(distance))),
    place: (distance: number): Position => ({ r: r(distance) }),
  };
}

/**
 * The position of a new layer, however it is made: a radius wherever one can name the place to within `resolution`
 * of x, so that all layers keep their places alike when the black hole changes.
 */
export function anchorAt(x: number, resolution: number, { chart }: Background, unit: Unit = PLAIN): Position {
  const tidied = (length: number, within: number): number => roundedIn(length, within, POWER.length, unit);
  if (chart) {
    const r = tidied(chart.radius(x), chart.radius(x + resolution / 2) - chart.radius(x - resolution / 2));
    if (r > chart.inner && r < chart.outer && Math.abs(chart.tortoise(r) - x) <= resolution) return { r };
  }
  return { x: tidied(x, resolution) };
}

export function appendLayer(scene: Scene, layer: Layer): Scene {
  return { ...untitled(scene), layers: [...scene.layers, layer] };
}

export function addLayer(scene: Scene, kind: Layer["kind"], background: Background): Scene {
  const layer = LAYER_KINDS[kind].create(siteOf(background));
  if (!background.chart) return appendLayer(scene, layer);
  const anchored = (at: Position): Position => ("x" in at ? anchorAt(at.x, background.scale / 10, background) : at);
  // A formula's text vanishes at its ends, which it names in x.
  return appendLayer(scene, "at" in layer ? { ...layer, at: anchored(layer.at) } : layer);
}

/** A formula between edges, with about five waves. */
export function addRipple(scene: Scene, background: Background): Scene {
  const { x, place, length } = siteOf(background);
  const params = { A: short(0.01 / length ** 2), k: Number((30 / (x(5) - x(0.25))).toPrecision(1)) };
  return appendLayer(scene, { kind: "formula", from: place(0.25), to: place(5), V: "A sin(k x)", params });
}

export function replaceLayer(scene: Scene, index: number, layer: Layer): Scene {
  return { ...scene, layers: scene.layers.with(index, layer) };
}

/** The copy follows the original. */
export function duplicateLayer(scene: Scene, index: number, copy: Layer = { ...scene.layers[index] }): Scene {
  return { ...untitled(scene), layers: scene.layers.toSpliced(index + 1, 0, copy) };
}

export function withHidden({ hidden: _hidden, ...layer }: Layer, hidden: boolean): Layer {
  return hidden ? { ...layer, hidden } : layer;
}

export function removeLayer(scene: Scene, index: number): Scene {
  return { ...untitled(scene), layers: scene.layers.toSpliced(index, 1) };
}

function inTortoise(layer: Layer, tortoise: (r: number) => number): Layer {
  const moved = fieldsOf(layer).flatMap(({ type, key }: Field): [string, Position][] => {
    const at = Reflect.get(layer, key) as Position;
    return type === "position" && "r" in at ? [[key, { x: Number(tortoise(at.r).toPrecision(CARRIED_DIGITS)) }]] : [];
  });
  return { ...layer, ...Object.fromEntries(moved) };
}

/** Keeps the fields that both kinds have, and the layers where they are in x. The window is chosen afresh. */
export function changeBackground(
  scene: Scene,
  kind: BackgroundSpec["kind"],
  { chart }: Background,
  initial: BackgroundSpec = BACKGROUND_KINDS[kind].initial,
): Scene {
  if (kind === scene.background.kind) return scene;
  const shared = Object.entries(scene.background).filter(
    ([key]: [string, unknown]) => key !== "kind" && key !== "params" && key in initial,
  );
  const losesRadius = chart && !buildBackground(initial).chart;
  const { window: _window, sheet: _sheet, ...rest } = untitled(scene);
  return {
    ...rest,
    background: { ...initial, ...Object.fromEntries(shared) },
    layers: losesRadius ? scene.layers.map((layer: Layer): Layer => inTortoise(layer, chart.tortoise)) : scene.layers,
  };
}

/** Sets a field of the background, or of the layer with this index. Not validated. */
export function setChoice(scene: Scene, layer: number | undefined, key: string, value: string | number): Scene {
  if (layer === undefined) return { ...scene, background: { ...scene.background, [key]: value } };
  return { ...scene, layers: scene.layers.with(layer, { ...scene.layers[layer], [key]: value }) };
}
