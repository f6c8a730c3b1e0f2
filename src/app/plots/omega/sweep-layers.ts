/** A sweep and the pinned spectrum in the ω plane. */
import type { SweepEvent, Track, TrackPoint } from "../../../spectrum/tracking/sweep.ts";
import type { Mode, Point } from "../../../spectrum/types.ts";
import type { Frame, Pixel } from "../base/frame.ts";
import { type Painter, outline } from "../base/painter.ts";
import { type Shape, drawShape } from "../chart/shapes.ts";
import { frequencyUnit } from "../../state/frequency.ts";
import { type OmegaLayer, type OmegaState, freshness } from "./state.ts";
import type { SweepRun } from "../../state/migration.ts";
import type { Lab } from "../../state/store.ts";
import { modeColour } from "../../ui/theme.ts";
import { SHADES, drawColourBar, shadeColour } from "./colour-bar.ts";
import { pinnedModes } from "../../state/sweep/pin.ts";
import { fractionOf, valueIn } from "../../state/sweep/range.ts";
import { lengthAt, sweptIn } from "../../state/sweep/units.ts";

export const EVENT_NAMES: Record<SweepEvent["kind"], string> = { collision: "Collision", overtaking: "Overtaking" };
export const EVENT_SHAPES: Record<SweepEvent["kind"], Shape> = { collision: "cross", overtaking: "star" };

function isStale({ run, scene }: Lab): boolean {
  return run !== undefined && valueIn(run, scene) === undefined;
}

/** The plane's coordinates are ω in the present scene, and its ticks multiply them by this. */
function presentLength({ scene, view }: Lab): number {
  return frequencyUnit(scene.background, view.unit).length;
}

function sweepInputs({ lab }: OmegaState): unknown[] {
  return lab.run ? [lab.run, isStale(lab), lab.view.mirror, lab.view.unit, presentLength(lab)] : [];
}

/** Where a point of the sweep goes in the plane, so that the ticks give its value in the page's unit. */
function placer(lab: Lab, run: SweepRun): (point: Point & { value: number }) => Point {
  const present = presentLength(lab);
  return ({ re, im, value }: Point & { value: number }): Point => {
    const ratio = lengthAt(run, lab.view.unit, value) / present;
    return { re: re * ratio, im: im * ratio };
  };
}

/** Where the tracks are current, a trail would only paint over their colours. */
export function unlessSwept(layer: OmegaLayer): OmegaLayer {
  const isSwept = ({ lab }: OmegaState): boolean => lab.run?.status === "done" && !isStale(lab);
  return {
    ...layer,
    inputs: (state: OmegaState): unknown[] => [isSwept(state), ...layer.inputs(state)],
    draw: (painter: Painter, frame: Frame, state: OmegaState): void => {
      if (!isSwept(state)) layer.draw(painter, frame, state);
    },
  };
}

export const trackLayer: OmegaLayer = {
  plane: "below",
  inputs: (state: OmegaState): unknown[] => (state.lab.run ? [state.lab.uncut, ...sweepInputs(state)] : []),
  draw: (painter: Painter, frame: Frame, { lab, theme, printed }: OmegaState): void => {
    const { run } = lab;
    if (!run?.sweep) return;
    const place = placer(lab, run);
    const opacity = freshness(isStale(lab));
    const shadeAt = (value: number): number => Math.round(fractionOf(run.options, value) * (SHADES - 1));
    const paths = Array.from({ length: SHADES }, (): number[] => []);
    const add = ({ points }: Track, side: number): void => {
      let shade = -1;
      const pixels = points.map(place).map(({ re, im }: Point): number[] => [frame.px(side * re), frame.py(im)]);
      points.forEach(({ value }: TrackPoint, k: number): void => {
        if (run.whole || points.length === 1) {
          const [x, y] = pixels[k];
          painter.circle({ x, y }, 2.5, { fill: shadeColour(shadeAt(value), theme), opacity });
        }
        if (k === 0) return;
        const next = shadeAt((value + points[k - 1].value) / 2);
        if (next !== shade) paths[(shade = next)].push(NaN, NaN, ...pixels[k - 1]);
        paths[shade].push(...pixels[k]);
      });
    };
    for (const side of lab.view.mirror ? [1, -1] : [1]) for (const track of run.sweep.tracks) add(track, side);
    for (const [shade, path] of paths.entries())
      painter.path(path, { stroke: shadeColour(shade, theme), width: run.whole ? 1 : 2, opacity });
    if (printed) return;
    const rings = (lab.uncut?.modes ?? []).map(({ re, im }: Point): Pixel => ({ x: frame.px(re), y: frame.py(im) }));
    drawColourBar(painter, frame, run, sweptIn(run, lab.view.unit), { tracks: paths.flat(), rings }, theme, opacity);
  },
};

/** In pixels: no more than the mark, since modes lie close by. */
const EVENT_RADIUS = 9;

/** The event marked at this pixel, unless the scene is already there. */
export function eventAt(lab: Lab, frame: Frame, { x, y }: Pixel): SweepEvent | undefined {
  const value = lab.run && valueIn(lab.run, lab.scene);
  if (!lab.run || value === undefined) return undefined;
  const place = placer(lab, lab.run);
  return lab.run.sweep?.events.find((event: SweepEvent): boolean => {
    const { re, im } = place(event);
    return event.value !== value && Math.hypot(frame.px(re) - x, frame.py(im) - y) < EVENT_RADIUS;
  });
}

export const eventLayer: OmegaLayer = {
  plane: "above",
  inputs: sweepInputs,
  draw: (painter: Painter, frame: Frame, { lab, theme }: OmegaState): void => {
    if (!lab.run?.sweep) return;
    const place = placer(lab, lab.run);
    for (const event of lab.run.sweep.events) {
      const { re, im } = place(event);
      drawShape(
        painter,
        EVENT_SHAPES[event.kind],
        { x: frame.px(re), y: frame.py(im) },
        theme,
        freshness(isStale(lab)),
      );
    }
  },
};

/** In pixels: half the side of a pinned mode's square, which leaves room for the dot inside. */
const PIN = 6.5;

export const pinLayer: OmegaLayer = {
  plane: "above",
  inputs: ({ lab }: OmegaState): unknown[] => (lab.pinned ? [lab.pinned, lab.view, lab.scene.background] : []),
  draw: (painter: Painter, frame: Frame, { lab }: OmegaState): void => {
    if (!lab.pinned) return;
    const length = presentLength(lab);
    pinnedModes(lab.pinned, lab.scene.background, lab.view.unit).forEach(({ re, im }: Mode, id: number): void => {
      for (const side of lab.view.mirror ? [1, -1] : [1]) {
        const [left, top] = [frame.px((side * re) / length) - PIN, frame.py(im / length) - PIN];
        painter.path(outline({ left, top, width: 2 * PIN, height: 2 * PIN }), { stroke: modeColour(id), width: 1.25 });
      }
    });
  },
};
