/** Recognises the scenes for which the literature has formulas: a Schwarzschild potential, whole or with one cut. */
import { type Arithmetic, type Big, ONE, fromDouble, magnitude } from "../math/extended/index.ts";
import { buildPotential } from "../potential/build.ts";
import type { Layer, LayerOf, Position, Scene } from "../scene/types.ts";

type Cut = LayerOf<"outer-cut" | "inner-cut">;

export interface BlackHole {
  kind: "regge-wheeler" | "zerilli";
  rh: number;
  l: number;
  s: number;
  /** `radius` is r_c / rh. */
  cut?: { kind: Cut["kind"]; radius: (arithmetic: Arithmetic) => Big };
}

/** r / rh at a position; `rough` is that in double precision. */
function exactRadius(at: Position, rh: number, rough: number, a: Arithmetic): Big {
  if ("r" in at && at.r !== undefined) return a.div(a.decimal(at.r), a.decimal(rh));
  // Newton's iteration on e^y + y = x / rh − 1, where e^y = r / rh − 1.
  const { x } = at as { x: number };
  const target = a.sub(a.div(a.decimal(x), a.decimal(rh)), ONE);
  let y = fromDouble(rough > 1.001 ? Math.log(rough - 1) : x / rh - 1);
  for (let iteration = 0; iteration < 20; iteration++) {
    const height = a.exp(y);
    const step = a.div(a.sub(target, a.add(height, y)), a.add(height, ONE));
    y = a.add(y, step);
    if (magnitude(step) < -a.bits / 2) break;
  }
  return a.add(ONE, a.exp(y));
}

/** Undefined for any other scene. Of several cuts on one side, the one that takes most away holds. */
export function blackHoleOf(scene: Scene): BlackHole | undefined {
  const { background } = scene;
  if (background.kind !== "regge-wheeler" && background.kind !== "zerilli") return undefined;
  const { kind, rh, l } = background;
  const hole: BlackHole = { kind, rh, l, s: background.kind === "zerilli" ? 2 : background.s };
  const layers = scene.layers.filter((layer: Layer): boolean => !layer.hidden);
  if (layers.length === 0) return hole;
  const side = layers[0].kind;
  if (side !== "outer-cut" && side !== "inner-cut") return undefined;
  if (!layers.every((layer: Layer): layer is Cut => layer.kind === side)) return undefined;
  const { locate, background: built } = buildPotential(scene);
  const ascending = layers.toSorted((a: Cut, b: Cut): number => locate(a.at) - locate(b.at));
  const { at } = ascending[side === "outer-cut" ? 0 : ascending.length - 1];
  const rough = (built.chart?.radius(locate(at)) ?? NaN) / rh;
  return { ...hole, cut: { kind: side, radius: (a: Arithmetic): Big => exactRadius(at, rh, rough, a) } };
}
