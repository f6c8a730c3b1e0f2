/** Scene → piecewise V(x). */
import { sortedDistinct } from "../math/search.ts";
import type { Layer, Position, Scene } from "../scene/types.ts";
import { buildBackground } from "./backgrounds/index.ts";
import { openEnd, type End, type Wall } from "./ends.ts";
import { locate, shiftOf, type Effect } from "./layers/effect.ts";
import { layerEffect } from "./layers/index.ts";
import { clip, rowValue } from "./terms.ts";
import type { Background, Interval, Potential, Shell, Term } from "./types.ts";

/** The background after every replacement and cut. */
function modifiedBackground(background: Background, effects: Effect[]): Term[] {
  let row = background.terms;
  let from = -Infinity;
  let to = Infinity;
  for (const { replace, keep, extent } of effects) {
    if (replace) row = [...clip(row, -Infinity, extent[0]), ...replace, ...clip(row, extent[1], Infinity)];
    if (keep) {
      from = Math.max(from, keep[0]);
      to = Math.min(to, keep[1]);
    }
  }
  return clip(row, from, to);
}

function mergedShells(effects: Effect[], start: number): Shell[] {
  const strengths = new Map<number, number>();
  for (const { shell } of effects) {
    if (shell && shell.x >= start) strengths.set(shell.x, (strengths.get(shell.x) ?? 0) + shell.strength);
  }
  return Array.from(strengths, ([x, strength]: [number, number]): Shell => ({ x, strength }))
    .filter((shell: Shell): boolean => shell.strength !== 0)
    .toSorted((a: Shell, b: Shell): number => a.x - b.x);
}

function joinedExtent(background: Background, effects: Effect[]): Interval {
  let [from, to] = background.extent;
  for (const { extent } of effects) {
    from = Math.min(from, extent[0]);
    to = Math.max(to, extent[1]);
  }
  if (from > to) return [-5, 5];
  return from < to ? [from, to] : [from - 1, to + 1];
}

/** The junctions of each layer move with its positions: those between two in proportion. */
function shiftsOf(background: Background, layers: Layer[], effects: Effect[]): Map<number, number> {
  const shifts = new Map<number, number>();
  layers.forEach((layer, index) => {
    const { extent, replace = [] } = effects[index];
    const ends = "at" in layer ? [layer.at, layer.at] : "from" in layer ? [layer.from, layer.to] : [];
    const [first, last] = ends.map((position) => shiftOf(background, position));
    if (!(first + last > 0)) return;
    for (const x of [...extent, ...replace.map(({ from }) => from)]) {
      const along = x > extent[0] ? (x - extent[0]) / (extent[1] - extent[0]) : 0;
      shifts.set(x, Math.max(shifts.get(x) ?? 0, first + along * (last - first)));
    }
  });
  return shifts;
}

/** Throws `InputError` for a scene that is well formed but not physical, such as a cut inside the horizon. */
export function buildPotential(scene: Pick<Scene, "background" | "layers">): Potential {
  const background = buildBackground(scene.background);
  const effects = scene.layers.flatMap((layer: Layer, index: number): Effect[] =>
    layer.hidden ? [] : [layerEffect(layer, { background, path: `layers.${index}` })],
  );
  let wall: Wall | undefined;
  for (const effect of effects) if (effect.wall && !(wall && wall.x > effect.wall.x)) wall = effect.wall;
  const start = wall?.x ?? -Infinity;

  const rows = [modifiedBackground(background, effects), ...effects.map((effect: Effect): Term[] => effect.add ?? [])]
    .map((row: Term[]): Term[] =>
      clip(row, start, Infinity).filter((term: Term): boolean => term.degree > 0 || term.value(term.from) !== 0),
    )
    .filter((row: Term[]): boolean => row.length > 0);
  const terms = rows.flat();
  const shells = mergedShells(effects, start);
  const edges = [start, ...shells.map((shell: Shell): number => shell.x)];
  for (const term of terms) edges.push(term.from, term.to);

  const shifts = shiftsOf(
    background,
    scene.layers.filter(({ hidden }) => !hidden),
    effects,
  );
  const shiftAt = (x: number): number => Number.EPSILON * Math.abs(x) + (shifts.get(x) ?? 0);
  const left: End = wall ? { kind: "wall", ...wall, shift: shiftAt(wall.x) } : openEnd(terms, "left");

  return {
    background,
    terms,
    shells,
    wall,
    ends: { left, right: openEnd(terms, "right") },
    junctions: sortedDistinct(edges),
    shiftAt,
    extent: joinedExtent(background, effects),
    value: (x: number): number => {
      let sum = 0;
      for (const row of rows) sum += rowValue(row, x);
      return sum;
    },
    locate: (position: Position): number => locate(background, position, "position"),
  };
}
