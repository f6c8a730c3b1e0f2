/** What can be edited in each kind of background and layer. The panel, the handles and sweeps are driven by this. */
import type { BackgroundOf, BackgroundSpec, Layer, LayerOf, Position, Scene } from "./types.ts";

/** The map between r and x, where the background has one. */
export interface Chart {
  rh: number;
  outer: number;
  tortoise: (r: number) => number;
  radius: (x: number) => number;
}

interface Named {
  key: string;
  /** The accessible name. */
  label: string;
  /** `_` starts a subscript. */
  symbol: string;
}

export interface NumberField extends Named {
  type: "number";
  /** A `log` slider sets the size and keeps the sign. */
  scale: "linear" | "log" | "whole";
  /** Of the slider; the exact field takes whatever the scene allows. */
  range: [number, number];
  /** The power of length that it carries: the range is in units of the background's length to this power. */
  dimension: number;
}

/** Its symbol is only a subscript, which goes on r or x. */
export interface PositionField extends Named {
  type: "position";
  /** Its name when given as a radius, if that differs. */
  radialLabel?: string;
}

export interface ChoiceField extends Named {
  type: "choice";
  options: { value: string | number; label: string }[];
}

export type Field = NumberField | PositionField | ChoiceField;

/** Where a new layer goes. */
export interface Site {
  /** The position this many background lengths out from the background's centre or horizon. */
  place: (distance: number) => Position;
  /** The same place, as x. */
  x: (distance: number) => number;
  length: number;
}

export interface BackgroundKind<Spec = BackgroundSpec> {
  label: string;
  /** Its potential; `_` and `^` start a subscript and a superscript. */
  formula?: string;
  fields: Field[];
  /** Absent for a kind that a menu cannot make. */
  initial?: Spec;
}

export interface LayerKind<Spec = Layer> {
  label: string;
  /** What it does, in a line. */
  effect: string;
  fields: Field[];
  /** It changes the background, and so does nothing on a flat one. */
  needsBackground?: boolean;
  create: (site: Site) => Spec;
}

function number(
  key: string,
  label: string,
  symbol: string,
  scale: NumberField["scale"],
  range: [number, number],
  dimension: number = 0,
): NumberField {
  return { type: "number", key, label, symbol, scale, range, dimension };
}

function position(key: string, label: string, symbol: string, radialLabel?: string): PositionField {
  return { type: "position", key, label, symbol, radialLabel };
}

function choice(key: string, label: string, symbol: string, options: [string | number, string][]): ChoiceField {
  return {
    type: "choice",
    key,
    label,
    symbol,
    options: options.map(([value, name]: [string | number, string]) => ({ value, label: name })),
  };
}

/** A starting value is easier to read and to change with few digits. */
export function short(value: number): number {
  return Number(value.toPrecision(3));
}

function span(name: string): PositionField[] {
  return [position("from", `${name} left edge`, "1"), position("to", `${name} right edge`, "2")];
}

const MULTIPOLE = number("l", "Multipole l", "l", "whole", [0, 10]);
const HORIZON = number("rh", "Horizon radius", "r_h", "log", [0.1, 10]);
const CUT = position("at", "Cut position", "c", "Cut radius");

export const BACKGROUND_KINDS: { [Kind in BackgroundSpec["kind"]]: BackgroundKind<BackgroundOf<Kind>> } = {
  "regge-wheeler": {
    label: "Regge-Wheeler",
    formula: "V = (1 − r_h/r) [l(l+1)/r^2 + (1−s^2) r_h/r^3]",
    fields: [
      MULTIPOLE,
      choice("s", "Spin s", "s", [
        [0, "0, scalar"],
        [1, "1, electromagnetic"],
        [2, "2, gravitational"],
      ]),
      HORIZON,
    ],
    initial: { kind: "regge-wheeler", rh: 1, l: 2, s: 2 },
  },
  zerilli: { label: "Zerilli", fields: [MULTIPOLE, HORIZON], initial: { kind: "zerilli", rh: 1, l: 2 } },
  "poschl-teller": {
    label: "Pöschl-Teller",
    formula: "V = V_0 sech^2(x/b)",
    fields: [
      number("height", "Peak height", "V_0", "log", [0.01, 100]),
      number("width", "Peak width", "b", "log", [0.1, 10]),
    ],
    initial: { kind: "poschl-teller", height: 1, width: 1 },
  },
  flat: { label: "Flat", formula: "V = 0", fields: [], initial: { kind: "flat" } },
  metric: {
    label: "Custom metric",
    fields: [],
    initial: {
      kind: "metric",
      f: "1 - 2M/r + Q^2/r^2",
      V: "f*(l(l+1)/r^2 + df/r)",
      params: { M: 1, Q: 0.5, l: 2 },
    },
  },
};

