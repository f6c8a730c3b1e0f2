/** The modes, where they have been, and those of the uncut background. */
import type { Mode, Point } from "../../../spectrum/types.ts";
import { trails } from "../../jobs/trails.ts";
import { modeColour } from "../../ui/theme.ts";
import { LABEL_SIZE } from "../base/axes.ts";
import type { Frame, Pixel } from "../base/frame.ts";
import type { Painter, Style } from "../base/painter.ts";
import { modeLabel, modeTag } from "../mode-name.ts";
import { withImage } from "../../state/mirror.ts";
import { freshness, type OmegaLayer, type OmegaState } from "./state.ts";

/** Past this many modes, dots are smaller and a label could be any neighbour's, so few are given. */
const CROWD = 16;
/** In pixels. */
const DOT = 5.5;
const CROWDED_DOT = 4;
/** Past this many modes dots overlap, and their pale rims would hide them all. */
const THRONG = 150;
const THRONGED_DOT = 2.25;

export function pixelOfMode({ re, im }: Point, frame: Frame): Pixel {
  return { x: frame.px(re), y: frame.py(im) };
}

function resultInputs({ lab, status }: OmegaState): unknown[] {
  return [lab.result, lab.hoveredMode, lab.selectedMode, lab.view.mirror, status.modesLag];
}

export const uncutLayer: OmegaLayer = {
  plane: "above",
  inputs: ({ lab }: OmegaState): unknown[] => [lab.uncut, lab.view.mirror],
  draw: (painter: Painter, frame: Frame, { lab, theme }: OmegaState): void => {
    const { uncut, view } = lab;
    for (const mode of uncut?.modes.flatMap((each: Mode): Mode[] => withImage(each, uncut, view.mirror)) ?? [])
      painter.circle(pixelOfMode(mode, frame), DOT - 0.5, { stroke: theme.muted, width: 1.25 });
  },
};

export const trailLayer: OmegaLayer = {
  plane: "above",
  inputs: (state: OmegaState): unknown[] => [trails.version, ...resultInputs(state)],
  draw: (painter: Painter, frame: Frame, { lab, status }: OmegaState): void => {
    for (const { id, points } of trails.all()) {
      if (points.length < 4) continue;
      const pixels: number[] = [];
      for (const side of lab.view.mirror ? [1, -1] : [1]) {
        for (let k = 0; k < points.length; k += 2) pixels.push(frame.px(side * points[k]), frame.py(points[k + 1]));
        pixels.push(NaN, NaN);
      }
      const marked = id === lab.hoveredMode || id === lab.selectedMode;
      const opacity = (marked ? 0.9 : 0.55) * freshness(status.modesLag);
      painter.path(pixels, { stroke: modeColour(id), width: marked ? 2.5 : 1.5, opacity });
    }
  },
};

/** A dot if it rings, a triangle that points up if it grows, and else a diamond. */
function marker(painter: Painter, { kind }: Mode, { x, y }: Pixel, radius: number, style: Style): void {
  const r = 1.3 * radius;
  if (kind === "ringing") painter.circle({ x, y }, radius, style);
  else if (kind === "growing")
    painter.path([x - r, y + 0.6 * r, x, y - 1.2 * r, x + r, y + 0.6 * r, x - r, y + 0.6 * r], style);
  else painter.path([x - r, y, x, y - r, x + r, y, x, y + r, x - r, y], style);
}

export const dotLayer: OmegaLayer = {
  plane: "above",
  inputs: resultInputs,
  draw: (painter: Painter, frame: Frame, { lab, status, theme }: OmegaState): void => {
    if (!lab.result) return;
    const { spectrum, ids } = lab.result;
    const thronged = spectrum.modes.length > THRONG;
    const radius = thronged ? THRONGED_DOT : spectrum.modes.length > CROWD ? CROWDED_DOT : DOT;
    const stroke = thronged ? undefined : theme.surface;
    const opacity = freshness(status.modesLag);
    for (const [index, mode] of spectrum.modes.entries()) {
      for (const shown of withImage(mode, spectrum, lab.view.mirror)) {
        const id = ids[index];
        const at = pixelOfMode(shown, frame);
        const fill = modeColour(id);
        if (id === lab.hoveredMode) painter.circle(at, radius + 6, { fill, opacity: 0.25 * opacity });
        if (id === lab.selectedMode) painter.circle(at, radius + 4, { stroke: fill, width: 2, opacity });
        marker(painter, mode, at, radius, { fill, stroke, opacity });
      }
    }
  },
};

function labelOf(mode: Mode, brief: boolean): string {
  const times = mode.multiplicity > 1 ? `(×${mode.multiplicity})` : "";
  if (mode.kind === "growing") return `unstable ${times}`.trim();
  if (mode.overtone === null) return times;
  const label = brief && mode.overtone > 0 ? modeTag(mode) : modeLabel(mode);
  return `${label} ${times}`.trim();
}

/** A rectangle about a centre that a label must keep out of. */
interface Spot extends Pixel {
  halfWidth: number;
}

/** The first corner of the dot, from the upper right, at which a label is in the plot and covers nothing. */
function spotFor(text: string, dot: Pixel, frame: Frame, taken: Spot[]): Spot | undefined {
  // Digits and spaces average a little under half an em.
  const halfWidth = 0.22 * LABEL_SIZE * text.length + 2;
  const shift = halfWidth + DOT / 2;
  const rise = LABEL_SIZE + 1;
  const spots: Spot[] = [
    { x: dot.x + shift, y: dot.y - rise, halfWidth },
    { x: dot.x + shift + DOT + 2, y: dot.y, halfWidth },
    { x: dot.x - shift, y: dot.y - rise, halfWidth },
    { x: dot.x + shift, y: dot.y + rise, halfWidth },
    { x: dot.x - shift, y: dot.y + rise, halfWidth },
  ];
  return spots.find(
    ({ x, y }: Spot): boolean =>
      frame.holds({ x: x - halfWidth, y: y - rise / 2 }) &&
      frame.holds({ x: x + halfWidth, y: y + rise / 2 }) &&
      taken.every(
        (other: Spot): boolean =>
          Math.abs(other.x - x) >= other.halfWidth + halfWidth || Math.abs(other.y - y) >= LABEL_SIZE - 1,
      ),
  );
}

export const labelLayer: OmegaLayer = {
  plane: "above",
  inputs: (state: OmegaState): unknown[] => [state.lab.uncut, ...resultInputs(state)],
  draw: (painter: Painter, frame: Frame, { lab, status, theme }: OmegaState): void => {
    const modes = lab.result?.spectrum.modes ?? [];
    const brief = modes.length > CROWD / 2;
    const style = { size: LABEL_SIZE, halo: theme.surface, opacity: freshness(status.modesLag) };
    const taken = [...modes, ...(lab.uncut?.modes ?? [])].map((mode: Mode): Spot => ({
      ...pixelOfMode(mode, frame),
      halfWidth: DOT,
    }));
    for (const [index, mode] of modes.entries()) {
      const id = lab.result?.ids[index];
      const marked = id === lab.hoveredMode || id === lab.selectedMode;
      if (modes.length > CROWD && !marked && mode.overtone !== 0 && mode.kind !== "growing") continue;
      const text = labelOf(mode, brief && !marked);
      const spot = text ? spotFor(text, pixelOfMode(mode, frame), frame, taken) : undefined;
      if (!spot) continue;
      taken.push(spot);
      painter.text(text, spot, { ...style, fill: mode.kind === "growing" ? theme.danger : theme.ink, align: "center" });
    }
  },
};
