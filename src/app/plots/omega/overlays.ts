/** What features that are loaded on demand add to the ω plane. */
import { part } from "../../state/part.ts";
import type { OmegaLayer } from "./state.ts";

const useAdded = part<OmegaLayer[]>("omega-overlays", []);

/** Returns the function that removes it. */
export function addOmegaLayer(layer: OmegaLayer): () => void {
  useAdded.replace([...useAdded.getState(), layer]);
  return (): void => useAdded.replace(useAdded.getState().filter((other) => other !== layer));
}

/** Whichever there are now in this plane, as one layer. */
export function addedLayers(plane: OmegaLayer["plane"]): OmegaLayer {
  const layers = (): OmegaLayer[] => useAdded.getState().filter((layer) => layer.plane === plane);
  return {
    plane,
    inputs: (state) => layers().flatMap((layer) => [layer, ...layer.inputs(state)]),
    draw: (frame, state) => layers().flatMap((layer) => [...layer.draw(frame, state)]),
    caption: (state) => layers().flatMap((layer) => layer.caption?.(state) ?? []),
  };
}
