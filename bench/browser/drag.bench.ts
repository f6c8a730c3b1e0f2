/** The frame rate while dragging and drawing, with map, trails and a tab all showing. */
import type { Figure } from "../support.ts";
import { withApp, type Open } from "./app.ts";
import { measureGestures } from "./gestures.ts";

const TABS = ["Modes"];

export default function measure(): Promise<Figure[]> {
  return withApp(async (open: Open): Promise<Figure[]> => {
    const figures: Figure[] = [];
    for (const tab of TABS) figures.push(...(await measureGestures(open, tab)));
    return figures;
  });
}
