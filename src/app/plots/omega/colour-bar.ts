/** The colours that stand for the swept number, and their key. */
import { LABEL_SIZE } from "../base/axes.ts";
import type { Area, Frame, Pixel } from "../base/frame.ts";
import { type Painter, outline } from "../base/painter.ts";
import type { SweepRun } from "../../state/migration.ts";
import type { Theme } from "../../ui/theme.ts";
import type { Swept } from "../../state/sweep/units.ts";
import { brief } from "../../ui/numbers.ts";

/** One path is stroked for each shade, however many steps there are. */
export const SHADES = 40;
/** In pixels. */
const KEY = { width: 132, height: 42, margin: 6, padding: 6, bar: 6 };

/** Violet through teal to yellow, growing lighter all the way, so that it also reads without colour vision. */
export function shadeColour(shade: number, { dark }: Theme): string {
  const s = shade / (SHADES - 1);
  return `oklch(${((dark ? 0.56 : 0.36) + 0.38 * s).toFixed(3)} 0.14 ${(305 - 210 * s).toFixed(1)})`;
}

/** What the key should keep clear of: the tracks' pixels (x, y, x, y, …), and the uncut modes' rings. */
interface Occupied {
  tracks: number[];
  rings: Pixel[];
}

/** The place along the lower or upper edge that covers the fewest rings, and then the least of the tracks. */
function emptiest({ area, right, bottom }: Frame, { tracks, rings }: Occupied): Area {
  const { width, height, margin } = KEY;
  const lefts = [right - margin - width, area.left + (area.width - width) / 2, area.left + margin];
  let best = { left: 0, top: 0, covered: Infinity };
  for (const top of [bottom - margin - height, area.top + margin]) {
    for (const left of lefts) {
      const covers = ({ x, y }: Pixel): boolean =>
        x > left - margin && x < left + width + margin && y > top - margin && y < top + height + margin;
      let covered = rings.filter(covers).length * tracks.length;
      for (let k = 0; k < tracks.length; k += 2) if (covers({ x: tracks[k], y: tracks[k + 1] })) covered++;
      if (covered < best.covered) best = { left, top, covered };
    }
  }
  return { left: best.left, top: best.top, width, height };
}

export function drawShades(painter: Painter, bar: Area, theme: Theme, opacity: number): void {
  const width = bar.width / SHADES;
  for (let shade = 0; shade < SHADES; shade++) {
    const cell = { ...bar, left: bar.left + shade * width, width: width + 0.5 };
    painter.path(outline(cell), { fill: shadeColour(shade, theme), opacity });
  }
}

export function drawColourBar(
  painter: Painter,
  frame: Frame,
  { options }: SweepRun,
  { name, factor }: Swept,
  occupied: Occupied,
  theme: Theme,
  opacity: number,
): void {
  const key = emptiest(frame, occupied);
  painter.path(outline(key), { fill: theme.surface, opacity: 0.75 * opacity });
  const [left, right] = [key.left + KEY.padding, key.left + key.width - KEY.padding];
  const top = key.top + (key.height - KEY.bar) / 2;
  drawShades(painter, { left, top, width: right - left, height: KEY.bar }, theme, opacity);
  const style = { fill: theme.ink, size: LABEL_SIZE - 1, opacity };
  const [x, y] = [(left + right) / 2, top + KEY.bar + 10];
  painter.text(name, { x, y: top - 8 }, { ...style, align: "center" });
  painter.text(brief(options.from * factor, 4), { x: left, y }, style);
  if (options.scale === "log") painter.text("log", { x, y }, { ...style, fill: theme.muted, align: "center" });
  painter.text(brief(options.to * factor, 4), { x: right, y }, { ...style, align: "right" });
}
