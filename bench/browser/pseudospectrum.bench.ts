/** The frame rate of a drag with the pseudospectrum on show. */
import type { Figure } from "../support.ts";
import { withApp } from "./app.ts";
import { toAndFro } from "./frames.ts";
import { OUTER_CUT, measureOne, type Gesture } from "./gestures.ts";

const scene = { ...OUTER_CUT.scene, view: { map: "pseudo" } };
const GESTURES: Gesture[] = [
  { ...OUTER_CUT, scene, name: "the cut over the pseudospectrum", fresh: 0.5 },
  { scene, name: "the pseudospectrum's bracket", stroke: (page) => toAndFro(page, "Range end", -60) },
];

export default function measure(): Promise<Figure[]> {
  return withApp(async (open) => {
    const figures: Figure[] = [];
    for (const gesture of GESTURES) {
      const [rate, fresh] = await measureOne(open, gesture, { tab: "Stability" });
      // The bracket changes no mode.
      figures.push(rate, ...(gesture.fresh ? [fresh] : []));
    }
    return figures;
  });
}
