/** A sweep and the pinned spectrum in the ω plane. */
import type { SweepEvent, Track, TrackPoint } from "../../../spectrum/tracking/sweep.ts";
import type { Point } from "../../../spectrum/types.ts";
import type { Frame, Pixel } from "../base/frame.ts";
import { type Marks, type Shape, dot, dots, landmark, path } from "../base/marks.ts";
import type { Caption } from "../base/print.ts";
import { frequencyUnit } from "../../state/frequency.ts";
import { pixelOfMode } from "./mode-layers.ts";
import { type OmegaLayer, type OmegaState, freshness } from "./state.ts";
import { currentSweep } from "../../state/sweep/range.ts";
import type { SweepRun } from "../../state/migration.ts";
import type { Lab } from "../../state/store.ts";
import { modeColour } from "../../ui/theme.ts";
import { SHADES, scaleOf, sweepKey } from "./colour-bar.ts";
import { loneTrack, shownTracks } from "../../state/sweep/alone.ts";
import { pinnedModes } from "../../state/sweep/pin.ts";
import { fractionOf, valueIn } from "../../state/sweep/range.ts";
import { lengthAt } from "../../state/sweep/units.ts";

export const EVENT_NAMES: Record<SweepEvent["kind"], string> = { collision: "Collision", overtaking: "Overtaking" };
export const EVENT_SHAPES: Record<SweepEvent["kind"], Shape> = { collision: "x-thin", overtaking: "star" };

function isStale({ run, scene }: Lab): boolean {
  return run !== undefined && valueIn(run, scene) === undefined;
}

/** A figure leaves out a sweep of another scene. */
function shownRun({ lab, printed }: OmegaState): SweepRun | undefined {
  return printed && isStale(lab) ? undefined : lab.run;
}

/** The plane's coordinates are ω in the present scene, and its ticks multiply them by this. */
function presentLength({ scene, view }: Lab): number {
  return frequencyUnit(scene.background, view.unit).length;
}

function sweepInputs({ lab }: OmegaState): unknown[] {
  return lab.run ? [lab.run, isStale(lab), lab.view.track, lab.view.mirror, lab.view.unit, presentLength(lab)] : [];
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
    *draw(frame: Frame, state: OmegaState): Marks {
      if (!isSwept(state)) yield* layer.draw(frame, state);
    },
  };
}

export const trackLayer: OmegaLayer = {
  plane: "below",
  inputs: (state: OmegaState): unknown[] => (state.lab.run ? [state.lab.uncut, ...sweepInputs(state)] : []),
  *draw(frame: Frame, state: OmegaState): Marks {
    const [{ lab, theme, printed }, run] = [state, shownRun(state)];
    if (!run?.sweep) return;
    const scale = scaleOf(run, lab.view.unit, theme);
    const place = placer(lab, run);
    const opacity = freshness(isStale(lab));
    const shadeAt = (value: number): number => Math.round(fractionOf(run.options, value) * (SHADES - 1));
    const paths = scale.colours.map((): number[] => []);
    const stops = scale.colours.map((): number[] => []);
    const add = ({ points }: Track, side: number): void => {
      let shade = -1;
      const pixels = points.map(place).map(({ re, im }: Point): number[] => [frame.px(side * re), frame.py(im)]);
      points.forEach(({ value, returned }: TrackPoint, k: number): void => {
        if (run.whole || points.length === 1) stops[shadeAt(value)].push(...pixels[k]);
        if (returned) shade = -1;
        if (k === 0 || returned) return;
        const next = shadeAt((value + points[k - 1].value) / 2);
        if (next !== shade) paths[(shade = next)].push(NaN, NaN, ...pixels[k - 1]);
        paths[shade].push(...pixels[k]);
      });
    };
    for (const side of lab.view.mirror ? [1, -1] : [1]) for (const track of shownTracks(lab)) add(track, side);
    for (const [shade, fill] of scale.colours.entries()) yield dots(stops[shade], { radius: 2.5, fill, opacity });
    for (const [shade, stroke] of scale.colours.entries())
      yield path(paths[shade], { stroke, width: run.whole ? 1 : 2, opacity });
    // A figure has its keys below the axes, where they cover nothing.
    if (printed) return;
    const rings = (lab.uncut?.modes ?? []).map((mode: Point): Pixel => pixelOfMode(mode, frame));
    yield* sweepKey(frame, scale, { tracks: paths.flat(), rings }, theme, opacity);
  },
  caption: ({ lab, theme }: OmegaState): Caption => {
    const run = currentSweep(lab);
    if ("unready" in run) return lab.run?.status === "running" ? run : {};
    const caveats = run.sweep.complete ? [] : ["The sweep is not known to be complete."];
    return { scale: scaleOf(run, lab.view.unit, theme), caveats };
  },
};

/** In pixels: no more than the mark, since modes lie close by. */
const EVENT_RADIUS = 9;

/** The event marked at this pixel, unless the scene is already there. */
export function eventAt(lab: Lab, frame: Frame, { x, y }: Pixel): SweepEvent | undefined {
  const value = lab.run && valueIn(lab.run, lab.scene);
  if (!lab.run || value === undefined || loneTrack(lab) !== undefined) return undefined;
  const place = placer(lab, lab.run);
  return lab.run.sweep?.events.find((event: SweepEvent): boolean => {
    const { re, im } = place(event);
    return event.value !== value && Math.hypot(frame.px(re) - x, frame.py(im) - y) < EVENT_RADIUS;
  });
}

export const eventLayer: OmegaLayer = {
  plane: "above",
  inputs: sweepInputs,
  *draw(frame: Frame, state: OmegaState): Marks {
    const [{ lab, theme }, run] = [state, shownRun(state)];
    if (!run?.sweep || loneTrack(lab) !== undefined) return;
    const [place, opacity] = [placer(lab, run), freshness(isStale(lab))];
    for (const event of run.sweep.events)
      yield* landmark(EVENT_SHAPES[event.kind], pixelOfMode(place(event), frame), theme, { opacity, key: event.kind });
  },
};

/** In pixels: half the side of a pinned mode's square, which leaves room for the dot inside. */
const PIN = 6.5;

export const pinLayer: OmegaLayer = {
  plane: "above",
  inputs: ({ lab }: OmegaState): unknown[] => (lab.pinned ? [lab.pinned, lab.view, lab.scene.background] : []),
  *draw(frame: Frame, { lab }: OmegaState): Marks {
    if (!lab.pinned) return;
    const length = presentLength(lab);
    for (const [id, { re, im }] of pinnedModes(lab.pinned, lab.scene.background, lab.view.unit)) {
      const style = { shape: "square", stroke: modeColour(id), width: 1.25, key: "pinned" } as const;
      for (const side of lab.view.mirror ? [1, -1] : [1])
        yield dot({ x: frame.px((side * re) / length), y: frame.py(im / length) }, PIN, style);
    }
  },
};
