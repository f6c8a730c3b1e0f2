/** The frame rate while dragging and drawing, with map, trails and a tab all showing. */
import type { Figure } from "../support.ts";
import { withApp, type Open } from "./app.ts";
import { measureGestures, type Showing } from "./gestures.ts";

const TABS: Showing[] = [
  { tab: "Modes" },
  { tab: "Modes", selected: true },
  { tab: "Ringdown" },
  { tab: "Transmission" },
];

export default function measure(): Promise<Figure[]> {
  return withApp(async (open: Open): Promise<Figure[]> => {
    const figures: Figure[] = [];
    for (const showing of TABS) figures.push(...(await measureGestures(open, showing)));
    return figures;
  });
}
