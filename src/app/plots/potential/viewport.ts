/** Which part of the potential is on show. It holds still through a gesture and makes room after it. */
import { buildPotential } from "../../../potential/build.ts";
import type { Interval, Potential, Shell } from "../../../potential/types.ts";
import { handlesOf, junctionHandles, type Handle } from "../../../scene/handles.ts";
import { setNumber } from "../../../scene/paths.ts";
import type { Layer } from "../../../scene/types.ts";
import { fractionOf, valueIn } from "../../state/sweep/range.ts";
import type { SweepRun } from "../../state/migration.ts";
import type { Lab, View } from "../../state/store.ts";
import { span, type Box } from "../base/frame.ts";
import { abscissaOf, xOfHandle, type Abscissa } from "./abscissa.ts";
import { realShells } from "./arrow.ts";
import { heightToShow } from "./heights.ts";
import { trace } from "./trace.ts";

/** Margins left and right, as fractions of the extent. Cuts are dragged outwards; a flat scene's extent is all layers. */
const ROOM: Interval = [0.08, 0.4];
const FLAT_ROOM: Interval = [0.45, 0.65];
/** A handle nearer an edge than this fraction of the axis has no room left. */
const EDGE = 0.05;
/** The view is refitted once it is this many times too large. */
const SLACK = 3;
/** The same once the user has drawn on it: only for what is down to a pixel or two. */
const KEPT_SLACK = 100;
/** In radii of a star or a horizon: how far r is shown where x is no guide. */
const BOUNDED_REACH = 5;
const SAMPLES = 200;
/** A blank sheet, with room for a well. */
const BLANK: Box = { x: [-5, 5], y: [-0.5, 1.5] };

function heights(potential: Potential, abscissa: Abscissa, range: Interval): Interval {
  let [low, high] = [0, 0];
  const height = potential.background.range?.some(Number.isFinite) ? heightToShow(potential) : undefined;
  for (const shape of [potential, potential.background]) {
    const points = trace(shape, abscissa, range, SAMPLES);
    for (let k = 1; k < points.length; k += 2) {
      const V = height ? height(abscissa.toX(points[k - 1]), points[k]) : points[k];
      if (Number.isFinite(V)) [low, high] = [Math.min(low, V), Math.max(high, V)];
    }
  }
  const size = high - low || 1 / potential.background.scale ** 2;
  // A shell's arrow needs room on its own side of the axis.
  if (realShells(potential).some((shell: Shell): boolean => shell.strength < 0)) low = Math.min(low, -size / 2);
  if (high === low || realShells(potential).some((shell: Shell): boolean => shell.strength > 0))
    high = Math.max(high, size / 2);
  return [low, high];
}

function placesToShow({ extent, background, junctions }: Potential, abscissa: Abscissa): Interval {
  const { chart, terms, range: [, last] = [0, Infinity] } = background;
  const [left, right] = terms.length > 0 ? ROOM : FLAT_ROOM;
  const [from, to] = [extent[0] - left * span(extent), extent[1] + right * span(extent)];
  if (abscissa.name === "x" && chart?.names[0] === "throat" && last === Infinity)
    return [from, extent[1] + left * span(extent)];
  if (abscissa.name === "x" || !chart) return [from, Math.min(to, last + 2 * left * span(extent))];
  const start = chart.inner >= 0 ? 0 : abscissa.fromX(from);
  // A boundary lies at r = ∞, and there is no hope of showing it.
  if (last < Infinity)
    return [
      start,
      Math.max(BOUNDED_REACH * chart.scale, ...junctions.slice(-1).map((x) => (1 + right) * chart.radius(x))),
    ];
  // A very compact star is long in x, but its peak lies within a few of its radii.
  const outermost = Math.max(chart.scale, ...junctions.slice(-1).map(chart.radius));
  const isStar = chart.names[0] === "centre" && junctions.length > 0;
  return [start, Math.min(abscissa.fromX(to), isStar ? BOUNDED_REACH * outermost : Infinity)];
}

export function fittedBox(potential: Potential, abscissa: Abscissa, room?: Interval): Box {
  const { extent, background } = potential;
  const empty = potential.terms.length + potential.junctions.length + background.terms.length === 0;
  if (empty && extent[0] >= BLANK.x[0] && extent[1] <= BLANK.x[1]) return BLANK;
  const x = placesToShow(potential, abscissa);
  for (const place of room?.map((edge: number): number => abscissa.fromX(edge)).filter(Number.isFinite) ?? []) {
    [x[0], x[1]] = [Math.min(x[0], place), Math.max(x[1], place)];
  }
  const y = heights(potential, abscissa, x);
  return { x, y: [y[0] - 0.1 * span(y), y[1] + 0.18 * span(y)] };
}

