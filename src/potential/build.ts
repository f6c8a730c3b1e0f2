/** Scene → piecewise V(x). */
import { sortedDistinct } from "../math/search.ts";
import type { Layer, Position, Scene } from "../scene/types.ts";
import { buildBackground } from "./backgrounds/index.ts";
import { openEnd, type End, type Side, type Wall } from "./ends.ts";
import { jointEnd } from "./joint-tail.ts";
import { locate, shiftOf, type Effect } from "./layers/effect.ts";
import { layerEffect } from "./layers/index.ts";
import { clip, rowValue } from "./terms.ts";
import type { Background, Interval, Potential, Shell, Term } from "./types.ts";

/** The background after every replacement and cut. */
function modifiedBackground(background: Background, effects: Effect[]): { row: Term[]; shells: Shell[] } {
  let { terms: row, shells = [] } = background;
  let from = -Infinity;
  let to = Infinity;
  for (const { replace, keep, extent } of effects) {
    if (replace) {
      row = [...clip(row, -Infinity, extent[0]), ...replace, ...clip(row, extent[1], Infinity)];
      shells = shells.filter(({ x }) => x <= extent[0] || x >= extent[1]);
    }
    if (keep) {
      from = Math.max(from, keep[0]);
      to = Math.min(to, keep[1]);
    }
  }
  return { row: clip(row, from, to), shells: shells.filter(({ x }) => x >= from && x <= to) };
}

function mergedShells(shells: Shell[], start: number): Shell[] {
  const merged = new Map<number, Shell>();
  for (const shell of shells.filter(({ x }) => x >= start)) {
    const other = merged.get(shell.x);
    merged.set(shell.x, other ? { ...shell, ...other, strength: other.strength + shell.strength } : shell);
  }
  return [...merged.values()].filter(({ strength }) => strength !== 0).toSorted((a, b) => a.x - b.x);
}

function joinedExtent(background: Background, effects: Effect[]): Interval {
  let [from, to] = background.extent;
  for (const { extent } of effects) {
    from = Math.min(from, extent[0]);
    to = Math.max(to, extent[1]);
  }
  if (background.range) [from, to] = [Math.max(from, background.range[0]), Math.min(to, background.range[1])];
  if (from > to) return [-5, 5];
  return from < to ? [from, to] : [from - 1, to + 1];
}

/** The junctions of each layer move with its positions: those between two in proportion. */
function shiftsOf(background: Background, layers: Layer[], effects: Effect[]): Map<number, number> {
  const shifts = new Map<number, number>();
  layers.forEach((layer, index) => {
    const { extent, replace = [] } = effects[index];
    const ends = "at" in layer ? [layer.at, layer.at] : "points" in layer ? [] : [layer.from, layer.to];
    const [first, last] = ends.map((position) => (position ? shiftOf(background, position) : 0));
    if (!(first + last > 0)) return;
    for (const x of [...extent, ...replace.map(({ from }) => from)]) {
      const along = x > extent[0] ? (x - extent[0]) / (extent[1] - extent[0]) : 0;
      shifts.set(x, Math.max(shifts.get(x) ?? 0, first + along * (last - first)));
    }
  });
  return shifts;
}

/** Throws `InputError` for a scene that is well formed but not physical, such as a cut inside the horizon. */
export function buildPotential(scene: Pick<Scene, "background" | "layers" | "sheet">): Potential {
  const background = buildBackground(scene.background);
  const effects = scene.layers.flatMap((layer: Layer, index: number): Effect[] =>
    layer.hidden ? [] : [layerEffect(layer, { background, path: `layers.${index}` })],
  );
  let wall: Wall | undefined;
  for (const effect of effects) if (effect.wall && !(wall && wall.x > effect.wall.x)) wall = effect.wall;
  const [first, last] = background.range ?? [-Infinity, Infinity];
  const start = wall?.x ?? first;

  const own = modifiedBackground(background, effects);
  const rows = [own.row, ...effects.map((effect: Effect): Term[] => effect.add ?? [])]
    .map((row: Term[]): Term[] =>
      clip(row, start, last).filter((term: Term): boolean => term.degree > 0 || term.value(term.from) !== 0),
    )
    .filter((row: Term[]): boolean => row.length > 0);
  const terms = rows.flat();
  const shells = mergedShells([...own.shells, ...effects.flatMap(({ shell }) => shell ?? [])], start);
  const edges = [start, ...shells.map((shell: Shell): number => shell.x)];
  for (const term of terms) edges.push(term.from, term.to);
  const isEven = background.isEven === true && effects.length === 0;
  const isSharp = (x: number): boolean => x !== first && x !== last && (x !== background.seam || effects.length > 0);

  const shifts = shiftsOf(
    background,
    scene.layers.filter(({ hidden }) => !hidden),
    effects,
  );
  const shiftAt = (x: number): number => Number.EPSILON * Math.abs(x) + (shifts.get(x) ?? 0);
  const endOn = (side: Side, stop: number): End =>
    jointEnd(openEnd(terms, side, stop, scene.sheet ?? "ringing"), terms, background, side);
  const left: End = wall
    ? { kind: "wall", ...wall, shift: shiftAt(wall.x), scale: background.scale }
    : endOn("left", first);

  return {
    background,
    terms,
    shells,
    wall,
    ends: { left, right: endOn("right", last) },
    range: [start, last],
    isEven,
    junctions: sortedDistinct(edges).filter(isSharp),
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

/** The right half of an even potential, with the wall at the throat that keeps the modes of one parity. */
export function halfOf(potential: Potential, parity: "even" | "odd"): Potential {
  const wall = { x: 0, reflectivity: parity === "even" ? 1 : -1 };
  return {
    ...potential,
    terms: potential.terms.filter(({ from }) => from >= 0),
    shells: potential.shells.flatMap((shell) =>
      shell.x > 0 ? [shell] : shell.x === 0 ? [{ ...shell, strength: shell.strength / 2 }] : [],
    ),
    wall,
    ends: { left: { kind: "wall", ...wall, shift: 0 }, right: potential.ends.right },
    range: [0, potential.range[1]],
    isEven: false,
  };
}

/**
 * No mode can be followed from one kind of potential to another: as a black hole becomes a wormhole, endless modes
 * crowd in. A horizon inside and flat space outside is also what the built-in black holes have.
 */
export function kindOf({ background: { geometry }, ends }: Potential): string {
  const isBound = Object.values(ends).some((end) => end.kind === "power" && end.mass?.sheet === "bound");
  return [geometry?.edges.left.kind ?? "horizon", geometry?.edges.right.kind ?? "flat", isBound].join();
}
