/** The colours that stand for the swept number, and their key. */
import { COLOUR_BAR, type ColourScale, colourBar, ramp } from "../base/colour-bar.ts";
import type { Area, Frame, Pixel } from "../base/frame.ts";
import { type Marks, outline, path } from "../base/marks.ts";
import type { SweepRun } from "../../state/migration.ts";
import type { View } from "../../state/view.ts";
import type { Theme } from "../../ui/theme.ts";
import { brief } from "../../ui/numbers.ts";
import { sweptIn } from "../../state/sweep/units.ts";

/** One path is stroked for each shade, however many steps there are. */
export const SHADES = 40;
/** In pixels. */
const MARGIN = 6;

/**
 * Violet through teal to yellow, growing lighter all the way, so that it also reads without colour vision: even steps
 * from oklch(0.36 0.14 305) to oklch(0.74 0.14 95), and 0.2 lighter on a dark ground.
 */
const STOPS = {
  light: [0x4f2176, 0x3c3b93, 0x0057a1, 0x0071a0, 0x008892, 0x009979, 0x49a459, 0x8fa939, 0xc7a92a],
  dark: [0x885cb5, 0x7177d4, 0x4b94e3, 0x00afe1, 0x00c8d1, 0x37dab6, 0x8ae596, 0xcdea7c, 0xffea75],
};

export function scaleOf(run: SweepRun, unit: View["unit"], { dark }: Theme): ColourScale {
  const [{ name, factor }, { from, to, scale }] = [sweptIn(run, unit), run.options];
  const colours = ramp(dark ? STOPS.dark : STOPS.light, SHADES);
  return { name, colours, ends: [brief(from * factor, 4), brief(to * factor, 4)], log: scale === "log" };
}

/** What the key should keep clear of: the tracks' pixels (x, y, x, y, …), and the uncut modes' rings. */
interface Occupied {
  tracks: number[];
  rings: Pixel[];
}

/** The place along the lower or upper edge that covers the fewest rings, and then the least of the tracks. */
function emptiest({ area, right, bottom }: Frame, { tracks, rings }: Occupied): Area {
  const { width, height } = COLOUR_BAR;
  const lefts = [right - MARGIN - width, area.left + (area.width - width) / 2, area.left + MARGIN];
  let best = { left: 0, top: 0, covered: Infinity };
  for (const top of [bottom - MARGIN - height, area.top + MARGIN]) {
    for (const left of lefts) {
      const covers = ({ x, y }: Pixel): boolean =>
        x > left - MARGIN && x < left + width + MARGIN && y > top - MARGIN && y < top + height + MARGIN;
      let covered = rings.filter(covers).length * tracks.length;
      for (let k = 0; k < tracks.length; k += 2) if (covers({ x: tracks[k], y: tracks[k + 1] })) covered++;
      if (covered < best.covered) best = { left, top, covered };
    }
  }
  return { left: best.left, top: best.top, width, height };
}

export function* sweepKey(frame: Frame, scale: ColourScale, occupied: Occupied, theme: Theme, opacity: number): Marks {
  const area = emptiest(frame, occupied);
  yield path(outline(area), { fill: theme.surface, opacity: 0.75 * opacity });
  yield* colourBar(scale, area, theme, opacity);
}
