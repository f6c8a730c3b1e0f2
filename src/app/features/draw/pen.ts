/** The drawing tools at work: from presses on the plot to edits, and the marks that follow the pointer. */
import type { Interval } from "../../../potential/types.ts";
import { clamp, type Pixel } from "../../plots/base/frame.ts";
import type { Claim } from "../../plots/base/navigation.ts";
import { useLab } from "../../state/store.ts";
import type { Tool } from "../../state/selection.ts";
import { claimFor } from "./gesture.ts";
import { freehandInk, lineEnd, lineInk, stepsInk } from "./ink.ts";
import { place } from "./place.ts";
import type { Point } from "./polyline.ts";
import type { Sheet } from "./sheet.ts";
import { draw, erase, smoothedInk, type Edit } from "./strokes.ts";
import { idleNotice } from "../../state/tools.ts";

/** In pixels: half the width of the eraser and of the smoothing brush. */
export const BRUSH = 9;
/** In pixels: a press that strays less is a click. */
const CLICK = 6;
/** In pixels: a stroke stays this far inside the axes, so that they need not make room for it. */
const INSET = 3;

/** What is shown of a tool, in pixels. A new object whenever it changes. */
export interface Marks {
  hover?: Point;
  /** The path of the present press. */
  path?: Point[];
  /** Where the last straight line ended, and the next begins. */
  anchor?: Point;
}

export function sweptBy(path: Point[]): Interval {
  let [left, right] = [Infinity, -Infinity];
  for (const [x] of path) [left, right] = [Math.min(left, x), Math.max(right, x)];
  return [left - BRUSH, right + BRUSH];
}

function passesOf(path: Point[]): number {
  let travel = 0;
  for (let k = 1; k < path.length; k++) travel += Math.abs(path[k][0] - path[k - 1][0]);
  const [left, right] = sweptBy(path);
  return Math.max(1, travel / (right - left));
}

function apart(a: Point, b: Point): boolean {
  return Math.hypot(a[0] - b[0], a[1] - b[1]) > CLICK;
}

export class Pen {
  marks: Marks = {};
  private readonly changed: () => void;

  constructor(changed: () => void) {
    this.changed = changed;
  }

  mark(marks: Marks): void {
    this.marks = { ...this.marks, ...marks };
    this.changed();
  }

  press(tool: Exclude<Tool, "move">, at: Pixel, sheet: Sheet): Claim {
    const { scene, selectedLayer, edit, setSelectedLayer, setTool } = useLab.getState();
    const { area, right, bottom } = sheet.frame;
    const pointOf = ({ x, y }: Pixel): Point => [
      // A wall may be put behind the wall that there is.
      tool === "wall" ? clamp(x, area.left, right) : sheet.inside(x),
      clamp(y, area.top + INSET, bottom - INSET),
    ];
    const path = [pointOf(at)];
    const { anchor } = this.marks;
    let [dragged, level, idle] = [false, false, false];

    /** A drag is a line of its own; a click goes on from the last one. */
    function line(): [Point, Point] {
      const start = anchor && !(dragged && apart(anchor, path[0])) ? anchor : path[0];
      const end = path[path.length - 1];
      return [start, apart(start, end) ? lineEnd(start, end, level) : start];
    }

    function outcome(): Edit {
      if (tool === "freehand") return draw(scene, selectedLayer, dragged ? freehandInk(path) : [], sheet);
      if (tool === "steps") return draw(scene, selectedLayer, dragged ? stepsInk(path) : [], sheet);
      if (tool === "line") return draw(scene, selectedLayer, lineInk(...line()), sheet);
      if (tool === "smooth")
        return draw(scene, selectedLayer, smoothedInk(sweptBy(path), passesOf(path), sheet), sheet, false);
      if (tool !== "eraser") return place(scene, tool, path[0], path[path.length - 1], sheet);
      const erased = erase(scene, sweptBy(path), sheet);
      return { scene: erased, layer: erased.layers.length === scene.layers.length ? selectedLayer : undefined };
    }

    const claim = claimFor({
      track: (to: Pixel, shift: boolean): void => {
        path.push(pointOf(to));
        dragged ||= apart(path[0], path[path.length - 1]);
        level = shift;
        this.mark({ path: tool === "line" ? line() : path, hover: undefined });
      },
      apply: (): void => {
        const next = outcome();
        idle = next.scene === scene;
        if (edit(next.scene)) setSelectedLayer(next.layer);
      },
      finish: (kept: boolean): void => {
        const [start, end] = line();
        // A second click in one place ends the chain.
        const goesOn = kept && tool === "line" && !(anchor && start === end);
        this.mark({ path: undefined, anchor: goesOn ? end : undefined });
        useLab.setState({ toolNotice: kept && idle ? idleNotice(tool, scene) : undefined });
        // What was placed is next moved or sized, by its handles.
        if (kept && ["shell", "bump", "cut", "wall"].includes(tool)) setTool("move");
      },
    });
    claim.move(at, false);
    return claim;
  }
}