export const LAYER_KINDS: { [Kind in Layer["kind"]]: LayerKind<LayerOf<Kind>> } = {
  "outer-cut": {
    label: "Outer cut",
    effect: "Removes the background beyond a point.",
    fields: [CUT],
    needsBackground: true,
    create: ({ place }: Site) => ({ kind: "outer-cut", at: place(4) }),
  },
  "inner-cut": {
    label: "Inner cut",
    effect: "Removes the background before a point.",
    fields: [CUT],
    needsBackground: true,
    create: ({ place }: Site) => ({ kind: "inner-cut", at: place(0.25) }),
  },
  box: {
    label: "Barrier",
    effect: "Adds a constant between two edges.",
    fields: [...span("Barrier"), number("height", "Barrier height", "V_0", "log", [1e-3, 100], -2)],
    create: ({ place, length }: Site) => ({
      kind: "box",
      from: place(3),
      to: place(4),
      height: short(0.25 / length ** 2),
    }),
  },
  staircase: {
    label: "Staircase",
    effect: "Replaces the background by steps or chords.",
    fields: [
      ...span("Staircase"),
      number("steps", "Steps", "N", "whole", [1, 100]),
      choice("join", "Join", "", [
        ["step", "Steps"],
        ["linear", "Chords"],
      ]),
    ],
    needsBackground: true,
    create: ({ place }: Site) => ({ kind: "staircase", from: place(0.1), to: place(4), steps: 8, join: "step" }),
  },
  shell: {
    label: "Shell",
    effect: "Adds a delta function.",
    fields: [
      position("at", "Shell position", "s", "Shell radius"),
      number("strength", "Shell strength", "λ", "log", [1e-6, 100], -1),
    ],
    create: ({ place, length }: Site) => ({ kind: "shell", at: place(3), strength: short(0.5 / length) }),
  },
  bump: {
    label: "Bump",
    effect: "Adds a smooth bump.",
    fields: [
      position("at", "Bump position", "b", "Bump radius"),
      number("width", "Bump width", "w", "log", [0.05, 20], 1),
      number("height", "Bump height", "ε", "log", [1e-8, 10], -2),
      choice("shape", "Shape", "", [
        ["gaussian", "Gaussian"],
        ["poschl-teller", "Pöschl-Teller"],
      ]),
    ],
    create: ({ place, length }: Site) => ({
      kind: "bump",
      shape: "gaussian",
      at: place(5),
      width: short(0.5 * length),
      height: short(0.1 / length ** 2),
    }),
  },
  curve: {
    label: "Curve",
    effect: "Adds a curve through given points.",
    fields: [
      choice("join", "Join", "", [
        ["linear", "Straight lines"],
        ["step", "Steps"],
        ["smooth", "Spline"],
      ]),
    ],
    create: ({ x, length }: Site) => ({
      kind: "curve",
      points: [
        [x(2), 0],
        [x(3), short(0.25 / length ** 2)],
        [x(4), 0],
      ],
      join: "linear",
    }),
  },
  formula: {
    label: "Formula",
    effect: "Adds a formula between two edges.",
    fields: span("Formula"),
    create: ({ x, length }: Site) => {
      const [from, to] = [x(2), x(4)];
      const V = `A (x ${from < 0 ? "+" : "-"} ${Math.abs(from)}) (${to} - x)`;
      return {
        kind: "formula",
        from: { x: from },
        to: { x: to },
        V,
        params: { A: short(1 / (length * (to - from)) ** 2) },
      };
    },
  },
  wall: {
    label: "Wall",
    effect: "Reflects waves, and removes all to its left.",
    fields: [
      position("at", "Wall position", "w", "Wall radius"),
      number("reflectivity", "Reflectivity", "R", "linear", [-1, 1]),
    ],
    create: ({ x, length }: Site) => ({ kind: "wall", at: { x: short(x(0.5) - 6 * length) }, reflectivity: -1 }),
  },
};

/** A position in a scene. */
export interface Handle {
  /** Of its number, as in `layers.0.at.r`. */
  path: string;
  /** The accessible name, unique in the scene. */
  name: string;
  symbol: string;
  layer: number;
  coordinate: "r" | "x";
  value: number;
  position: Position;
}

export function handleOf(layer: Layer, index: number, field: PositionField): Handle {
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
    LAYER_KINDS[layer.kind].fields.flatMap((field: Field): Handle[] => {
      if (layer.hidden || field.type !== "position") return [];
      const handle = handleOf(layer, index, field);
      const count = (seen.get(handle.name) ?? 0) + 1;
      seen.set(handle.name, count);
      return [count === 1 ? handle : { ...handle, name: `${handle.name} ${count}` }];
    }),
  );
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

function edgeLimit(other: Position, coordinate: string, side: 1 | -1, chart: Chart | undefined): number {
  const x = "x" in other ? other.x : (chart?.tortoise(other.r) ?? other.r);
  const limit = x + side * EDGE_GAP * (chart?.rh ?? Math.min(1, Math.abs(x) || 1));
  return coordinate === "r" && chart ? chart.radius(limit) : limit;
}

/** The values that a gesture may give the number at this path, with the rest of the scene as it is. */
export function limitsOf(scene: Scene, path: string, chart: Chart | undefined): [number, number] {
  const { background } = scene;
  if (path === "background.l") return [background.kind === "regge-wheeler" ? background.s : 2, Infinity];
  if (path === "background.rh") {
    const radii = handlesOf(scene).map((each: Handle): number => (each.coordinate === "r" ? each.value : Infinity));
    return [0, Math.min(...radii) / (1 + HORIZON_GAP)];
  }
  const [root, index, key, coordinate] = path.split(".");
  const layer = root === "layers" ? scene.layers.at(Number(index)) : undefined;
  let [low, high] = [-Infinity, Infinity];
  if (key === "steps") low = 1;
  if (key === "reflectivity") [low, high] = [-1, 1];
  if (coordinate === "r" && chart) [low, high] = [chart.rh * (1 + HORIZON_GAP), chart.outer * (1 - HORIZON_GAP)];
  if (layer && "from" in layer) {
    if (key === "from") high = Math.min(high, edgeLimit(layer.to, coordinate, -1, chart));
    if (key === "to") low = Math.max(low, edgeLimit(layer.from, coordinate, 1, chart));
  }
  return [low, high];
}

/** The nearest allowed value. Pointer, keys and sliders all pass through this; `chart` is `background.radial`. */
export function constrain(scene: Scene, path: string, value: number, chart: Chart | undefined): number {
  const [low, high] = limitsOf(scene, path, chart);
  return Math.min(high, Math.max(low, value));
}
