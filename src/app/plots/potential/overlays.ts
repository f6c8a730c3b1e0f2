/** What features that are loaded on demand add to the potential plot. */
import type { Frame, Pixel } from "../base/frame.ts";
import type { Marks } from "../base/marks.ts";
import type { Caption } from "../base/print.ts";
import type { PotentialLayer, PotentialState } from "./layers.ts";

export interface Overlay {
  /** Drawn over the potential, from the bottom up. */
  layers?: readonly PotentialLayer[];
  /** Adds DOM, such as handles, to the plot's element, until `signal` aborts. Returns what places it after each draw. */
  mount?: (host: HTMLElement, signal: AbortSignal) => (frame: Frame, state: PotentialState) => void;
  /** While true, the potential is drawn in grey, which leaves colour to the overlay. */
  leads?: (state: PotentialState) => boolean;
  /** The pointer is over the plot, or has left it. */
  hover?: (at: Pixel | undefined) => void;
}

const overlays = new Set<Overlay>();
const plots = new Set<() => void>();

/** Asks for a frame. Needed only when a layer's inputs change outside the store. */
export function redrawPotential(): void {
  for (const invalidate of plots) invalidate();
}

/** Returns the function that removes it. */
export function addOverlay(overlay: Overlay): () => void {
  overlays.add(overlay);
  redrawPotential();
  return (): void => {
    overlays.delete(overlay);
    redrawPotential();
  };
}

export function overlayLeads(state: PotentialState): boolean {
  return [...overlays].some((overlay: Overlay): boolean => overlay.leads?.(state) ?? false);
}

function planeLayer(plane: PotentialLayer["plane"]): PotentialLayer {
  const layers = (): PotentialLayer[] =>
    [...overlays]
      .flatMap((overlay: Overlay): readonly PotentialLayer[] => overlay.layers ?? [])
      .filter((layer: PotentialLayer): boolean => layer.plane === plane);
  return {
    plane,
    inputs: (state: PotentialState): unknown[] =>
      layers().flatMap((layer: PotentialLayer): unknown[] => [layer, ...layer.inputs(state)]),
    *draw(frame: Frame, state: PotentialState): Marks {
      for (const layer of layers()) yield* layer.draw(frame, state);
    },
    caption: (state: PotentialState): Caption[] => layers().flatMap((layer) => layer.caption?.(state) ?? []),
  };
}

interface Mounted {
  life: AbortController;
  place: ((frame: Frame, state: PotentialState) => void) | undefined;
}

/** The plot's side: whichever overlays there are now, as if they were one. */
export class Overlays {
  readonly layers: PotentialLayer[] = [planeLayer("below"), planeLayer("above")];
  private readonly host: HTMLElement;
  private readonly mounted: Map<Overlay, Mounted> = new Map();

  constructor(host: HTMLElement, invalidate: () => void, signal: AbortSignal) {
    this.host = host;
    plots.add(invalidate);
    signal.addEventListener("abort", (): void => {
      plots.delete(invalidate);
      for (const { life } of this.mounted.values()) life.abort();
    });
  }

  place(frame: Frame, state: PotentialState): void {
    for (const [overlay, { life }] of this.mounted) {
      if (overlays.has(overlay)) continue;
      life.abort();
      this.mounted.delete(overlay);
    }
    for (const overlay of overlays) {
      if (!this.mounted.has(overlay)) {
        const life = new AbortController();
        this.mounted.set(overlay, { life, place: overlay.mount?.(this.host, life.signal) });
      }
      this.mounted.get(overlay)?.place?.(frame, state);
    }
  }

  hover(at: Pixel | undefined): void {
    for (const overlay of overlays) overlay.hover?.(at);
  }
}
