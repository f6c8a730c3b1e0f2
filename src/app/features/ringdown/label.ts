/** Where the wave's marks stand on the potential plot, and places for their labels that no curve crosses. */
import type { Area, Frame, Pixel } from "../../plots/base/frame.ts";
import { type Abscissa, axisOfWave } from "../../plots/potential/abscissa.ts";
import { type Shape, trace } from "../../plots/potential/trace.ts";
import type { Setup } from "../../../observables/arrivals.ts";

export type Side = 1 | -1;
type Size = Pick<Area, "width" | "height">;

/** Of the plot's height: that of Ψ = 1. */
export const WAVE_HEIGHT = 0.36;
/** In pixels, as are those below. */
export const ARROW = 16;
const CLEARANCE = 2;
/** From the observer's marker, the nearest first: a label's inner edge, and its top. */
const GAPS = [0, 12, 24, 36];
const ROWS = [12, -27, 28];

/** Of the arrow that leaves the pulse on this side, at half its height. */
export function arrowTip(frame: Frame, abscissa: Abscissa, { pulseAt, pulseWidth }: Setup, side: Side): Pixel {
  const flank = frame.px(abscissa.fromX(pulseAt + side * Math.sqrt(2 * Math.LN2) * pulseWidth));
  return { x: flank + side * (5 + ARROW), y: axisOfWave(frame) - (WAVE_HEIGHT / 2) * frame.area.height };
}

function beside({ x, y }: Pixel, side: Side, { width, height }: Size): Area {
  return { left: side > 0 ? x : x - width, top: y, width, height };
}

/** By the pulse's arrows. Under its marker the word would seem to name the barrier, which is often there. */
export function pulsePlaces(tip: (side: Side) => Pixel, size: Size): Area[] {
  return ([1, -1] as const).flatMap((side) => {
    const { x, y } = tip(side);
    const past = { x: x + side * 4, y: y - size.height / 2 };
    const over = { x: x - side * ARROW, y: y - size.height - 4 };
    return [beside(past, side, size), beside(over, side, size)];
  });
}

/** `away` is the side that does not face the pulse. */
export function observerPlaces({ x, y }: Pixel, away: Side, size: Size): Area[] {
  return [away, -away as Side].flatMap((side) =>
    GAPS.flatMap((gap) => ROWS.map((row) => beside({ x: x + side * gap, y: y + row }, side, size))),
  );
}

export function crosses(shape: Shape, abscissa: Abscissa, frame: Frame, { left, top, width, height }: Area): boolean {
  const points = trace(shape, abscissa, [frame.x(left - CLEARANCE), frame.x(left + width + CLEARANCE)], 12);
  const rows = points.filter((_, k) => k % 2 === 1).map((value) => frame.py(value));
  return rows.some((row) => row > top - CLEARANCE) && rows.some((row) => row < top + height + CLEARANCE);
}

/** The first place within the plot that is clear of the shapes; failing that, the first within the plot. */
export function freePlace(places: Area[], shapes: Shape[], abscissa: Abscissa, frame: Frame): Area | undefined {
  const within = places.filter(({ left, width }) => left >= frame.area.left && left + width <= frame.right);
  return within.find((place) => !shapes.some((shape) => crosses(shape, abscissa, frame, place))) ?? within.at(0);
}
