import type { GetLab, SetLab } from "./types.ts";

export type Tool = "move" | "freehand" | "line" | "steps" | "eraser" | "smooth" | "shell" | "bump" | "cut" | "wall";

export interface SelectionSlice {
  /** What a press on the potential plot does. No part of links or undo. */
  tool: Tool;
  /** Why the last press of the tool changed nothing. */
  toolNotice?: string;
  setTool: (tool: Tool) => void;
  /** Identities, as in `Result.ids`. */
  hoveredMode: number | undefined;
  selectedMode: number | undefined;
  /** An index into `scene.layers`. */
  selectedLayer: number | undefined;
  /** An index into the points of the selected layer, if that is a curve. An undo may leave it past their end. */
  selectedPoint: number | undefined;
  setSelectedPoint: (layer: number, point: number) => void;
  setHoveredMode: (id: number | undefined) => void;
  setSelectedMode: (id: number | undefined) => void;
  setSelectedLayer: (index: number | undefined) => void;
}

export function selectionSlice(set: SetLab, get: GetLab): SelectionSlice {
  return {
    tool: "move",
    setTool: (tool: Tool): void => set({ tool, toolNotice: undefined }),
    hoveredMode: undefined,
    selectedMode: undefined,
    selectedLayer: undefined,
    selectedPoint: undefined,
    setSelectedPoint: (selectedLayer: number, selectedPoint: number): void => set({ selectedLayer, selectedPoint }),
    setHoveredMode: (hoveredMode: number | undefined): void => set({ hoveredMode }),
    setSelectedMode: (selectedMode: number | undefined): void => set({ selectedMode }),
    setSelectedLayer: (selectedLayer: number | undefined): void => {
      if (selectedLayer !== get().selectedLayer) set({ selectedLayer, selectedPoint: undefined });
    },
  };
}
