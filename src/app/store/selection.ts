import type { SetLab } from "./types.ts";

export interface SelectionSlice {
  /** Identities, as in `Result.ids`. */
  hoveredMode: number | undefined;
  selectedMode: number | undefined;
  /** An index into `scene.layers`. */
  selectedLayer: number | undefined;
  setHoveredMode: (id: number | undefined) => void;
  setSelectedMode: (id: number | undefined) => void;
  setSelectedLayer: (index: number | undefined) => void;
}

export function selectionSlice(set: SetLab): SelectionSlice {
  return {
    hoveredMode: undefined,
    selectedMode: undefined,
    selectedLayer: undefined,
    setHoveredMode: (hoveredMode: number | undefined): void => set({ hoveredMode }),
    setSelectedMode: (selectedMode: number | undefined): void => set({ selectedMode }),
    setSelectedLayer: (selectedLayer: number | undefined): void => set({ selectedLayer }),
  };
}
