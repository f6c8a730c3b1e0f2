/** The frame rate while the junction of a spacetime is dragged. */
import type { Figure } from "../support.ts";
import { withApp, type Open } from "./app.ts";
import { JUNCTIONS, measureOne } from "./gestures.ts";

export default function measure(): Promise<Figure[]> {
  return withApp(async (open: Open): Promise<Figure[]> => {
    const figures: Figure[] = [];
    for (const gesture of JUNCTIONS) figures.push(...(await measureOne(open, gesture, { tab: "Modes" })));
    return figures;
  });
}
