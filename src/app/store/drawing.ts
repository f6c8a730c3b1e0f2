import type { SetLab } from "./types.ts";

export type Tool = "move" | "freehand" | "line" | "steps" | "eraser" | "smooth" | "shell" | "bump" | "cut" | "wall";

export interface DrawingSlice {
  /** What a press on the potential plot does. No part of links or undo. */
  tool: Tool;
  setTool: (tool: Tool) => void;
}

export function drawingSlice(set: SetLab): DrawingSlice {
  return { tool: "move", setTool: (tool: Tool): void => set({ tool }) };
}
