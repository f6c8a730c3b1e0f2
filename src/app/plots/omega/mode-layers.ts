/** The modes, where they have been, and those of the uncut background. */
import type { Mode, Point } from "../../../spectrum/types.ts";
import { trails } from "../../jobs/trails.ts";
import { currentResult } from "../../state/current.ts";
import { modeColour } from "../../ui/theme.ts";
import type { Frame, Pixel } from "../base/frame.ts";
import { LABEL_SIZE, type Marks, type Shape, dot, label, path } from "../base/marks.ts";
import type { Caption } from "../base/print.ts";
import { bareName } from "../comparison.ts";
import { modeLabel, modeTag } from "../mode-name.ts";
import { unitOf, warningsOf } from "../../state/units.ts";
import { withImage } from "../../state/mirror.ts";
import { freshness, type OmegaLayer, type OmegaState } from "./state.ts";
import { summaryOf } from "./summary.ts";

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
  *draw(frame: Frame, { lab, theme }: OmegaState): Marks {
    const { uncut, view } = lab;
    if (!uncut) return;
    const style = { stroke: theme.muted, width: 1.25, key: bareName(lab) + (uncut.complete ? "" : " (some)") };
    for (const mode of uncut.modes)
      for (const shown of withImage(mode, uncut, view.mirror)) yield dot(pixelOfMode(shown, frame), DOT - 0.5, style);
  },
};

export const trailLayer: OmegaLayer = {
  plane: "above",
  inputs: (state: OmegaState): unknown[] => [trails.version, ...resultInputs(state)],
  *draw(frame: Frame, { lab, status }: OmegaState): Marks {
    for (const { id, points } of trails.all()) {
      if (points.length < 4) continue;
      const pixels: number[] = [];
      for (const side of lab.view.mirror ? [1, -1] : [1]) {
        for (let k = 0; k < points.length; k += 2) pixels.push(frame.px(side * points[k]), frame.py(points[k + 1]));
        pixels.push(NaN, NaN);
      }
      const marked = id === lab.hoveredMode || id === lab.selectedMode;
      const opacity = (marked ? 0.9 : 0.55) * freshness(status.modesLag);
      yield path(pixels, { stroke: modeColour(id), width: marked ? 2.5 : 1.5, opacity, key: "trails" });
    }
  },
};

/** A triangle is enlarged to weigh as much as the others. */
const KINDS: Record<Mode["kind"], { shape: Shape; key: string; size: number }> = {
  ringing: { shape: "circle", key: "modes", size: 1 },
  damped: { shape: "diamond", key: "purely damped", size: 1 },
  static: { shape: "diamond", key: "static", size: 1 },
  growing: { shape: "triangle-up", key: "growing", size: 1.35 },
};

function spectrumCaption({ lab }: OmegaState): Caption {
  const result = currentResult(lab);
  if ("unready" in result) return result;
  const { spectrum } = result;
  const hidesGrowth = spectrum.unstable && !spectrum.modes.some(({ kind }: Mode): boolean => kind === "growing");
  return {
    caveats: [
      ...(spectrum.complete ? [] : [`Not complete: ${summaryOf(spectrum)}.`]),
      ...(hidesGrowth ? ["Unstable: a mode outside this window grows."] : []),
    ],
    description: [`${summaryOf(spectrum)}.`, ...warningsOf(spectrum, unitOf(lab))].join(" "),
  };
}

export const dotLayer: OmegaLayer = {
  plane: "above",
  inputs: resultInputs,
  caption: spectrumCaption,
  *draw(frame: Frame, { lab, status, theme }: OmegaState): Marks {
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
        if (id === lab.hoveredMode) yield dot(at, radius + 6, { fill, opacity: 0.25 * opacity });
        if (id === lab.selectedMode) yield dot(at, radius + 4, { stroke: fill, width: 2, opacity });
        const { shape, key, size } = KINDS[mode.kind];
        yield dot(at, size * radius, { shape, key, fill, stroke, opacity });
      }
    }
  },
};

function labelOf(mode: Mode, brief: boolean): string {
  const times = mode.multiplicity > 1 ? `(×${mode.multiplicity})` : "";
  if (mode.kind === "growing") return `unstable ${times}`.trim();
  if (mode.overtone === null) return times;
  const name = brief && mode.overtone > 0 ? modeTag(mode) : modeLabel(mode);
  return `${name} ${times}`.trim();
}

/** A rectangle about a centre that a label must keep out of. */
interface Spot extends Pixel {
  halfWidth: number;
}

/** The first corner of the dot, from the upper right, at which a label is in the plot and covers nothing. */
function spotFor(text: string, at: Pixel, frame: Frame, taken: Spot[]): Spot | undefined {
  // Digits and spaces average a little under half an em.
  const halfWidth = 0.22 * LABEL_SIZE * text.length + 2;
  const shift = halfWidth + DOT / 2;
  const rise = LABEL_SIZE + 1;
  const spots: Spot[] = [
    { x: at.x + shift, y: at.y - rise, halfWidth },
    { x: at.x + shift + DOT + 2, y: at.y, halfWidth },
    { x: at.x - shift, y: at.y - rise, halfWidth },
    { x: at.x + shift, y: at.y + rise, halfWidth },
    { x: at.x - shift, y: at.y + rise, halfWidth },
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
  *draw(frame: Frame, { lab, status, theme }: OmegaState): Marks {
    const modes = lab.result?.spectrum.modes ?? [];
    const brief = modes.length > CROWD / 2;
    const style = { opacity: freshness(status.modesLag) };
    const taken = [...modes, ...(lab.uncut?.modes ?? [])].map((mode: Mode): Spot => ({
      x: frame.px(mode.re),
      y: frame.py(mode.im),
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
      yield label(text, spot, { ...style, fill: mode.kind === "growing" ? theme.danger : theme.ink, align: "center" });
    }
  },
};
