import type { Interval } from "../../../potential/types.ts";
import type { Theme } from "../../ui/theme.ts";
import type { Area } from "./frame.ts";
import { LABEL_SIZE, type Mark, type Marks, dot, label } from "./marks.ts";

/** Colours that stand for a number, from one end of its range to the other. */
export interface ColourScale {
  name: string;
  colours: string[];
  ends: [string, string];
  log?: boolean;
}

/** `count` colours, evenly through stops that are written 0xrrggbb. */
export function ramp(stops: number[], count: number): string[] {
  return Array.from({ length: count }, (_: unknown, k: number): string => {
    const at = (k * (stops.length - 1)) / (count - 1);
    const [low, high] = [stops[Math.floor(at)], stops[Math.ceil(at)]];
    const mixed = (shift: number): number =>
      Math.round((1 - (at % 1)) * ((low >> shift) & 255) + (at % 1) * ((high >> shift) & 255)) << shift;
    return `#${(mixed(16) | mixed(8) | mixed(0)).toString(16).padStart(6, "0")}`;
  });
}

/** In pixels: the room that a bar needs with its words, and half the bar's own height. */
export const COLOUR_BAR = { width: 132, height: 42 };
const HALF = 3;

/** The bar alone, from one x to another. */
export function shades(colours: string[], [left, right]: Interval, y: number, opacity: number = 1): Mark[] {
  const step = (right - left - 2 * HALF) / (colours.length - 1);
  return colours.map((fill, k) => dot({ x: left + HALF + k * step, y }, HALF, { shape: "square", fill, opacity }));
}

export function* colourBar(scale: ColourScale, area: Area, theme: Theme, opacity: number = 1): Marks {
  const { name, colours, ends, log } = scale;
  const [left, right] = [area.left + 2 * HALF, area.left + area.width - 2 * HALF];
  const [x, y] = [(left + right) / 2, area.top + area.height / 2];
  yield* shades(colours, [left, right], y, opacity);
  const style = { fill: theme.ink, size: LABEL_SIZE - 1, opacity };
  const under = y + LABEL_SIZE;
  yield label(name, { x, y: y - 11 }, { ...style, align: "center" });
  yield label(ends[0], { x: left, y: under }, style);
  if (log) yield label("log", { x, y: under }, { ...style, fill: theme.muted, align: "center" });
  yield label(ends[1], { x: right, y: under }, { ...style, align: "right" });
}
