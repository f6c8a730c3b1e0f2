/** The layers that a click places. */
import type { Background } from "../../../potential/types.ts";
import type { Layer, Scene } from "../../../scene/types.ts";
import { appendLayer, replaceLayer } from "../../state/edits.ts";
import { POWER, roundedIn } from "../../state/units.ts";
import type { Point } from "./polyline.ts";
import type { Sheet } from "./sheet.ts";
import type { Edit } from "./strokes.ts";

export type Placed = "shell" | "bump" | "cut" | "wall";

/** In pixels: the least size of a new bump, so that a click on the curve itself leaves something to see. */
const BUMP_WIDTH = 10;
const BUMP_HEIGHT = 16;
const PEAK_SAMPLES = 200;

function peakOf({ extent: [from, to], value }: Background): number {
  let peak = from;
  for (let k = 1; k <= PEAK_SAMPLES; k++) {
    const x = from + ((to - from) * k) / PEAK_SAMPLES;
    if (Math.abs(value(x)) > Math.abs(value(peak))) peak = x;
  }
  return peak;
}

function bumpAt([left]: Point, [px, py]: Point, sheet: Sheet): Layer {
  const x = sheet.x(left);
  const width = sheet.x(left + Math.max(BUMP_WIDTH, Math.abs(px - left))) - x;
  const rise = sheet.frame.y(py) - sheet.potential.value(x);
  const least = BUMP_HEIGHT * sheet.grain;
  const height = rise < -least / 2 ? Math.min(rise, -least) : Math.max(rise, least);
  return {
    kind: "bump",
    shape: "gaussian",
    at: sheet.position(left),
    width: roundedIn(width, width / 10, POWER.length, sheet.unit),
    height: roundedIn(height, sheet.grain, POWER.potential, sheet.unit),
  };
}

function layerAt(tool: Placed, press: Point, now: Point, sheet: Sheet): Layer {
  const { background } = sheet.potential;
  switch (tool) {
    case "bump":
      return bumpAt(press, now, sheet);
    case "shell":
      return { kind: "shell", at: sheet.position(now[0]), strength: sheet.strength(now[1]) };
    case "cut":
      return {
        kind: sheet.x(press[0]) < peakOf(background) ? "inner-cut" : "outer-cut",
        at: sheet.position(now[0]),
      };
    case "wall":
      return { kind: "wall", at: sheet.position(now[0]), reflectivity: -1 };
  }
}

/** Of two walls, or two cuts on one side, only one acts: so the one that is there is moved. */
export function place(scene: Scene, tool: Placed, press: Point, now: Point, sheet: Sheet): Edit {
  const layer = layerAt(tool, press, now, sheet);
  const single = tool === "cut" || tool === "wall";
  const index = single ? scene.layers.findIndex(({ kind, hidden }: Layer) => kind === layer.kind && !hidden) : -1;
  if (index < 0 || !("at" in layer)) return { scene: appendLayer(scene, layer), layer: scene.layers.length };
  return { scene: replaceLayer(scene, index, { ...scene.layers[index], at: layer.at } as Layer), layer: index };
}
