/** The parts of the window that were not searched, so that their emptiness is not read as a result. */
import type { Exclusion, Spectrum } from "../../../spectrum/types.ts";
import { clamp, type Frame } from "../base/frame.ts";
import { LABEL_SIZE, type Marks, hatching, label, outline, path } from "../base/marks.ts";
import { symmetric } from "../../state/mirror.ts";
import { freshness, type OmegaLayer, type OmegaState } from "./state.ts";

/** In pixels. A branch cut's strip is often far thinner. */
const THINNEST = 3;

/** With mirror modes on show, what was left out on one side is left out on the other. */
function exclusions(spectrum: Spectrum | undefined, mirror: boolean): Exclusion[] {
  if (!spectrum || !mirror) return spectrum?.excluded ?? [];
  return spectrum.excluded.flatMap((part: Exclusion): Exclusion[] =>
    // What lies round ±μ is two parts, with a searched stretch between them.
    part.reason === "mass-cut" || part.reason === "levels"
      ? [part, { ...part, re: [-part.re[1], -part.re[0]] }]
      : [{ ...part, ...symmetric(part) }],
  );
}

/** Where modes may be missing. The other parts only hold a cut. */
const UNSEARCHED: Partial<Record<Exclusion["reason"], string>> = {
  "wall-singular": "wall’s R is singular",
  untrusted: "too deep to trust: not searched",
  levels: "bound states pile up: not searched",
  distant: "not searched",
};
const CUT = "branch cut";
/** In pixels: about what a letter of a label takes. */
const LETTER = 0.5 * LABEL_SIZE;

function* draw(frame: Frame, { lab, status, theme }: OmegaState): Marks {
  const opacity = freshness(status.modesLag);
  const x = (re: number): number => clamp(frame.px(re), frame.area.left, frame.right);
  const y = (im: number): number => clamp(frame.py(im), frame.area.top, frame.bottom);
  const [low, high] = lab.result?.spectrum.window.re ?? [0, 0];
  const gap = Math.max(low, -high);
  if (lab.view.mirror && x(gap) > x(-gap)) {
    // Between the window and its image.
    const area = { ...frame.area, left: x(-gap), width: x(gap) - x(-gap) };
    yield path(hatching(area), { stroke: theme.muted, opacity: 0.4 * opacity });
    const at = { x: area.left + area.width / 2, y: area.top + area.height - LABEL_SIZE };
    yield label("not searched", at, {
      fill: theme.muted,
      opacity,
      align: "center",
    });
  }
  for (const { re, im, reason } of exclusions(lab.result?.spectrum, lab.view.mirror)) {
    const width = Math.max(THINNEST, x(re[1]) - x(re[0]));
    const height = Math.max(reason === "mass-cut" || reason === "levels" ? THINNEST : 0, y(im[0]) - y(im[1]));
    const area = { left: (x(re[0]) + x(re[1]) - width) / 2, top: (y(im[0]) + y(im[1]) - height) / 2, width, height };
    const unsearched = UNSEARCHED[reason];
    const colour = unsearched ? theme.warning : theme.muted;
    const isThin = Math.min(width, height) < LABEL_SIZE;
    yield path(outline(area), { fill: colour, opacity: (unsearched && !isThin ? 0.08 : 0.45) * opacity });
    if (unsearched) yield path(hatching(area), { stroke: colour, opacity: 0.3 * opacity });
    const style = { fill: colour, opacity };
    const middle = area.left + width / 2;
    if (unsearched) {
      if (height >= 2 * LABEL_SIZE && (reason === "untrusted" || width > LETTER * unsearched.length))
        yield label(unsearched, { x: middle, y: area.top + LABEL_SIZE }, { ...style, align: "center" });
    } else if (reason === "mass-cut") {
      if (width > LETTER * CUT.length)
        yield label(CUT, { x: middle, y: area.top + height + LABEL_SIZE }, { ...style, align: "center" });
    } else if (height > frame.area.height / 4) {
      yield label(CUT, { x: area.left + width + 5, y: area.top + height - LABEL_SIZE }, style);
    }
  }
}

export const excludedLayer: OmegaLayer = {
  plane: "above",
  inputs: ({ lab, status }: OmegaState): unknown[] => [lab.result, lab.view.mirror, status.modesLag],
  draw,
};
