/** The lines across which the fundamental is overtaken, from where they cross the edges between neighbouring cells. */
import { folded } from "../../../potential/symmetry.ts";
import { distance } from "../../scan/contour.ts";
import type { Point } from "../../types.ts";
import { Sounder, type Sounding } from "./cells.ts";
import type { MapPlan, Place } from "./plan.ts";

/** Two neighbouring cells, the lower or left one first. */
export type Edge = [Sounding, Sounding];

/** A mode is recognised in the next cell if it has moved by less than this fraction of the way to any other. */
const CLEAR = 0.35;
/** And by less than this fraction of the window, since another may lie below the strip that was searched. */
const FARTHEST = 0.08;
/** How often an edge is halved to tell a jump from a fast move. */
const HALVINGS = 6;

/** Which of the other cell's leaders this cell's fundamental is; −1 if that is not clear. */
function successorOf({ leaders: own }: Sounding, { leaders }: Sounding, farthest: number): number {
  const gaps = leaders.map((other) => distance(own[0], other));
  const nearest = gaps.indexOf(Math.min(...gaps));
  const others = [...gaps.toSpliced(nearest, 1), ...own.slice(1).map((rival) => distance(rival, leaders[nearest]))];
  return gaps[nearest] < Math.min(farthest, CLEAR * Math.min(...others)) ? nearest : -1;
}

/** Whether the nearest rival may have swept past the fundamental between two cells, and changed places with it unseen. */
function mayHaveSwapped(edge: Edge, farthest: number): boolean {
  const [a, b] = edge.map(({ leaders: [first, ...rivals] }) => {
    const rival = rivals.toSorted((p, q) => distance(p, first) - distance(q, first)).at(0);
    return { rivals, rival, gap: rival ? distance(rival, first) : Infinity };
  });
  if (!a.rival || !b.rival) return Math.min(a.gap, b.gap) < farthest;
  const moved = (rival: Point, others: Point[]): number => Math.min(...others.map((other) => distance(other, rival)));
  return Math.min(moved(a.rival, b.rivals), moved(b.rival, a.rivals)) > 2 * CLEAR * Math.min(a.gap, b.gap);
}

function between([a, b]: Edge, fraction: number): Place {
  return [0, 1].map((k) => a.place[k] + fraction * (b.place[k] - a.place[k])) as Place;
}

const isUsable = ({ cell, problem }: Sounding): boolean => cell !== null && !problem;

/** The crossings of an edge, if its two ends are enough to tell. */
function plainCrossings({ scene }: MapPlan, edge: Edge, isLast: boolean): Place[] | undefined {
  const [a, b] = edge;
  if (!isUsable(a) || !isUsable(b)) return [];
  const { re, im } = folded(scene.window);
  const farthest = FARTHEST * Math.hypot(re[1] - re[0], im[1] - im[0]);
  const [old, rival] = [successorOf(a, b, farthest), successorOf(b, a, farthest)];
  if (old === 0 && rival === 0) return !isLast && mayHaveSwapped(edge, farthest) ? undefined : [];
  // What is still unclear at the last halving is a mode passing through a side of the window, or an exceptional point.
  if (old <= 0 || rival <= 0) return isLast ? [] : undefined;
  const lead = ({ leaders }: Sounding, over: number): number => leaders[0].im - leaders[over].im;
  const [before, after] = [lead(a, rival), lead(b, old)];
  // Modes whose damping differs by less than their errors have no order.
  if (before + after <= a.leaders[0].error + b.leaders[0].error) return [];
  return [between(edge, before / (before + after))];
}

/** The crossings that the cells themselves show, and the edges that need a closer look. `grid` has a list a row. */
export function surveyEdges(plan: MapPlan, grid: Sounding[][]): { crossings: Place[]; unclear: Edge[] } {
  const edges = grid.flatMap((cells, row) =>
    cells.flatMap((cell, column): Edge[] =>
      [cells.at(column + 1), grid.at(row + 1)?.[column]].flatMap((next, axis): Edge[] =>
        next && plan.continuous[axis] ? [[cell, next]] : [],
      ),
    ),
  );
  const found = edges.map((edge) => plainCrossings(plan, edge, false));
  return { crossings: found.flatMap((places) => places ?? []), unclear: edges.filter((_, k) => !found[k]) };
}

