import type { SetLab } from "./types.ts";

export type Tool = "move" | "freehand" | "line" | "steps" | "eraser" | "smooth" | "shell" | "bump" | "cut" | "wall";

export interface DrawingSlice {
  /** What a press on the potential plot does. No part of links or undo. */
  tool: Tool;
  /** Why the last press of the tool changed nothing. */
  toolNotice: string | undefined;
  setTool: (tool: Tool) => void;
}

export function drawingSlice(set: SetLab): DrawingSlice {
  return { tool: "move", toolNotice: undefined, setTool: (tool: Tool): void => set({ tool, toolNotice: undefined }) };
}
