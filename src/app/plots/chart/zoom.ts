/** Pan and zoom along x alone, for a chart whose source keeps the range. */
import type { Interval } from "../../../potential/types.ts";
import { type Box, Frame, span } from "../base/frame.ts";
import { navigate } from "../base/navigation.ts";
import type { Zoom } from "./types.ts";

const UNIT: Box = { x: [0, 1], y: [0, 1] };

/** Returns a test of whether the last press moved the chart, and so was no click. */
export function zoomAlongX(
  host: HTMLElement,
  frameOf: () => Frame | undefined,
  zoom: Zoom,
  signal: AbortSignal,
): () => boolean {
  let gripped: Interval | undefined;
  let moved = false;
  host.classList.add("chart-zoomable");
  host.addEventListener("pointerdown", (): void => void (moved = false), { signal });
  // In fractions of the range, which keep their digits however narrow it is.
  const frame = (): Frame | undefined => {
    const area = frameOf()?.area;
    gripped = zoom.range();
    return area && new Frame(area, UNIT);
  };
  const show = ({ x }: Box): void => {
    moved = true;
    if (gripped) zoom.show([gripped[0] + x[0] * span(gripped), gripped[0] + x[1] * span(gripped)]);
  };
  navigate(host, { frame, show, end: zoom.end }, signal);
  return (): boolean => moved;
}
