import { useWkbMarks } from "../../state/wkb.ts";
import { type Marks, dot } from "../base/marks.ts";
import { pixelOfMode } from "./mode-layers.ts";
import { type OmegaLayer, freshness } from "./state.ts";

/** In pixels: a cross reaches out from under the dot of a mode that it matches. */
const ARM = 6;

export const wkbLayer: OmegaLayer = {
  plane: "above",
  inputs: ({ lab }) => [useWkbMarks.getState(), lab.view.mirror],
  caption: () => useWkbMarks.getState().caption ?? {},
  *draw(frame, { lab, theme }): Marks {
    const { points, name: key, lags = false } = useWkbMarks.getState();
    const style = { shape: "x-thin", stroke: theme.handle, width: 1.75, opacity: freshness(lags), key } as const;
    for (const { re, im } of points) {
      for (const side of lab.view.mirror ? [1, -1] : [1]) {
        const at = pixelOfMode({ re: side * re, im }, frame);
        if (frame.holds(at)) yield dot(at, ARM, style);
      }
    }
  },
};
