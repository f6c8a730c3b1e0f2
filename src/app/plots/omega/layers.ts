import { eventLayer, pinLayer, trackLayer, unlessSwept } from "./sweep-layers.ts";
import { excludedLayer } from "./excluded-layer.ts";
import { mapLayer } from "./map-layer.ts";
import { dotLayer, labelLayer, trailLayer, uncutLayer } from "./mode-layers.ts";
import { addedLayers } from "./overlays.ts";
import type { OmegaLayer } from "./state.ts";
import { wkbLayer } from "./wkb-layer.ts";

/** All that is drawn in the ω plane, from the bottom up. A new overlay is one more entry. */
export const OMEGA_LAYERS: readonly OmegaLayer[] = [
  mapLayer,
  addedLayers("below"),
  excludedLayer,
  addedLayers("above"),
  trackLayer,
  unlessSwept(trailLayer),
  uncutLayer,
  wkbLayer,
  pinLayer,
  labelLayer,
  dotLayer,
  eventLayer,
];
