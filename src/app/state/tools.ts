import type { Layer, Scene } from "../../scene/types.ts";
import type { Lab } from "./store.ts";
import type { Tool } from "./selection.ts";

export interface ToolEntry {
  tool: Tool;
  name: string;
  key: string;
  /** One line, short enough for a phone. */
  hint: string;
  /** An SVG path on a 20 × 20 grid. */
  icon: string;
}

function entry(tool: Tool, name: string, key: string, hint: string, icon: string): ToolEntry {
  return { tool, name, key, hint, icon };
}

export const TOOL_GROUPS: ToolEntry[][] = [
  [entry("move", "Move", "V", "Drag handles and points, or pan.", "M5 3v12.5l3.4-3 2.2 4.8 2.2-1-2.2-4.7 4.6-.4z")],
  [
    entry(
      "freehand",
      "Freehand",
      "P",
      "Drag to draw V. An upright stroke makes a jump.",
      "m3.5 16.5 1-4 9-9 3 3-9 9zm8-11 3 3",
    ),
    entry("line", "Straight lines", "L", "Drag a line, or click corner after corner.", "m2.5 15.5 5-11 5 8 5-5"),
    entry("steps", "Steps", "S", "Drag sideways for a level, up or down for the next.", "M2.5 16H7v-5.5h5V5h5.5"),
    entry(
      "eraser",
      "Eraser",
      "E",
      "Drag across a drawing, barrier, bump or shell.",
      "M17 16.5H7l-4-4 8.5-8.5 5.5 5.5-7 7M7 8.5l5.5 5.5",
    ),
    entry("smooth", "Smooth", "M", "Rub over corners and jumps to round them.", "M2.5 15.5c9 0 6-11 15-11"),
  ],
  [
    entry(
      "shell",
      "Shell",
      "D",
      "Click to place a δ shell: the higher, the stronger.",
      "M3 16.5h14M10 16.5v-13M6.5 7 10 3.5 13.5 7",
    ),
    entry("bump", "Bump", "B", "Click at the bump’s top; drag sideways to widen it.", "M2 16c6 0 5-11 8-11s2 11 8 11"),
    entry(
      "cut",
      "Cut",
      "C",
      "Click either side of the peak to cut that tail off.",
      "M2 15c4 0 3.5-10 7-10 1.5 0 2.5 1.5 3.5 3.5V16H18",
    ),
    entry(
      "wall",
      "Wall",
      "W",
      "Click to place a mirror. All to its left is removed.",
      "M11 3v14h6.5M11 4 6 8m5 0-5 4m5 0-5 4",
    ),
  ],
];

export const TOOLS: ToolEntry[] = TOOL_GROUPS.flat();

/** A flat background has nothing to cut. */
export function isUsable(tool: Tool, { potential }: Lab): boolean {
  return tool !== "cut" || potential.background.terms.length > 0;
}

const ERASABLE: Layer["kind"][] = ["curve", "box", "bump", "shell"];

/** Why a press of this tool changed nothing, as short as a hint. */
export function idleNotice(tool: Tool, { background, layers }: Scene): string | undefined {
  if (tool === "smooth") return "Nothing to smooth here: no corner or jump.";
  if (tool !== "eraser") return undefined;
  const kinds = layers.filter(({ hidden }) => !hidden).map(({ kind }) => kind);
  if (kinds.some((kind) => ERASABLE.includes(kind))) return "Nothing to erase here: cross a drawing, bump or shell.";
  if (kinds.length > 0) return "Nothing to erase. Remove this layer with its ×.";
  return background.kind === "flat" ? "Nothing to erase yet." : "Nothing to erase: the background stays.";
}
