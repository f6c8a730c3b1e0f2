/** From the path of a pointer to the graph of a function, all in pixels. The constants were set by hand. */
import { nearestMiss, pruned, simplified, spliced, type Point } from "./polyline.ts";

/** A hand's tremor, which a stroke does not keep. */
const TREMOR = 1.5;
/** A jump is at least this tall, and leans by no more than SLACK and this fraction of its height (6°). */
const JUMP_HEIGHT = 10;
const JUMP_LEAN = 0.1;
const JUMP_SLACK = 3;
/** A wobbly upright is made of segments that lean up to this much. */
const STEEP = 0.5;
/** The steepest part of a peak's flank is no jump unless it leans only this share of what a jump may. */
const FLANK_SHARE = 0.35;
/** A level stretch strays no further than this from its mean. */
const LEVEL = 3;
/** A hand rounds a corner within this distance of it. */
const CORNER = 6;
/** The least width and rise of a step. */
const TREAD = 14;

function isUpright([x0, y0]: Point, [x1, y1]: Point, share: number = 1): boolean {
  const height = Math.abs(y1 - y0);
  return height >= JUMP_HEIGHT && Math.abs(x1 - x0) <= share * (JUMP_SLACK + JUMP_LEAN * height);
}

/** The last vertex of the steep climb or fall that begins at `start`. */
function endOfSteep(path: Point[], start: number): number {
  const direction = Math.sign(path[start + 1][1] - path[start][1]);
  let end = start;
  while (end + 1 < path.length) {
    const rise = direction * (path[end + 1][1] - path[end][1]);
    if (rise <= 0 || Math.abs(path[end + 1][0] - path[end][0]) > STEEP * rise) break;
    end++;
  }
  return end;
}

/** It runs against the stroke on both sides of it, which no function does: a jump was meant. */
function overhangs(path: Point[], start: number, end: number): boolean {
  const lean = path[end][0] - path[start][0];
  const sides: number[] = [];
  if (start > 0) sides.push(path[start][0] - path[start - 1][0]);
  if (end + 1 < path.length) sides.push(path[end + 1][0] - path[end][0]);
  return sides.length > 0 && sides.every((run: number): boolean => run * lean < 0);
}

/** Each near-vertical stretch made vertical, at the place that keeps the area under it. */
function withJumps(path: Point[]): Point[] {
  const result: Point[] = [path[0]];
  let flankEnd = 0;
  for (let start = 0; start + 1 < path.length;) {
    let end = endOfSteep(path, start);
    const fresh = start >= flankEnd;
    const whole = fresh && end > start && (isUpright(path[start], path[end]) || overhangs(path, start, end));
    if (!whole) [flankEnd, end] = [end, start + 1];
    if (whole || isUpright(path[start], path[end], FLANK_SHARE)) {
      let area = 0;
      for (let k = start; k < end; k++) area += ((path[k][0] + path[k + 1][0]) / 2) * (path[k + 1][1] - path[k][1]);
      const x = area / (path[end][1] - path[start][1]);
      // Straight after another jump, the two stay apart as the sides of a spike.
      if (result.at(-1) === path[start]) result.pop();
      result.push([x, path[start][1]], [x, path[end][1]]);
    } else result.push(path[end]);
    start = end;
  }
  return result;
}

/** Where a path passes a place more than once, the last pass holds. */
function graphOf(path: Point[]): Point[] {
  let graph: Point[] = [];
  for (let start = 0; start + 1 < path.length;) {
    let [end, heading] = [start, 0];
    for (; end + 1 < path.length; end++) {
      const next = Math.sign(path[end + 1][0] - path[end][0]);
      if (next * heading < 0) break;
      heading ||= next;
    }
    const pass = path.slice(start, end + 1);
    if (heading !== 0) graph = spliced(graph, heading > 0 ? pass : pass.toReversed());
    start = end;
  }
  while (graph.length > 1 && graph[0][0] === graph[1][0]) graph.shift();
  while (graph.length > 1 && graph.at(-1)?.[0] === graph.at(-2)?.[0]) graph.pop();
  return graph.length > 1 ? graph : [];
}

/** A stretch from one jump or end to the next that is all but level is made level, at its mean height. */
function levelled(graph: Point[]): Point[] {
  const result: Point[] = [];
  for (let start = 0, end = 0; start < graph.length; start = ++end) {
    let area = 0;
    for (; end + 1 < graph.length && graph[end + 1][0] > graph[end][0]; end++)
      area += ((graph[end][1] + graph[end + 1][1]) / 2) * (graph[end + 1][0] - graph[end][0]);
    const stretch = graph.slice(start, end + 1);
    const mean = area / (graph[end][0] - graph[start][0]);
    const [left, right] = [graph[start][0], graph[end][0]];
    const inCorner = (x: number, y: number): boolean =>
      stretch.length > 2 &&
      right - left > 4 * CORNER &&
      Math.max(Math.min(x - left, right - x), Math.abs(y - mean)) <= CORNER;
    const onLevel = ([x, y]: Point): boolean => Math.abs(y - mean) <= LEVEL || inCorner(x, y);
    if (stretch.every(onLevel)) result.push([left, mean], [right, mean]);
    else result.push(...stretch);
  }
  return result;
}

export function freehandInk(path: Point[]): Point[] {
  return levelled(graphOf(withJumps(simplified(path, TREMOR, nearestMiss))));
}

/** The end of a straight line, moved to make it exactly upright or level if it nearly is. */
export function lineEnd(start: Point, end: Point, level: boolean): Point {
  if (isUpright(start, end) && !level) return [start[0], end[1]];
  return level || Math.abs(end[1] - start[1]) <= JUMP_SLACK ? [end[0], start[1]] : end;
}

export function lineInk(start: Point, end: Point): Point[] {
  return graphOf([start, end]);
}

/** Level treads. Each follows the pointer until it is TREAD wide, then holds until the pointer leaves it. */
export function stepsInk(path: Point[]): Point[] {
  const corners: Point[] = [];
  let [edge, level] = path[0];
  let settled = false;
  for (let k = 1; k < path.length; k++) {
    const [[x0, y0], [x1, y1]] = [path[k - 1], path[k]];
    const pixels = Math.ceil(Math.hypot(x1 - x0, y1 - y0));
    for (let step = 1; step <= pixels; step++) {
      const [x, y] = [x0 + ((x1 - x0) * step) / pixels, y0 + ((y1 - y0) * step) / pixels];
      if (settled && Math.abs(y - level) > TREAD) {
        corners.push([edge, level], [x, level]);
        [edge, settled] = [x, false];
      }
      if (!settled) [level, settled] = [y, Math.abs(x - edge) >= TREAD];
    }
  }
  if (settled || corners.length === 0) corners.push([edge, level], [path[path.length - 1][0], level]);
  return graphOf(pruned(corners));
}
