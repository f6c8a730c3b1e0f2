/** What a stroke does to a scene. */
import { lastAtMost, sortedDistinct } from "../../../math/search.ts";
import type { Side } from "../../../potential/ends.ts";
import type { Interval, Potential } from "../../../potential/types.ts";
import { pack } from "../../../scene/packing.ts";
import type { Layer, LayerOf, Position, Scene } from "../../../scene/types.ts";
import { appendLayer, removeLayer, replaceLayer, untitled } from "../../state/edits.ts";
import { clamp } from "../../plots/base/frame.ts";
import { cornersOf, pruned, simplified, spliced, trimmed, valueAt, verticalMiss, type Point } from "./polyline.ts";
import { limitOf, restOf, type Sheet } from "./sheet.ts";

/** In pixels: how closely the total follows a stroke, and how near a stroke must come to snap to something. */
const FIT = 0.6;
const SNAP = 4;
/** Characters of a link for one drawing. Chat tools cut links near 2,000, and the address and scene need the rest. */
const LINK_ROOM = 1450;
/** More points than this never fit, so they need not be packed to find out. */
const NEVER_FITS = 1000;
/** In pixels: the width of the smoothing kernel after one pass. */
const BLUR = 5;

export interface Edit {
  scene: Scene;
  /** The layer to select. */
  layer: number | undefined;
}

function fitsLink(points: Point[]): boolean {
  return points.length < NEVER_FITS && pack(JSON.stringify(points)).length <= LINK_ROOM;
}

function thinned(points: Point[], grain: number): Point[] {
  let fewer = points;
  for (let tolerance = grain; !fitsLink(fewer); tolerance *= 1.3) fewer = simplified(points, tolerance, verticalMiss);
  return fewer;
}

/** A spline would ring round a stroke, so it is drawn over and not into. */
function takesInk(layer: Layer | undefined): boolean {
  return layer?.kind === "curve" && !layer.hidden && layer.join !== "smooth";
}

/** The selected curve, else the last one, else a new one at the end. */
function targetOf({ layers }: Scene, selected: number | undefined): number {
  if (selected !== undefined && takesInk(layers[selected])) return selected;
  const last = layers.findLastIndex(takesInk);
  return last < 0 ? layers.length : last;
}

/** The x of a stroke's end or jump. It meets a junction close by exactly, so that no sliver is left between them. */
function snappedX(sheet: Sheet, px: number): number {
  const { junctions } = sheet.potential;
  const k = lastAtMost(junctions.length, (i: number): number => junctions[i], sheet.x(px));
  const distance = (x: number): number => Math.abs(sheet.px(x) - px);
  const near = junctions.slice(Math.max(0, k), k + 2).filter((x: number): boolean => distance(x) <= SNAP);
  return near.toSorted((a: number, b: number): number => distance(a) - distance(b)).at(0) ?? sheet.shortX(px);
}

/** Ink as (x, V). */
function totalOf(ink: Point[], sheet: Sheet, snap: boolean): Point[] {
  let reached = -Infinity;
  return ink.map(([px, py]: Point, k: number): Point => {
    const edge = k === 0 || k === ink.length - 1 || ink[k - 1][0] === px || ink[k + 1][0] === px;
    reached = Math.max(reached, snap && edge ? snappedX(sheet, px) : sheet.shortX(px));
    const value = sheet.frame.y(py);
    return [reached, snap && Math.abs(value) <= SNAP * sheet.grain ? 0 : sheet.shortV(value)];
  });
}

/** total − rest, read at every pixel and on both sides of every junction. Straight lines are straight on screen. */
function difference(total: Point[], rest: Potential, sheet: Sheet): Point[] {
  const [from, to] = [total[0][0], total[total.length - 1][0]];
  const seen = total.map(([x, value]: Point): Point => [sheet.px(x), value]);
  const breaks = new Set([...total.map(([x]: Point): number => x), ...rest.junctions]);
  const xs = [...breaks];
  if (rest.terms.length > 0 || sheet.abscissa.name === "r")
    for (let px = Math.ceil(sheet.px(from)), end = sheet.px(to); px < end; px++) xs.push(sheet.shortX(px));
  const at = (x: number, side: Side): Point => [x, valueAt(seen, sheet.px(x), side) - limitOf(rest, x, side)];
  const samples = sortedDistinct(xs).flatMap((x: number): Point[] => {
    if (x < from || x > to) return [];
    if (x === from || !breaks.has(x)) return [at(x, "right")];
    if (x === to) return [at(x, "left")];
    const [left, right] = [at(x, "left"), at(x, "right")];
    return Math.abs(left[1] - right[1]) < (FIT * sheet.grain) / 2 ? [right] : [left, right];
  });
  const few = simplified(samples, FIT * sheet.grain, verticalMiss);
  return few.map(([x, value]: Point): Point => [x, sheet.shortV(value)]);
}

