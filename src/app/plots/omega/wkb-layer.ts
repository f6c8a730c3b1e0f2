import { useWkbMarks } from "../../state/wkb.ts";
import { type Marks, dot } from "../base/marks.ts";
import { pixelOfMode } from "./mode-layers.ts";
import { type OmegaLayer, freshness } from "./state.ts";

export const wkbLayer: OmegaLayer = {
  plane: "above",
  inputs: ({ lab }) => [useWkbMarks.getState(), lab.view.mirror],
  caption: () => useWkbMarks.getState().caption ?? {},
  *draw(frame, { lab, theme }): Marks {
    const { points, name: key, lags = false } = useWkbMarks.getState();
    const style = { shape: "x-thin", opacity: freshness(lags) } as const;
    for (const { re, im } of points) {
      for (const side of lab.view.mirror ? [1, -1] : [1]) {
        const at = pixelOfMode({ re: side * re, im }, frame);
        if (!frame.holds(at)) continue;
        yield dot(at, 4, { ...style, stroke: theme.surface, width: 3.5 });
        yield dot(at, 4, { ...style, stroke: theme.handle, width: 1.75, key });
      }
    }
  },
};
