/** A press on the plot that edits the scene: one undo step, at most one edit a frame, and nothing if cancelled. */
import type { Claim } from "../../plots/base/navigation.ts";
import type { Pixel } from "../../plots/base/frame.ts";
import { useLab } from "../../state/store.ts";

export interface Gesture {
  /** Every position of the pointer. */
  track: (at: Pixel, shift: boolean) => void;
  /** Brings the scene up to date with the positions so far. */
  apply: () => void;
  finish?: (kept: boolean) => void;
}

export function claimFor({ track, apply, finish }: Gesture): Claim {
  const { scene, epoch, selectedLayer, beginGesture, endGesture } = useLab.getState();
  let waiting: number | undefined;
  function flush(): void {
    waiting = undefined;
    // A link or a file may be opened in mid-stroke.
    if (useLab.getState().epoch === epoch) apply();
  }
  beginGesture();
  return {
    move: (at: Pixel, shift: boolean): void => {
      track(at, shift);
      waiting ??= requestAnimationFrame(flush);
    },
    end: (kept: boolean): void => {
      if (waiting !== undefined) cancelAnimationFrame(waiting);
      const lab = useLab.getState();
      if (kept) flush();
      else if (lab.epoch === epoch && lab.edit(scene)) lab.setSelectedLayer(selectedLayer);
      finish?.(kept);
      endGesture();
    },
  };
}