type Shown = Pick<Lab, "scene" | "potential" | "epoch" | "gesturing" | "view"> & Partial<Pick<Lab, "run">>;

function isSnug(box: Box, fitted: Box, slack: number): boolean {
  return span(box.x) < slack * span(fitted.x) && span(box.y) < slack * span(fitted.y);
}

function holdsAll(box: Box, { scene, potential }: Shown, abscissa: Abscissa): boolean {
  const margin = EDGE * span(box.x);
  const roomy = [...handlesOf(scene), ...junctionHandles(scene)].every((handle: Handle): boolean => {
    const place = abscissa.fromX(xOfHandle(handle, potential));
    return place < box.x[1] - margin && (abscissa.name === "r" || place > box.x[0] + margin);
  });
  const [low, high] = heights(potential, abscissa, box.x);
  // A point rounded at the very edge may fall just outside.
  const inView = (x: number): boolean => abscissa.fromX(x) > box.x[0] - margin && abscissa.fromX(x) < box.x[1] + margin;
  const curvesInView = scene.layers.every(
    (layer: Layer): boolean =>
      layer.kind !== "curve" ||
      !!layer.hidden ||
      (inView(layer.points[0][0]) && inView(layer.points[layer.points.length - 1][0])),
  );
  return roomy && curvesInView && low >= box.y[0] && high <= box.y[1];
}

/** The least box that also holds the potential at both ends of a sweep. */
function sweptBox(box: Box, { scene, options }: SweepRun, axis: View["axis"]): Box {
  const boxes = [options.from, options.to].map((value: number): Box => {
    const potential = buildPotential(setNumber(scene, options.param, value));
    return fittedBox(potential, abscissaOf(potential, axis));
  });
  const hull = (side: "x" | "y"): Interval => {
    const ends = [box, ...boxes].flatMap((each: Box): number[] => each[side]);
    return [Math.min(...ends), Math.max(...ends)];
  };
  return { x: hull("x"), y: hull("y") };
}

export class Viewport {
  private swept: { options: SweepRun["options"]; box: Box } | undefined;
  private box: Box | undefined;
  /** The user has zoomed or panned, and the view is theirs until "Fit" or another scene. */
  private chosen: boolean = false;
  /** The user has drawn at this scale. */
  private kept: boolean = false;
  private subject: string = "";
  private judged: Potential | undefined;

  choose(box: Box): void {
    this.box = box;
    this.chosen = true;
  }

  keepScale(): void {
    this.kept = true;
  }

  fit(): void {
    this.box = undefined;
  }

  /** While a sweep is current, the view holds all of it, so that playing it never leaves the plot. */
  boxFor(shown: Shown): Box {
    const subject = this.subject;
    const box = this.ownBox(shown);
    const { run, scene, view, gesturing } = shown;
    if (subject !== this.subject) this.swept = undefined;
    if (!run?.sweep || this.chosen) return box;
    if (gesturing) return this.swept?.box ?? box;
    const fraction = fractionOf(run.options, valueIn(run, scene) ?? NaN);
    if (!(fraction >= 0 && fraction <= 1)) this.swept = undefined;
    else if (this.swept?.options !== run.options)
      this.swept = { options: run.options, box: sweptBox(box, run, view.axis) };
    return this.swept?.box ?? box;
  }

  private ownBox(shown: Shown): Box {
    const { potential, scene, epoch, view, gesturing } = shown;
    const abscissa = abscissaOf(potential, view.axis);
    const subject = `${epoch} ${abscissa.name} ${scene.background.kind}`;
    if (!this.box || subject !== this.subject) {
      this.subject = subject;
      this.chosen = this.kept = false;
      this.box = fittedBox(potential, abscissa, view.room);
      this.judged = potential;
    } else if (!gesturing && !this.chosen && potential !== this.judged) {
      const fitted = fittedBox(potential, abscissa, view.room);
      const rescaled = potential.background.scale !== this.judged?.background.scale;
      const reshaped = String(potential.background.chart?.names) !== String(this.judged?.background.chart?.names);
      if (
        rescaled ||
        reshaped ||
        !holdsAll(this.box, shown, abscissa) ||
        !isSnug(this.box, fitted, this.kept ? KEPT_SLACK : SLACK)
      )
        this.box = fitted;
      this.judged = potential;
    }
    return this.box;
  }
}
