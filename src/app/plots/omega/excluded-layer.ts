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
  return spectrum.excluded.map((part: Exclusion): Exclusion => ({ ...part, ...symmetric(part) }));
}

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
    const area = { left: (x(re[0]) + x(re[1]) - width) / 2, top: y(im[1]), width, height: y(im[0]) - y(im[1]) };
    const untrusted = reason === "untrusted";
    const colour = untrusted ? theme.warning : theme.muted;
    yield path(outline(area), { fill: colour, opacity: (untrusted ? 0.08 : 0.45) * opacity });
    if (untrusted) yield path(hatching(area), { stroke: colour, opacity: 0.3 * opacity });
    if (area.height < 2 * LABEL_SIZE) continue;
    const style = { fill: colour, opacity };
    if (untrusted) {
      const at = { x: area.left + width / 2, y: area.top + LABEL_SIZE };
      yield label("too deep to trust: not searched", at, { ...style, align: "center" });
    } else if (area.height > frame.area.height / 4) {
      yield label("branch cut", { x: area.left + width + 5, y: area.top + area.height - LABEL_SIZE }, style);
    }
  }
}

export const excludedLayer: OmegaLayer = {
  plane: "above",
  inputs: ({ lab, status }: OmegaState): unknown[] => [lab.result, lab.view.mirror, status.modesLag],
  draw,
};