/** The crossings of edges that must be halved. */
export function probeEdges(plan: MapPlan, edges: Edge[], onEdge?: () => void): Place[] {
  const sounder = new Sounder(plan);
  const deepest = (modes: Point[]): number => Math.min(...modes.map(({ im }) => im));
  const halved = (edge: Edge, halvings: number): Place[] => {
    const plain = plainCrossings(plan, edge, halvings === HALVINGS);
    if (plain) return plain;
    const middle = sounder.at(between(edge, 0.5), deepest(edge.map(({ leaders }) => leaders[0])));
    return [...halved([edge[0], middle], halvings + 1), ...halved([middle, edge[1]], halvings + 1)];
  };
  return edges.flatMap((edge): Place[] => {
    onEdge?.();
    return halved(edge, 0);
  });
}

/** Pairs the crossings round one square, given in order along its rim, so that the lines are shortest and do not cross. */
function shortestPairs(rim: Place[]): { pairs: [Place, Place][]; length: number } {
  const known = new Map<number, ReturnType<typeof shortestPairs>>();
  const within = (from: number, to: number): ReturnType<typeof shortestPairs> => {
    if (from >= to) return { pairs: [], length: 0 };
    let best = known.get(from * rim.length + to);
    if (best) return best;
    for (let k = from + 1; k < to; k += 2) {
      const [inner, outer] = [within(from + 1, k), within(k + 1, to)];
      const length = Math.hypot(rim[from][0] - rim[k][0], rim[from][1] - rim[k][1]) + inner.length + outer.length;
      if (!best || length < best.length)
        best = { pairs: [[rim[from], rim[k]], ...inner.pairs, ...outer.pairs], length };
    }
    known.set(from * rim.length + to, best!);
    return best!;
  };
  return within(0, rim.length);
}

/** Straight pieces, square by square. A line may end at one of `ends`, the fundamental's exceptional points, or fork. */
export function joinCrossings({ x, y }: MapPlan, crossings: Place[], ends: Place[]): [Place, Place][] {
  const squares = new Map<number, Place[]>();
  const beside = (at: number, steps: number): number[] =>
    (Number.isInteger(at) ? [at - 1, at] : [Math.floor(at)]).filter((k) => k >= 0 && k < steps);
  for (const place of crossings)
    for (const row of beside(place[1], y.steps))
      for (const column of beside(place[0], x.steps))
        squares.set(row * x.steps + column, [...(squares.get(row * x.steps + column) ?? []), place]);
  return [...squares].flatMap(([index, places]): [Place, Place][] => {
    const [u, v] = [(index % x.steps) + 0.5, Math.floor(index / x.steps) + 0.5];
    const angle = ([column, row]: Place): number => Math.atan2(row - v, column - u);
    const rim = places.toSorted((a, b) => angle(a) - angle(b));
    if (rim.length % 2 === 0) return shortestPairs(rim).pairs;
    const end = ends.find(([column, row]) => Math.abs(column - u) <= 0.5 && Math.abs(row - v) <= 0.5);
    const mean = (k: number): number => rim.reduce((sum, place) => sum + place[k], 0) / rim.length;
    if (!end && rim.length <= 3) return rim.length === 1 ? [] : rim.map((place) => [place, [mean(0), mean(1)]]);
    const options = rim.map((odd, k) => {
      const { pairs, length } = shortestPairs(rim.toSpliced(k, 1));
      if (!end) return { pairs, length };
      const last: [Place, Place] = [odd, end];
      return { pairs: [...pairs, last], length: length + Math.hypot(odd[0] - end[0], odd[1] - end[1]) };
    });
    return options.reduce((best, option) => (option.length < best.length ? option : best)).pairs;
  });
}
