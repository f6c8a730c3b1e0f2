/** Dragging the outer cut on the first screen, with map, trails and table all showing. */
import type { Figure } from "../support.ts";
import { withApp, type Open } from "./app.ts";
import { countFrames, countFramesDuring, toAndFro } from "./frames.ts";

/** In pixels: from r = 2 to about r = 8. */
const REACH = 150;

export default function measure(): Promise<Figure[]> {
  return withApp(async (open: Open): Promise<Figure[]> => {
    const page = await open("#preset=outer-cut");
    // The first count overlaps the map's sharpening, which would flatter the ratio.
    await countFrames(page);
    const idle = await countFrames(page);
    const drag = await countFramesDuring(page, await toAndFro(page, "Cut radius", REACH));
    return [
      { name: "idle", value: idle.perSecond, unit: "frames/s" },
      { name: "dragging the cut", value: drag.perSecond, unit: "frames/s" },
      { name: "dragging / idle", value: drag.perSecond / idle.perSecond, atLeast: 0.9 },
      { name: "share of frames with fresh modes", value: drag.fresh, atLeast: 0.5 },
    ];
  });
}
