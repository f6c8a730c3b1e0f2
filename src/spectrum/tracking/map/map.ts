/** The fundamental mode over a plane of two numbers of a scene. The parts can be computed apart, and put together here. */
import { InputError } from "../../../scene/errors.ts";
import { grouped } from "../../../scene/limits.ts";
import type { Scene, Window } from "../../../scene/types.ts";
import { distance } from "../../scan/contour.ts";
import { modulus } from "../../scan/arithmetic.ts";
import type { Point } from "../../types.ts";
import { valueAt, valuesOf } from "../range.ts";
import { joinCrossings, probeEdges, surveyEdges } from "./borders.ts";
import { type Cell, type Sounding, placesOf, sound } from "./cells.ts";
import { BANDS, type Search, isSameMerger, searchBand } from "./exceptional.ts";
import { type MapOptions, type MapPlan, type Place, planMap } from "./plan.ts";

export interface MapPoint {
  x: number;
  y: number;
}

export interface ExceptionalPoint extends MapPoint, Point {}

/** A cell that is not sure: its scene was `refused`, or its search was `incomplete`. */
export interface FailedCell extends MapPoint, NonNullable<Sounding["problem"]> {
  row: number;
  column: number;
}

export interface ParameterMap {
  x: number[];
  y: number[];
  /** A row for each `y`: the least damped ringing mode in the window. */
  fundamental: (Cell | null)[][];
  exceptional: ExceptionalPoint[];
  /** The straight pieces of the lines across which another mode becomes the least damped. */
  overtaken: [MapPoint, MapPoint][];
  failed: FailedCell[];
  /** True when no cell failed. */
  complete: boolean;
  warnings: string[];
  window: Window;
}

/** Warnings that quote a number may differ from cell to cell. */
const MAX_NOTES = 5;
/** An exceptional point is the fundamental's if, as a fraction of |ω|, a corner of its square has a mode this near. */
const LEADING = 0.25;
/** The shares of the progress that the cells, the borders and the exceptional points take. Empirical. */
export const SHARES = { cells: 0.65, borders: 0.1, search: 0.25 };

/** A list for each row. Throws `InputError` if every scene was refused. */
export function gridOf({ x, y }: MapPlan, soundings: Sounding[]): Sounding[][] {
  if (soundings.every(({ problem }) => problem?.kind === "refused"))
    throw new InputError("", `no cell of the map can be solved: ${soundings[0].problem?.reason}`);
  const grid = Array.from({ length: y.steps + 1 }, () => Array.from<Sounding>({ length: x.steps + 1 }));
  for (const sounding of soundings) grid[sounding.place[1]][sounding.place[0]] = sounding;
  return grid;
}

function failureNotes({ x, y }: MapPlan, failed: FailedCell[]): string[] {
  const verbs = { refused: "could not be solved", incomplete: "may hide a less damped mode" };
  return Object.entries(verbs).flatMap(([kind, verb]): string[] => {
    const cells = failed.filter((cell) => cell.kind === kind);
    if (cells.length === 0) return [];
    const [first] = cells;
    const where = `${x.param} = ${Number(first.x.toPrecision(6))}, ${y.param} = ${Number(first.y.toPrecision(6))}`;
    const which = cells.length === 1 ? `1 cell ${verb}, at` : `${grouped(cells.length)} cells ${verb}, first at`;
    return [`${which} ${where}: ${first.reason}`];
  });
}

export function assembleMap(plan: MapPlan, grid: Sounding[][], crossings: Place[], searches: Search[]): ParameterMap {
  const { x, y, scene } = plan;
  const pointAt = ([column, row]: Place): MapPoint => ({ x: valueAt(x, column), y: valueAt(y, row) });
  const mergers = searches
    .flatMap((search) => search.mergers)
    .filter((merger, k, all) => all.findIndex((other) => isSameMerger(other, merger)) === k)
    .toSorted((a, b) => b.im - a.im)
    .map(({ spot, re, im }) => ({ place: [spot[0] * x.steps, spot[1] * y.steps] as Place, re, im }));
  const ends = mergers.filter((merger) => {
    const nearest = grid[Math.round(merger.place[1])][Math.round(merger.place[0])].leaders.at(0);
    return nearest && distance(nearest, merger) < LEADING * modulus(merger);
  });
  const soundings = grid.flat();
  const failed = soundings.flatMap(({ place, problem }): FailedCell[] =>
    problem ? [{ ...pointAt(place), column: place[0], row: place[1], ...problem }] : [],
  );
  const warnings = [
    ...failureNotes(plan, failed),
    ...[...new Set(soundings.flatMap((sounding) => sounding.warnings))].slice(0, MAX_NOTES),
  ];
  if (searches.some(({ thorough }) => !thorough))
    warnings.push(
      "There may be more exceptional points. Narrower ranges or a smaller window are searched more closely.",
    );
  const pieces = joinCrossings(
    plan,
    crossings,
    ends.map(({ place }) => place),
  );
  return {
    x: valuesOf(x),
    y: valuesOf(y),
    fundamental: grid.map((row) => row.map(({ cell }) => cell)),
    exceptional: mergers.map(({ place, re, im }) => {
      const isListed = re >= scene.window.re[0] && re <= scene.window.re[1];
      return { ...pointAt(place), re: isListed ? re : -re, im };
    }),
    overtaken: pieces.map(([from, to]) => [pointAt(from), pointAt(to)]),
    failed,
    complete: failed.length === 0,
    warnings,
    window: scene.window,
  };
}

export function parameterMap(scene: Scene, options: MapOptions): ParameterMap {
  const plan = planMap(scene, options);
  let done = 0;
  const advance = (share: number) => (): void => options.onProgress?.(Math.min(1, (done += share)));
  const places = placesOf(plan);
  const grid = gridOf(plan, sound(plan, places, advance(SHARES.cells / places.length)));
  const { crossings, unclear } = surveyEdges(plan, grid);
  const probed = probeEdges(plan, unclear, advance(SHARES.borders / unclear.length));
  done = 1 - SHARES.search;
  const searches = Array.from({ length: BANDS }, (_, row): Search => {
    const search = searchBand(plan, row);
    advance(SHARES.search / BANDS)();
    return search;
  });
  return assembleMap(plan, grid, [...crossings, ...probed], searches);
}
