/** The frame rate while the cut is dragged across a 60 × 60 map of its radius. */
import type { Figure } from "../support.ts";
import { withApp } from "./app.ts";
import { OUTER_CUT, measureOne } from "./gestures.ts";
import { presetScene } from "../../src/scene/presets.ts";

const axes = {
  x: { param: "layers.0.at.r", from: 1.2, to: 4, steps: 59 },
  y: { param: "background.rh", from: 0.8, to: 1.1, steps: 59 },
};

export default function measure(): Promise<Figure[]> {
  const scene = { ...presetScene("outer-cut"), view: { plane: { axes } } };
  return withApp((open) => measureOne(open, { ...OUTER_CUT, name: "the cut over a map", scene }, { tab: "Migration" }));
}
