import type { Point } from "../../spectrum/types.ts";

const MOST_NAMED = 4;

/** A few frequencies, for a warning. */
export function named(points: Point[]): string {
  const short = (value: number): number => Number(value.toPrecision(6));
  const name = ({ re, im }: Point): string => `${short(re)} ${im < 0 ? "-" : "+"} ${short(Math.abs(im))}i`;
  const rest = points.length > MOST_NAMED ? ` and ${points.length - MOST_NAMED} more` : "";
  return `ω = ${points.slice(0, MOST_NAMED).map(name).join(", ")}${rest}`;
}