/** Makes the total V follow `ink`, a graph in pixels. `sheet` shows `scene`. */
export function draw(
  scene: Scene,
  selected: number | undefined,
  ink: Point[],
  sheet: Sheet,
  snap: boolean = true,
): Edit {
  let total = totalOf(ink, sheet, snap);
  const narrow = (): boolean => total.length < 2 || total[0][0] === total[total.length - 1][0];
  if (narrow()) total = totalOf(ink, sheet, false);
  if (narrow()) return { scene, layer: selected };
  const index = targetOf(scene, selected);
  const target = scene.layers[index] as LayerOf<"curve"> | undefined;
  const old = target ? cornersOf(target) : [];
  const patch = thinned(difference(total, restOf(scene, index), sheet), sheet.grain);
  // An end that comes close to what was there joins it without a jump.
  for (const [end, side] of [[patch[0], "left"] as const, [patch[patch.length - 1], "right"] as const]) {
    const value = valueAt(old, end[0], side);
    const level = patch.length === 2 && patch[0][1] === patch[1][1];
    if (!level && Math.abs(value - end[1]) <= SNAP * sheet.grain) end[1] = sheet.shortV(value);
  }
  let points = trimmed(spliced(old, patch, (value: number): number => sheet.shortV(value)));
  // A curve that was too long for a link already is somebody's data, and keeps every point outside the stroke.
  if (fitsLink(old)) points = trimmed(pruned(thinned(points, sheet.grain)));
  if (points.length === 0) return { scene: target ? removeLayer(scene, index) : scene, layer: undefined };
  const curve: Layer = { kind: "curve", points, join: "linear" };
  return { scene: target ? replaceLayer(scene, index, curve) : appendLayer(scene, curve), layer: index };
}

function erasedCurve(layer: LayerOf<"curve">, [from, to]: Interval, sheet: Sheet): Layer[] {
  if (to <= layer.points[0][0] || from >= layer.points[layer.points.length - 1][0]) return [layer];
  const gap = [from, to].map((x: number): Point => [x, 0]);
  const points = trimmed(spliced(cornersOf(layer), gap, (value: number): number => sheet.shortV(value)));
  return points.length === 0 ? [] : [{ ...layer, points, join: layer.join === "step" ? "linear" : layer.join }];
}

/** Takes a stretch of pixels out of every curve and barrier, with the shells and bumps that stand in it. */
export function erase(scene: Scene, [left, right]: Interval, sheet: Sheet): Scene {
  const [from, to] = [snappedX(sheet, left), snappedX(sheet, right)];
  if (from >= to) return scene;
  const { locate, junctions } = sheet.potential;
  // Only x itself meets a junction exactly.
  const edge = (x: number): Position => (junctions.includes(x) ? { x } : sheet.position(sheet.px(x)));
  const [start, end] = [edge(from), edge(to)];
  const layers = scene.layers.flatMap((layer: Layer): Layer[] => {
    if (layer.hidden) return [layer];
    if (layer.kind === "curve") return erasedCurve(layer, [from, to], sheet);
    if (layer.kind === "shell" || layer.kind === "bump")
      return locate(layer.at) >= from && locate(layer.at) <= to ? [] : [layer];
    if (layer.kind !== "box" || locate(layer.to) <= from || locate(layer.from) >= to) return [layer];
    return [
      ...(locate(layer.from) < locate(start) ? [{ ...layer, to: start }] : []),
      ...(locate(layer.to) > locate(end) ? [{ ...layer, from: end }] : []),
    ];
  });
  const same =
    layers.length === scene.layers.length && layers.every((layer: Layer, k: number) => layer === scene.layers[k]);
  return same ? scene : { ...untitled(scene), layers };
}

/** The total V with its corners and jumps in a stretch of pixels blurred, as ink. Empty where it is smooth already. */
export function smoothedInk([left, right]: Interval, passes: number, sheet: Sheet): Point[] {
  const width = BLUR * Math.sqrt(passes);
  const reach = Math.ceil(3 * width);
  const corners = sheet.potential.junctions
    .map((x: number): number => sheet.px(x))
    .filter((px: number): boolean => px >= left && px <= right);
  if (corners.length === 0) return [];
  const from = Math.ceil(sheet.inside(corners[0] - reach));
  const to = Math.floor(sheet.inside(corners[corners.length - 1] + reach));
  const heights = Array.from({ length: to - from + 2 * reach + 1 }, (_: unknown, k: number): number =>
    sheet.frame.py(sheet.potential.value(sheet.x(sheet.inside(from - reach + k)))),
  );
  const ink: Point[] = [];
  for (let px = from; px <= to; px++) {
    const centre = px - from + reach;
    let [sum, weights] = [0, 0];
    for (let k = -reach; k <= reach; k++) {
      const weight = Math.exp(-((k / width) ** 2) / 2);
      sum += weight * heights[centre + k];
      weights += weight;
    }
    // Fades out at both ends, to meet what is left alone.
    const share = clamp(Math.min(px - from, to - px) / width, 0, 1);
    ink.push([px, heights[centre] + share * (sum / weights - heights[centre])]);
  }
  return simplified(ink, FIT / 2, verticalMiss);
}
