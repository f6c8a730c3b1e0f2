/** A press on the plot that edits the scene: one undo step, at most one edit a frame, and nothing if cancelled. */
import type { Claim } from "../../plots/base/navigation.ts";
import type { Pixel } from "../../plots/base/frame.ts";
import { useLab } from "../../state/store.ts";
import { LatestEdit } from "../../ui/frames.ts";

export interface Gesture {
  /** Every position of the pointer. */
  track: (at: Pixel, shift: boolean) => void;
  /** Brings the scene up to date with the positions so far. */
  apply: () => void;
  finish?: (kept: boolean) => void;
}

export function claimFor({ track, apply, finish }: Gesture): Claim {
  const { scene, epoch, selectedLayer, beginGesture, endGesture } = useLab.getState();
  const latest = new LatestEdit("layer");
  function flush(): void {
    // A link or a file may be opened in mid-stroke.
    if (useLab.getState().epoch === epoch) apply();
  }
  beginGesture();
  return {
    move: (at: Pixel, shift: boolean): void => {
      track(at, shift);
      latest.offer(flush);
    },
    end: (kept: boolean): void => {
      latest.drop();
      const lab = useLab.getState();
      if (kept) flush();
      else if (lab.epoch === epoch && lab.edit(scene)) lab.setSelectedLayer(selectedLayer);
      finish?.(kept);
      endGesture();
    },
  };
}
