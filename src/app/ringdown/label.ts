/** A place for a marker's label that the potential's curve does not cross. */
import type { Area, Frame, Pixel } from "../plots/base/frame.ts";
import type { Abscissa } from "../plots/potential/abscissa.ts";
import { type Shape, trace } from "../plots/potential/trace.ts";

/** In pixels from the marker, the nearest first: a label's inner edge, and its top. */
const GAPS = [0, 12, 24, 36];
const ROWS = [16, 0, -26, 34];
/** In pixels: in the marker's own row, its half-width. */
const BESIDE = 11;
const CLEARANCE = 2;

export function crosses(shape: Shape, abscissa: Abscissa, frame: Frame, { left, top, width, height }: Area): boolean {
  const points = trace(shape, abscissa, [frame.x(left - CLEARANCE), frame.x(left + width + CLEARANCE)], 12);
  const rows = points.filter((_, k) => k % 2 === 1).map((value) => frame.py(value));
  return rows.some((row) => row > top - CLEARANCE) && rows.some((row) => row < top + height + CLEARANCE);
}

/** The label's top left corner. `side` is −1 for the left of the marker, and is given up only at the plot's edge. */
export function labelCorner(
  marker: Pixel,
  side: 1 | -1,
  { width, height }: Pick<Area, "width" | "height">,
  frame: Frame,
  isTaken: (area: Area) => boolean,
): Pixel {
  const at = (towards: number, gap: number, row: number): Area => {
    const edge = marker.x + towards * (gap + (row === 0 ? BESIDE : 0));
    return { left: towards > 0 ? edge : edge - width, top: marker.y + row, width, height };
  };
  const places = [
    ...GAPS.flatMap((gap) => ROWS.map((row) => at(side, gap, row))),
    // Above the axis, since the other marker's label is likely to be below.
    ...GAPS.map((gap) => at(-side, gap, ROWS[2])),
  ].filter(({ left }) => left >= frame.area.left && left + width <= frame.right);
  const { left, top } = places.find((area) => !isTaken(area)) ?? places.at(0) ?? at(side, 0, ROWS[0]);
  return { x: left, y: top };
}
